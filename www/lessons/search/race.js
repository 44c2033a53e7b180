// The three keyword searches on one text. In each step, each gets one comparison.

import { windowed } from '../stage.js';
import { say } from '../words.js';
import { keywordCursor } from './keywords.js';
import { gaveUpNote, naiveCursor, naiveTape } from './naive.js';
import { curveOf } from './plot.js';
import { TextLesson } from './text-lesson.js';

/** @import { KeywordStep, NaiveStep, PageKeywords, PageRun } from '../../pkg/kleenoscope.js' */
/** @import { TableSource } from '../types.js' */
/** @import { SearchSketch } from './text-lesson.js' */

export const RACERS = /** @type {const} */ (['naive', 'failure', 'dfa']);

export class RaceLesson extends TextLesson {
  /**
   * @param {PageKeywords} keywords
   * @param {PageRun[]} runs in the order of `RACERS`
   */
  constructor(keywords, runs) {
    super(runs[1].findings());
    this.keywords = keywords;
    this.racers = runs.map((run, index) => ({
      run: this.own(run),
      name: say(`method.${RACERS[index]}`),
      step: windowed(
        (from, count) => /** @type {(NaiveStep | KeywordStep)[]} */ (run.steps(from, count)),
      ),
      points: curveOf(run, this.text),
    }));
    /** The text's cursor follows the one that takes longest. */
    this.slowest = this.racers.reduce((a, b) => (b.run.stepCount > a.run.stepCount ? b : a));
    this.count = this.slowest.run.stepCount + 1;
  }

  /**
   * @override
   * @param {number} offset
   */
  stepAt(offset) {
    return Math.min(this.slowest.run.stepsBefore(offset), Math.max(0, this.count - 2));
  }

  /**
   * @override
   * @param {number} index
   * @returns {SearchSketch}
   */
  sketch(index) {
    const { text } = this;
    const endOf = (/** @type {number} */ at) => ({
      start: at,
      end: at,
      attemptStart: at,
      settled: at,
    });
    const lanes = this.racers.map((racer) => {
      const step = index < racer.run.stepCount ? racer.step(index) : undefined;
      const cursor = !step ? undefined : 'way' in step ? keywordCursor(step) : naiveCursor(step);
      const cells =
        step && !('way' in step)
          ? naiveTape(this, step, this.keywords.keyword(step.keyword))
          : this.tape(cursor ?? endOf(racer.run.gaveUpAt ?? text.length));
      // What it has passed after this comparison is what lies before its next.
      const coming = index + 1 < racer.run.stepCount ? racer.step(index + 1) : undefined;
      const offset = !coming
        ? (racer.run.gaveUpAt ?? text.length)
        : 'way' in coming
          ? keywordCursor(coming).start
          : coming.start;
      const place = text.charactersBefore(offset);
      return { racer, cursor, cells, place, comparisons: Math.min(index + 1, racer.run.stepCount) };
    });
    const [naive, failure, dfa] = lanes;
    const isOver = index === this.count - 1;
    const sentence = isOver
      ? this.conclusion(
          say(naive.racer.run.gaveUpAt === undefined ? 'race.done' : 'race.stopped', {
            place: naive.place,
            characters: text.characterCount,
            naive: naive.comparisons,
            failure: failure.comparisons,
            dfa: dfa.comparisons,
          }),
        )
      : [
          say('race.step', {
            comparisons: index + 1,
            naive: naive.place,
            failure: failure.place,
            dfa: dfa.place,
            characters: text.characterCount,
          }),
        ];

    /** @type {TableSource} */
    const table = {
      name: 'table.comparisons',
      rowCount: lanes.length,
      window: () => ({
        columns: [
          { content: say('option.method') },
          { content: say('table.comparisons') },
          { content: say('table.passed') },
        ],
        rows: lanes.map(({ racer, cursor, place, comparisons }) => ({
          mark: cursor || isOver ? undefined : 'accepted',
          cells: [
            racer.name,
            say('common.number', { number: comparisons }),
            say('common.number', { number: place }),
          ].map((content) => ({ content })),
        })),
      }),
    };
    return {
      title: say('title.race'),
      sentence,
      note: gaveUpNote(naive.racer.run, this) ?? say('race.note'),
      cursor: lanes.find(({ racer }) => racer === this.slowest)?.cursor,
      tapes: lanes.map(({ racer, cells }, lane) => ({
        label: racer.name,
        cells: lane === 0 ? cells.map((cell) => ({ below: { text: '' }, ...cell })) : cells,
      })),
      plot: lanes.map(({ racer, comparisons }) => ({
        name: racer.name,
        points: racer.points,
        at: isOver ? undefined : comparisons,
      })),
      tables: [table],
    };
  }
}
