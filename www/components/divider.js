// The line between a workbench's stage and its panel, which shares out the width between the two.

import { t } from '../messages/index.js';
import { h } from './dom.js';

/** The stage's share of the width, in percent. */
const SHARE = { least: 30, most: 80, step: 3 };

/** The style sheet reads the panel's width from the root, so it holds in every view. */
const { style } = document.documentElement;

/** @param {number} share */
function moveTo(share) {
  const allowed = Math.min(SHARE.most, Math.max(SHARE.least, share));
  style.setProperty('--panel-width', `${100 - allowed}%`);
}

const reset = () => style.removeProperty('--panel-width');

/**
 * Puts a divider before a workbench's panel.
 * @param {HTMLElement} workbench
 */
export function divide(workbench) {
  const panel = /** @type {HTMLElement} */ (workbench.querySelector('.panel'));

  /** @param {number} x where the panel would begin */
  function shareAt(x) {
    const { left, width } = workbench.getBoundingClientRect();
    return (100 * (x - left)) / (width || 1);
  }
  const panelLeft = () => panel.getBoundingClientRect().left;
  const share = () => shareAt(panelLeft());

  /** @type {Record<string, () => void>} */
  const keys = {
    ArrowLeft: () => moveTo(share() - SHARE.step),
    ArrowRight: () => moveTo(share() + SHARE.step),
    Home: () => moveTo(SHARE.least),
    End: () => moveTo(SHARE.most),
    Enter: reset,
  };
  /** From the pointer to the panel, when the drag began. */
  let grip = 0;
  const divider = h('div', {
    class: 'divider',
    role: 'separator',
    tabindex: 0,
    title: t('divider.help'),
    'aria-label': t('divider.name'),
    'aria-orientation': 'vertical',
    'aria-valuemin': SHARE.least,
    'aria-valuemax': SHARE.most,
    'aria-valuenow': SHARE.most,
    ondblclick: reset,
    // Without the focus, the arrow keys go on working the player after a drag.
    onmousedown: (event) => event.preventDefault(),
    onpointerdown({ pointerId, clientX }) {
      grip = panelLeft() - clientX;
      divider.setPointerCapture(pointerId);
    },
    onpointermove({ pointerId, clientX }) {
      if (divider.hasPointerCapture(pointerId)) moveTo(shareAt(clientX + grip));
    },
    onkeydown(event) {
      if (!Object.hasOwn(keys, event.key) || event.altKey || event.metaKey) return;
      event.preventDefault();
      event.stopPropagation();
      keys[event.key]();
    },
  });
  new ResizeObserver(() => {
    divider.setAttribute('aria-valuenow', String(Math.round(share())));
  }).observe(panel);
  panel.before(divider);
  return workbench;
}
