import { fillIn } from '../messages/index.js';
import { classes, h } from './dom.js';

/** @import { Message } from '../lessons/types.js' */

/**
 * Keeps “ε-closure” on one line.
 * @param {string} text
 */
const unbroken = (text) => text.replaceAll('ε-', 'ε-\u2060');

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
        : h(
            part.style === 'code' ? 'code' : 'b',
            { class: classes('term', part.style, part.text.length < 20 && 'short') },
            part.text,
          ),
    ),
  ]);
