// The symbols around a place in a text.

import { showSymbol } from './words.js';

/** @import { TapeCell } from './types.js' */

/** In UTF-16 units, to each side. */
const REACH = 40;

/**
 * @param {{ length: number, slice: (start: number, end: number) => string, align?: (offset: number) => number }} text a string, or the engine's
 * @param {number} centre
 * @param {(offset: number) => Omit<TapeCell, 'text'>} look
 * @returns {TapeCell[]}
 */
export function tape(text, centre, look) {
  const first = Math.max(0, centre - REACH);
  let offset = text.align?.(first) ?? first;
  return [...text.slice(offset, Math.min(text.length, centre + REACH))].map((symbol) => {
    const cell = {
      text: symbol === '\n' ? '⏎' : showSymbol(symbol),
      isCentre: offset === centre,
      ...look(offset),
    };
    offset += symbol.length;
    return cell;
  });
}
