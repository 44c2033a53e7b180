// An answer with its witnesses, each of which a click plays.

import { describeRefusal, t } from '../messages/index.js';
import { button } from './controls.js';
import { classes, h, setChildren, svg } from './dom.js';
import { sentence } from './sentence.js';

/** @import { Answer, AnswerLine, Regions, Rival, Witness } from '../lessons/reason/study.js' */

const [WIDTH, HEIGHT] = [340, 132];

/**
 * For each relation: the two ellipses as centre and radii, and where each region's word stands.
 * @type {Record<Regions['relation'], { left: number[], right: number[], names: number[], words: Partial<Record<Exclude<keyof Regions, 'relation'>, number>> }>}
 */
const SHAPES = {
  equal: { left: [170, 112, 48], right: [170, 116, 52], names: [30, 310], words: { both: 170 } },
  subset: {
    left: [130, 66, 34],
    right: [170, 128, 52],
    names: [130, 310],
    words: { both: 130, right: 244 },
  },
  superset: {
    left: [170, 128, 52],
    right: [210, 66, 34],
    names: [30, 210],
    words: { left: 96, both: 210 },
  },
  disjoint: {
    left: [94, 70, 46],
    right: [246, 70, 46],
    names: [22, 318],
    words: { left: 94, right: 246 },
  },
  overlap: {
    left: [122, 96, 48],
    right: [218, 96, 48],
    names: [22, 318],
    words: { left: 76, both: 170, right: 264 },
  },
};

/** A region has room for a few symbols, and long witnesses may differ at either end. @param {string} text */
function clipped(text) {
  const symbols = [...text];
  return symbols.length > 8 ? [...symbols.slice(0, 3), '…', ...symbols.slice(-3)].join('') : text;
}

export class AnswerPanel {
  element = h('div', { class: 'answer', 'aria-live': 'polite' });
  #shown = '';

  /**
   * @param {(word: string) => void} onRun
   * @param {(changes: Rival['changes']) => void} [onRival]
   */
  constructor(onRun, onRival) {
    this.onRival = onRival;
    this.onRun = onRun;
  }

  /**
   * @param {Answer | undefined} answer
   * @param {string | null} running
   */
  show(answer, running) {
    // Playing must not take the focus from the word that was clicked.
    if (JSON.stringify(answer) !== this.#shown) {
      this.#shown = JSON.stringify(answer);
      const { rival, headline, mark, lines = [], regions, refusal } = answer ?? {};
      this.element.hidden = !answer;
      setChildren(
        this.element,
        rival && this.#rival(rival),
        rival && h('p', { class: 'muted' }, t('rival.otherwise')),
        headline && h('p', { class: classes('headline', mark) }, ...sentence(headline)),
        refusal && h('p', { class: 'error' }, describeRefusal(refusal)),
        regions && this.#venn(regions),
        ...lines.map((line) => this.#line(line)),
      );
    }
    for (const it of this.element.querySelectorAll(/** @type {'button'} */ ('.witness')))
      it.setAttribute('aria-pressed', String(it.value === running));
  }

  /**
   * @param {Witness} witness
   * @param {string} [shown]
   */
  #word({ word, text }, shown = text) {
    return button(
      {
        class: 'witness',
        value: word,
        title: `${t('words.run')}: ${text}`,
        onclick: () => this.onRun(word),
      },
      shown,
    );
  }

  /** @param {Rival} rival */
  #rival({ message, changes }) {
    return h(
      'p',
      { class: 'rival' },
      h('span', {}, ...sentence(message)),
      changes.length > 0 &&
        button({ class: 'control', onclick: () => this.onRival?.(changes) }, t('rival.adopt')),
    );
  }

  /** @param {AnswerLine} line */
  #line({ label, words = [], hasMore, number }) {
    return h(
      'p',
      {},
      ...sentence(label),
      ' ',
      ...words.map((it) => this.#word(it)),
      hasMore && '…',
      number && h('code', { class: 'number' }, number),
    );
  }

  /** @param {Regions} regions */
  #venn(regions) {
    const { left, right, names, words } = SHAPES[regions.relation];
    const ellipses = [left, right].map(([cx, rx, ry], side) =>
      svg('ellipse', { class: `side-${side}`, cx, cy: 58, rx, ry }),
    );
    const labels = names.map((x, side) =>
      svg('text', { x, y: x > 60 && x < 280 ? 40 : 20 }, side ? 'L₂' : 'L₁'),
    );
    const places = [
      ...Object.entries(words).map(([name, x]) => /** @type {const} */ ([name, x, 60])),
      /** @type {const} */ (['neither', 292, 116]),
    ];
    const placed = places.map(([name, x, y]) => {
      const region = /** @type {keyof typeof words} */ (name);
      const found = regions[region];
      const content = found
        ? this.#word(found, clipped(found.text))
        : h('span', { class: 'muted' }, t(found === null ? 'region.none' : 'region.unknown'));
      const place = h(
        'div',
        { class: 'region', role: 'group', 'aria-label': t(`region.${region}`) },
        content,
      );
      Object.assign(place.style, { left: `${(100 * x) / WIDTH}%`, top: `${(100 * y) / HEIGHT}%` });
      return place;
    });
    const picture = svg(
      'svg',
      { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, 'aria-hidden': 'true' },
      ...ellipses,
      ...labels,
      svg('text', { x: 22, y: 122 }, 'Σ*'),
    );
    return h('div', { class: 'venn' }, picture, ...placed);
  }
}
