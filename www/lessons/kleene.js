// Kleene's method, cell by cell and table by table.

import { PageKleene } from '../pkg/kleenoscope.js';
import { lowered, raised } from '../shared/notation.js';
import { windowed } from './stage.js';
import { current, next, other, range, regexCell, say } from './words.js';

/** @import { Syntax } from '../pkg/kleenoscope.js' */
/** @import { Owner } from './owner.js' */
/** @import { Stage } from './stage.js' */
/** @import { BoardLine, Lesson, Mark, Message, TableSource } from './types.js' */

/**
 * @param {Stage} stage
 * @param {Message} caption
 * @param {Syntax} syntax
 * @param {Owner} owner
 * @returns {Lesson}
 */
export function kleeneLesson(stage, caption, syntax, owner) {
  const kleene = owner.keep(new PageKleene(stage.engine, syntax));
  const stepAt = windowed((from, count) => kleene.steps(from, count));
  const n = stage.stateCount;
  const cellCount = kleene.stepCount;
  const title = say('way.kleene');
  const [sum, result] = kleene.result();
  /** The formula counts states from 1, whatever they are called. */
  const numbers = range(0, n).some((it) => stage.name(it) !== String(it + 1))
    ? Object.fromEntries(range(0, n).map((it) => [`s${it}`, String(it + 1)]))
    : undefined;
  const heading = (/** @type {number} */ it) =>
    numbers ? `${it + 1}: ${stage.name(it)}` : stage.name(it);
  /** @type {(k: number, i: number, j: number) => string} */
  const r = (k, i, j) =>
    `r${raised(k)}${[i, j].map((it) => lowered(it + 1)).join(n > 9 ? ',' : '')}`;

  /**
   * @param {number} k
   * @param {number} upTo the last step whose cell is filled in
   * @param {(i: number, j: number) => Mark | undefined} markOf
   * @param {number} [focusRow]
   * @returns {Omit<TableSource, 'name'>}
   */
  const table = (k, upTo, markOf, focusRow) => ({
    rowCount: n,
    focusRow,
    window: (from, count) => ({
      columns: [{ content: `k = ${k}` }, ...range(0, n).map((j) => ({ content: heading(j) }))],
      rows: range(from, count).map((i) => ({
        pointer: { role: 'target', state: i },
        cells: [
          { content: heading(i) },
          ...kleene.row(k, i).map((text, j) => {
            const step = (k * n + i) * n + j;
            return { ...regexCell(step <= upTo ? text : '', 36), mark: markOf(i, j), step };
          }),
        ],
      })),
    }),
  });

  /** Each once, though the formula may take it twice. @type {(via: number, i: number, j: number, parts: string[]) => import('./types.js').Piece[]} */
  function cellsUsed(via, i, j, parts) {
    const names = [r(via, i, j), r(via, i, via), r(via, via, via), r(via, via, j)];
    return [...new Set(names)].flatMap((name, index) => [
      { text: `${index ? ',   ' : ''}${name}`, isFormula: true },
      { text: ` = ${parts[names.indexOf(name)]}` },
    ]);
  }

  function finish() {
    const start = stage.engine.start;
    const accepting = range(0, n).filter((it) => stage.engine.isAccepting(it));
    const cells = accepting.map((j) => r(n, start, j)).join(' | ') || '∅';
    /** @type {BoardLine[]} */
    const lines = [
      { label: say('board.formula'), text: cells, isFormula: true },
      ...(sum === result ? [] : [{ label: say('board.raw'), text: sum }]),
      { label: say('board.result'), text: result, isResult: true },
    ];
    const last = table(n, Infinity, (i, j) =>
      i === start && accepting.includes(j) ? 'accepted' : undefined,
    );
    return {
      title,
      sentence: [say('kleene.done', { n })],
      note: say('kleene.meaning'),
      board: { lines, text: result },
      target: { drawable: stage, caption, badges: numbers },
      tables: [{ ...last, name: /** @type {const} */ ('table.kleene') }],
    };
  }

  return {
    count: cellCount + 1,
    sketch(index) {
      if (index === cellCount) return finish();
      const { k, i, j, parts, raw, neverSimplified, simplified, arrows } = stepAt(index);
      const via = k - 1;
      const args = {
        cell: { text: r(k, i, j), style: /** @type {const} */ ('formula') },
        from: current(stage.name(i)),
        to: next(stage.name(j)),
        via: other(k ? stage.name(via) : ''),
        allowed: other(k === 1 ? '1' : `1–${k}`),
        count: k,
        k,
      };
      /** @type {BoardLine[]} */
      const lines =
        k === 0
          ? []
          : [
              {
                label: say('board.formula'),
                text: `${r(k, i, j)} = ${r(via, i, j)} | ${r(via, i, via)} (${r(via, via, via)})* ${r(via, via, j)}`,
                isFormula: true,
              },
              { label: say('board.cells'), text: '', pieces: cellsUsed(via, i, j, parts) },
              { label: say('board.raw'), text: raw },
            ];
      lines.push({
        label: k ? say('board.simplified') : say('board.edges'),
        text: simplified,
        isResult: true,
      });
      if (neverSimplified)
        lines.push({ label: say('board.neverSimplified'), text: neverSimplified });
      const isUsed = (/** @type {number} */ a, /** @type {number} */ b) =>
        [i, via].includes(a) && [j, via].includes(b);
      /** @type {TableSource[]} */
      const tables = [
        {
          ...table(k, index, (a, b) => (a === i && b === j ? 'current' : undefined), i),
          name: 'table.kleene',
        },
      ];
      if (k > 0)
        tables.push({
          ...table(via, index, (a, b) => (isUsed(a, b) ? 'next' : undefined), i),
          name: 'table.kleeneBefore',
        });
      return {
        title,
        sentence: [
          say(k > 0 ? 'kleene.cell' : i === j ? 'kleene.loop' : 'kleene.direct', args),
          ...(k ? [say('kleene.grey', args)] : []),
        ],
        note: say('kleene.note'),
        round: { number: k, summary: say(k ? 'kleene.table' : 'kleene.firstTable', { k }) },
        board: { lines },
        target: {
          drawable: stage,
          caption,
          badges: numbers,
          states: { other: range(0, k), current: [i], next: [j] },
          arrows: { next: arrows },
        },
        tables,
      };
    },
  };
}
