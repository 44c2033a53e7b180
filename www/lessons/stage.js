// The engine's objects, with what the lessons ask of them again and again kept at hand.

import { attempt } from './refusal.js';
import { list, shorten } from './words.js';

/** @import { Look, PagePattern, PageStage, Picture, Span } from '../pkg/kleenoscope.js' */
/** @import { Drawable } from './types.js' */

/** Each window replays the construction up to it, so it should outlast a few steps. */
const STEP_WINDOW = 64;
const KEPT_LOOKS = 8;

/**
 * Random access to steps that come in windows.
 * @template Step
 * @param {(from: number, count: number) => Step[]} fetch
 * @returns {(index: number) => Step}
 */
export function windowed(fetch) {
  let first = -1;
  /** @type {Step[]} */
  let steps = [];
  return (index) => {
    const wanted = index - (index % STEP_WINDOW);
    if (wanted !== first) [first, steps] = [wanted, fetch(wanted, STEP_WINDOW)];
    return steps[index - first];
  };
}

/**
 * Keeps the pictures of the whole, which no focus changes. With no look it gives the one asked for
 * last.
 * @param {Drawable['picture']} draw
 */
export function keepingWhole(draw) {
  /** @type {Map<string, Picture>} */
  const kept = new Map();
  /** @type {Drawable['picture'] & { look?: Look }} */
  const picture = (focus, wantsAll, look = picture.look) => {
    picture.look = look;
    const key = JSON.stringify([wantsAll, look]);
    const whole = kept.get(key);
    if (whole) return whole;
    const drawn = draw(focus, wantsAll, look);
    if (kept.size >= KEPT_LOOKS) kept.clear();
    if (drawn.states.length === drawn.total) kept.set(key, drawn);
    return drawn;
  };
  return picture;
}

export class Stage {
  /** @type {Partial<Record<'source' | 'draft', Stage>>} */
  #relatives = {};

  /** @param {PageStage} engine */
  constructor(engine) {
    this.engine = engine;
    this.automaton = engine.automaton();
    this.stateCount = this.automaton.stateCount;
    this.stepCount = this.automaton.stepCount;
    this.step = windowed((from, count) => this.automaton.steps(from, count));
    this.picture = keepingWhole((focus, all, look) =>
      engine.picture(Uint32Array.from(focus), all, look),
    );
  }

  /** Whether its states stand for sets or regexes that no other diagram shows. */
  get hasOwnMeanings() {
    const source = this.engine.source();
    source?.free();
    const starts = [this.engine.start, this.engine.secondStart];
    return !source && starts.some((it) => this.engine.meaning(it) !== undefined);
  }

  /** @param {'source' | 'draft'} kind */
  relative(kind) {
    if (this.#relatives[kind]) return this.#relatives[kind];
    const engine = this.engine[kind]();
    if (!engine) throw new Error(`This stage has no ${kind}.`);
    this.#relatives[kind] = new Stage(engine);
    return this.#relatives[kind];
  }

  /** @param {number} state */
  name = (state) => this.engine.name(state);

  /**
   * @param {number[]} states
   * @param {number} [total]
   */
  names = (states, total) => list(states, this.name, total);

  /**
   * @param {number[]} states
   * @param {number} [total]
   */
  set = (states, total) => (states.length ? `{${this.names(states, total)}}` : '∅');

  /**
   * One state by its name, and several as a set.
   * @param {number[]} states
   */
  stateOrSet = (states) => (states.length === 1 ? this.name(states[0]) : this.set(states));

  /** @param {number} state */
  members = (state) => [...this.engine.members(state)];

  /** @param {number} state */
  spans = (state) => this.engine.spans(state);

  /** An arrow may stand for edges from several steps. @type {(picture: Picture, step: number) => Record<string, string>} */
  labelsAt = ({ arrows }, step) =>
    Object.fromEntries(
      arrows.flatMap(({ from, to }) => {
        const label = this.engine.labelSoFar(from, to, step);
        return label === undefined ? [] : [[`e${from}-${to}`, label]];
      }),
    );

  toDot = () => this.automaton.toDot();

  free() {
    for (const part of [this.engine, this.automaton, ...Object.values(this.#relatives)])
      part.free();
  }
}

export class SyntaxTree {
  /**
   * @param {string} source
   * @param {PagePattern} engine
   */
  constructor(source, engine) {
    this.source = source;
    this.engine = engine;
    this.summary = engine.summary();
    this.picture = keepingWhole((focus, all) => engine.picture(focus[0], all));
  }

  /** How the pattern was read, and what is wrong with it. */
  reading = () => ({ summary: this.summary, refusal: attempt(() => this.engine.check()).refusal });

  /** @param {Span} span */
  quote = (span) => shorten(this.source.slice(span.start, span.end)) || 'ε';

  /** @param {number} node */
  spans = (node) => [this.engine.node(node).span];

  toDot = () => this.engine.toDot();

  free() {
    this.engine.free();
  }
}
