// Syntax diagrams, in the page's own colours.

import { t } from '../messages/index.js';
import { h } from './dom.js';

/** The engine draws for small type. */
const SCALES = { least: 0.8, most: 1.6 };

export class Railroad {
  element = h('div', {
    class: 'railroads',
    hidden: true,
    tabindex: 0,
    role: 'img',
    'aria-label': t('railroad.name'),
  });
  /** As a file of its own. @type {string | undefined} */
  svg;

  /** @param {string | undefined} svg */
  show(svg) {
    this.element.hidden = !svg;
    if (svg === this.svg) return;
    this.svg = svg;
    if (!svg) return this.element.replaceChildren();
    const picture = new DOMParser().parseFromString(
      svg.replace(/<style.*?<\/style>/s, ''),
      'image/svg+xml',
    ).documentElement;
    const width = Number(picture.getAttribute('viewBox')?.split(' ')[2]);
    picture.style.width = `clamp(${width * SCALES.least}px, 100%, ${width * SCALES.most}px)`;
    this.element.replaceChildren(picture);
  }
}
