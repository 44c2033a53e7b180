// Naive search: the keyword slides along under the text.

import { accepted, code, current, range, say, showSymbol, visible } from '../words.js';
import { curveOf } from './plot.js';
import { RunLesson } from './text-lesson.js';

/** @import { Match, NaiveStep, PageFindings, PageKeywords, PageRun } from '../../pkg/kleenoscope.js' */
/** @import { Message, Series, TableSource } from '../types.js' */
/** @import { Cursor, SearchSketch, TextLesson } from './text-lesson.js' */

/**
 * @param {NaiveStep} step
 * @returns {Cursor}
 */
export const naiveCursor = ({ span, start, isEqual, isLast }) => ({
  ...span,
  attemptStart: start,
  settled: isEqual && isLast ? span.end : start,
});

/**
 * The text with the keyword below it.
 * @param {TextLesson} lesson
 * @param {NaiveStep} step
 * @param {string} keyword
 */
export function naiveTape(lesson, step, keyword) {
  const cells = lesson.tape(naiveCursor(step));
  const symbols = [...keyword];
  const first = cells.findIndex((cell) => cell.isCentre) - step.matched;
  return cells.map((cell, column) => {
    const index = column - first;
    if (index < 0 || index >= symbols.length) return { ...cell, below: { text: '' } };
    const verdict = step.isEqual ? 'accepted' : 'rejected';
    const mark = index < step.matched ? 'accepted' : index === step.matched ? verdict : 'other';
    return { ...cell, below: /** @type {const} */ ({ text: showSymbol(symbols[index]), mark }) };
  });
}

/**
 * @param {PageRun} run
 * @param {TextLesson} lesson
 * @returns {Message | undefined}
 */
export const gaveUpNote = (run, { text }) =>
  run.gaveUpAt === undefined
    ? undefined
    : say('naive.gaveUp', { comparisons: run.stepCount, line: text.place(run.gaveUpAt)[0] + 1 });

/** @extends {RunLesson<NaiveStep>} */
export class NaiveLesson extends RunLesson {
  /**
   * @param {PageKeywords} keywords
   * @param {PageRun} run
   * @param {PageFindings} findings all of them, even if this search gave up
   */
  constructor(keywords, run, findings) {
    super(run, findings);
    this.keywords = keywords;
    this.curve = curveOf(run, this.text);
  }

  /**
   * @override
   * @param {Match} match
   */
  stepOf(match) {
    return this.stepAt(match.start);
  }

  /**
   * @override
   * @param {number} index
   * @returns {SearchSketch}
   */
  sketch(index) {
    const { keywords, text, run } = this;
    const title = say('title.naive');
    /** @type {Series} */
    const series = { name: say('method.naive'), points: this.curve };
    if (index === this.count - 1) {
      const args = {
        comparisons: run.stepCount,
        characters: text.characterCount,
        count: this.findings.count,
      };
      return {
        title,
        sentence: this.conclusion(gaveUpNote(run, this) ?? say('naive.done', args)),
        tapes: [{ cells: this.tape().map((cell) => ({ ...cell, below: { text: '' } })) }],
        plot: [series],
        tables: [this.#table()],
      };
    }

    const step = this.step(index);
    const keyword = keywords.keyword(step.keyword);
    const args = {
      symbol: current(showSymbol(step.symbol)),
      expected: code(showSymbol(step.expected)),
      number: step.matched + 1,
      word: code(visible(keyword)),
      match: accepted(visible(keyword)),
    };
    const sentence = [say(step.isEqual ? 'naive.equal' : 'naive.differs', args)];
    if (step.isEqual) sentence.push(say(step.isLast ? 'naive.found' : 'naive.onwards', args));
    if (!step.isEqual || step.isLast)
      sentence.push(
        say(
          step.keyword + 1 < keywords.count
            ? 'naive.nextKeyword'
            : keywords.count > 1
              ? 'naive.slideAll'
              : 'naive.slide',
        ),
      );
    return {
      title,
      sentence,
      note: say('naive.soFar', {
        comparisons: index + 1,
        place: text.charactersBefore(step.start) + 1,
      }),
      cursor: naiveCursor(step),
      tapes: [{ cells: naiveTape(this, step, keyword) }],
      plot: [{ ...series, at: index + 1 }],
      tables: [this.#table(step)],
    };
  }

  /**
   * @param {NaiveStep} [step]
   * @returns {TableSource}
   */
  #table(step) {
    return {
      name: 'table.keywords',
      rowCount: this.keywords.count,
      focusRow: step?.keyword,
      window: (from, count) => ({
        columns: [
          { content: say('table.keywords') },
          { content: step ? say('table.equalSoFar') : '' },
        ],
        rows: range(from, count).map((index) => ({
          mark: index === step?.keyword ? 'current' : undefined,
          cells: [
            { content: visible(this.keywords.keyword(index)), isCode: true },
            { content: index === step?.keyword ? String(step.matched + Number(step.isEqual)) : '' },
          ],
        })),
      }),
    };
  }
}
