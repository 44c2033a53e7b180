// A working table as LaTeX, broken into parts that each fit the room.

import { COLOURS, fillOf, inkOf } from './looks.js';
import { LONGEST_STRING, texRuns } from './tex-text.js';
import { plain } from './text.js';

/** @import { Grid, GridCell } from './grid.js' */

export const TABLE_PREAMBLE = ['\\usepackage{amssymb, graphicx, xcolor, colortbl}'];

/** Widths are counted in typewriter letters. This is one's, and that of the gap between two columns. */
const LETTER_EM = 0.53;
const GAP = 2.4;
const NARROWEST = LONGEST_STRING + 4;
/** A table that is wider than the room by no more than this is shrunk, and not broken. */
const SHRINKABLE = 1.3;
const LONGEST_CELL = 600;

/** @param {GridCell | undefined} cell */
const lengthOf = (cell) => Math.min(LONGEST_CELL, [...plain(cell?.runs ?? [])].length);

/** @param {GridCell} cell */
function texCell({ runs, mark }) {
  const fill = fillOf(mark);
  // On a fill the text stays black, unless it is what the step writes.
  const ink = (!fill || mark === 'next') && inkOf(mark) ? mark : undefined;
  const clipped = runs.map((it) => ({
    ...it,
    mark: it.mark ?? ink,
    text:
      it.text.length > LONGEST_CELL ? `${[...it.text].slice(0, LONGEST_CELL).join('')}…` : it.text,
  }));
  return (fill ? `\\cellcolor{${COLOURS[fill].tex}}` : '') + texRuns(clipped);
}

/**
 * Cuts a list where its weight would pass a limit.
 * @template Item
 * @param {Item[]} items
 * @param {(item: Item) => number} weigh
 * @param {number} most
 */
function batches(items, weigh, most) {
  /** @type {Item[][]} */
  const made = [[]];
  let weight = 0;
  for (const item of items) {
    if (weight && weight + weigh(item) > most) {
      made.push([]);
      weight = 0;
    }
    made[made.length - 1].push(item);
    weight += weigh(item);
  }
  return made;
}

/**
 * @param {Grid} grid
 * @param {{ letters: number, lines: number }} room
 * @returns {{ tex: string, isWide: boolean }[]} a wide one may have to be shrunk
 */
export function toTabulars({ head, rows, isRuled }, room) {
  const all = [head, ...rows];
  const natural = Array.from({ length: Math.max(1, ...all.map((it) => it.length)) }, (_, column) =>
    Math.max(1, ...all.map((it) => lengthOf(it[column]))),
  );
  const totalAt = (/** @type {number} */ cap) =>
    natural.reduce((sum, it) => sum + Math.min(it, cap) + GAP, 0);
  let cap = Math.max(NARROWEST, ...natural);
  while (cap > NARROWEST && totalAt(cap) > room.letters) cap -= 1;
  const widthOf = (/** @type {number} */ column) => Math.min(natural[column], cap) + GAP;
  const heightOf = (/** @type {GridCell[]} */ row) =>
    Math.max(1, ...row.map((it) => Math.ceil(lengthOf(it) / cap)));
  const isTriangle = rows.some((it) => it.length < natural.length) && isRuled;

  /** @type {(columns: number[], part: GridCell[][]) => string} */
  function tabular(columns, part) {
    const kinds = columns.map((it) =>
      natural[it] > cap
        ? `>{\\raggedright\\arraybackslash}p{${(cap * LETTER_EM).toFixed(1)}em}`
        : isRuled && it
          ? 'c'
          : 'l',
    );
    const cells = (/** @type {GridCell[]} */ row) =>
      columns.flatMap((it) => (row[it] ? [texCell(row[it])] : []));
    const rule = (/** @type {GridCell[]} */ row) =>
      isRuled ? `\\cline{2-${cells(row).length}}` : '';
    const body = part.map((row) => `${rule(row)} ${cells(row).join(' & ')} \\\\`.trim());
    const heading = cells(head).map((it) => (isRuled ? `\\multicolumn{1}{c}{${it}}` : it));
    const top = head.length ? [`${heading.join(' & ')} \\\\${isRuled ? '' : ' \\hline'}`] : [];
    const bottom = isRuled && part.length ? [rule(part[part.length - 1])] : [];
    // Lectures name a triangle's columns below it.
    const lines = isTriangle ? [...body, ...bottom, ...top] : [...top, ...body, ...bottom];
    const layout = isRuled
      ? `${kinds.join('|')}|`
      : [kinds[0], kinds.slice(1).join('')].filter(Boolean).join('|');
    return `\\begin{tabular}{${layout}}\n  ${lines.join('\n  ')}\n\\end{tabular}`;
  }

  const bands = batches(
    [...natural.keys()].slice(1),
    widthOf,
    room.letters * SHRINKABLE - widthOf(0),
  );
  return bands.flatMap((band) => {
    const isWide = [0, ...band].reduce((sum, it) => sum + widthOf(it), 0) > room.letters * 0.7;
    const reaching = rows.filter((it) => it.length > (band[0] ?? 0));
    return batches(reaching, heightOf, room.lines).map((part) => ({
      tex: tabular([0, ...band], part),
      isWide,
    }));
  });
}
