// A pattern with its syntax, and below it how it was read or what is wrong with it.

import { describeRefusal, t } from '../messages/index.js';
import { flagsOffered } from '../shared/flags.js';
import { SYNTAXES } from '../state/state.js';
import { button, choice, signButton } from './controls.js';
import { h, setChildren } from './dom.js';
import { rare } from './fold.js';
import { PatternDoor } from './pattern-door.js';
import { createFlags } from './pattern-flags.js';
import { PatternInput } from './pattern-input.js';
import { grouping, plusQuestion, translationLine } from './pattern-remarks.js';
import { sentence } from './sentence.js';

/** @import { Refusal } from '../lessons/refusal.js' */
/** @import { Offer, Purpose, Summary, Switches } from '../pkg/kleenoscope.js' */
/** @import { SyntaxChoice } from '../state/state.js' */
/** @import { Services } from '../views/view.js' */
/** @import { Entry } from './pattern-door.js' */
/** @import { Layer, Lit } from './pattern-input.js' */

export class PatternBar {
  #reading = h('div', { class: 'reading' });
  #translation = h('div');
  #meaning = h('p', { class: 'meaning', role: 'status' });
  /** @type {number | null} */
  #pointed = null;
  #question = h('div', { 'aria-live': 'polite' });
  /** @type {Refusal | undefined} */
  #refusal;

