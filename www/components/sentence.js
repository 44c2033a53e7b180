import { fillIn } from '../messages/index.js';
import { classes, h } from './dom.js';

/** @import { Message } from '../lessons/types.js' */

/**
 * Keeps “ε-closure” on one line.
 * @param {string} text
 */
const unbroken = (text) => text.replaceAll('ε-', 'ε-\u2060');

/**
 * A formula whose indices are written with Unicode's small digits, set in ones that can be read.
 * @param {string} text
 */
export function formula(text) {
  const parts = text.split(/([⁰¹²³⁴-⁹]+[₀-₉,]+)/).map((part, index) => {
    if (index % 2 === 0) return part;
    const [upper, lower] = part.split(/(?<![₀-₉,])(?=[₀-₉])/).map((it) => it.normalize('NFKC'));
    return h('span', { class: 'indices' }, h('sup', {}, upper), h('sub', {}, lower));
  });
  return h('span', { class: 'formula' }, ...parts);
}

/**
 * Messages one after the other, with their states and symbols in the diagram's colours.
 * @param {...Message} messages
 * @returns {(Node | string)[]}
 */
export const sentence = (...messages) =>
  messages.flatMap(({ key, args }, index) => [
    ...(index > 0 ? [' '] : []),
    ...fillIn(key, args).map((part) =>
      typeof part === 'string'
        ? unbroken(part)
        : part.style === 'formula'
          ? formula(part.text)
          : h(
              part.style === 'code' ? 'code' : 'b',
              { class: classes('term', part.style, part.text.length < 20 && 'short') },
              part.text,
            ),
    ),
  ]);
