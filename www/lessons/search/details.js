// What lies behind a regex's matches: their groups, where its look-arounds hold, and why a line has none.

import { csvFile, toCsv } from '../../shared/csv.js';
import { attempt } from '../refusal.js';
import { tape } from '../tape.js';
import { code, current, range, say, shorten } from '../words.js';
import { coloured, LONGEST_COLOURED, toneOf } from './groups.js';

/** @import { PageDetails, PageLines, Span } from '../../pkg/kleenoscope.js' */
/** @import { Cell, Message, TableSource, TapeRow } from '../types.js' */
/** @import { TextLesson } from './text-lesson.js' */

const MOST_RULERS = 4;
const MOST_EXPECTED = 12;
/** How many lines are examined for the one that comes nearest to a match. */
const LINES_TRIED = 20;
const MATCHES_AT_ONCE = 5000;

/** On one line, however long. @type {(text: string, step: number) => Cell} */
const quoted = (text, step) => ({
  content: '',
  parts: [{ text, className: '' }],
  isCode: true,
  step,
});

export class Details {
  /**
   * @param {PageDetails} engine
   * @param {TextLesson} lesson which owns the engine's objects
   */
  constructor(engine, lesson) {
    this.engine = lesson.own(engine);
    this.lesson = lesson;
    this.names = engine.names();
    this.looks = engine.looks().slice(0, MOST_RULERS);
    /** @type {PageLines} */
    this.missed = lesson.own(lesson.findings.lines(true));
  }

