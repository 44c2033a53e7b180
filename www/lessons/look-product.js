// Look-around removed: its automata run along with the pattern's, as a product.

import { transitions } from './transitions.js';
import { code, current, list, next, range, say, shorten, state } from './words.js';

/** @import { LookStep } from '../pkg/kleenoscope.js' */
/** @import { Stage } from './stage.js' */
/** @import { Lesson, Message, Sketch } from './types.js' */

/**
 * @param {Stage} nfa
 * @param {[look: number, name: string, first: number][]} companions
 * @returns {Lesson}
 */
export function lookProductLesson(nfa, companions) {
  const company = nfa.relative('source');
  const source = { drawable: company, caption: say('looks.company') };
  const target = { drawable: nfa, caption: say('stage.nfa') };
  const common = { title: say('looks.title'), note: say('looks.names') };
  const namesOf = (/** @type {number[]} */ looks) =>
    code(
      list(
        companions.filter(([look]) => looks.includes(look)),
        ([, name]) => shorten(name),
      ),
    );

  /** @type {(step: LookStep) => { sentence: Message[], here?: number, there?: number, lit?: number[] }} */
  function describe(step) {
    switch (step.kind) {
      case 'lookAutomaton': {
        const at = companions.findIndex(([look]) => look === step.look);
        const [first, end] = [companions[at][2], companions[at + 1]?.[2] ?? company.stateCount];
        const lit = range(first, end - first);
        const key = /** @type {const} */ (
          `looks.${step.isNegated ? 'not' : 'is'}${step.isBehind ? 'Behind' : 'Ahead'}`
        );
        return {
          sentence: [say(key, { look: namesOf([step.look]), states: state(company.names(lit)) })],
          lit,
        };
      }
      case 'startTuple':
        return { sentence: [say('looks.start', { state: current(nfa.name(0)) })], here: 0 };
      case 'tupleEdge': {
        const { state: here, to: there, isNew, tested, fulfilled } = step;
        const args = {
          from: current(nfa.name(here)),
          to: next(nfa.name(there)),
          symbols: code(shorten(nfa.engine.labelBetween(here, there) ?? '')),
        };
        const sentence = [
          ...(tested.length
            ? [say('looks.tested', { looks: namesOf(tested), count: tested.length })]
            : []),
          say(isNew ? 'looks.newEdge' : 'looks.knownEdge', args),
          ...(fulfilled.length
            ? [say('looks.fulfilled', { looks: namesOf(fulfilled), count: fulfilled.length })]
            : []),
        ];
        return { sentence, here, there };
      }
      case 'tupleEnd':
        return {
          sentence: [
            say(step.accepts ? 'looks.accepts' : 'looks.objects', {
              state: current(nfa.name(step.state)),
            }),
          ],
          here: step.state,
        };
    }
  }

  /** @type {(index: number) => Sketch} */
  function sketchStep(index) {
    const { sentence, here, there, lit } = describe(/** @type {LookStep} */ (nfa.step(index)));
    const [from, to] = [here, there].map((it) => (it === undefined ? [] : [it]));
    return {
      ...common,
      sentence,
      source: {
        ...source,
        states: { current: lit ?? from.flatMap(nfa.members), next: to.flatMap(nfa.members) },
      },
      target: {
        ...target,
        builtUpTo: index,
        states: { current: from, next: to },
        arrows: { next: to.map((it) => [from[0], it]) },
      },
      tables: [transitions(nfa, { upTo: index, current: from, lightsNewEntries: true })],
    };
  }

  return {
    count: nfa.stepCount + 1,
    sketch: (index) =>
      index < nfa.stepCount
        ? sketchStep(index)
        : {
            ...common,
            sentence: [say('looks.done', { count: nfa.stateCount })],
            source,
            target,
            tables: [transitions(nfa)],
          },
  };
}
