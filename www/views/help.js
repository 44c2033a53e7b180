// Help: the colours, the signs, the keys and the licences, for a page that may be all that the user has.

import { button, icon, signButton } from '../components/controls.js';
import { h } from '../components/dom.js';
import { t } from '../messages/index.js';
import { loadResource } from '../resources.js';

const MARKS = /** @type {const} */ ([
  'current',
  'next',
  'accepted',
  'rejected',
  'ghost',
  'linked',
  'failure',
]);
const SIGNS = /** @type {const} */ ({
  operators: '| * + ? {2,3}',
  empty: 'ε ∅',
  classes: '[a-z] Σ',
  table: '→ ∗',
  minus: '\\w−{i}',
  assertion: '⟨\\b⟩',
});
const KEYS = /** @type {const} */ (['play', 'step', 'ends', 'speed', 'pan', 'leave']);

/** @param {[Node, string][]} pairs */
const list = (pairs) =>
  h('dl', {}, ...pairs.flatMap(([term, text]) => [h('dt', {}, term), h('dd', {}, text)]));

export function showHelp() {
  const licences = h('pre', {
    tabindex: 0,
    role: 'group',
    'aria-label': t('help.licences'),
    lang: 'en',
    hidden: true,
  });
  async function toggleLicences() {
    licences.textContent ||= await (await loadResource('licences.txt')).text();
    licences.hidden = !licences.hidden;
    licences.scrollIntoView();
  }
  const dialog = h(
    'dialog',
    { class: 'help', 'aria-label': t('header.help'), onclose: () => dialog.remove() },
    h(
      'div',
      { class: 'panel-head' },
      h('h2', {}, t('help.colours')),
      signButton(icon('close'), t('common.close'), () => dialog.close(), 'quiet'),
    ),
    list(MARKS.map((mark) => [h('span', { class: `swatch ${mark}` }), t(`help.${mark}`)])),
    h('h2', {}, t('help.signs')),
    list(
      /** @type {(keyof typeof SIGNS)[]} */ (Object.keys(SIGNS)).map((name) => [
        h('code', {}, SIGNS[name]),
        t(`help.${name}`),
      ]),
    ),
    h('h2', {}, t('help.keys')),
    list(KEYS.map((key) => [h('kbd', {}, t(`help.${key}Key`)), t(`help.${key}`)])),
    h(
      'p',
      { class: 'muted' },
      t('help.privacy'),
      ' ',
      button({ class: 'offer', onclick: toggleLicences }, t('help.licences')),
    ),
    licences,
  );
  document.body.append(dialog);
  dialog.showModal();
}
