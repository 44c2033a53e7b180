// A pattern with its syntax, and below it how it was read or what is wrong with it.

import { describeRefusal, t } from '../messages/index.js';
import { SYNTAXES } from '../state/state.js';
import { button, choice, signButton } from './controls.js';
import { h, setChildren } from './dom.js';
import { PatternInput } from './pattern-input.js';

/** @import { Refusal } from '../lessons/refusal.js' */
/** @import { Piece, Summary } from '../pkg/kleenoscope.js' */
/** @import { SyntaxChoice } from '../state/state.js' */

export class PatternBar {
  #reading = h('div', { class: 'reading' });
  /** @type {SyntaxChoice} */
  #syntax = 'auto';

  /**
   * @param {object} options
   * @param {string} [options.name]
   * @param {string} options.hint
   * @param {boolean} [options.offersSigns] whether to offer ε and ∅
   * @param {readonly SyntaxChoice[]} [options.syntaxes]
   * @param {Node} [options.before] a control for the start of the line
   * @param {Node} [options.extra] a control for the end of the line
   * @param {(pattern: string) => void} options.onPattern
   * @param {(syntax: SyntaxChoice) => void} options.onSyntax
   * @param {(offset: number | null) => void} [options.onPoint]
   */
  constructor({
    name = t('pattern.name'),
    hint,
    offersSigns,
    syntaxes = SYNTAXES,
    before,
    extra,
    onPattern,
    onSyntax,
    onPoint = () => {},
  }) {
    this.onSyntax = onSyntax;
    this.input = new PatternInput({ name, hint, onInput: onPattern, onPoint });
    this.syntaxChoice = choice(
      t('pattern.syntax'),
      syntaxes,
      (syntax) => t(`syntaxMenu.${syntax}`),
      onSyntax,
    );
    const signs = offersSigns
      ? [
          signButton('ε', t('pattern.insertEpsilon'), () => this.#insert('ε')),
          signButton('∅', t('pattern.insertEmpty'), () => this.#insert('∅')),
        ]
      : [];
    this.line = h(
      'div',
      { class: 'bar' },
      before,
      this.input.element,
      ...signs,
      this.syntaxChoice.element,
      extra,
    );
    this.element = h('div', { class: 'pattern-bar' }, this.line, this.#reading);
  }

  /**
   * @param {string} pattern
   * @param {SyntaxChoice} syntax
   */
  show(pattern, syntax) {
    this.input.show(pattern);
    if (syntax !== this.#syntax || !this.summary)
      this.syntaxChoice.show(syntax, t(`syntax.name.${syntax}`));
    this.#syntax = syntax;
  }

  /**
   * @param {Summary} summary
   * @param {Refusal} [refusal]
   */
  showReading(summary, refusal) {
    this.summary = summary;
    const syntax = t(`syntax.name.${summary.syntax}`);
    this.syntaxChoice.show(
      this.#syntax,
      this.#syntax === 'auto' ? t('pattern.auto', { syntax }) : syntax,
    );
    this.input.light('error', [refusal?.span]);
    this.input.element.classList.toggle('has-error', Boolean(refusal));
    const offers = summary.offers.map((offer) =>
      button(
        { class: 'offer', onclick: () => this.onSyntax(offer.syntax) },
        t(`offer.${offer.clue}`, { syntax: t(`syntax.name.${offer.syntax}`) }),
      ),
    );
    const reading = refusal
      ? [h('span', { class: 'error', role: 'alert' }, describeRefusal(refusal))]
      : [
          h('span', { class: 'muted lead' }, t('pattern.readAs', { syntax })),
          h('code', { class: 'grouping' }, ...summary.grouping.map((piece) => this.#piece(piece))),
        ];
    setChildren(
      this.#reading,
      ...reading,
      ...offers,
      !refusal && summary.doubt && h('span', { class: 'doubt' }, t(`doubt.${summary.doubt}`)),
    );
  }

  /** @param {Piece} piece */
  #piece({ text, isSymbol }) {
    return isSymbol ? h('span', { class: 'symbol' }, text) : text;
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
    };
    const syntax = this.summary?.syntax ?? 'textbook';
    this.input.insert(
      syntax === 'textbook' || syntax === 'algebraic' ? sign : spellings[syntax][sign],
    );
  }
}
