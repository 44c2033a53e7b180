// sed's s command, one replacement a step.

import { tape } from '../tape.js';
import { accepted, code, current, say, shorten, visible } from '../words.js';
import { coloured, LONGEST_COLOURED, toneOf } from './groups.js';
import { marksOf, TextLesson } from './text-lesson.js';

/** @import { Match, PageSubstitution, PageText, Span } from '../../pkg/kleenoscope.js' */
/** @import { TableSource, TapeCell } from '../types.js' */
/** @import { SearchSketch } from './text-lesson.js' */

const MOST_CONVERSIONS = 3;

export class ReplaceLesson extends TextLesson {
  /**
   * @param {PageSubstitution} engine
   * @param {string} command
   */
  constructor(engine, command) {
    super(engine.before());
    this.engine = this.own(engine);
    this.patterns = engine.groups().map(({ start, end }) => shorten(command.slice(start, end)));
    this.count = this.findings.count + 1;
    this.status = [say('replace.count', { count: this.findings.count })];

    /** @param {Match} match */
    const replacementOf = ({ index }) => {
      const [{ start, end }] = this.findings.slice(index, 1);
      return this.patterns.length && end - start <= LONGEST_COLOURED
        ? engine.replacement(index)
        : undefined;
    };
    const after = this.own(engine.after());
    this.after = this.own(after.text());
    this.page.marks = marksOf(this.findings, (match) =>
      coloured([...(replacementOf(match)?.groups.entries() ?? [])]),
    );
    this.result = {
      text: this.after,
      marks: marksOf(after, (match) => coloured(replacementOf(match)?.copies ?? [])),
    };
  }

  /**
   * @override
   * @param {number} offset
   */
  stepAt(offset) {
    return Math.min(this.findings.countEndedBy(offset), Math.max(0, this.count - 2));
  }

  /**
   * @override
   * @param {Match} match
   */
  stepOf(match) {
    return match.index;
  }

  /**
   * @override
   * @param {number} index
   * @returns {SearchSketch}
   */
  sketch(index) {
    const title = say('title.replace');
    const [before, after] = [say('replace.before'), say('replace.after')];
    if (index === this.count - 1) {
      const args = { count: index, matches: this.engine.matchCount };
      const key =
        args.matches === 0 ? 'replace.none' : args.matches > index ? 'replace.some' : 'replace.all';
      const tapes = [
        { label: before, cells: stretch(this.text) },
        { label: after, cells: stretch(this.after) },
      ];
      return {
        title,
        sentence: this.conclusion(say(key, args)),
        tapes,
        tables: [this.#groupTable([])],
      };
    }

    const { groups, result, copies, conversions } = this.engine.replacement(index);
    const found = /** @type {Span} */ (groups[0]);
    const args = {
      line: this.text.place(found.start)[0] + 1,
      match: current(this.quote(found.start, found.end)),
      result: accepted(this.quote(result.start, result.end, this.after)),
      groups: code([...new Set(copies.map(([group]) => (group ? `\\${group}` : '&')))].join(', ')),
    };
    const cursorOn = (/** @type {Span} */ span) => ({
      ...span,
      attemptStart: span.start,
      settled: span.end,
    });
    const key =
      found.start === found.end
        ? 'replace.insert'
        : result.start === result.end
          ? 'replace.delete'
          : 'replace.step';
    return {
      title,
      sentence: [
        say(key, args),
        ...(copies.length ? [say('replace.copies', args)] : []),
        ...conversions.slice(0, MOST_CONVERSIONS).map(({ escapes, from, to }) =>
          say('replace.converts', {
            escapes: code(escapes),
            from: code(visible(from)),
            to: code(visible(to)),
          }),
        ),
      ],
      note: say('replace.soFar', { number: index + 1, count: this.count - 1 }),
      cursor: cursorOn(found),
      resultCursor: cursorOn(result),
      tapes: [
        { label: before, cells: stretch(this.text, found, coloured([...groups.entries()])) },
        { label: after, cells: stretch(this.after, result, coloured(copies)) },
      ],
      tables: [this.#groupTable(groups)],
    };
  }

  /**
   * @param {(Span | undefined)[]} groups empty between steps
   * @returns {TableSource}
   */
  #groupTable(groups) {
    return {
      name: 'table.groups',
      rowCount: this.patterns.length + 1,
      window: (from, count) => ({
        columns: [
          { content: say('table.groups') },
          { content: say('table.subexpression') },
          { content: groups.length ? say('table.took') : '' },
        ],
        rows: [undefined, ...this.patterns].slice(from, from + count).map((pattern, row) => {
          const [group, span] = [from + row, groups[from + row]];
          const name = {
            text: group ? `\\${group}` : '&',
            className: group ? toneOf(group) : 'match',
          };
          const took = span
            ? this.quote(span.start, span.end)
            : groups.length
              ? say('replace.unused')
              : '';
          return {
            cells: [
              { content: '', parts: [name], isCode: true },
              {
                content: pattern === undefined ? say('replace.wholeMatch') : visible(pattern),
                isCode: pattern !== undefined,
              },
              { content: took, isCode: Boolean(span) },
            ],
          };
        }),
      }),
    };
  }
}

/**
 * A stretch of a text in its surroundings, with each group's number below its symbols.
 * @param {PageText} text
 * @param {Span} [span]
 * @param {ReturnType<typeof coloured>} [groups]
 * @returns {TapeCell[]}
 */
function stretch(text, span, groups = []) {
  const centre = span
    ? text.align(Math.min(span.start + 12, Math.floor((span.start + span.end) / 2)))
    : 0;
  return tape(text, centre, (offset) => {
    const holds = (/** @type {Span} */ { start, end }) => start <= offset && offset < end;
    const inner = groups.findLast(holds);
    const isInside = span !== undefined && holds(span);
    const below = { text: inner?.start === offset ? `\\${inner.group}` : '', isSmall: true };
    return {
      isMatch: isInside,
      mark: span && !isInside ? 'ghost' : undefined,
      className: inner?.className,
      below,
    };
  });
}
