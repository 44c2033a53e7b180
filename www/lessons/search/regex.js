// A regex search, character by character.

import { Stage } from '../stage.js';
import { transitions } from '../transitions.js';
import { accepted, code, current, next, other, say, showSymbol } from '../words.js';
import { Details } from './details.js';
import { marksOf, RunLesson } from './text-lesson.js';

/** @import { Attempt, PageDetails, PageMatcher, PageRun, SearchStep } from '../../pkg/kleenoscope.js' */
/** @import { SearchState } from '../../state/state.js' */
/** @import { Message, TableSource } from '../types.js' */
/** @import { SearchSketch } from './text-lesson.js' */

/**
 * The attempt that the sentence and the colours are about: the one that accepts, else the earliest.
 * @param {Attempt[]} attempts
 */
const leadOf = (attempts) => attempts.find(({ fate }) => fate === 'accepts') ?? attempts.at(0);

/** @extends {RunLesson<SearchStep>} */
export class RegexLesson extends RunLesson {
  /** For a pattern, and not for the user's own automaton. @type {Details | undefined} */
  details;

  /**
   * @param {PageMatcher} matcher
   * @param {PageRun} run
   * @param {Pick<SearchState, 'mode' | 'machine' | 'invert'>} options
   */
  constructor(matcher, run, { mode, machine, invert }) {
    super(run);
    this.stage = this.own(new Stage(this.own(matcher).stage()));
    this.figure = this.stage;
    const dfa = this.stage.engine.hasAssertions() ? 'stage.guarded' : 'stage.minimal';
    this.caption = say(
      mode === 'automaton' ? 'title.given' : matcher.isMinimalDfa ? dfa : 'stage.enfa',
    );
    this.isFallback = mode === 'regex' && !matcher.isMinimalDfa && machine !== 'nfa';
    this.title = say(mode === 'automaton' ? 'title.ownSearch' : 'title.search');
    this.invert = invert;
    this.lines = this.own(this.findings.lines(invert));
    this.result = { ...this.page, lines: this.lines };
    this.status.push(
      say(invert ? 'search.otherLineCount' : 'search.lineCount', { count: this.lines.count }),
    );
  }

  /** @param {PageDetails} engine */
  addDetails(engine) {
    this.details = new Details(engine, this);
    this.page.marks = marksOf(this.findings, this.details.marks);
    this.result = { ...this.page, lines: this.lines };
  }

  /**
   * Step 0 only begins the search.
   * @override
   * @param {number} offset
   */
  stepAt(offset) {
    return Math.min(Math.max(1, super.stepAt(offset)), this.count - 2);
  }

  /**
   * What `grep -v` finds is lines.
   * @override
   * @param {number} index
   * @param {1 | -1} direction
   */
  neighbour(index, direction) {
    const { lines, text } = this;
    if (!this.invert) return super.neighbour(index, direction);
    if (lines.count === 0) return undefined;
    const line =
      index < this.count - 1 ? text.place(this.step(index).span.start)[0] : text.lineCount;
    const rank = direction > 0 ? lines.rank(line + 1) : lines.rank(line) - 1 + lines.count;
    return this.stepAt(text.line(lines.slice(rank % lines.count, 1)[0]).start);
  }

  /**
   * @override
   * @param {number} index
   * @returns {SearchSketch}
   */
  sketch(index) {
    const { stage, findings, title, details } = this;
    const target = { drawable: stage, caption: this.caption };
    if (index === this.count - 1) {
      const args = { count: findings.count, characters: this.text.characterCount };
      const tables = details ? [details.matches(args.count), details.misses()] : [];
      const listsFirst = Boolean(details?.names.some(Boolean)) || (details?.names.length ?? 0) > 1;
      const [outcome, ...rest] = this.conclusion(
        say(args.count ? 'search.done' : 'search.none', args),
      );
      return {
        title,
        sentence: [outcome, ...(details?.nearestMiss() ?? []), ...rest],
        note: this.isFallback ? say('search.fallbackNote') : undefined,
        tapes: this.#tapes(),
        target,
        tables: tables.toSpliced(listsFirst && args.count ? 1 : 0, 0, transitions(stage)),
      };
    }

    const step = this.step(index);
    const { span, attempts, symbol } = step;
    const moving = attempts.filter(({ fate }) => fate === 'continues' || fate === 'accepts');
    const lead = leadOf(attempts);
    const leading = moving.filter((attempt) => attempt === lead);
    const others = moving.filter((attempt) => attempt !== lead);
    const settled = step.openFrom ?? span.end;
    const blocked = lead?.fate === 'stuck' && lead.blocked ? [lead.blocked[1]] : [];
    const cursor = { ...span, attemptStart: moving.at(0)?.start ?? span.start, settled };
    const table = transitions(stage, {
      current: lead?.from ?? [stage.engine.start],
      class: symbol === undefined || step.endsLine ? undefined : stage.engine.classOf(symbol),
    });
    const found = findings.countEndedBy(settled);
    return {
      title,
      sentence: [...this.#explain(step, lead), ...(step.foundEmpty ? [say('search.empty')] : [])],
      note: say('search.soFar', { characters: index, count: found }),
      cursor,
      tapes: this.#tapes(cursor),
      secondTable: this.#attempts(step),
      target: {
        ...target,
        states: {
          other: others.flatMap((attempt) => attempt.to),
          current: lead?.from ?? [stage.engine.start],
          next: leading.flatMap((attempt) => attempt.to),
          accepted: step.found ? (lead?.to.filter((it) => stage.engine.isAccepting(it)) ?? []) : [],
        },
        arrows: {
          rejected: blocked,
          other: others.flatMap((attempt) => attempt.arrows),
          next: leading.flatMap((attempt) => attempt.arrows),
        },
        focus: leading.at(0)?.to ?? lead?.from ?? [stage.engine.start],
      },
      tables: [
        table,
        ...(details
          ? [details.matches(found, found ? found - 1 : undefined), details.misses()]
          : []),
      ],
    };
  }

  /** @param {import('./text-lesson.js').Cursor} [cursor] */
  #tapes(cursor) {
    const rulers = this.details?.rulers(cursor?.start ?? 0) ?? [];
    return [
      { label: rulers.length ? say('search.text') : undefined, cells: this.tape(cursor) },
      ...rulers,
    ];
  }

