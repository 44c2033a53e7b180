// The ε-NFA, fragment by fragment.

import { transitions } from './transitions.js';
import { current, range, say, state } from './words.js';

/** @import { FragmentStep } from '../pkg/kleenoscope.js' */
/** @import { Stage, SyntaxTree } from './stage.js' */
/** @import { Lesson, Message } from './types.js' */

/** No picture has more states than this, so no more need lighting. */
const MOST_LIT = 1000;

/**
 * @param {SyntaxTree} tree
 * @param {Stage} nfa
 * @param {'thompson' | 'linked' | 'lean'} style
 * @returns {Lesson}
 */
export function fragmentsLesson(tree, nfa, style) {
  const title = say(`title.${style}`);
  const source = { drawable: tree, caption: say('stage.tree') };
  const target = { drawable: nfa, caption: say('stage.enfa') };

  /**
   * @param {FragmentStep} step
   * @returns {Message}
   */
  function explain({ operation, span, start, last, parts }) {
    const [left, right] = parts;
    const args = {
      part: current(tree.quote(span)),
      start: state(nfa.name(start)),
      end: state(nfa.name(last)),
      first: state(left ? nfa.name(left.start) : ''),
      firstEnd: state(left ? nfa.stateOrSet(left.accepting) : ''),
      second: state(right ? nfa.name(right.start) : ''),
      secondEnd: state(right ? nfa.stateOrSet(right.accepting) : ''),
    };
    if (operation === 'symbols' || operation === 'assertion')
      return say(`fragment.${operation}`, args);
    if (operation === 'concat' && left.accepting.length === 0) return say('lean.deadConcat', args);
    if (operation === 'concat' && style === 'linked') return say('linked.concat', args);
    return say(`${style === 'lean' ? 'lean' : 'thompson'}.${operation}`, args);
  }

  return {
    count: nfa.stepCount + 1,
    sketch(index) {
      if (index === nfa.stepCount) {
        const sentence = [say('fragment.done', { count: nfa.stateCount })];
        return { title, sentence, source, target, tables: [transitions(nfa)] };
      }
      const step = /** @type {FragmentStep} */ (nfa.step(index));
      const { start, last, accepting, arrows, node, span, parts } = step;
      const merged = step.operation === 'concat' && style === 'thompson' ? [parts[1].start] : [];
      const focus = [...merged, ...arrows.flat(), start];
      const inFragment = range(start, Math.min(last - start + 1, MOST_LIT));
      return {
        title,
        sentence: [...(step.counted ? [say('fragment.counted')] : []), explain(step)],
        span,
        isPictorial: true,
        source: { ...source, states: { current: [node] } },
        target: {
          ...target,
          builtUpTo: index,
          box: index,
          states: { current: [...inFragment, ...focus], next: merged },
          arrows: { next: arrows },
          accepting,
          focus,
        },
        tables: [
          transitions(nfa, {
            upTo: index,
            current: [...merged, ...arrows.map(([from]) => from)],
            lightsNewEntries: true,
            accepting,
          }),
        ],
      };
    },
  };
}
