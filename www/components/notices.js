import { t } from '../messages/index.js';
import { button, icon, signButton } from './controls.js';
import { h } from './dom.js';

const BRIEF_MS = 2500;

/** One message at a time, floating above the page. */
export class Notices {
  element = h('div', { class: 'notices', role: 'status' });

  /**
   * @param {string} text
   * @param {{ isBrief?: boolean, action?: [string, () => void] }} [options] a brief one goes by itself
   */
  show(text, { isBrief, action } = {}) {
    const dismiss = () => notice.remove();
    const notice = h(
      'div',
      { class: 'notice' },
      h('span', {}, text),
      action && button({ class: 'offer', onclick: action[1] }, action[0]),
      signButton(icon('close'), t('common.close'), dismiss, 'quiet'),
    );
    this.element.replaceChildren(notice);
    if (isBrief) setTimeout(dismiss, BRIEF_MS);
  }

  clear() {
    this.element.replaceChildren();
  }

  /**
   * Copies, and says whether that worked.
   * @param {() => Promise<void>} copy
   */
  async copying(copy) {
    try {
      await copy();
      this.show(t('common.copied'), { isBrief: true });
    } catch {
      this.show(t('common.notCopied'));
    }
  }
}
