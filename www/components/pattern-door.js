// Between the text in a pattern's editor and the pattern in the state: each edit is guessed at once,
// and only the outcome is stored.

import { plusMeaning, rememberPlus } from '../state/plus.js';

/** @import { Refusal } from '../lessons/refusal.js' */
/** @import { GuessView, Meaning, Purpose, Span, Switches, Wishes } from '../pkg/kleenoscope.js' */
/** @import { Origin } from '../state/patterns.js' */
/** @import { SyntaxChoice } from '../state/state.js' */
/** @import { Services } from '../views/view.js' */

/** @typedef {{ pattern: string, syntax: SyntaxChoice, origin: Origin }} Entry */

/** @type {Switches} */
const ALL_OFF = { ignoreCase: false, wholeWord: false, wholeLine: false, invert: false };
let doorCount = 0;

export class PatternDoor {
  /** @type {Entry} */
  entry = { pattern: '', syntax: 'auto', origin: null };
  /** What is known of the entry, and only of this one. @type {{ result?: GuessView, refusal?: Refusal }} */
  guess = {};
  /** What a pattern that is taken as typed would be translated to. @type {GuessView | undefined} */
  declined;
  /** Whether the search that it feeds ignores case. */
  ignoresCase = false;
  /** The edit that is being guessed at. @type {object | undefined} */
  #pending;
  /** The entry that was passed on last, until it comes back from the store. @type {Entry | undefined} */
  #sent;

  /**
   * @param {Services['engine']} engine
   * @param {Purpose} purpose
   * @param {(entry: Entry, switches?: Switches) => void} onEntry
   * @param {(text?: string) => void} onNews with a text, the editor is to show that
   */
  constructor(engine, purpose, onEntry, onNews) {
    doorCount += 1;
    const remote = (/** @type {string} */ name) =>
      engine.remote('guesses', { channel: `${name} ${doorCount}`, isKept: true });
    this.edits = remote('edit');
    this.looks = remote('look');
    this.pointings = remote('point');
    this.engine = engine;
    this.purpose = purpose;
    this.onEntry = onEntry;
    this.onNews = onNews;
  }

  get text() {
    return this.entry.origin?.typed ?? this.entry.pattern;
  }

  get isAuto() {
    return this.entry.syntax === 'auto' || this.entry.origin?.by === 'guess';
  }

  /** Whether the text was found to be no pattern, and the user has not insisted. */
  get isRefused() {
    return Boolean(this.guess.refusal) && this.entry.origin?.typed !== undefined;
  }

  /** The question about `+`, unless it has been answered. */
  get question() {
    const question = this.guess.result?.question;
    if (!question || this.entry.origin?.by === 'user') return undefined;
    const isOpen = this.isAuto && plusMeaning() !== question.readings[0].meaning;
    return question.evident || isOpen ? question : undefined;
  }

