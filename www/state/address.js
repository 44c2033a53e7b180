// Keeps the address bar and the store in step.

import { t } from '../messages/index.js';
import { readLink, writeLink } from './link.js';
import { VIEWS } from './state.js';

/** @import { Notices } from '../components/notices.js' */
/** @import { Store } from './store.js' */

/**
 * Browsers refuse to rewrite the address more than 100 times in 30 seconds, as playing would. So only
 * a burst of changes is written at once, which a reload right after them needs.
 */
const BURST = { writes: 35, ms: 30_000 };
const PAUSE_MS = 500;

/**
 * @param {Store} store
 * @param {Notices} notices
 */
export function connectAddress(store, notices) {
  const opening = store.state;
  /** When the last few were written, the latest last. @type {number[]} */
  let times = [];
  let omittedText = false;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  let timer;

  function read() {
    if (location.hash.length < 2) return;
    clearTimeout(timer);
    const { state, problem } = readLink(location.hash);
    if (state) store.set(state);
    if (problem) notices.show(t(`link.${problem}`));
  }

  function write() {
    const { state } = store;
    const changed = VIEWS.filter((view) => view !== state.view && state[view] !== opening[view]);
    const { fragment, omitsText } = writeLink(state, changed);
    history.replaceState(null, '', fragment);
    times = [...times.slice(1 - BURST.writes), performance.now()];
    if (omitsText && !omittedText && !state.search.file) notices.show(t('link.omitting'));
    omittedText = omitsText;
  }

  async function copyLink() {
    const { fragment, omitsText } = writeLink(store.state);
    try {
      await navigator.clipboard.writeText(new URL(fragment, location.href).href);
      notices.show(t(omitsText ? 'link.copiedWithoutText' : 'link.copied'), {
        isBrief: !omitsText,
      });
    } catch {
      notices.show(t('link.notCopied'));
    }
  }

  /**
   * Replaces the user's input in a way that Back undoes.
   * @param {Partial<import('./state.js').State>} state
   */
  function open(state) {
    notices.clear();
    write();
    history.pushState(null, '');
    store.set(state);
    write();
  }

  read();
  window.addEventListener('hashchange', read);
  store.subscribe(() => {
    clearTimeout(timer);
    const now = performance.now();
    const isBusy = times.length === BURST.writes && now - times[0] < BURST.ms;
    timer = setTimeout(write, isBusy ? times[BURST.writes - 1] + PAUSE_MS - now : 0);
  });
  return { copyLink, open };
}
