// The Convert view's own controls: the alphabet, and the row of stages with their options.

import { button, choice, dropdown, toggle } from '../components/controls.js';
import { h } from '../components/dom.js';
import { formatNumber, t } from '../messages/index.js';
import { METHODS, SOURCES, STAGES, STYLES } from '../state/state.js';

/** @import { ConvertState, StageName } from '../state/state.js' */
/** @typedef {(change: Partial<ConvertState>) => void} Change */

/** @param {Change} change */
export function createSigmaControl(change) {
  const opener = button({ class: 'control sigma', title: t('sigma.name') }, 'Σ');
  const input = h('input', {
    type: 'text',
    autofocus: true,
    spellcheck: 'false',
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
  return {
    element: dropdown(opener, form),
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

/**
 * @param {Change} change
 * @param {Node} exportMenu
 */
export function createStageBar(change, exportMenu) {
  const stages = STAGES.map((stage) => {
    const count = h('span', { class: 'count' });
    const element = button(
      { class: 'control', 'data-stage': stage, onclick: () => change({ stage }) },
      t(`stageButton.${stage}`),
      count,
    );
    return { stage, count, element };
  });
  const style = choice(
    t('option.style'),
    STYLES,
    (it) => t(`style.${it}`),
    (it) => change({ style: it }),
  );
  const from = choice(
    t('option.from'),
    SOURCES,
    (it) => t(`stage.${it}`),
    (it) => change({ from: it }),
    t('diagram.source'),
  );
  const method = choice(
    t('option.method'),
    METHODS,
    (it) => t(`method.${it}`),
    (it) => change({ method: it }),
  );
  const trap = toggle(t('option.trap'), (it) => change({ trap: it }));
  const arrow = () => h('span', { class: 'arrow', 'aria-hidden': 'true' }, '→');
  const row = stages.flatMap(({ element }, index) => (index ? [arrow(), element] : [element]));

  return {
    element: h(
      'div',
      { class: 'bar stage-bar' },
      h('div', { class: 'stages', role: 'group', 'aria-label': t('option.stage') }, ...row),
      h(
        'div',
        { class: 'options' },
        trap.element,
        style.element,
        from.element,
        method.element,
        exportMenu,
      ),
    ),

    /** @param {ConvertState} state */
    show(state) {
      for (const { stage, element } of stages)
        element.setAttribute('aria-pressed', String(stage === state.stage));
      style.show(state.style);
      from.show(state.from);
      method.show(state.method);
      trap.input.checked = state.trap;
      style.element.hidden = state.stage !== 'enfa';
      from.element.hidden = state.stage !== 'dfa';
      method.element.hidden = state.stage !== 'minimal';
      trap.element.hidden = state.stage !== 'dfa' && state.stage !== 'minimal';
    },

    /** @param {boolean} isUsable */
    setUsable(isUsable) {
      for (const { element } of stages) element.disabled = !isUsable;
    },

    forgetCounts() {
      for (const { count } of stages) count.classList.add('outdated');
    },

    /**
     * @param {StageName} name
     * @param {number | null} states null past a limit
     */
    showCount(name, states) {
      const { count } = stages[STAGES.indexOf(name)];
      count.textContent = states === null ? t('stageButton.tooLarge') : formatNumber(states);
      count.classList.remove('outdated');
    },
  };
}
