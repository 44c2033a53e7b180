// A view's work as a file: the fields of its link as JSON, with no text left out for its length.

import { entriesOf, stateOf } from './link.js';

/** @import { State } from './state.js' */

export const SAVED_ENDING = '.kleenoscope.json';

/** @param {State} state */
export function writeSaved(state) {
  /** @type {Record<string, string | string[]>} */
  const fields = { format: 'kleenoscope' };
  const { entries, omitsText } = entriesOf({ ...state, present: 'off' }, [], false);
  for (const [name, values] of entries) fields[name] = values.length === 1 ? values[0] : values;
  return { text: `${JSON.stringify(fields, null, 2)}\n`, omitsText };
}

/** @param {string} text */
export const looksSaved = (text) =>
  /^\W*\{\s*(".*)?"format"\s*:\s*"kleenoscope"/s.test(text.slice(0, 4000));

/**
 * Whether a file is meant as saved work, even if it is damaged.
 * @param {File} file
 */
export async function isSaved(file) {
  // Without its zeros, UTF-16 reads as well as UTF-8 does here.
  const head = (await file.slice(0, 4000).text()).replaceAll('\0', '');
  return file.name.endsWith(SAVED_ENDING) || looksSaved(head);
}

/**
 * Empty unless all of it is Unicode: a guess at a code page would change the work unseen.
 * @param {Blob} file
 */
export async function textOf(file) {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return '';
  }
}

/** A file written by hand may have numbers and flags as JSON's own. @param {unknown} value */
const asText = (value) =>
  ['number', 'boolean'].includes(typeof value) ? String(Number(value)) : value;

/** @param {string} text */
export function readSaved(text) {
  try {
    const entries = Object.entries(JSON.parse(text)).map(
      ([name, value]) => /** @type {[string, unknown[]]} */ ([name, [value].flat().map(asText)]),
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
