// A sheet's tasks as one field. Each holds the fields that a link to its own view would have.

import { veiled } from './fields.js';
import { BLANK_REASON } from './reason.js';
import { descriptionOf, MOST_TASKS, stateOfWork, workOf } from './sheet.js';

/** @import { entriesOf, stateOf } from './link.js' */
/** @import { Task, Work } from './sheet.js' */
/** @import { State } from './state.js' */

/** @type {(step: any) => boolean} */
const isStep = ({ task, text }) =>
  typeof text === 'string' && typeof task.ask === 'string' && task.at.every(Number.isInteger);

/**
 * @param {typeof entriesOf} write
 * @param {typeof stateOf} read
 */
export function taskField(write, read) {
  /** @param {Work} work */
  function fieldsOf(work) {
    const state = { ...stateOfWork(work), present: /** @type {const} */ ('off') };
    return Object.fromEntries(
      write(state, undefined, false).entries.filter(([name]) => name !== 'step'),
    );
  }
  /** @param {Record<string, string[]>} fields */
  function workIn(fields) {
    const isPlain = Object.values(fields).every(
      (it) => it.length > 0 && it.every((part) => typeof part === 'string'),
    );
    const { state } =
      isPlain && !Object.keys(fields).some((it) => it.endsWith('tasks'))
        ? read(new Map(Object.entries(fields)))
        : {};
    if (!state || state.view === 'sheet') throw new Error('This is no task.');
    return workOf(/** @type {State} */ (state));
  }

  /** @param {Task} task */
  const toJson = ({ text, description, steps, ...work }) => ({
    text,
    work: fieldsOf(work),
    description:
      description &&
      fieldsOf({ view: 'reason', input: { ...BLANK_REASON, mode: 'exercise', ...description } }),
    steps,
  });
  /** @type {(json: ReturnType<typeof toJson>) => Task} */
  function fromJson({ text, work, description, steps }) {
    const answer = description && workIn(description);
    if (typeof text !== 'string' || (steps && !steps.every(isStep)))
      throw new Error('This is no task.');
    return {
      text,
      ...workIn(work),
      ...(answer?.view === 'reason' && { description: descriptionOf(answer.input) }),
      ...(steps && { steps }),
    };
  }
  return veiled(
    (tasks) => tasks.map(toJson),
    (json) => (json.length <= MOST_TASKS ? json.map(fromJson) : undefined),
  );
}
