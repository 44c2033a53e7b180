// A view's work as a file: the fields of its link as JSON, with no text left out for its length.

import { entriesOf, stateOf } from './link.js';

/** @import { State } from './state.js' */

export const SAVED_ENDING = '.kleenoscope.json';

/** @param {State} state */
export function writeSaved(state) {
  /** @type {Record<string, string | string[]>} */
  const fields = { format: 'kleenoscope' };
  const { entries, omitsText } = entriesOf({ ...state, present: 'off' }, [], Infinity);
  for (const [name, values] of entries) fields[name] = values.length === 1 ? values[0] : values;
  return { text: `${JSON.stringify(fields, null, 2)}\n`, omitsText };
}

/**
 * Whether a file is meant as saved work, even if it is damaged.
 * @param {File} file
 */
export async function isSaved(file) {
  // Without its zeros, UTF-16 reads as well as UTF-8 does here.
  const head = (await file.slice(0, 400).text()).replaceAll('\0', '');
  return file.name.endsWith(SAVED_ENDING) || /^\W*\{\s*"format"\s*:\s*"kleenoscope"/.test(head);
}

/** @param {string} text */
export function readSaved(text) {
  try {
    const entries = Object.entries(JSON.parse(text)).map(
      ([name, value]) => /** @type {[string, unknown[]]} */ ([name, [value].flat()]),
    );
    const values = new Map(entries.filter(([, list]) => list.length > 0));
    // A later version may hold anything, so its number is all that is looked at.
    const isPlain = [...values.values()].flat().every((it) => typeof it === 'string');
    return stateOf(
      /** @type {Map<string, string[]>} */ (isPlain ? values : new Map([['v', values.get('v')]])),
    );
  } catch {
    return stateOf(undefined);
  }
}
