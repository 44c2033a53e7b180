// Starts the page: the store, the workers, the header and the current view.

import { h } from './components/dom.js';
import { createHeader } from './components/header.js';
import { Notices } from './components/notices.js';
import { language, setLanguage, t } from './messages/index.js';
import { connectAddress } from './state/address.js';
import { Store } from './state/store.js';
import { createConvertView } from './views/convert/view.js';
import { openingState } from './views/examples.js';
import { createGrammarView } from './views/grammar/view.js';
import { createReasonView } from './views/reason/view.js';
import { createSearchView } from './views/search/view.js';
import { WorkerClient } from './workers/client.js';
import { Layouter } from './workers/layouter.js';

/** @import { Services, View } from './views/view.js' */

const views = {
  convert: createConvertView,
  search: createSearchView,
  reason: createReasonView,
  grammar: createGrammarView,
};

/**
 * A view is made anew when this changes.
 * @param {import('./state/state.js').State} state
 */
const nameOf = ({ view, convert, search, reason }) =>
  `${view} ${{ convert: convert.input, search: search.mode, reason: reason.mode, grammar: '' }[view]}`;

async function start() {
  const notices = new Notices();
  document.body.append(notices.element);
  window.addEventListener('unhandledrejection', ({ reason }) =>
    notices.show(t('notice.crash', { reason: String(reason?.message ?? reason) })),
  );

  /** @type {{ isBusy: boolean }[]} */
  const clients = [];
  const showActivity = () =>
    document.body.toggleAttribute(
      'data-busy',
      clients.some((client) => client.isBusy),
    );
  /** @type {Services['engine']} */
  const engine = new WorkerClient('engine-worker.js', showActivity);
  /** @type {Layouter['client']} */
  const layout = new WorkerClient('layout-worker.js', showActivity);
  clients.push(engine, layout);
  const layouter = new Layouter(layout);
  const wasm = await (await fetch('kleenoscope_bg.wasm')).arrayBuffer();
  engine.setUp('setup', 'start', await WebAssembly.compile(wasm));

  const store = new Store(openingState(language()));
  const address = connectAddress(store, notices);
  const page = h('div', { class: 'page' });
  document.body.prepend(page);

  /** @type {{ name: string, view: View } | undefined} */
  let mounted;
  function mount() {
    const focused = document.activeElement?.getAttribute('data-keeps-focus');
    mounted?.view.destroy();
    engine.cancel();
    document.documentElement.lang = language();
    mounted = {
      name: nameOf(store.state),
      view: views[store.state.view]({ store, engine, layouter, notices, address }),
    };
    const header = createHeader(store, address, mounted.view.open, (chosen) => {
      setLanguage(chosen);
      mount();
    });
    page.replaceChildren(header, mounted.view.element);
    mounted.view.update();
    if (focused)
      /** @type {HTMLElement | null} */ (
        page.querySelector(`[data-keeps-focus="${focused}"]`)
      )?.focus();
  }
  store.subscribe(() => (mounted?.name === nameOf(store.state) ? mounted.view.update() : mount()));
  mount();
}

start();
