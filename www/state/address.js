// Keeps the address bar and the store in step, and what a link or a file replaces within reach.

import { t } from '../messages/index.js';
import { readLink, writeLink } from './link.js';
import { VIEWS } from './state.js';

/** @import { Notices } from '../components/notices.js' */
/** @import { State } from './state.js' */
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
  /** Each entry of the history with all of its state, which its address may not hold. @type {Map<number, State>} */
  const visited = new Map();
  let entry = Math.random();
  /** Each view as it was last opened; what differs from it is the user's own work. */
  let opened = opening;
  /** When the last few were written, the latest last. @type {number[]} */
  let times = [];
  let omittedText = false;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  let timer;

  function write() {
    clearTimeout(timer);
    const { state } = store;
    const changed = VIEWS.filter((view) => view !== state.view && state[view] !== opening[view]);
    const { fragment, omitsText } = writeLink(state, changed);
    times = [...times.slice(1 - BURST.writes), performance.now()];
    try {
      history.replaceState(entry, '', fragment);
    } catch {
      return notices.show(t('link.notKept'));
    }
    if (omitsText && !omittedText && !state.search.file) notices.show(t('link.omitting'));
    omittedText = omitsText;
  }

  function pushEntry() {
    notices.clear();
    write();
    entry = Math.random();
    history.pushState(entry, '');
  }

  /**
   * Replaces the user's input in a way that Back undoes.
   * @param {Partial<State>} state
   */
  function open(state) {
    pushEntry();
    store.set(state);
    write();
  }

  /**
   * Takes in a link's or a file's state, and offers the way back if it covers the user's work.
   * @param {Partial<State>} state
   * @param {string} [remark]
   */
  function adopt(state, remark) {
    const before = store.state;
    const covered = VIEWS.filter((view) => state[view] && before[view] !== opened[view]);
    opened = { ...opened, ...state };
    store.set(state);
    if (covered.length === 0) return remark && notices.show(remark);
    const work = Object.fromEntries(covered.map((view) => [view, before[view]]));
    notices.show([t('link.covers'), remark].join(' ').trim(), {
      action: [t('link.restore'), () => open({ ...work, view: before.view })],
    });
  }

  function read() {
    if (location.hash.length < 2) return false;
    const { state, problem } = readLink(location.hash);
    if (state) adopt(state, problem && t(`link.${problem}`));
    else notices.show(t(`link.${problem}`));
    return state !== undefined;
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

  const isReload = history.state !== null;
  read();
  // What a reload brings back was typed, not opened.
  if (isReload) opened = opening;
  visited.set(entry, store.state);
  window.addEventListener('popstate', () => {
    clearTimeout(timer);
    notices.clear();
    entry = history.state ?? Math.random();
    const known = visited.get(entry);
    if (known) store.set(known);
    // The address of a refused link must not be what a reload finds.
    else if (!read()) write();
    visited.set(entry, store.state);
  });
  store.subscribe(() => {
    visited.set(entry, store.state);
    clearTimeout(timer);
    const now = performance.now();
    const isBusy = times.length === BURST.writes && now - times[0] < BURST.ms;
    timer = setTimeout(write, isBusy ? times[BURST.writes - 1] + PAUSE_MS - now : 0);
  });
  return {
    copyLink,
    open,

    /** @type {typeof adopt} */
    openOver(state, remark) {
      pushEntry();
      return adopt(state, remark);
    },
  };
}
