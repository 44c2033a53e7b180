// The subset construction, cell by cell.

import { transitions } from './transitions.js';
import { classTerm, current, list, next, range, say } from './words.js';

/** @import { SubsetStep } from '../pkg/kleenoscope.js' */
/** @import { Stage } from './stage.js' */
/** @import { Lesson, Message, Sketch } from './types.js' */

/**
 * @param {Stage} dfa
 * @param {'enfa' | 'nfa'} from
 * @param {boolean} isForced whether assertions rule out starting from the ε-NFA
 * @returns {Lesson}
 */
export function subsetsLesson(dfa, from, isForced) {
  const nfa = dfa.relative('source');
  const title = say('title.subsets');
  const sets = { members: say(`table.${from}States`), membersAreStates: true };
  const source = { drawable: nfa, caption: say(`stage.${from}`) };
  const target = { drawable: dfa, caption: say('stage.dfa') };

  /** @param {number} state */
  const ifAccepting = (state) =>
    dfa.engine.isAccepting(state) ? [say('subsets.accepts', { state: next(dfa.name(state)) })] : [];

  /**
   * @param {Extract<SubsetStep, { kind: 'move' }>} step
   * @returns {Message[]}
   */
  function explain({ state, class: symbolClass, moved, closure, to, isNew }) {
    const args = {
      state: current(dfa.name(state)),
      symbol: classTerm(dfa, symbolClass),
      moved: nfa.set(moved),
      closure: nfa.set(closure),
      to: next(to === undefined ? '' : dfa.name(to)),
    };
    if (to === undefined) return [say('subsets.nowhere', args)];
    if (moved.length === 0) return [say(to === state ? 'subsets.inTrap' : 'subsets.toTrap', args)];
    const kind = closure.length > moved.length ? 'Closure' : 'Set';
    return isNew
      ? [say('subsets.move', args), say(`subsets.new${kind}`, args), ...ifAccepting(to)]
      : [say('subsets.move', args), say(`subsets.known${kind}`, args)];
  }

  /**
   * @param {number} index
   * @returns {Sketch}
   */
  function sketchStep(index) {
    const step = /** @type {SubsetStep} */ (dfa.step(index));
    if (step.kind === 'startSet') {
      const args = { state: next(dfa.name(0)), set: nfa.set(step.closure) };
      return {
        title,
        sentence: [
          say(from === 'enfa' ? 'subsets.startClosure' : 'subsets.startSet', args),
          ...ifAccepting(0),
        ],
        source: { ...source, states: { next: step.closure }, arrows: { next: step.epsilonArrows } },
        target: { ...target, builtUpTo: 0, states: { next: [0] } },
        tables: [transitions(dfa, { upTo: 0, rowCount: 1, ...sets, next: [0] })],
      };
    }
    const { state, to, stateCount } = step;
    const reached = to === undefined ? [] : [to];
    const waitingCount = stateCount - state - 1;
    const waiting = list(range(state + 1, Math.min(waitingCount, 20)), dfa.name, waitingCount);
    return {
      title,
      sentence: explain(step),
      note: waitingCount ? say('subsets.waiting', { states: waiting }) : say('subsets.noneWaiting'),
      source: {
        ...source,
        states: { current: dfa.members(state), next: step.closure },
        arrows: { next: [...step.arrows, ...step.epsilonArrows] },
        focus: step.arrows.length ? step.arrows.flat() : dfa.members(state),
      },
      target: {
        ...target,
        builtUpTo: index,
        states: { current: [state], next: reached },
        arrows: { next: reached.map((it) => [state, it]) },
      },
      tables: [
        transitions(dfa, {
          upTo: index,
          rowCount: stateCount,
          ...sets,
          current: [state],
          next: reached,
          class: step.class,
        }),
      ],
    };
  }

  return {
    count: dfa.stepCount + 1,
    sketch: (index) =>
      index < dfa.stepCount
        ? sketchStep(index)
        : {
            title,
            sentence: [say('subsets.done', { count: dfa.stateCount })],
            note: isForced ? say('subsets.forcedNote') : undefined,
            source,
            target,
            tables: [transitions(dfa, sets)],
          },
  };
}
