// The middle of minimizing, by the table of marked pairs.

import { classTerm, code, current, next, range, say, visible } from './words.js';

/** @import { PairStep, Step } from '../pkg/kleenoscope.js' */
/** @import { Method } from './minimal.js' */
/** @import { Stage } from './stage.js' */
/** @import { Cell, Role, TableSource } from './types.js' */

/** @type {(p: number, q: number) => string} */
const keyOf = (p, q) => `${Math.min(p, q)} ${Math.max(p, q)}`;

/**
 * The DFA is small enough for all steps to be at hand.
 * @param {Step[]} steps
 * @param {Stage} dfa
 * @param {Role} role where the DFA is drawn
 * @returns {Method}
 */
export function pairsMethod(steps, dfa, role) {
  /** @type {Map<string, { step: number, witness: string }>} */
  const marked = new Map();
  /** @type {number[]} */
  let states = [];
  steps.forEach((step, index) => {
    if (step.kind === 'markPair')
      marked.set(keyOf(...step.pair), { step: index, witness: step.witness });
    if (step.kind !== 'markByAcceptance') return;
    states = [...step.accepting, ...step.rejecting].sort((p, q) => p - q);
    for (const p of step.accepting) {
      for (const q of step.rejecting) marked.set(keyOf(p, q), { step: index, witness: '' });
    }
  });
  const settledAt = steps.findIndex((step) => step.kind === 'nothingMarked');

  /**
   * @param {number} index
   * @returns {TableSource[]}
   */
  function tables(index) {
    /** @type {Step | undefined} */
    const step = steps[index];
    const via = step?.kind === 'markPair' ? keyOf(...step.via) : '';
    /** @type {(p: number, q: number) => Cell} */
    const cell = (p, q) => {
      const entry = marked.get(keyOf(p, q));
      if (!entry && index >= settledAt) return { content: '≡', mark: 'accepted' };
      if (!entry || entry.step > index) return { content: '' };
      const mark = entry.step === index ? 'current' : keyOf(p, q) === via ? 'next' : undefined;
      return { content: visible(entry.witness), isCode: true, mark };
    };
    if (states.length < 2) return [];
    return [
      {
        name: 'table.pairs',
        isGrid: true,
        rowCount: states.length - 1,
        focusRow: step?.kind === 'markPair' ? states.indexOf(step.pair[1]) - 1 : undefined,
        window: (from, count) => ({
          columns: [{ content: '' }, ...states.slice(0, -1).map((p) => ({ content: dfa.name(p) }))],
          rows: range(from + 1, count).map((row) => ({
            cells: [
              { content: dfa.name(states[row]) },
              ...states.slice(0, row).map((p) => cell(p, states[row])),
            ],
            pointer: { role, state: states[row] },
          })),
        }),
      },
    ];
  }

  return {
    title: say('title.pairs'),
    tables,
    sketch(anyStep, index) {
      const step = /** @type {PairStep} */ (anyStep);
      const common = {
        tables: tables(index),
        note: say('pairs.note'),
        round: { number: 'round' in step ? step.round : 0 },
      };
      if (step.kind === 'markByAcceptance') {
        const { accepting, rejecting } = step;
        const args = { accepting: current(dfa.set(accepting)), rejecting: dfa.set(rejecting) };
        const sentence = [
          say(accepting.length && rejecting.length ? 'pairs.first' : 'pairs.alike', args),
        ];
        return { ...common, sentence, lit: { states: { current: accepting } } };
      }
      if (step.kind === 'nothingMarked') {
        const args = { round: step.round, count: step.unmarked };
        return {
          ...common,
          sentence: [say(step.unmarked ? 'pairs.stable' : 'pairs.allMarked', args)],
          lit: {},
        };
      }
      const { round, pair, via, witness } = step;
      const args = {
        round,
        pair: current(dfa.set(pair)),
        via: next(dfa.set(via)),
        symbol: classTerm(dfa, step.class),
        witness: code(visible(witness)),
      };
      return {
        ...common,
        sentence: [say('pairs.mark', args)],
        lit: {
          states: { current: pair, next: via },
          arrows: {
            next: [
              [pair[0], via[0]],
              [pair[1], via[1]],
            ],
          },
        },
      };
    },
  };
}
