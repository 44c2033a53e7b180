// Controls come and go with each question. Someone at the keyboard must not be left nowhere, and
// someone with a finger must not get a keyboard that they did not ask for.

import { isVisible } from '../../components/dom.js';

let usesKeys = false;
for (const type of ['keydown', 'pointerdown'])
  addEventListener(type, () => (usesKeys = type === 'keydown'), true);

/** @param {HTMLElement} panel */
export function keepFocus(panel) {
  const focused = document.activeElement;
  const isLost =
    focused === document.body ||
    !focused ||
    !isVisible(focused) ||
    focused.closest('.practice-switch, .practice .player');
  if (!usesKeys || !isLost) return;
  const controls = /** @type {NodeListOf<HTMLElement>} */ (
    panel.querySelectorAll('.turn :is(input, button)')
  );
  [...controls].find((it) => isVisible(it))?.focus();
}