  /** @param {Entry} entry */
  show(entry) {
    const isSame = (/** @type {Entry | undefined} */ other) =>
      other?.pattern === entry.pattern &&
      other.syntax === entry.syntax &&
      other.origin === entry.origin;
    if (isSame(this.entry)) return;
    this.entry = entry;
    if (isSame(this.#sent)) return this.onNews();
    [this.#pending, this.#sent, this.guess, this.declined] = [undefined, undefined, {}, undefined];
    this.onNews(this.text);
    this.#lookAt(entry);
  }

  /**
   * Finds out about an entry from elsewhere, and leaves its meaning as it is.
   * @param {Entry} entry
   */
  async #lookAt(entry) {
    const { pattern, syntax, origin } = entry;
    const ask = (/** @type {Wishes} */ wishes) => this.looks.guess(this.text, this.purpose, wishes);
    const free = await ask(this.#wishes(this.isAuto ? 'auto' : syntax));
    const isAsGuessed = free.result?.pattern === pattern && free.result.syntax === syntax;
    const named = syntax === 'auto' ? await this.#released() : syntax;
    const fixed = isAsGuessed
      ? free
      : await ask({ syntax: named, isLiteral: origin?.typed === undefined });
    if (entry !== this.entry || this.#pending) return;
    if (origin?.typed !== undefined && (fixed.result?.pattern ?? origin.typed) !== pattern)
      return this.onEntry({ pattern, syntax, origin: { by: origin.by } });
    this.guess = {
      result: fixed.result,
      refusal: free.refusal?.kind === 'limit' ? undefined : free.refusal,
    };
    this.declined =
      free.result?.places.length && !fixed.result?.places.length ? free.result : undefined;
    this.onNews();
  }

  /** The syntax that an entry stored without one has always had. */
  #released() {
    return this.looks.usualSyntax(this.text, this.purpose);
  }

  /**
   * @param {SyntaxChoice} syntax
   * @returns {Wishes}
   */
  #wishes(syntax) {
    return { syntax: syntax === 'auto' ? undefined : syntax, plus: plusMeaning() };
  }

  /**
   * @param {string} text
   * @param {object} [how]
   * @param {SyntaxChoice} [how.syntax] if the user chooses one now
   * @param {boolean} [how.isLiteral]
   */
  async enter(text, { syntax: chosen, isLiteral = false } = {}) {
    const wanted = chosen ?? (this.isAuto ? 'auto' : this.entry.syntax);
    const by = wanted === 'auto' ? 'guess' : chosen ? 'user' : (this.entry.origin?.by ?? 'source');
    const pending = {};
    this.#pending = pending;
    this.engine.cancel();
    const ask = (/** @type {boolean} */ isLiteral) =>
      this.edits.guess(text, this.purpose, { ...this.#wishes(wanted), isLiteral });
    const free = await ask(false);
    if (pending !== this.#pending) return;
    const { result } = isLiteral || free.refusal ? await ask(true) : free;
    if (pending !== this.#pending) return;
    this.#pending = undefined;

    // What one command has switched on goes with that command.
    const switches = result?.switches ?? (this.guess.result?.switches && ALL_OFF);
    const pattern = result?.pattern ?? text;
    const keepsText = pattern !== text || (result && free.refusal && !isLiteral);
    this.guess = { result, refusal: result && free.refusal };
    this.declined = isLiteral && free.result?.places.length ? free.result : undefined;
    this.#sent = {
      pattern,
      syntax: result?.syntax ?? wanted,
      origin: { by, ...(keepsText && { typed: text }) },
    };
    this.onEntry(this.#sent, switches);
  }

  /**
   * A text that is taken as typed stays so while it is only amended.
   * @param {string} text
   */
  edit(text) {
    const wasDeclined = Boolean(this.declined || (this.guess.refusal && !this.isRefused));
    const isAmended = text.length > 1 && Math.abs(text.length - this.text.length) < 3;
    this.enter(text, { isLiteral: wasDeclined && isAmended });
  }

  /** @param {SyntaxChoice} syntax */
  choose(syntax) {
    // A command names its own syntax, so only its pattern can be read in another.
    const text = this.guess.result?.switches ? this.entry.pattern : this.text;
    if (text !== this.text) this.guess = {};
    this.onNews(text);
    this.enter(text, { syntax, isLiteral: Boolean(this.declined) });
  }

  /**
   * Puts another pattern in the editor, and keeps what a command has switched on.
   * @param {string} pattern
   * @param {SyntaxChoice} syntax
   */
  rewrite(pattern, syntax) {
    this.guess = {};
    this.onNews(pattern);
    this.enter(pattern, { syntax });
  }

  /** @param {Meaning} meaning */
  answer(meaning) {
    const question = this.guess.result?.question;
    rememberPlus(meaning);
    const isEnough = this.isAuto && question && (question.evident ?? meaning) === meaning;
    if (isEnough) this.enter(this.text, { isLiteral: Boolean(this.declined) });
    else
      this.choose(
        meaning === 'union' ? 'algebraic' : this.purpose === 'search' ? 'ere' : 'textbook',
      );
  }

  /** Goes on with the translation in the editor. */
  adopt() {
    const { pattern, syntax, origin } = this.entry;
    // A command's syntax could not be guessed from its pattern alone.
    const by = this.guess.result?.switches ? 'source' : (origin?.by ?? 'source');
    this.onEntry({ pattern, syntax, origin: { by } });
  }

  /**
   * Where a part of the pattern was typed.
   * @template {Span} Lit
   * @param {Lit} span
   * @returns {Lit}
   */
  typedSpan(span) {
    const places = this.guess.result?.places ?? [];
    const [first, last] = [places[span.start], places[span.end - 1]];
    return first && last && span.start < span.end
      ? { ...span, start: first.start, end: last.end }
      : span;
  }

  /**
   * The part of the pattern that was typed at an offset.
   * @param {number} offset
   */
  patternOffset(offset) {
    const places = this.guess.result?.places ?? [];
    const found = places.findIndex(({ start, end }) => start <= offset && offset < end);
    return places.length === 0 ? offset : found < 0 ? null : found;
  }
}