  /**
   * From group 0. None for a match that is too long to look into while scrolling.
   * @param {Span} match
   */
  #groupsOf({ start, end }) {
    const isWorthIt = this.names.length > 0 && end - start <= LONGEST_COLOURED;
    return isWorthIt ? attempt(() => this.engine.groups(start, end)).result : undefined;
  }

  /** @param {{ index: number }} match which may be cut to what is in view */
  marks = ({ index }) =>
    this.names.length
      ? coloured([...(this.#groupsOf(this.lesson.findings.slice(index, 1)[0])?.entries() ?? [])])
      : [];

  /** @type {(centre: number) => TapeRow[]} */
  rulers(centre) {
    const { text } = this.lesson;
    return this.looks.map(([look, name]) => ({
      label: say('looks.ruler', { look: code(name) }),
      isRuler: true,
      cells: tape(text, centre, (offset) => {
        const holdsAtEnd =
          text.align(text.length - 1) === offset && this.engine.holds(look, text.length);
        return {
          className: `${this.engine.holds(look, offset) ? 'holds' : ''} ${holdsAtEnd ? 'holds-after' : ''}`,
        };
      }),
    }));
  }

  /** @type {(rowCount: number, focusRow?: number) => TableSource} */
  matches(rowCount, focusRow) {
    const { lesson, names } = this;
    const headings = names.map((name, index) => ({
      content: '',
      parts: [{ text: `${index + 1} ${name}`.trim(), className: toneOf(index + 1) }],
    }));
    return {
      name: 'table.matchList',
      rowCount,
      focusRow,
      window: (from, count) => ({
        columns: [
          { content: say('matches.place') },
          ...headings,
          { content: say('matches.match') },
        ],
        rows: lesson.findings.slice(from, count).map((match) => {
          const [groups, step] = [this.#groupsOf(match), lesson.stepOf(match)];
          /** @type {(span: Span | undefined) => Cell} */
          const cell = (span) =>
            span
              ? quoted(lesson.quote(span.start, span.end), step)
              : { content: groups ? '–' : '…', isBlank: true, step };
          const place = lesson.text
            .place(match.start)
            .map((it) => it + 1)
            .join(':');
          return {
            cells: [
              { content: place, step },
              ...names.map((_, index) => cell(groups?.[index + 1])),
              cell(match),
            ],
          };
        }),
      }),
    };
  }

  /** @param {number} line */
  #miss(line) {
    const { read, expected, failing } = this.engine.miss(line);
    const wanted = [
      ...(expected?.startsWith('[')
        ? [shorten(expected)]
        : (expected?.split(', ', MOST_EXPECTED) ?? [])),
      ...failing.map(([written, anchor]) =>
        anchor && anchor !== 'noMore' ? say(`expected.${anchor}`) : shorten(written),
      ),
    ];
    const parts = wanted.flatMap((it, index) => (index ? [say('misses.or'), it] : [it]));
    return {
      line,
      read,
      wanted: { parts: parts.length ? parts : ['∅'], style: /** @type {const} */ ('code') },
    };
  }

  /** @returns {TableSource} */
  misses() {
    const { lesson } = this;
    return {
      name: 'table.misses',
      rowCount: this.missed.count,
      window: (from, count) => ({
        columns: [
          { content: say('matches.place') },
          { content: say('misses.read') },
          { content: say('misses.expected') },
        ],
        rows: [...this.missed.slice(from, count)].map((line) => {
          const { read, wanted } = this.#miss(line);
          const [place, step] = [
            lesson.text.place(read.end).map((it) => it + 1),
            lesson.stepAt(read.end),
          ];
          return {
            cells: [
              { content: place.join(':'), step },
              quoted(lesson.quote(read.start, read.end), step),
              { content: say('misses.wanted', { wanted }), step },
            ],
          };
        }),
      }),
    };
  }

  /** On the line without a match that came furthest. @returns {Message[]} */
  nearestMiss() {
    const { lesson } = this;
    const length = (/** @type {Span} */ { start, end }) => end - start;
    const lines = [...this.missed.slice(0, LINES_TRIED)].filter(
      (it) => length(lesson.text.line(it)) > 0,
    );
    const [best] = lines
      .map((it) => this.#miss(it))
      .sort((a, b) => length(b.read) - length(a.read));
    if (!best) return [];
    const { line, read, wanted } = best;
    const args = {
      line: line + 1,
      column: lesson.text.place(read.end)[1] + 1,
      read: current(lesson.quote(read.start, read.end)),
      wanted,
    };
    return [say(length(read) ? 'misses.came' : 'misses.neverBegan', args)];
  }

  /**
   * All matches. Throws if the groups of one cannot be found.
   * @param {'json' | ',' | ';'} format
   */
  toFile(format) {
    const [{ findings, text }, { names }] = [this.lesson, this];
    const chunks = range(0, Math.ceil(findings.count / MATCHES_AT_ONCE)).map((chunk) => {
      const rows = findings
        .slice(chunk * MATCHES_AT_ONCE, MATCHES_AT_ONCE)
        .map(({ start, end }) => {
          const [line, column] = text.place(start).map((it) => it + 1);
          const groups = names.length ? this.engine.groups(start, end).slice(1) : [];
          return {
            line,
            column,
            match: text.slice(start, end),
            groups: groups.map((it) => (it ? text.slice(it.start, it.end) : null)),
          };
        });
      if (format !== 'json')
        return new Blob([
          toCsv(
            rows.map(({ line, column, match, groups }) =>
              [line, column, match, ...groups].map((it) => String(it ?? '')),
            ),
            format,
          ),
        ]);
      const lines = rows.map((row) => {
        // Of groups that share a name, the one that took part counts.
        const named = names.flatMap((name, index) => (name ? [[name, row.groups[index]]] : []));
        return JSON.stringify({
          ...row,
          named: Object.fromEntries([...named, ...named.filter(([, it]) => it !== null)]),
        });
      });
      return new Blob([chunk ? ',\n' : '\n', lines.join(',\n')]);
    });
    if (format === 'json') return new Blob(['[', ...chunks, '\n]\n'], { type: 'application/json' });
    const head = csvFile(
      [['line', 'column', 'match', ...names.map((name, index) => name || String(index + 1))]],
      format,
    );
    return new Blob([head, ...chunks], { type: head.type });
  }
}
