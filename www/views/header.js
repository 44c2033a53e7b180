// The top line: the views, the examples, files and links, and the language.

import { button, dropdown } from '../components/controls.js';
import { h } from '../components/dom.js';
import { chooseFile } from '../components/files.js';
import { createMenu } from '../components/menu.js';
import { LANGUAGES, language, t } from '../messages/index.js';
import { VIEWS } from '../state/state.js';
import { examples, keepingWork } from './examples.js';
import { showHelp } from './help.js';
import { saveWork } from './saved-work.js';

/** @import { Language } from '../messages/index.js' */
/** @import { Services } from './view.js' */

/**
 * @param {Services} services
 * @param {(file: File) => void} onFile
 * @param {(language: Language) => void} onLanguage
 */
export function createHeader(services, onFile, onLanguage) {
  const { store, address } = services;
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
  /** @type {import('../components/menu.js').Item[]} */
  const actions = [
    ['header.open', () => chooseFile(onFile)],
    ['header.save', () => saveWork(services)],
    ['header.copyLink', () => address.copyLink(store.state)],
    ['header.present', () => store.set({ present: 'diagram' })],
    ['header.help', showHelp],
  ];
  // The style sheet shows either the buttons or, where they would not fit, their menu.
  const menu = createMenu(t('header.more'), actions);
  menu.opener.classList.remove('control');
  menu.element.classList.add('more');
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
      ...actions.map(([key, onclick]) => button({ class: 'action', onclick }, t(key))),
      menu.element,
      h('div', { class: 'languages' }, ...languages),
    ),
  );
}
