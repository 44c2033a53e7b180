// The pumping lemma on an accepted word: the split xyz, and the run of xyᵏz.

import { code, current, next, range, say, visible } from '../words.js';
import { partsLit, partsOf } from './decide.js';
import { stillLesson, witness } from './study.js';

/** @import { Pumping } from '../../pkg/kleenoscope.js' */
/** @import { Stage } from '../stage.js' */
/** @import { Lesson, Message, TapeCell } from '../types.js' */
/** @import { Studying } from './study.js' */

const PARTS = /** @type {const} */ (['x', 'y', 'z']);
/** In symbols, to each side. */
const REACH = 40;

/**
 * @param {Stage} dfa
 * @param {Message} caption
 * @param {Extract<Pumping, { kind: 'split' }>} split
 * @param {number} k
 * @returns {Lesson}
 */
function pumpingLesson(dfa, caption, { parts, symbols }, k) {
  const ways = parts.map(({ states }) => states);
  const offsets = [0, ways[0].length - 1, ways[0].length + ways[1].length - 2];
  const moves = [0, ...Array(k).fill(1), 2].flatMap((/** @type {number} */ part) =>
    range(0, ways[part].length - 1).map((at) => ({
      part,
      at,
      symbol: visible(symbols[offsets[part] + at]),
      from: ways[part][at],
      to: ways[part][at + 1],
    })),
  );
  const [x, y, z] = parts.map(({ word }) => visible(word));
  const args = {
    ...partsOf(x, y, z),
    state: current(dfa.name(ways[1][0])),
    count: dfa.stateCount,
    k,
  };
  const lit = partsLit(ways);

  return {
    count: moves.length + 1,
    sketch(index) {
      const move = moves.at(index);
      const first = Math.max(0, (move ? index : 0) - REACH);
      /** @type {TapeCell[]} */
      const cells = moves.slice(first, first + 2 * REACH).map(({ part, at, symbol }, place) => ({
        text: symbol,
        className: `part${PARTS[part].toUpperCase()}${at ? '' : ' starts'}`,
        mark: first + place === index ? 'current' : undefined,
        isCentre: first + place === (move ? index : 0),
        below: { text: at ? '' : PARTS[part], isSmall: true },
      }));
      const closesLoop = move?.part === 1 && move.at === ways[1].length - 2;
      const sentence = move
        ? [
            say('pump.read', {
              part: PARTS[move.part],
              symbol: code(move.symbol),
              from: current(dfa.name(move.from)),
              to: next(dfa.name(move.to)),
            }),
            ...(closesLoop ? [say('pump.loop')] : []),
          ]
        : [
            say('pump.split', args),
            say(k === 0 ? 'pump.down' : k === 1 ? 'pump.once' : 'pump.up', args),
          ];
      const states = move
        ? { current: [move.from], next: [move.to] }
        : { ...lit.states, accepted: ways[2].slice(-1).filter((it) => it !== ways[1][0]) };
      return {
        title: say('pump.title'),
        sentence,
        note: say('pump.lemma', args),
        tapes: [
          { cells: cells.length ? cells : [{ text: 'ε', below: { text: '', isSmall: true } }] },
        ],
        target: { drawable: dfa, caption, ...lit, states, focus: move ? undefined : lit.focus },
        tables: [],
      };
    },
  };
}

/** @type {Studying} */
export function pump({ state, languages }) {
  const { dfa, shown, kind } = languages[0];
  const { engine } = dfa;
  const players = [{ stage: dfa, caption: dfa === shown ? kind : say('stage.dfa') }];
  const cycle = engine.decide('finite').witness.map(({ word }) => word);
  const word = state.word === '' ? engine.join(cycle) : shown.engine.word(state.word);
  const split = engine.pump(word);
  const verdict = engine.verdict(word);
  if (split.kind !== 'split') {
    const reason =
      state.word === ''
        ? say('pump.finite')
        : verdict.kind === 'foreign'
          ? say('pump.foreign', { symbol: code(visible(verdict.symbol)) })
          : say(`pump.${split.kind}`, { word: code(visible(word)), count: dfa.stateCount });
    const lines = [
      ...(state.word === '' ? [] : [{ label: say('pump.see'), words: [witness(word)] }]),
      ...(cycle.length ? [{ label: say('pump.try'), words: [witness(engine.join(cycle))] }] : []),
    ];
    return { answer: { lines }, lesson: stillLesson(players, say('pump.title'), reason), players };
  }
  const [x, y, z] = split.parts.map((part) => part.word);
  const answer = {
    headline: say('pump.parts', partsOf(visible(x), visible(y), visible(z))),
    lines: [
      { label: say(state.word === '' ? 'pump.picked' : 'pump.word'), words: [witness(word)] },
      {
        label: say('pump.pumped', { k: state.k }),
        words: [witness(engine.join([x, ...Array(state.k).fill(y), z]))],
      },
    ],
  };
  return { answer, lesson: pumpingLesson(dfa, players[0].caption, split, state.k), players };
}
