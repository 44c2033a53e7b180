// New tasks, and changes to the list of them.

import { DRILLS } from '../../shared/drills.js';
import { guessed } from '../../state/patterns.js';
import { languageTask } from '../../state/sheet.js';
import { BLANK } from '../../state/state.js';

/** @import { DrillKind, Generated, Level } from '../../pkg/kleenoscope.js' */
/** @import { Task, Work } from '../../state/sheet.js' */
/** @import { Services } from '../view.js' */

/** @type {(kind: DrillKind, problem: Generated) => Work} */
export function workFor(kind, problem) {
  const { view, entry, holding } = DRILLS[kind];
  const building = kind === 'failure' && { phase: 'build' };
  return /** @type {Work} */ ({
    view,
    input: { ...BLANK[view], ...entry, ...holding(problem), ...building },
  });
}

/** @type {(services: Services, kind: DrillKind, level: Level) => Promise<Work>} */
export const generated = async ({ engine }, kind, level) =>
  workFor(
    kind,
    await engine
      .remote('practice', { isKept: true })
      .generate(kind, level, Math.floor(Math.random() * 100_000)),
  );

export const blankLanguageTask = () =>
  languageTask({ leftSyntax: 'textbook', leftOrigin: guessed() });

/** @type {{ before?: Task, after?: Task }} */
let lastChange = {};

/** For the controls of the task on show. @type {(services: Services, change: Partial<Task>) => void} */
export function changeTask({ store }, change) {
  const { tasks, task } = store.state.sheet;
  const after = /** @type {Task} */ ({ ...tasks[task], ...change });
  lastChange = { before: tasks[task], after };
  store.update('sheet', { tasks: tasks.with(task, after) });
}

/** Whether its own controls made one of the other, and so show it already. @type {(after?: Task, before?: Task) => boolean} */
export const isChangeOf = (after, before) =>
  after === lastChange.after && before === lastChange.before;
