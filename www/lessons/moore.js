// The middle of minimizing, by Moore's rounds.

import { lowered } from '../shared/notation.js';
import { heading, sorted } from './transitions.js';
import { classTerm, current, next, other, say, state } from './words.js';

/** @import { MooreStep } from '../pkg/kleenoscope.js' */
/** @import { MakeMethod } from './minimal.js' */
/** @import { Cell, TableSource } from './types.js' */

/** @param {number} index */
const blockName = (index) => `P${index + 1}`;

/** @type {MakeMethod} */
export function mooreMethod(dfa, minimal) {
  const rounds = minimal.automaton
    .steps()
    .flatMap((step, index) => (step.kind === 'finishRound' ? [{ ...step, index }] : []));
  /** @type {(round: number, member: number) => string} */
  const blockOf = (round, member) =>
    blockName(rounds[round].blocks.findIndex((it) => it.includes(member)));
  const partition = (/** @type {number[][]} */ blocks) => blocks.map((it) => dfa.set(it)).join(' ');
  const badges = (/** @type {number} */ round) =>
    Object.fromEntries(
      rounds[round].blocks.flatMap((block, index) =>
        block.map((it) => [`s${it}`, blockName(index)]),
      ),
    );

  /** @type {(upTo: number) => TableSource} */
  function roundTable(upTo) {
    const done = rounds.filter((it) => it.index <= upTo);
    return {
      name: 'table.rounds',
      rowCount: done.length,
      focusRow: done.length - 1,
      window: (from, count) => ({
        columns: [{ content: '' }, { content: say('table.blocks') }],
        rows: done.slice(from, from + count).map(({ round, blocks, index }) => ({
          mark: index === upTo ? 'next' : undefined,
          cells: [
            { content: `≡${lowered(round)}`, step: index },
            {
              content: blocks.map((it) => `{${it.map(dfa.name).join(',')}}`).join(' '),
              step: index,
            },
          ],
        })),
      }),
    };
  }

  /**
   * For each state, the blocks of the round before that its edges lead into.
   * @param {Extract<MooreStep, { kind: 'refineBlock' }>} step
   * @returns {TableSource}
   */
  function targetTable({ round, parts, class: telling }) {
    const members = rounds[round - 1].blocks.flat();
    const { columns } = sorted(dfa.engine.table({ from: 0, count: 0, class: telling }));
    const partOf = (/** @type {number} */ member) => parts.findIndex((it) => it.includes(member));
    return {
      name: 'table.targetBlocks',
      rowCount: members.length,
      focusRow: members.indexOf(parts[0][0]),
      window: (from, count) => ({
        columns: [
          { content: say('table.state') },
          { content: say('table.block') },
          ...columns.map((it) => ({ content: heading(it), isCode: true })),
        ],
        rows: members.slice(from, from + count).map((member) => ({
          mark: partOf(member) < 0 ? undefined : partOf(member) === 0 ? 'current' : 'other',
          pointer: { role: 'source', state: member },
          cells: [
            { content: dfa.name(member) },
            { content: blockOf(round - 1, member) },
            ...columns.map(({ class: symbol = 0 }) => {
              const to = dfa.engine.next(member, symbol) ?? member;
              const mark = symbol === telling && partOf(member) >= 0 ? 'next' : undefined;
              return /** @type {Cell} */ ({
                content: `${dfa.name(to)} ∈ ${blockOf(round - 1, to)}`,
                mark,
              });
            }),
          ],
        })),
      }),
    };
  }

  return {
    title: say('title.moore'),
    tables: (index) => (index < rounds[0].index ? [] : [roundTable(index)]),
    sketch(anyStep, index) {
      const step = /** @type {MooreStep} */ (anyStep);
      const { round } = step;
      const common = { note: say('moore.note'), round: { number: round } };
      if (step.kind === 'finishRound') {
        const first = step.blocks.length > 1 ? 'moore.first' : 'moore.alike';
        const key = round === 0 ? first : step.isStable ? 'moore.stable' : 'moore.round';
        const args = {
          round,
          blocks: state(partition(step.blocks.slice(0, 6)) + (step.blocks.length > 6 ? ' …' : '')),
        };
        return {
          sentence: [say(key, args)],
          ...common,
          lit: { badges: badges(round) },
          tables: [roundTable(index)],
        };
      }
      const { parts, class: symbol } = step;
      const block = parts.flat().sort((a, b) => a - b);
      const tables = [targetTable(step), roundTable(index)];
      const lit = {
        badges: badges(round - 1),
        states: { current: parts[0], other: parts.slice(1).flat() },
      };
      if (symbol === undefined)
        return {
          sentence: [say('moore.stays', { round, block: current(dfa.set(block)) })],
          ...common,
          lit,
          tables,
        };
      /** @type {(from: number) => [number, number]} */
      const arrow = (from) => [from, dfa.engine.next(from, symbol) ?? from];
      const [[p, pTo], [q, qTo]] = [arrow(parts[0][0]), arrow(parts[1][0])];
      const args = {
        round,
        symbol: classTerm(dfa, symbol),
        p: current(dfa.name(p)),
        q: other(dfa.name(q)),
        pBlock: next(blockOf(round - 1, pTo)),
        qBlock: next(blockOf(round - 1, qTo)),
        block: state(dfa.set(block)),
        parts: state(partition(parts.slice(0, 6)) + (parts.length > 6 ? ' …' : '')),
      };
      return {
        sentence: [say('moore.splits', args)],
        ...common,
        lit: { ...lit, arrows: { next: block.map(arrow) } },
        tables,
      };
    },
  };
}
