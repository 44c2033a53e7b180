// An exercise's task: to be read by a student, or written by a lecturer.

import { button } from '../../components/controls.js';
import { h, setChildren } from '../../components/dom.js';
import { drawRuns } from '../../components/print.js';
import { t } from '../../messages/index.js';
import { withMath } from '../../paper/math.js';
import { BLANK_REASON, exerciseOf } from '../../state/reason.js';
import { createEditStage } from '../edit-stage.js';

/** @import { Services } from '../view.js' */
/** @import { Change, Control } from './options.js' */

/** @type {(change: Change) => Control} */
export function createTask(change) {
  const text = h('p', { class: 'task-text' });
  const write = button(
    { class: 'offer', onclick: () => change({ mode: 'author' }) },
    t('exercise.write'),
  );
  return {
    element: h(
      'section',
      { class: 'task' },
      text,
      h('p', { class: 'muted' }, t('exercise.noSecret'), ' ', write),
    ),
    show({ solution, task, exercise, form }) {
      const asked =
        form !== 'any' &&
        h('b', {}, ` ${t('answerForm.asked', { form: t(`answerForm.${form}`) })}`);
      setChildren(
        text,
        ...drawRuns(withMath(solution ? task : t(`exerciseTask.${exercise}`))),
        asked,
      );
    },
  };
}

/**
 * @param {Services} services
 * @param {Change} change
 * @returns {Control & { buttons: HTMLButtonElement[] }}
 */
export function createDraft({ store, address }, change) {
  const text = h('textarea', {
    rows: 2,
    'aria-label': t('author.task'),
    placeholder: t('author.hint'),
    oninput: () => change({ draft: text.value }),
  });

  const exercise = () => ({ ...BLANK_REASON, ...exerciseOf(store.state.reason) });
  const copy = () => address.copyLink({ ...store.state, reason: exercise() });
  const buttons = [
    button({ class: 'control', onclick: copy }, t('author.copy')),
    button(
      {
        class: 'control',
        onclick: () => address.open({ reason: exercise() }),
      },
      t('author.try'),
    ),
  ];
  return {
    buttons,
    element: h(
      'section',
      { class: 'task' },
      h('div', { class: 'bar' }, text, ...buttons),
      h('p', { class: 'muted' }, t('author.noSecret')),
    ),
    show({ draft }) {
      if (text.value !== draft) text.value = draft;
    },
  };
}

/** Outlives the view, which is made anew for another language. @type {Parameters<typeof createEditStage>[1]['history']} */
const history = { past: [], future: [] };

/**
 * Where the answer is drawn, with the task in sight.
 * @param {Services} services
 * @param {Change} change
 */
export function createAnswerStage(services, change) {
  const current = () => {
    const { answerAutomaton, answerLayout } = services.store.state.reason;
    return { automaton: answerAutomaton, layout: answerLayout };
  };
  const stage = createEditStage(services, {
    current,
    history,
    change(version) {
      const { automaton, layout } = { ...current(), ...version };
      change({ answerAutomaton: automaton, answerLayout: layout });
    },
    onRegex: (_, answer) => change({ answerInput: 'regex', answer, answerSyntax: 'algebraic' }),
  });
  return { ...stage, show: (/** @type {boolean} */ isOnShow) => stage.show(current(), isOnShow) };
}
