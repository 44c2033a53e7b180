// The symbols around the one being read, in large type: one row of them, or several.

import { classes, h } from './dom.js';
import { sentence } from './sentence.js';

/** @import { TapeCell, TapeRow } from '../lessons/types.js' */

/** @param {TapeCell} cell */
const drawCell = ({ text, mark, isMatch, isAttempt, className, below }) =>
  h(
    'div',
    {},
    h(
      'span',
      { class: classes('symbol', mark, isMatch && 'match', isAttempt && 'attempt', className) },
      text,
    ),
    below &&
      h('span', { class: classes(below.isSmall ? 'remark' : 'below', below.mark) }, below.text),
  );

export class Tapes {
  element = h('div', { class: 'tapes', hidden: true, 'aria-hidden': 'true' });

  /** @param {TapeRow[]} [rows] */
  show(rows = []) {
    this.element.hidden = rows.length === 0;
    const drawn = rows.map(({ label, isRuler, cells }) => {
      const columns = cells.map(drawCell);
      const tape = h('div', { class: 'tape' }, h('div', { class: 'strip' }, ...columns));
      const centre = columns[cells.findIndex(({ isCentre }) => isCentre)] ?? columns.at(-1);
      return {
        tape,
        centre,
        row: h(
          'div',
          { class: classes('tape-row', isRuler && 'ruler') },
          label && h('h2', {}, ...sentence(label)),
          tape,
        ),
      };
    });
    this.element.replaceChildren(...drawn.map(({ row }) => row));
    for (const { tape, centre } of drawn) {
      if (centre) tape.scrollLeft = centre.offsetLeft + (centre.offsetWidth - tape.clientWidth) / 2;
    }
  }
}
