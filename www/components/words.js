// Try words: a list with a verdict for each, and the shortest accepted words.

import { t } from '../messages/index.js';
import { button, icon, signButton } from './controls.js';
import { classes, h, SYMBOL_FIELD, setChildren } from './dom.js';
import { sentence } from './sentence.js';

/** @import { ConvertSession } from '../engine/convert-session.js' */
/** @typedef {ReturnType<ConvertSession['words']>} Results */

export class Words {
  #list = h('div', { class: 'word-list' });
  #shortest = h('p', { class: 'shortest' });
  /** The last row is for a new word. @type {{ element: HTMLElement, input: HTMLInputElement, verdict: HTMLElement }[]} */
  #rows = [];
  /** @type {string[]} */
  #words = [];

  /**
   * @param {object} options
   * @param {(words: string[]) => void} options.onChange
   * @param {(word: string) => void} options.onRun
   */
  constructor(options) {
    this.options = options;
    this.element = h(
      'div',
      { class: 'words' },
      h('h2', {}, t('words.title')),
      this.#list,
      this.#shortest,
    );
  }

  /**
   * Rows are kept and not rebuilt, so that the one being typed in keeps its focus.
   * @param {string[]} words
   * @param {string | null} running
   */
  show(words, running) {
    this.#words = words;
    while (this.#rows.length <= words.length) this.#addRow();
    for (const { element } of this.#rows.splice(words.length + 1)) element.remove();
    this.#rows.forEach(({ element, input }, index) => {
      const isNew = index === words.length;
      if (input.value !== (words[index] ?? '')) input.value = words[index] ?? '';
      input.placeholder = isNew ? t('words.new') : 'ε';
      element.className =
        classes('word', isNew && 'new', words[index] === running && 'running') ?? '';
    });
  }

  /** @param {Results} results */
  showResults({ verdicts, shortest }) {
    this.#rows.forEach(({ verdict }, index) => {
      const result = verdicts.at(index);
      verdict.className = `verdict ${result?.isAccepted ? 'accepted' : 'rejected'}`;
      setChildren(
        verdict,
        ...(result ? [result.isAccepted ? '✓ ' : '✗ ', ...sentence(result.message)] : []),
      );
      verdict.title = verdict.textContent ?? '';
    });
    if (!shortest) return this.#shortest.replaceChildren();
    const { words, labels, next } = shortest;
    if (words.length === 0) {
      this.#shortest.textContent =
        next === undefined ? t('words.none') : t('words.long', { count: next });
      return;
    }
    const links = words.flatMap((word, index) => [
      index > 0 && ', ',
      button(
        { class: 'sample', title: t('words.run'), onclick: () => this.options.onRun(word) },
        labels[index],
      ),
    ]);
    setChildren(
      this.#shortest,
      t(next === undefined ? 'words.all' : 'words.shortest'),
      ' ',
      ...links,
      next !== undefined && ',\u00A0…',
    );
  }

  #addRow() {
    const index = this.#rows.length;
    const { onChange, onRun } = this.options;
    const store = (/** @type {string} */ word) => onChange(this.#words.toSpliced(index, 1, word));
    const input = h('input', {
      ...SYMBOL_FIELD,
      'aria-label': t('words.word', { number: index + 1 }),
      oninput: () => store(input.value),
      onkeydown: (/** @type {KeyboardEvent} */ { key }) => {
        if (key !== 'Enter') return;
        // Enter on the empty last row adds the empty word.
        store(input.value);
        this.#rows[index + 1].input.focus();
      },
    });
    const verdict = h('span', { class: 'verdict' });
    const run = signButton(icon('play'), t('words.run'), () => onRun(input.value), 'quiet run');
    const remove = signButton(
      icon('close'),
      t('words.remove'),
      () => onChange(this.#words.toSpliced(index, 1)),
      'quiet remove',
    );
    const element = h('div', {}, input, verdict, run, remove);
    this.#rows.push({ element, input, verdict });
    this.#list.append(element);
  }
}
