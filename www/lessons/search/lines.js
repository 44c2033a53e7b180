// A text too large for the editor, or only some of its lines, as a table that is made as it scrolls.

import { range } from '../words.js';

/** @import { Cell, TableSource } from '../types.js' */
/** @import { Cursor, Page, TextMark } from './text-lesson.js' */

/** Of a longer line, only this much around the cursor or the first match is shown. */
const LONGEST_LINE = 600;

/**
 * Cuts a stretch of text wherever a mark starts or ends.
 * @param {string} content
 * @param {number} start
 * @param {TextMark[]} marks
 * @returns {NonNullable<Cell['parts']>}
 */
function cut(content, start, marks) {
  const end = start + content.length;
  const inside = marks
    .flatMap((mark) => [mark.start, mark.end])
    .filter((at) => start < at && at < end);
  const cuts = [...new Set([start, ...inside, end])].sort((a, b) => a - b);
  return cuts.flatMap((from, index) => {
    const to = cuts[index + 1];
    // An empty match, or a cursor on the line break, has no character to lie on.
    const isCaret = (/** @type {TextMark} */ mark) =>
      mark.start === from && (mark.end === from || to === undefined);
    const carets = marks
      .filter(isCaret)
      .map(({ className }) => ({ text: '', offset: from, className: `caret ${className}` }));
    if (to === undefined) return carets;
    const className = marks
      .filter((mark) => mark.start <= from && to <= mark.end)
      .map((mark) => mark.className)
      .join(' ');
    return [...carets, { text: content.slice(from - start, to - start), offset: from, className }];
  });
}

/**
 * @param {Page} page
 * @param {Cursor | undefined} cursor
 * @returns {TableSource}
 */
export function linesTable({ text, lines, marks }, cursor) {
  const rowCount = lines?.count ?? text.lineCount;
  const cursorLine = cursor && text.place(cursor.start)[0];

  /** @param {number} line */
  function parts(line) {
    const whole = text.line(line);
    let { start, end } = whole;
    if (end - start > LONGEST_LINE) {
      const focus = line === cursorLine ? cursor : marks(start, end).at(0);
      start = text.align(Math.max(start, (focus?.start ?? start) - LONGEST_LINE / 10));
      end = text.align(Math.min(end, start + LONGEST_LINE));
    }
    const ellipsis = (/** @type {number} */ offset) => [{ text: '…', offset, className: 'muted' }];
    return [
      ...(start > whole.start ? ellipsis(start) : []),
      ...cut(text.slice(start, end), start, marks(start, end, cursor)),
      ...(end < whole.end ? ellipsis(end) : []),
      { text: ' ', offset: end, className: '' },
    ];
  }

  return {
    name: 'search.text',
    rowCount,
    focusRow:
      cursorLine === undefined
        ? undefined
        : Math.min(rowCount - 1, lines?.rank(cursorLine) ?? cursorLine),
    window: (from, count) => ({
      columns: [],
      rows: (lines ? [...lines.slice(from, count)] : range(from, count)).map((line) => ({
        cells: [{ content: String(line + 1) }, { content: '', parts: parts(line) }],
      })),
    }),
  };
}