  /**
   * @param {object} options
   * @param {Services['engine']} options.engine
   * @param {Purpose} options.purpose
   * @param {string} [options.name]
   * @param {string} options.hint
   * @param {boolean} [options.offersSigns] whether to offer ε and ∅
   * @param {boolean} [options.isNarrow] whether the signs and the syntax go below the field, to leave it the line
   * @param {readonly SyntaxChoice[]} [options.syntaxes]
   * @param {Node} [options.before] a control for the start of the line
   * @param {Node} [options.extra] a control for the end of the line
   * @param {(entry: Entry, switches?: Switches) => void} options.onEntry the switches are a command's
   * @param {(offset: number | null) => void} [options.onPoint]
   */
  constructor({
    engine,
    purpose,
    name = t('pattern.name'),
    hint,
    offersSigns,
    isNarrow,
    syntaxes = SYNTAXES,
    before,
    extra,
    onEntry,
    onPoint = () => {},
  }) {
    this.isNarrow = isNarrow;
    this.door = new PatternDoor(engine, purpose, onEntry, (text) => this.#showGuess(text));
    this.input = new PatternInput({
      name,
      hint,
      onInput: (text) => this.door.edit(text),
      onPoint: (offset) => onPoint(offset === null ? null : this.door.patternOffset(offset)),
      onAsk: (offset) => purpose !== 'replace' && this.#showMeaning(offset),
    });
    this.flags = createFlags(purpose === 'search', (pattern, syntax) =>
      this.door.rewrite(pattern, syntax),
    );
    this.syntaxChoice = choice(
      t('pattern.syntax'),
      syntaxes,
      (syntax) => t(`syntaxMenu.${syntax}`),
      (syntax) => this.door.choose(syntax),
    );
    this.#showSyntax();
    const signs = offersSigns
      ? [
          signButton('ε', t('pattern.insertEpsilon'), () => this.#insert('ε')),
          signButton('∅', t('pattern.insertEmpty'), () => this.#insert('∅')),
        ]
      : [];
    this.syntaxChoice.element.classList.add('yields');
    const tools = rare(
      h('div', { class: 'pattern-tools', 'data-name': name }, ...signs, this.syntaxChoice.element),
    );
    this.line = h(
      'div',
      { class: 'bar pattern-line' },
      before,
      this.input.element,
      !isNarrow && tools,
      extra,
    );
    this.element = h(
      'div',
      { class: 'pattern-bar' },
      this.line,
      this.#translation,
      h(
        'div',
        { class: 'below-pattern' },
        this.#reading,
        this.flags.element,
        isNarrow && tools,
        this.#meaning,
      ),
      this.#question,
    );
  }

  /** @param {Entry} entry */
  show(entry) {
    this.door.show(entry);
  }

  /**
   * @param {Layer} layer
   * @param {(Lit | undefined)[]} spans in the pattern
   */
  light(layer, spans) {
    this.input.light(
      layer,
      spans.map((span) => span && this.door.typedSpan(span)),
    );
  }

  /**
   * Tells whether there is a pattern to go on with.
   * @param {Summary} summary
   * @param {Refusal} [refusal]
   */
  showReading(summary, refusal) {
    this.summary = summary;
    this.#refusal = refusal;
    this.#showGuess();
    return !refusal && !this.door.isRefused;
  }

  /** @param {string} [text] */
  #showGuess(text) {
    const { door, summary } = this;
    if (text !== undefined) this.input.show(text);
    this.#showSyntax();
    setChildren(this.#translation, translationLine(door));
    setChildren(this.#question, plusQuestion(door));
    this.#reading.hidden = door.isRefused || (door.question !== undefined && !this.#refusal);
    this.input.element.classList.toggle('has-error', door.isRefused || Boolean(this.#refusal));
    if (door.isRefused) this.input.light('error', [door.guess.refusal?.span]);
    else this.light('error', [this.#refusal?.span]);
    if (!summary) return;
    this.input.isVerbose = this.flags.show(door.entry.pattern, summary.syntax).includes('x');
    setChildren(this.#reading, ...this.#readingOf(summary));
  }

  /** @param {number | null} typedAt */
  async #showMeaning(typedAt) {
    const { door, summary } = this;
    const offset = typedAt === null ? null : door.patternOffset(typedAt);
    this.#pointed = offset;
    const meaning =
      offset === null || !summary || this.#refusal
        ? undefined
        : await door.pointings.meaning(
            door.entry.pattern,
            summary.syntax,
            door.purpose === 'search',
            offset,
          );
    if (offset !== this.#pointed || !(meaning || this.#meaning.firstChild)) return;
    setChildren(this.#meaning, ...sentence(...(meaning?.sentence ?? [])));
    this.light('meant', [meaning?.span]);
  }

  #showSyntax() {
    const { isAuto, entry } = this.door;
    const used = entry.syntax === 'auto' ? this.summary?.syntax : entry.syntax;
    const syntax = t(`syntax.name.${used ?? 'auto'}`);
    // With no + to tell them apart, the lectures' two syntaxes are the same.
    const isTelling = used && (used !== 'textbook' || entry.pattern.includes('+'));
    if (isAuto)
      this.syntaxChoice.show(
        'auto',
        // Below the field, the reading beside it names the syntax.
        isTelling && !this.isNarrow ? t('pattern.auto', { syntax }) : t('syntax.name.auto'),
      );
    else this.syntaxChoice.show(entry.syntax, syntax);
  }

  /** @param {Summary} summary */
  #readingOf({ syntax, grouping: pieces, offers, doubt }) {
    const buttons = offers.map((offer) =>
      button(
        { class: 'offer', onclick: () => this.#accept(offer) },
        t(`offer.${offer.clue}`, { syntax: t(`syntax.name.${offer.syntax}`) }),
      ),
    );
    if (this.#refusal)
      return [
        h('span', { class: 'error', role: 'alert' }, describeRefusal(this.#refusal)),
        ...buttons,
      ];
    const looksVerbose =
      flagsOffered(syntax).includes('x') &&
      !this.input.isVerbose &&
      /\n[ \t]|#.*\n/.test(this.door.entry.pattern);
    const flag = looksVerbose ? 'x' : doubt === 'textAnchors' && 'm';
    const withPlus = this.door.entry.pattern.includes('+') ? 'pattern.readWith' : 'pattern.read';
    const lead = syntax === 'textbook' || syntax === 'algebraic' ? withPlus : 'pattern.readAs';
    return [
      h('span', { class: 'muted lead' }, t(lead, { syntax: t(`syntax.name.${syntax}`) })),
      grouping(pieces),
      ...buttons,
      (looksVerbose || doubt) &&
        h('span', { class: 'doubt' }, t(`doubt.${looksVerbose || !doubt ? 'verbose' : doubt}`)),
      flag &&
        button({ class: 'offer', onclick: () => this.flags.toggle(flag) }, t(`offer.flag.${flag}`)),
    ];
  }

  /** @param {Offer} offer */
  #accept({ syntax, clue }) {
    const isAnswer = this.door.guess.result?.question && clue.startsWith('plusAs');
    if (isAnswer) this.door.answer(syntax === 'algebraic' ? 'union' : 'repetition');
    else this.door.choose(syntax);
  }

  /**
   * The other syntaxes would take these signs as letters, and have their own way to say the same.
   * @param {'ε' | '∅'} sign
   */
  #insert(sign) {
    const spellings = {
      ere: { ε: '()', '∅': '(a^)' },
      bre: { ε: '\\(\\)', '∅': '\\(a\\`\\)' },
      js: { ε: '(?:)', '∅': '[]' },
      python: { ε: '(?:)', '∅': '[^\\s\\S]' },
      pcre: { ε: '(?:)', '∅': '[^\\s\\S]' },
    };
    const syntax = this.summary?.syntax ?? 'textbook';
    this.input.insert(
      syntax === 'textbook' || syntax === 'algebraic' ? sign : spellings[syntax][sign],
    );
  }
}
