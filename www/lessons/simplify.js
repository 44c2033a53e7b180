// Simplifying a regex, law by law.

import { code, current, next, say, shorten } from './words.js';

/** @import { Simplified } from '../pkg/kleenoscope.js' */
/** @import { Lesson, TableSource } from './types.js' */

/**
 * @param {string} source
 * @param {Simplified} simplified
 * @param {boolean} plusIsUnion whether the laws can be shown as the engine writes them
 * @returns {Lesson}
 */
export function simplifyLesson(source, { result, steps }, plusIsUnion) {
  const title = say('way.simplify');
  const formulaOf = (/** @type {string} */ formula) =>
    plusIsUnion ? formula : formula.replaceAll('+', '|');

  /** @type {(rowCount: number, focusRow?: number) => TableSource[]} */
  const tables = (rowCount, focusRow) =>
    rowCount === 0
      ? []
      : [
          {
            name: 'table.laws',
            rowCount,
            focusRow,
            window: (from, count) => ({
              columns: [{ content: say('table.laws') }, { content: say('board.result') }],
              rows: steps.slice(from, from + count).map(({ law, after }, row) => ({
                mark: from + row === focusRow ? 'current' : undefined,
                cells: [
                  { content: say(`law.${law}`), step: from + row },
                  { content: shorten(after), isCode: true, step: from + row },
                ],
              })),
            }),
          },
        ];

  return {
    count: steps.length + 1,
    sketch(index) {
      if (index === steps.length) {
        const args = { count: steps.length, before: [...source].length, after: [...result].length };
        const lines = [
          { label: say('replace.before'), text: source },
          { label: say('board.result'), text: result, isResult: true },
        ];
        const key = steps.length
          ? 'simplify.done'
          : result === source
            ? 'simplify.nothing'
            : 'simplify.brackets';
        return {
          title,
          sentence: [say(key, args)],
          note: say('simplify.note'),
          board: { lines, text: result },
          tables: tables(steps.length),
        };
      }
      const { law, formula, before, after, beforeSpan, afterSpan } = steps[index];
      const old = current(shorten(before.slice(beforeSpan.start, beforeSpan.end)));
      const fresh = next(shorten(after.slice(afterSpan.start, afterSpan.end)) || 'ε');
      return {
        title: say(`law.${law}`),
        sentence: [say('simplify.step', { formula: code(formulaOf(formula)), old, fresh })],
        board: {
          lines: [
            { label: say('replace.before'), text: before, span: beforeSpan, mark: 'current' },
            { label: say('board.law'), text: formulaOf(formula) },
            { label: say('replace.after'), text: after, span: afterSpan, mark: 'next' },
          ],
        },
        tables: tables(index + 1, index),
      };
    },
  };
}
