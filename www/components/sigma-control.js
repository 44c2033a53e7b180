// The alphabet Σ: what it is, and a field to set it.

import { t } from '../messages/index.js';
import { button, dropdown } from './controls.js';
import { h, SYMBOL_FIELD } from './dom.js';
import { rare } from './fold.js';

/** @param {(change: { sigma: string }) => void} change */
export function createSigmaControl(change) {
  const opener = button({ class: 'control sigma', title: t('sigma.name') }, 'Σ');
  const input = h('input', {
    ...SYMBOL_FIELD,
    placeholder: 'a, b, c',
    oninput: () => change({ sigma: input.value }),
  });
  const form = h(
    'div',
    { class: 'sigma-form' },
    h('label', {}, t('sigma.name'), input),
    h('p', { class: 'muted' }, t('sigma.help')),
  );
  input.addEventListener(
    'keydown',
    ({ key }) => key === 'Enter' && form.parentElement?.hidePopover(),
  );
  const element = rare(dropdown(opener, form));
  element.classList.add('yields');
  return {
    element,
    /** @param {string} sigma as typed */
    show(sigma) {
      if (input.value !== sigma) input.value = sigma;
      opener.classList.toggle('is-set', sigma.trim() !== '');
    },
    /** @param {string | undefined} members none for all of Unicode */
    showMembers(members) {
      opener.textContent = `Σ = ${members === undefined ? 'Unicode' : members ? `{${members}}` : '∅'}`;
    },
  };
}
