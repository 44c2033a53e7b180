// The controls of each mode of the Reason view.

import { choice } from '../../components/controls.js';
import { h, SYMBOL_FIELD } from '../../components/dom.js';
import { t } from '../../messages/index.js';
import {
  COMPARISONS,
  EXERCISE_NAMES,
  EXERCISES,
  FORMS,
  IRREGULAR,
  OPERATIONS,
  QUESTIONS,
  RANGES,
} from '../../state/reason.js';

/** @import { ReasonState } from '../../state/reason.js' */
/** @typedef {(change: Partial<ReasonState>) => void} Change */
/** @typedef {{ element: HTMLElement, show: (state: ReasonState) => void }} Control */

/**
 * @param {Change} change
 * @param {'first' | 'second' | 'word' | 'gameWord'} field
 * @param {string} placeholder
 * @returns {Control}
 */
export function wordField(change, field, placeholder) {
  const input = h('input', {
    ...SYMBOL_FIELD,
    class: 'control',
    placeholder,
    oninput: () => change({ [field]: input.value }),
  });
  input.addEventListener('keydown', ({ key }) => key === 'Enter' && input.blur());
  return {
    element: h('label', { class: 'field' }, t(`field.${field}`), input),
    show(state) {
      if (input.value !== state[field]) input.value = state[field];
    },
  };
}

/**
 * @param {Change} change
 * @param {Exclude<keyof typeof RANGES, 'n'>} field
 * @param {'number' | 'range'} type
 * @returns {Control}
 */
export function numberField(change, field, type) {
  const [min, max] = RANGES[field];
  const oninput = () =>
    input.value !== '' && input.reportValidity() && change({ [field]: input.valueAsNumber });
  const input = h('input', {
    type,
    class: type === 'number' && 'control',
    min,
    max,
    required: true,
    title: `${min} … ${max}`,
    oninput,
  });
  const value = h('span', { class: 'value', 'aria-hidden': 'true' });
  return {
    element: h('label', { class: 'field' }, t(`field.${field}`), type === 'range' && value, input),
    show(state) {
      value.textContent = String(state[field]);
      if (input.valueAsNumber !== state[field]) input.valueAsNumber = state[field];
    },
  };
}

/**
 * @template {'method' | 'operation' | 'question' | 'language'} Field
 * @param {Change} change
 * @param {Field} field
 * @param {readonly ReasonState[Field][]} values
 * @param {(value: ReasonState[Field]) => string} describe
 * @returns {Control}
 */
function choiceField(change, field, values, describe) {
  const { element, show } = choice(t(`field.${field}`), values, describe, (value) =>
    change({ [field]: value }),
  );
  return { element, show: (state) => show(state[field]) };
}

/** @type {(change: Change) => Control} */
function exerciseField(change) {
  const describe = (/** @type {ReasonState['exercise']} */ it) =>
    `${EXERCISE_NAMES.indexOf(it) + 1}. ${t(`exerciseName.${it}`)}`;
  const { element, show } = choice(t('reasonMode.exercise'), EXERCISE_NAMES, describe, (exercise) =>
    change({
      exercise,
      form: EXERCISES[exercise][2],
      ...(EXERCISES[exercise][2] !== 'any' && {
        answerInput: EXERCISES[exercise][2] === 'regex' ? 'regex' : 'automaton',
      }),
      answerLayout: '',
      solution: null,
      task: '',
      answer: '',
      answerSyntax: 'auto',
      answerAutomaton: '',
    }),
  );
  return {
    element,
    show({ exercise, solution }) {
      show(exercise, solution ? t('exercise.others') : undefined);
      // With nothing selected, choosing any of them is a change.
      if (solution)
        /** @type {HTMLSelectElement} */ (element.querySelector('select')).selectedIndex = -1;
    },
  };
}

/** A lecturer's exercise has its form fixed. @type {(change: Change) => Control} */
function formField(change) {
  const { element, show } = choice(
    t('answerForm.name'),
    FORMS,
    (it) => t(`answerForm.${it}`),
    (form) => change({ form }),
    t('answerForm.lead'),
  );
  return {
    element,
    show({ form, mode, solution }) {
      show(form);
      element.hidden = mode === 'exercise' && solution !== null;
    },
  };
}

/** @type {Record<ReasonState['mode'], (change: Change) => Control[]>} */
export const OPTIONS = {
  compare: (change) => [choiceField(change, 'method', COMPARISONS, (it) => t(`comparison.${it}`))],
  combine(change) {
    const exponent = numberField(change, 'exponent', 'number');
    const show = (/** @type {ReasonState} */ state) => {
      exponent.show(state);
      exponent.element.hidden = state.operation !== 'power';
    };
    return [
      choiceField(change, 'operation', OPERATIONS, (it) => t(`operation.${it}`)),
      { ...exponent, show },
    ];
  },
  decide: (change) => [
    choiceField(change, 'question', QUESTIONS, (it) => t(`question.${it}`)),
    numberField(change, 'length', 'number'),
  ],
  nerode: (change) => [wordField(change, 'first', 'ε'), wordField(change, 'second', 'ε')],
  pump: (change) => [
    wordField(change, 'word', t('pump.placeholder')),
    numberField(change, 'k', 'range'),
  ],
  game: (change) => [
    choiceField(
      (it) => change({ ...it, gameWord: '', gameK: null }),
      'language',
      IRREGULAR,
      (it) => t(`irregular.${it}`),
    ),
  ],
  exercise: (change) => [exerciseField(change), formField(change)],
  author: (change) => [formField(change)],
};
