// Working tables on paper, and as CSV and Markdown.

import { asCode, asName, plain, runsOf } from './text.js';

/** @import { Cell, Mark, TableWindow, TapeRow } from '../lessons/types.js' */
/** @import { Run } from './text.js' */

/** @typedef {{ runs: Run[], mark?: Mark }} GridCell */
/** The rows of a triangle differ in length. @typedef {{ head: GridCell[], rows: GridCell[][], isRuled?: boolean, focusRow?: number }} Grid */

/** @type {(cell: Cell) => Run[]} */
function runsIn({ content, parts, isCode, set, whole }) {
  if (whole) return [asCode(whole)];
  if (set) return [asName(`{${set.join(', ')}}`)];
  if (parts)
    return parts.map(({ text, className }) => ({
      ...asCode(text),
      script: className === 'index' ? 'sub' : undefined,
    }));
  return typeof content === 'string' ? [(isCode ? asCode : asName)(content)] : runsOf(content);
}

/**
 * @param {TableWindow} table
 * @returns {Grid}
 */
export const gridOf = ({ columns, rows, isGrid, focusRow, firstRow }) => ({
  head: columns.map((cell) => ({ runs: runsIn(cell) })),
  rows: rows.map(({ cells, mark }) =>
    cells.map((cell) => ({ runs: runsIn(cell), mark: cell.mark ?? mark })),
  ),
  isRuled: isGrid,
  focusRow: focusRow === undefined ? undefined : focusRow - firstRow,
});

/**
 * The symbols of a tape that are near its centre.
 * @param {TapeRow} tape
 * @returns {Run[]}
 */
export function tapeRuns({ cells }) {
  const reach = 20;
  const first = Math.max(0, cells.findIndex((it) => it.isCentre) - reach);
  const gap = cells.some((it) => [...it.text].length > 1) ? ' ' : '';
  return cells.slice(first, first + 2 * reach).map(({ text, mark, isMatch }) => ({
    ...asCode(text + gap),
    mark: mark ?? (isMatch ? 'accepted' : undefined),
  }));
}

/** @param {Grid} grid */
export function textsOf({ head, rows }) {
  const lines = head.length ? [head, ...rows] : rows;
  const width = Math.max(...lines.map((it) => it.length));
  return lines.map((cells) =>
    Array.from({ length: width }, (_, index) => plain(cells[index]?.runs ?? [])),
  );
}

/** @param {string[][]} lines */
export function toMarkdown(lines) {
  const [head, ...rows] = lines.map(
    (cells) => `| ${cells.map((it) => it.replace(/[\\`*_[\]<>|~&$!#]/g, '\\$&')).join(' | ')} |\n`,
  );
  return [head, `|${'---|'.repeat(lines[0].length)}\n`, ...rows].join('');
}