  /**
   * @param {SearchStep} step
   * @returns {TableSource}
   */
  #attempts({ attempts, span }) {
    /** @param {number[]} states */
    const stateOrSet = (states) =>
      states.length > 2
        ? this.stage.set(states.slice(0, 1), states.length)
        : this.stage.stateOrSet(states);
    return {
      name: 'table.attempts',
      rowCount: attempts.length,
      window: (from, count) => ({
        columns: [{ content: say('table.read') }, { content: say('table.state') }, { content: '' }],
        rows: attempts.slice(from, from + count).map((attempt) => ({
          mark: attempt === leadOf(attempts) ? 'current' : undefined,
          cells: [
            { content: this.quote(attempt.start, span.end), isCode: true },
            {
              content:
                stateOrSet(attempt.from) +
                (attempt.to.length ? ` → ${stateOrSet(attempt.to)}` : ''),
            },
            {
              content: say(`fate.${attempt.fate}`),
              mark: attempt.fate === 'accepts' ? 'accepted' : undefined,
            },
          ],
        })),
      }),
    };
  }

  /**
   * @param {SearchStep} step
   * @param {Attempt | undefined} lead
   * @returns {Message[]}
   */
  #explain({ symbol, span, endsLine, openFrom, attempts }, lead) {
    const { stage } = this;
    if (symbol === undefined)
      return [say('search.begin', { state: current(stage.name(stage.engine.start)) })];
    if (!lead) return [say('search.lineEnd')];
    const isNew = lead.start === span.start;
    const args = {
      symbol: code(showSymbol(symbol)),
      from: current(stage.stateOrSet(lead.from)),
      to: next(stage.stateOrSet(lead.to)),
      count: lead.from.length,
      read: code(this.quote(lead.start, span.end)),
      match: accepted(this.quote(lead.start, span.end)),
    };
    if (lead.fate === 'accepts') {
      const [earliest] = attempts;
      const ended = earliest.fate === 'stuck' ? this.#outcome(earliest, lead.start) : [];
      const isOpen = openFrom !== undefined && openFrom <= lead.start;
      return [
        ...(ended.length ? [say('search.earlierEnds'), ...ended, say('search.meanwhile')] : []),
        say('search.accepts', args),
        ...(isOpen ? [say(openFrom < lead.start ? 'search.earlierGoesOn' : 'search.mayGrow')] : []),
      ];
    }
    if (lead.fate !== 'stuck') return [say(isNew ? 'search.starts' : 'search.continues', args)];

    if (endsLine) return [say('search.lineEnd'), ...(isNew ? [] : this.#outcome(lead, span.start))];
    const reason = lead.blocked
      ? say(/^\?<?!\\w$/.test(lead.blocked[0]) ? 'search.insideWord' : 'search.blocked', {
          ...args,
          assertion: code(lead.blocked[0]),
        })
      : say('search.noEdge', args);
    if (isNew) return [reason, say('search.idle')];
    const heir = attempts.find(({ fate }) => fate === 'continues');
    const onwards =
      heir &&
      say('search.heir', {
        read: code(this.quote(heir.start, span.end)),
        to: other(stage.stateOrSet(heir.to)),
      });
    return [
      reason,
      say('search.stuck'),
      ...this.#outcome(lead, openFrom ?? span.end),
      ...(onwards ? [onwards] : []),
    ];
  }

  /**
   * The match that the earliest attempt has settled by ending: its own, or one that it held up.
   * @param {Attempt} attempt
   * @param {number} settled
   */
  #outcome({ start }, settled) {
    const match = this.findings
      .touching(start, settled, 3)
      .find((it) => it.start >= start && it.end <= settled && it.start < it.end);
    if (!match) return [];
    return [
      say(match.start === start ? 'search.settled' : 'search.heldUp', {
        match: accepted(this.quote(match.start, match.end)),
      }),
    ];
  }
}
