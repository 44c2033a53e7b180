// Keeps the address bar and the store in step, and what a link or a file replaces within reach.

import { t } from '../messages/index.js';
import { readLink, writeLink } from './link.js';
import { VIEWS } from './state.js';
import { TypedWork } from './typed.js';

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
 * @param {Partial<State>[]} examples
 */
export function connectAddress(store, notices, examples) {
  const opening = store.state;
  /** Each entry of the history with all of its state, which its address may not hold. @type {Map<number, State>} */
  const visited = new Map();
  let entry = Math.random();
  const typed = new TypedWork(examples);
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

  /**
   * Takes in a state from elsewhere, and offers the way back if it replaces what the user typed.
   * @param {Partial<State>} state
   */
  function adopt(state) {
    const before = store.state;
    const replaced = typed.replacedBy(before, state);
    store.set(state);
    if (replaced.length === 0) return;
    const work = Object.fromEntries(replaced.map((view) => [view, before[view]]));
    notices.offer(t('link.covers'), t('link.restore'), () => {
      pushEntry();
      store.set({ ...work, view: before.view });
    });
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
    adopt(state);
    write();
  }

  function read() {
    if (location.hash.length < 2) return false;
    const { state, problem } = readLink(location.hash);
    // An entry that we have written is no link from elsewhere: this is a reload, or Back after one.
    if (state && history.state !== null) store.set(state);
    else if (state) adopt(state);
    if (problem) notices.show(t(`link.${problem}`));
    return state !== undefined;
  }

  /** @param {State} state */
  async function copyLink(state) {
    const { fragment, omitsText } = writeLink(state);
    const warning = omitsText
      ? 'link.copiedWithoutText'
      : location.protocol === 'file:' && 'link.local';
    try {
      await navigator.clipboard.writeText(new URL(fragment, location.href).href);
      notices.show(t(warning || 'link.copied'), { isBrief: !warning });
    } catch {
      notices.show(t('link.notCopied'));
    }
  }

  read();
  visited.set(entry, store.state);
  window.addEventListener('popstate', () => {
    clearTimeout(timer);
    notices.clear();
    if (history.state !== null) notices.withdraw();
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
  return { copyLink, open };
}
