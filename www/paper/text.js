// Text on paper: pieces that LaTeX and the printed page each set in their own way.

import { fillIn } from '../messages/index.js';
import { lowered } from '../shared/notation.js';

/** @import { Mark, Message } from '../lessons/types.js' */

/**
 * @typedef {object} Run
 * @property {string} text
 * @property {'code' | 'name' | 'math' | 'upright'} [font] `upright` is a word within mathematics
 * @property {'sub' | 'sup'} [script]
 * @property {Mark} [mark]
 * @property {boolean} [isBold]
 * @property {boolean} [isBarred]
 */

/** Sets q0 as q₀. @param {string} text */
export const withIndices = (text) =>
  text.replace(
    /(?<![\p{L}\p{N}\\_])([A-Za-z])_?(\d+)(?![\p{L}\p{N}])/gu,
    (_, letter, digits) => letter + [...digits].map((it) => lowered(Number(it))).join(''),
  );

/** @type {(text: string) => Run} */
export const asName = (text) => ({ text: withIndices(text), font: 'name' });
/** @type {(text: string) => Run} */
export const asCode = (text) => ({ text, font: 'code' });

/**
 * @param {...Message} messages
 * @returns {Run[]}
 */
export const runsOf = (...messages) =>
  messages.flatMap(({ key, args }, index) => [
    ...(index ? [{ text: ' ' }] : []),
    ...fillIn(key, args).map((part, place) => {
      // Arguments stand at the odd places, and the plain ones name states.
      if (typeof part === 'string') return place % 2 ? asName(part) : { text: part };
      if (part.style === 'code') return asCode(part.text);
      const isPlain = part.style === 'state' || part.style === 'formula';
      return { ...asName(part.text), mark: isPlain ? undefined : /** @type {Mark} */ (part.style) };
    }),
  ]);

/** @param {Run[]} runs */
export const plain = (runs) => runs.map(({ text }) => text).join('');
