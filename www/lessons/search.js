// A regex search, character by character.

import { countEndedBy, matchAt } from './matches.js';
import { Stage, windowed } from './stage.js';
import { tape } from './tape.js';
import { transitions } from './transitions.js';
import { accepted, code, current, next, say, showSymbol, visible } from './words.js';

/** @import { Attempt, PageSearch, SearchStep } from '../pkg/kleenoscope.js' */
/** @import { Message, Sketch, TableSource } from './types.js' */

/**
 * Where the search stands in the text.
 * @typedef {{ start: number, end: number, attemptStart: number, settled: number }} Cursor matches up to `settled` are final
 */

/**
 * The attempt that the sentence and the colours are about: the one that accepts, else the earliest.
 * @param {Attempt[]} attempts
 */
const leadOf = (attempts) => attempts.find(({ fate }) => fate === 'accepts') ?? attempts.at(0);

export class SearchLesson {
  /**
   * @param {PageSearch} engine
   * @param {string} text
   * @param {boolean} choseNfa whether the user asked for the ε-NFA
   */
  constructor(engine, text, choseNfa) {
    this.engine = engine;
    this.text = text;
    this.stage = new Stage(engine.stage());
    this.matches = engine.matches();
    this.count = engine.stepCount + 1;
    this.step = windowed((from, count) => engine.steps(from, count));
    const dfa = this.stage.engine.hasAssertions() ? 'stage.guarded' : 'stage.minimal';
    this.caption = say(engine.isMinimalDfa ? dfa : 'stage.enfa');
    this.isFallback = !engine.isMinimalDfa && !choseNfa;
  }

  /**
   * @param {number} index
   * @returns {Sketch & { cursor?: Cursor }}
   */
  sketch(index) {
    const { stage, matches, text } = this;
    const title = say('title.search');
    const target = { drawable: stage, caption: this.caption };
    if (index === this.count - 1) {
      const count = matches.length / 2;
      const key = text === '' ? 'search.noText' : count ? 'search.done' : 'search.none';
      return {
        title,
        sentence: [
          say(key, { count, characters: this.count - 2 }),
          ...(text ? [say('search.invitation')] : []),
        ],
        note: this.isFallback ? say('search.fallbackNote') : undefined,
        tape: tape(text, 0, (offset) => ({ isMatch: Boolean(matchAt(matches, offset)) })),
        target,
        tables: [transitions(stage)],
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
      current: lead?.from ?? [0],
      class: symbol === undefined || step.endsLine ? undefined : stage.engine.classOf(symbol),
    });
    return {
      title,
      sentence: [...this.#explain(step, lead), ...(step.foundEmpty ? [say('search.empty')] : [])],
      note: say('search.soFar', { characters: index, count: countEndedBy(matches, settled) }),
      cursor,
      tape: tape(text, span.start, (offset) => ({
        mark: offset >= span.end ? 'ghost' : offset === span.start ? 'current' : undefined,
        isMatch: (matchAt(matches, offset)?.end ?? Infinity) <= settled,
        isAttempt: cursor.attemptStart <= offset && offset < span.start,
      })),
      target: {
        ...target,
        states: {
          other: others.flatMap((attempt) => attempt.to),
          current: lead?.from ?? [0],
          next: leading.flatMap((attempt) => attempt.to),
          accepted: step.found ? (lead?.to.filter((it) => stage.engine.isAccepting(it)) ?? []) : [],
        },
        arrows: {
          rejected: blocked,
          other: others.flatMap((attempt) => attempt.arrows),
          next: leading.flatMap((attempt) => attempt.arrows),
        },
        focus: leading.at(0)?.to ?? lead?.from ?? [0],
      },
      tables: [table],
    };
  }

  /**
   * The attempts at one step.
   * @param {number} index
   * @returns {TableSource}
   */
  attempts(index) {
    const step = index < this.count - 1 ? this.step(index) : undefined;
    const attempts = step?.attempts ?? [];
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
            { content: visible(this.text.slice(attempt.start, step?.span.end)), isCode: true },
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
    const { stage, text } = this;
    if (symbol === undefined) return [say('search.begin', { state: current(stage.name(0)) })];
    if (!lead) return [say('search.lineEnd')];
    const isNew = lead.start === span.start;
    const args = {
      symbol: code(showSymbol(symbol)),
      from: current(stage.stateOrSet(lead.from)),
      to: next(stage.stateOrSet(lead.to)),
      count: lead.from.length,
      read: code(visible(text.slice(lead.start, span.end))),
      match: accepted(visible(text.slice(lead.start, span.end))),
    };
    if (lead.fate === 'accepts') {
      const [earliest] = attempts;
      const ended = earliest.fate === 'stuck' ? this.#outcome(earliest) : [];
      const mayGrow = openFrom !== undefined && openFrom <= lead.start;
      return [
        ...(ended.length ? [say('search.earlierEnds'), ...ended, say('search.meanwhile')] : []),
        say('search.accepts', args),
        ...(mayGrow ? [say('search.mayGrow')] : []),
      ];
    }
    if (lead.fate !== 'stuck') return [say(isNew ? 'search.starts' : 'search.continues', args)];

    if (endsLine) return [say('search.lineEnd'), ...(isNew ? [] : this.#outcome(lead))];
    const reason = lead.blocked
      ? say('search.blocked', { ...args, assertion: code(lead.blocked[0]) })
      : say('search.noEdge', args);
    return isNew
      ? [reason, say('search.idle')]
      : [reason, say('search.stuck'), ...this.#outcome(lead)];
  }

  /**
   * What became of the earliest attempt, which has just ended.
   * @param {Attempt} attempt
   */
  #outcome({ start }) {
    const match = matchAt(this.matches, start);
    if (match?.start !== start) return [];
    return [say('search.settled', { match: accepted(visible(this.text.slice(start, match.end))) })];
  }

  free() {
    this.stage.free();
    this.engine.free();
  }
}
