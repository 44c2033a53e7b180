// State elimination, one way through a state at a time.

import { PageElimination } from '../pkg/kleenoscope.js';
import { current, list, next, regexCell, say, state } from './words.js';

/** @import { EliminationView, Syntax } from '../pkg/kleenoscope.js' */
/** @import { Owner } from './owner.js' */
/** @import { Stage } from './stage.js' */
/** @import { BoardLine, Lesson, Message, Pane, TableSource } from './types.js' */

/**
 * @param {Stage} stage
 * @param {Syntax} syntax
 * @param {string[]} chosen the states that the user has put first
 * @param {Owner} owner
 * @returns {Lesson}
 */
export function eliminationLesson(stage, syntax, chosen, owner) {
  const elimination = owner.keep(new PageElimination(stage.engine, syntax, chosen));
  const names = elimination.names();
  const [start, end] = names.slice(-2);
  const result = elimination.result();
  const order = [...elimination.order()].map((it) => ({
    name: names[it],
    isChosen: chosen.includes(names[it]),
  }));
  const nameOf = (/** @type {number} */ it) => names[it];

  /**
   * @param {EliminationView} view
   * @returns {{ sentence: Message, lines: BoardLine[], lit: Partial<Pane>, changed?: [number, number] }}
   */
  function describe({ event, edges }) {
    const ends = { start: state(start), end: state(end) };
    if (!event) {
      const sentence = say(edges.length ? 'elimination.done' : 'elimination.nothing', ends);
      return {
        sentence,
        lines: [{ label: say('board.result'), text: result, isResult: true }],
        lit: {},
      };
    }
    if (event.kind === 'prepare') {
      return {
        sentence: say('elimination.prepare', ends),
        lines: [],
        lit: { states: { next: [names.length - 2, names.length - 1] } },
      };
    }
    const via = event.state;
    const args = { state: current(names[via]) };
    if (event.kind === 'remove')
      return {
        sentence: say('elimination.remove', args),
        lines: [],
        lit: { states: { removed: [via] } },
      };
    if (event.kind === 'choose') {
      const { entering, leaving } = event;
      const count = entering.length * leaving.length;
      const ways = {
        ...args,
        entering: state(list(entering, nameOf)),
        leaving: state(list(leaving, nameOf)),
        count,
      };
      /** @type {[number, number][]} */
      const arrows = edges
        .filter(([from, to]) => from === via || to === via)
        .map(([from, to]) => [from, to]);
      return {
        sentence: say(count ? 'elimination.choose' : 'elimination.useless', ways),
        lines: [],
        lit: { states: { current: [via] }, arrows: { current: arrows } },
      };
    }
    const { from, to, hadEdge, hasLoop, raw, simplified } = event;
    const key = /** @type {const} */ (
      `elimination.${hasLoop ? 'loop' : 'through'}${hadEdge ? 'Joins' : 'New'}`
    );
    return {
      sentence: say(key, { ...args, from: state(names[from]), to: next(names[to]) }),
      lines: [
        { label: say('board.raw'), text: raw },
        { label: say('board.simplified'), text: simplified, isResult: true },
      ],
      lit: {
        states: { current: [via], next: [from, to] },
        arrows: {
          current: [
            [from, via],
            [via, via],
            [via, to],
          ],
          next: [[from, to]],
        },
      },
      changed: [from, to],
    };
  }

  return {
    count: elimination.stepCount + 1,
    sketch(index, isFigure = false) {
      const view = elimination.view(index, isFigure);
      const { edges, picture, removed } = view;
      const { sentence, lines, lit, changed } = describe(view);
      const labels = Object.fromEntries(
        edges.map(([from, to, , short]) => [`e${from}-${to}`, short]),
      );
      /** @type {[number, number][]} */
      const absent = picture.arrows
        .filter(({ from, to }) => !(`e${from}-${to}` in labels))
        .map(({ from, to }) => [from, to]);
      const focusRow = edges.findIndex(([from, to]) => from === changed?.[0] && to === changed[1]);
      /** @type {TableSource} */
      const table = {
        name: 'table.transitions',
        rowCount: edges.length,
        focusRow: focusRow < 0 ? undefined : focusRow,
        window: (first, count) => ({
          columns: [{ content: say('table.edge') }, { content: say('stageButton.regex') }],
          rows: edges.slice(first, first + count).map(([from, to, text], row) => ({
            mark: first + row === focusRow ? 'next' : undefined,
            cells: [{ content: `${names[from]} → ${names[to]}` }, regexCell(text, 72)],
          })),
        }),
      };
      return {
        title: say('way.elimination'),
        sentence: [sentence],
        isPictorial: true,
        round: view.event && 'state' in view.event ? { number: view.event.state } : undefined,
        board: { lines, order, text: view.event ? undefined : result },
        target: {
          drawable: { picture: () => picture, spans: () => [] },
          caption: say('stage.generalized'),
          labels,
          states: { ...lit.states, ghost: removed },
          arrows: { ...lit.arrows, absent },
        },
        tables: [table],
      };
    },
  };
}
