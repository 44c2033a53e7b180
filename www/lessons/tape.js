// The symbols around a place in a text.

import { showSymbol } from './words.js';

/** @import { TapeCell } from './types.js' */

/** In UTF-16 units, to each side. */
const REACH = 40;

/**
 * @param {string} text
 * @param {number} centre
 * @param {(offset: number) => Omit<TapeCell, 'text'>} look
 * @returns {TapeCell[]}
 */
export function tape(text, centre, look) {
  let offset = Math.max(0, centre - REACH);
  if (offset > 0 && (text.codePointAt(offset - 1) ?? 0) > 0xffff) offset -= 1;
  const cells = [];
  while (offset < Math.min(text.length, centre + REACH)) {
    const symbol = String.fromCodePoint(text.codePointAt(offset) ?? 0);
    cells.push({
      text: symbol === '\n' ? '⏎' : showSymbol(symbol),
      isCentre: offset === centre,
      ...look(offset),
    });
    offset += symbol.length;
  }
  return cells;
}
