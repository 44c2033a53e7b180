import { fillIn } from '../messages/index.js';
import { h } from './dom.js';

/** @import { Message } from '../lessons/types.js' */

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
        ? part
        : h(part.style === 'code' ? 'code' : 'b', { class: `term ${part.style}` }, part.text),
    ),
  ]);
