// Sheets stay in the browser: a student's answers, since the link from the lecturer has none, and the
// sheet that a lecturer worked on last.

import { readLink, writeLink } from './link.js';
import { handoutOf, isBegun, isLanguageTask } from './sheet.js';

/** @import { SheetState, Task } from './sheet.js' */
/** @import { State } from './state.js' */
/** @import { Store } from './store.js' */

const STORAGE_KEY = 'kleenoscope.sheets';
const DRAFT_KEY = 'kleenoscope.draft';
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

/**
 * An untouched sheet with the answers that were given to it, or to an earlier version of it: a task
 * is still the same if only its text was mended, or only its hidden solution.
 * @param {State} state
 * @returns {SheetState | undefined}
 */
export function keptAnswers(state) {
  const { sheet } = state;
  if (!sheet.handout || sheet.student || sheet.tasks.some((it) => it.description || it.steps))
    return undefined;
  /** @param {Task} task */
  const inputOf = (task) => linkOf(state, handoutOf({ ...sheet, tasks: [{ ...task, text: '' }] }));
  /** @type {(task: Task, earlier: Task[]) => Task | undefined} */
  const sameIn = (task, earlier) => {
    const alike = earlier.filter((it) => inputOf(it) === inputOf(task));
    const isWordedAlike = (/** @type {Task} */ it) => it.text === task.text;
    return (
      alike.find(isWordedAlike) ??
      alike[0] ??
      earlier.find(
        (it) => task.text && isWordedAlike(it) && isLanguageTask(it) && isLanguageTask(task),
      )
    );
  };
  const links = stored().reverse();
  const same = links.find(isSameSheet(state));
  const kept = (same ? [same] : links)
    .map((it) => readLink(it).state?.sheet)
    .find(
      (it) =>
        it &&
        (same || (it.title === sheet.title && sheet.tasks.some((task) => sameIn(task, it.tasks)))),
    );
  if (!kept) return undefined;
  const tasks = same
    ? kept.tasks
    : sheet.tasks.map((task) => {
        const { description, steps } = sameIn(task, kept.tasks) ?? {};
        return { ...task, description, steps };
      });
  return kept.student || tasks.some(isBegun)
    ? { ...sheet, tasks, student: kept.student, task: same ? kept.task : sheet.task }
    : undefined;
}

/** @returns {SheetState | undefined} */
export function keptDraft() {
  try {
    return readLink(localStorage.getItem(DRAFT_KEY) ?? '').state?.sheet;
  } catch {
    return undefined;
  }
}

/**
 * @param {Store} store
 * @param {Partial<State>[]} examples which are not worth keeping until they are changed
 */
export function keepDrafts(store, examples) {
  /** @type {(a: SheetState | undefined, b: SheetState) => boolean} */
  const isSame = (a, b) => a?.tasks === b.tasks && a.title === b.title && a.quiet === b.quiet;
  let seen = store.state.sheet;
  store.subscribe(() => {
    const { sheet } = store.state;
    const isNew = !isSame(seen, sheet) && !examples.some((it) => isSame(it.sheet, sheet));
    seen = sheet;
    if (!isNew || sheet.handout || sheet.tasks.length === 0) return;
    try {
      localStorage.setItem(DRAFT_KEY, linkOf(store.state, { ...sheet, mode: 'write' }));
    } catch {
      // The address still has it.
    }
  });
}
