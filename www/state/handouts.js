// A student's answers stay in the browser, since the link from the lecturer has none.

import { readLink, writeLink } from './link.js';
import { handoutOf, isBegun } from './sheet.js';

/** @import { SheetState } from './sheet.js' */
/** @import { State } from './state.js' */

const STORAGE_KEY = 'kleenoscope.sheets';
const MOST_SHEETS = 20;

/** @type {(state: State, sheet: SheetState) => string} */
const linkOf = (state, sheet) =>
  writeLink({ ...state, view: 'sheet', present: 'off', practice: false, problem: '', sheet })
    .fragment;

/** Each is a link, and so has a version of its own. @returns {string[]} */
function stored() {
  try {
    return JSON.parse(localStorage.getItem(STORAGE_KEY) ?? '').filter(
      (/** @type {unknown} */ it) => typeof it === 'string',
    );
  } catch {
    return [];
  }
}

/** @type {(state: State) => (link: string) => boolean} */
const isSameSheet = (state) => (link) => {
  const other = readLink(link).state?.sheet;
  return (
    other !== undefined && linkOf(state, handoutOf(other)) === linkOf(state, handoutOf(state.sheet))
  );
};

/** @param {State} state */
export function keepAnswers(state) {
  const isSame = isSameSheet(state);
  try {
    const others = stored()
      .filter((it) => !isSame(it))
      .slice(1 - MOST_SHEETS);
    localStorage.setItem(STORAGE_KEY, JSON.stringify([...others, linkOf(state, state.sheet)]));
  } catch {
    // The address still has them.
  }
}

/** The same sheet as it was left, if this one is untouched. @param {State} state */
export function keptAnswers(state) {
  const { handout, student, tasks } = state.sheet;
  const link =
    handout &&
    !student &&
    !tasks.some((it) => it.description || it.steps) &&
    stored().find(isSameSheet(state));
  const kept = link ? readLink(link).state?.sheet : undefined;
  return kept?.student || kept?.tasks.some(isBegun) ? kept : undefined;
}
