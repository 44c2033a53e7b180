// What the lessons of all search modes share: a text, the matches in it, and a place in it.

import { windowed } from '../stage.js';
import { tape } from '../tape.js';
import { say, visible } from '../words.js';

/** @import { Match, PageFindings, PageRun } from '../../pkg/kleenoscope.js' */
/** @import { Drawable, Message, Sketch, TableSource, TapeCell } from '../types.js' */

/**
 * Where a search stands. It is looking at `start` to `end`, on behalf of what began at
 * `attemptStart`, and the matches that end by `settled` are final.
 * @typedef {{ start: number, end: number, attemptStart: number, settled: number }} Cursor
 */
/** @typedef {Sketch & { cursor?: Cursor, resultCursor?: Cursor, secondTable?: TableSource }} SearchSketch */
/** @typedef {{ start: number, end: number, className: string }} TextMark */

/**
 * A text as one pane shows it.
 * @typedef {object} Page
 * @property {import('../../pkg/kleenoscope.js').PageText} text
 * @property {import('../../pkg/kleenoscope.js').PageLines} [lines] if only these are shown
 * @property {(start: number, end: number, cursor?: Cursor) => TextMark[]} marks
 */

/** No screen holds more matches than this. */
const MOST_MARKS = 3000;

/**
 * @param {PageFindings} findings
 * @param {(match: Match) => TextMark[]} [decorate] further marks for one match
 * @returns {Page['marks']}
 */
export const marksOf = (findings, decorate) => (start, end, cursor) => {
  const marks = findings.touching(start, end, MOST_MARKS).flatMap((match) => {
    const isAhead = cursor !== undefined && match.end > cursor.settled;
    const kind = match.tag === undefined ? 'untaken' : 'match';
    const mark = {
      start: match.start,
      end: match.end,
      className: isAhead ? `${kind} ahead` : kind,
    };
    return isAhead || !decorate ? [mark] : [mark, ...decorate(match)];
  });
  if (!cursor) return marks;
  const attempt = { start: cursor.attemptStart, end: cursor.start, className: 'attempt' };
  return [
    ...marks,
    ...(attempt.start < attempt.end ? [attempt] : []),
    { start: cursor.start, end: cursor.end, className: 'cursor' },
  ];
};

export class TextLesson {
  /** @type {{ free: () => void }[]} */
  #owned = [];
  /** The number of frames. */
  count = 1;
  /** What grep or sed would print: the second pane, if the mode has one. @type {Page | undefined} */
  result;
  /** What Export saves. @type {(Drawable & { toDot: () => string }) | undefined} */
  figure;

  /** @param {PageFindings} findings */
  constructor(findings) {
    this.findings = this.own(findings);
    this.text = this.own(findings.text());
    /** @type {Page} */
    this.page = { text: this.text, marks: marksOf(findings) };
    /** @type {Message[]} */
    this.status = [say('search.matchCount', { count: findings.count })];
  }

  /**
   * @param {number} _index
   * @returns {SearchSketch}
   */
  sketch(_index) {
    throw new Error('Each mode has its own.');
  }

  /**
   * The step that looks at the character at an offset.
   * @param {number} _offset
   */
  stepAt(_offset) {
    return 0;
  }

  /**
   * The step in which a match is found.
   * @param {Match} match
   */
  stepOf(match) {
    return this.stepAt(Math.max(0, match.end - 1));
  }

  /**
   * The step of the next or the previous match, wrapping around.
   * @param {number} index
   * @param {1 | -1} direction
   */
  neighbour(index, direction) {
    const { findings } = this;
    const { cursor } = this.sketch(index);
    const stepOf = (/** @type {number} */ at) => this.stepOf(findings.slice(at, 1)[0]);
    if (findings.count === 0) return undefined;
    if (cursor) {
      const ended = findings.countEndedBy(direction > 0 ? cursor.attemptStart : cursor.end + 1);
      let at = Math.max(0, ended - 1);
      while (at >= 0 && at < findings.count && (stepOf(at) - index) * direction <= 0)
        at += direction;
      if (at >= 0 && at < findings.count) return stepOf(at);
    }
    return stepOf(direction > 0 ? 0 : findings.count - 1);
  }

  /**
   * @param {number} start
   * @param {number} end
   */
  quote(start, end, text = this.text) {
    // Only the two ends of a long stretch are shown, so only they are fetched.
    const isLong = end - start > 200;
    return visible(
      isLong ? text.slice(start, start + 50) + text.slice(end - 50, end) : text.slice(start, end),
    );
  }

  /**
   * The text around a cursor, or its start with all matches if there is none.
   * @param {Cursor} [cursor]
   * @param {(offset: number) => Partial<TapeCell>} [more]
   */
  tape(cursor, more) {
    const centre = cursor?.start ?? 0;
    const near = this.findings.touching(Math.max(0, centre - 50), centre + 50, MOST_MARKS);
    const shown = near.filter(({ end }) => end <= (cursor?.settled ?? Infinity));
    return tape(this.text, centre, (offset) => {
      const match = shown.find(({ start, end }) => start <= offset && offset < end);
      const mark =
        !cursor || offset < centre ? undefined : offset < cursor.end ? 'current' : 'ghost';
      return {
        mark: match && match.tag === undefined ? 'rejected' : mark,
        isMatch: match?.tag !== undefined,
        className: match?.start === offset ? 'starts' : undefined,
        isAttempt: cursor !== undefined && cursor.attemptStart <= offset && offset < centre,
        ...more?.(offset),
      };
    });
  }

  /**
   * What the finished frame says.
   * @param {Message} outcome
   */
  conclusion(outcome) {
    return this.text.length ? [outcome, say('search.invitation')] : [say('search.noText')];
  }

  /**
   * @template {{ free: () => void }} Owned
   * @param {Owned} object
   */
  own(object) {
    this.#owned.push(object);
    return object;
  }

  free() {
    for (const object of this.#owned) object.free();
  }
}

/**
 * A lesson whose frames are the steps of one run, and then its result.
 * @template Step
 */
export class RunLesson extends TextLesson {
  /**
   * @param {PageRun} run
   * @param {PageFindings} [findings]
   */
  constructor(run, findings = run.findings()) {
    super(findings);
    this.run = this.own(run);
    this.count = run.stepCount + 1;
    /** @type {(index: number) => Step} */
    this.step = windowed((from, count) => /** @type {Step[]} */ (run.steps(from, count)));
  }

  /**
   * @override
   * @param {number} offset
   */
  stepAt(offset) {
    return Math.min(this.run.stepsBefore(offset), Math.max(0, this.count - 2));
  }

  /**
   * @override
   * @param {Match} match
   */
  stepOf(match) {
    return Math.max(0, this.run.stepsBefore(match.end) - 1);
  }
}
