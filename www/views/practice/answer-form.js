// Where an answer is given: a field, a button for each thing that can be named, or both.

import { button } from '../../components/controls.js';
import { h, SYMBOL_FIELD, setChildren } from '../../components/dom.js';
import { t } from '../../messages/index.js';

/** @import { Input } from '../../pkg/kleenoscope.js' */

/** More would crowd the table out. They can still be typed, or clicked in the diagram. */
const MOST_BUTTONS = 16;

/**
 * @param {(draft: string) => void} onDraft
 * @param {(answer: string) => void} onAnswer
 */
export function createAnswerForm(onDraft, onAnswer) {
  /** @type {Input | undefined} */
  let input;
  /** The places of the picks that the field names. @type {number[]} */
  let picked = [];
  const field = h('input', {
    ...SYMBOL_FIELD,
    class: 'control',
    'aria-label': t('practice.answer'),
    oninput: () => onDraft(field.value),
  });
  const submit = h('button', { class: 'control primary', type: 'submit' });
  const choices = h('div', { class: 'picks', role: 'group', 'aria-label': t('practice.picks') });
  const onsubmit = (/** @type {Event} */ event) => {
    event.preventDefault();
    onAnswer(field.value);
  };
  const element = h(
    'form',
    { class: 'answer-form', onsubmit },
    h('div', { class: 'bar' }, field, submit),
    choices,
  );

  /** @param {string} text */
  function write(text) {
    field.value = text;
    onDraft(text);
  }

  /** @param {number} index */
  function pick(index) {
    if (!input || !('picks' in input)) return;
    const { picks } = input;
    if (input.kind !== 'set') {
      field.value = picks[index].name;
      return onAnswer(field.value);
    }
    picked = picked.includes(index) ? picked.filter((it) => it !== index) : [...picked, index];
    write(
      picked
        .sort((a, b) => a - b)
        .map((it) => picks[it].name)
        .join(' '),
    );
  }

  /** @type {(input: Input) => HTMLButtonElement[]} */
  function buttonsFor(input) {
    const make = (/** @type {string} */ text, /** @type {() => void} */ onclick) =>
      button({ class: 'control', onclick }, text);
    const named =
      'picks' in input && (input.kind !== 'set' || input.picks.length <= MOST_BUTTONS)
        ? input.picks.map(({ name }, index) => make(name, () => pick(index)))
        : [];
    const insert = (/** @type {string} */ sign) => () => {
      field.setRangeText(sign, field.selectionStart ?? 0, field.selectionEnd ?? 0, 'end');
      field.focus();
      onDraft(field.value);
    };
    switch (input.kind) {
      case 'set':
        return [...named, make(t('practice.none'), () => write(input.none))];
      case 'one':
        return named;
      case 'reason':
        return [...named, make(t('practice.notYet'), () => onAnswer('no'))];
      case 'yesOrNo':
        return /** @type {const} */ (['yes', 'no']).map((it) =>
          make(t(`common.${it}`), () => onAnswer(it)),
        );
      case 'regex':
        return [...'ε∅|*()'].map((sign) => make(sign, insert(sign)));
    }
  }

  return {
    element,

    /** A click on a node of the diagram. @param {number} node */
    pickNode(node) {
      const index =
        input && 'picks' in input ? input.picks.findIndex((it) => it.node === node) : -1;
      if (index >= 0) pick(index);
      return index >= 0;
    },

    clear() {
      field.value = '';
      picked = [];
    },

    /**
     * @param {{ input?: Input, picked?: number[], solution?: string }} turn
     * @param {string} draft the one that `turn` was made for
     * @param {boolean} isWrong
     */
    show(turn, draft, isWrong) {
      element.hidden = !turn.input;
      if (turn.input && JSON.stringify(turn.input) !== JSON.stringify(input))
        setChildren(choices, ...buttonsFor(turn.input));
      input = turn.input;
      const isShown = turn.solution !== undefined;
      if (isShown) field.value = turn.solution ?? '';
      if (isShown || draft === field.value) picked = turn.picked ?? picked;
      field.hidden = input?.kind === 'yesOrNo' || input?.kind === 'reason';
      field.readOnly = isShown;
      field.setAttribute('aria-invalid', String(isWrong));
      submit.hidden = field.hidden && !isShown;
      submit.textContent = t(isShown ? 'practice.goOn' : 'practice.check');
      choices.hidden = isShown;
      if (input?.kind === 'set' && input.picks.length <= MOST_BUTTONS)
        for (const index of input.picks.keys())
          choices.children[index].setAttribute('aria-pressed', String(picked.includes(index)));
    },
  };
}
