// Minimizing: what comes before and after any method of finding the equivalent states.

import { pairsMethod } from './pairs.js';
import { transitions } from './transitions.js';
import { current, next, say, state } from './words.js';

/** @import { Step } from '../pkg/kleenoscope.js' */
/** @import { Stage } from './stage.js' */
/** @import { Lesson, Message, Pane, Sketch, TableSource } from './types.js' */

/**
 * @typedef {object} Method
 * @property {Message} title
 * @property {(index: number) => TableSource[]} tables its tables at a step that is not its own
 * @property {(step: Step, index: number) => Pick<Sketch, 'sentence' | 'note' | 'tables' | 'round'> & { lit: Partial<Pane> }} sketch
 */

/** @typedef {(dfa: Stage, minimal: Stage) => Method} MakeMethod */

/** @type {MakeMethod} */
export const markingPairs = (dfa, minimal) => pairsMethod(minimal.automaton.steps(), dfa, 'source');

/**
 * @param {Stage} minimal
 * @param {MakeMethod} makeMethod
 * @param {number} [max] the most states for the method that the user chose, if this is another
 * @returns {Lesson}
 */
export function minimalLesson(minimal, makeMethod, max) {
  const note = max === undefined ? undefined : say('minimal.tooManyPairs', { max });
  const dfa = minimal.relative('source');
  const partial = dfa.relative('source');
  const method = makeMethod(dfa, minimal);
  const { title } = method;
  const sets = { members: say('table.dfaStates'), membersAreStates: true };
  const addedTrap = dfa.stateCount > partial.stateCount ? [partial.stateCount] : [];
  const source = {
    drawable: dfa,
    caption: say(addedTrap.length ? 'stage.dfaWithTrap' : 'stage.dfa'),
  };
  const target = { drawable: minimal, caption: say('stage.minimal') };

  /**
   * @param {number} index
   * @returns {ReturnType<Method['sketch']> & { made?: number[] }}
   */
  function sketchStep(index) {
    const step = minimal.step(index);
    const before = [
      ...method.tables(index),
      transitions(dfa, { pointerTo: (it) => ({ role: 'source', state: it }) }),
    ];
    switch (step.kind) {
      case 'dropUnreachable': {
        const args = { states: state(dfa.names(step.states)), count: step.states.length };
        const sentence = [
          say(step.states.length ? 'minimal.unreachable' : 'minimal.allReachable', args),
        ];
        return {
          sentence,
          lit: { states: { removed: step.states, ghost: addedTrap } },
          tables: before,
        };
      }
      case 'addTrap': {
        const sentence = [say('minimal.addTrap', { trap: next(dfa.name(step.trap)) })];
        return { sentence, lit: { states: { next: [step.trap] } }, tables: before };
      }
      case 'merge': {
        const args = {
          members: current(dfa.names(step.members)),
          state: next(minimal.name(step.state)),
        };
        const table = transitions(minimal, {
          upTo: index,
          rowCount: step.state + 1,
          ...sets,
          next: [step.state],
        });
        return {
          sentence: [say(step.members.length > 1 ? 'minimal.merge' : 'minimal.keep', args)],
          lit: { states: { current: step.members } },
          made: [step.state],
          round: { number: -1 },
          tables: [table, ...method.tables(index)],
        };
      }
      case 'dropDead':
        return {
          sentence: [
            say('minimal.dropDead', {
              states: state(dfa.names(step.members)),
              count: step.members.length,
            }),
          ],
          lit: { states: { removed: step.members }, focus: step.members },
          tables: [transitions(minimal, sets), ...method.tables(index)],
        };
    }
    return method.sketch(step, index);
  }

  return {
    count: minimal.stepCount + 1,
    sketch(index) {
      if (index === minimal.stepCount) {
        const args = { count: minimal.stateCount, before: partial.stateCount };
        const key = minimal.stateCount < partial.stateCount ? 'minimal.done' : 'minimal.already';
        const tables = [transitions(minimal, sets), ...method.tables(index)];
        return { title, note, sentence: [say(key, args)], source, target, tables };
      }
      const { lit, made = [], ...sketch } = sketchStep(index);
      return {
        title,
        ...sketch,
        source: { ...source, ...lit },
        target: { ...target, builtUpTo: index, hidesGhostNames: true, states: { next: made } },
      };
    },
  };
}
