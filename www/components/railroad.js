// Syntax diagrams, in the page's own colours.

import { t } from '../messages/index.js';
import { h } from './dom.js';

/** The engine draws for small type. */
const SCALES = { least: 0.78, tall: 0.9, most: 1.6 };

export class Railroad {
  element = h('div', {
    class: 'railroads',
    hidden: true,
    tabindex: 0,
    role: 'img',
    'aria-label': t('railroad.name'),
  });
  /** @type {string | undefined} */
  #svg;

  /** @param {string | undefined} svg */
  show(svg) {
    this.element.hidden = !svg;
    if (svg === this.#svg) return;
    this.#svg = svg;
    if (!svg) return this.element.replaceChildren();
    const picture = new DOMParser().parseFromString(
      svg.replace(/<style.*?<\/style>/s, ''),
      'image/svg+xml',
    ).documentElement;
    const [, , width, height] = (picture.getAttribute('viewBox') ?? '').split(' ').map(Number);
    // Whole if it can still be read, and never so small for its height alone that folding was in vain.
    const byHeight = `max(100cqh * ${width / height}, ${width * SCALES.tall}px)`;
    picture.style.width = `clamp(${width * SCALES.least}px, min(100%, ${byHeight}), ${width * SCALES.most}px)`;
    this.element.replaceChildren(picture);
  }
}
