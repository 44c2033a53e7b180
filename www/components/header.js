// The top line: the views, the examples, the link and the language.

import { LANGUAGES, language, t } from '../messages/index.js';
import { VIEWS } from '../state/state.js';
import { examples, keepingWork } from '../views/examples.js';
import { button, dropdown } from './controls.js';
import { h } from './dom.js';
import { chooseFile } from './files.js';

/** @import { Language } from '../messages/index.js' */
/** @import { Store } from '../state/store.js' */

/**
 * @param {Store} store
 * @param {ReturnType<typeof import('../state/address.js').connectAddress>} address
 * @param {((file: File) => void) | undefined} onFile if the view opens files
 * @param {(language: Language) => void} onLanguage
 */
export function createHeader(store, address, onFile, onLanguage) {
  const tabs = VIEWS.map((view) =>
    button(
      {
        class: 'tab',
        'data-keeps-focus': view,
        'aria-current': view === store.state.view && 'page',
        onclick: () => store.set({ view }),
      },
      t(`view.${view}`),
    ),
  );
  const groups = examples(language())
    .filter(({ entries }) => entries[0].state.view === store.state.view)
    .map(({ heading, entries }) =>
      h(
        'section',
        {},
        h('h2', {}, t(heading)),
        ...entries.map(({ name, pattern, state }) =>
          button(
            { class: 'item', onclick: () => address.open(keepingWork(state, store.state)) },
            t(name),
            h('code', {}, pattern),
          ),
        ),
      ),
    );
  const languages = LANGUAGES.map(({ code, name }) =>
    button(
      {
        class: 'language',
        lang: code,
        title: name,
        'data-keeps-focus': code,
        'aria-pressed': String(code === language()),
        onclick: () => onLanguage(code),
      },
      code.toUpperCase(),
    ),
  );
  return h(
    'header',
    { class: 'header' },
    h('h1', {}, 'Kleenoscope'),
    h('nav', {}, ...tabs),
    h(
      'div',
      { class: 'tools' },
      dropdown(
        button({ class: 'opener' }, t('header.examples')),
        h('div', { class: 'examples' }, ...groups),
      ),
      onFile && button({ onclick: () => chooseFile(onFile) }, t('header.open')),
      button({ onclick: address.copyLink }, t('header.copyLink')),
      h('div', { class: 'languages' }, ...languages),
    ),
  );
}
