// The symbols around the one being read, in large type.

import { classes, h } from './dom.js';

/** @import { TapeCell } from '../lessons/types.js' */

export class Tape {
  #strip = h('div', { class: 'strip' });
  element = h('div', { class: 'tape', hidden: true, 'aria-hidden': 'true' }, this.#strip);

  /** @param {TapeCell[] | undefined} cells */
  show(cells) {
    this.element.hidden = !cells;
    const drawn = (cells ?? []).map(({ text, mark, isMatch, isAttempt }) =>
      h('span', { class: classes(mark, isMatch && 'match', isAttempt && 'attempt') }, text),
    );
    this.#strip.replaceChildren(...drawn);
    const centre = drawn[cells?.findIndex(({ isCentre }) => isCentre) ?? -1] ?? drawn.at(-1);
    if (centre)
      this.element.scrollLeft =
        centre.offsetLeft + (centre.offsetWidth - this.element.clientWidth) / 2;
  }
}
