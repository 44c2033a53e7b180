// Presentation mode. The style sheet hides the inputs, and this line says what they hold.

import { button, toggle } from '../components/controls.js';
import { h, setChildren } from '../components/dom.js';
import { t } from '../messages/index.js';
import { operandOf, sidesOf } from '../state/reason.js';
import { MODE_INPUTS } from '../state/state.js';

/** @import { State } from '../state/state.js' */
/** @import { Services } from './view.js' */

const LONGEST_TITLE = 200;

/**
 * @param {State} state
 * @returns {[string, string]} what is shown, and of which input
 */
function titleOf({ view, convert, search, reason, grammar, sheet }) {
  if (view === 'sheet') return [sheet.title || t('view.sheet'), ''];
  if (view === 'convert') return ['', convert.input === 'regex' ? convert.regex : ''];
  if (view === 'grammar')
    return [t(`grammarMode.${grammar.mode}`), grammar.mode === 'derive' ? grammar.word || 'ε' : ''];
  if (view === 'search') {
    const input =
      search.mode === 'automaton' || search.mode === 'scanner'
        ? ''
        : search[MODE_INPUTS[search.mode]];
    return [
      t(`mode.${search.mode}`),
      search.mode === 'keywords'
        ? input.slice(0, LONGEST_TITLE).trim().replace(/\n+/g, ', ')
        : input,
    ];
  }
  // An exercise keeps its own input on show, and the game has none.
  const sides = reason.mode === 'exercise' || reason.mode === 'game' ? [] : sidesOf(reason);
  const operands = sides.map((side) => {
    const { input, regex } = operandOf(reason, side);
    return `${t(`side.${side}`)}: ${input === 'regex' ? regex : t('input.automaton')}`;
  });
  return [
    t(`reasonMode.${reason.mode === 'author' ? 'exercise' : reason.mode}`),
    operands.join('   '),
  ];
}

/** @param {Services} services */
export function createPresentation({ store, address }) {
  const title = h('h1');
  const table = toggle(t('present.table'), (isOn) =>
    store.set({ present: isOn ? 'table' : 'diagram' }),
  );
  const toggleFullScreen = () =>
    document.fullscreenElement
      ? document.exitFullscreen()
      : document.documentElement.requestFullscreen();
  function leave() {
    if (document.fullscreenElement) document.exitFullscreen();
    store.set({ present: 'off' });
  }
  const element = h(
    'header',
    { class: 'presentation', hidden: true },
    title,
    h(
      'div',
      { class: 'tools' },
      table.element,
      document.fullscreenEnabled && button({ onclick: toggleFullScreen }, t('present.fullScreen')),
      button({ onclick: () => address.copyLink(store.state) }, t('header.copyLink')),
      button({ onclick: leave }, t('present.leave')),
    ),
  );
  const listening = new AbortController();
  const onKey = (/** @type {KeyboardEvent} */ { key, defaultPrevented }) => {
    // In a course page's frame, only the button leaves.
    if (key === 'Escape' && !defaultPrevented && !element.hidden && window === top) leave();
  };
  document.addEventListener('keydown', onKey, { signal: listening.signal });
  return {
    element,
    destroy: () => listening.abort(),
    update() {
      const { present } = store.state;
      element.hidden = present === 'off';
      if (element.hidden) return document.body.removeAttribute('data-presents');
      document.body.dataset.presents = present;
      table.input.checked = present === 'table';
      const [what, input] = titleOf(store.state);
      setChildren(
        title,
        what || (!input && t('input.automaton')),
        what && ' ',
        h('code', {}, input.slice(0, LONGEST_TITLE)),
      );
    },
  };
}
