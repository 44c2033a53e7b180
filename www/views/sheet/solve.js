// Solving a sheet, and saving the one file to hand in.

import { button } from '../../components/controls.js';
import { h, setChildren } from '../../components/dom.js';
import { download } from '../../components/files.js';
import { drawBlock, drawRuns, showPrint } from '../../components/print.js';
import { t } from '../../messages/index.js';
import { withMath } from '../../paper/math.js';
import { inputOf } from '../../paper/press.js';
import { blocksOfSheet, demandsOf, textOf } from '../../paper/sheet.js';
import { keepAnswers, keptAnswers } from '../../state/handouts.js';
import { noProgress } from '../../state/progress.js';
import { SAVED_ENDING, writeSaved } from '../../state/saved.js';
import {
  descriptionOf,
  exerciseIn,
  isBegun,
  isLanguageTask,
  kindOfTask,
} from '../../state/sheet.js';
import { createPractice } from '../practice/panel.js';
import { printing } from '../printing.js';
import { fileNameOf } from '../saved-work.js';
import { embed } from './embed.js';
import { changeTask } from './tasks.js';

/** @import { Task } from '../../state/sheet.js' */
/** @import { Services } from '../view.js' */
/** @import { Body, Mode } from './view.js' */

/** @type {(services: Services, task: Task) => Body} */
function onPaper(services, task) {
  const given = h('div', { class: 'paper' });
  const start = printing(services, 'page', async (press) => {
    given.replaceChildren(...(await press.solution(task, 'result')).given.map(drawBlock));
  });
  return {
    element: h(
      'main',
      { class: 'view' },
      h(
        'section',
        { class: 'card on-paper', tabindex: 0 },
        h('p', { class: 'muted' }, t('sheet.doOnPaper')),
        given,
      ),
    ),
    start,
    destroy() {},
  };
}

/** @type {Mode} */
export function solving(services, embedView) {
  const { store, notices } = services;
  /** @param {Partial<Task>} change */
  function answer(change) {
    changeTask(services, change);
    if (store.state.sheet.handout) keepAnswers(store.state);
  }
  function handIn() {
    const { title, student, tasks } = store.state.sheet;
    download(
      fileNameOf(`${title} ${student}`) + SAVED_ENDING,
      new Blob([writeSaved(store.state).text], { type: 'application/json' }),
    );
    const open = tasks.flatMap((it, index) => (kindOfTask(it) && !isBegun(it) ? [index + 1] : []));
    notices.show(
      open.length
        ? t('sheet.savedOpen', { count: open.length, tasks: open.join(', ') })
        : t('sheet.saved'),
    );
  }
  const title = h('h2', { class: 'sheet-title' });
  const student = h('input', {
    type: 'text',
    class: 'control student',
    'aria-label': t('sheet.student'),
    placeholder: t('sheet.student'),
    oninput() {
      store.update('sheet', { student: student.value });
      answer({});
    },
  });
  const head = h('div', { class: 'task set-task' });
  /** @type {string | undefined} */
  let shown;

  return {
    lead: title,
    tools: [
      student,
      button(
        {
          class: 'control',
          onclick: printing(services, 'page', async (press) =>
            showPrint(await blocksOfSheet(press, store.state.sheet)),
          ),
        },
        t('sheet.print'),
      ),
      button({ class: 'control primary', onclick: handIn }, t('sheet.handIn')),
    ],
    head,
    body(task) {
      if (isLanguageTask(task))
        return embedView(
          { view: 'reason', input: exerciseIn(task) },
          (work) => work.view === 'reason' && answer({ description: descriptionOf(work.input) }),
        );
      if (!kindOfTask(task)) return onPaper(services, task);
      const steps = task.steps ?? [];
      /** @param {Services} inner */
      function create(inner) {
        const practice = createPractice(inner, {
          hasHints: !store.state.sheet.quiet,
          load: () => ({
            ...noProgress(),
            answers: steps.map((it) => ({ ...it, isAtOnce: true })),
          }),
          save: (_, { answers }) =>
            answer({ steps: answers.map(({ task, text }) => ({ task, text })) }),
        });
        return { ...practice, element: h('main', { class: 'view' }, practice.element) };
      }
      return embed(services, task, create, () => {});
    },
    restore: () => keptAnswers(store.state),
    show(sheet) {
      const task = sheet.tasks.at(sheet.task);
      setChildren(title, ...drawRuns(withMath(sheet.title)));
      if (student.value !== sheet.student) student.value = sheet.student;
      const kind = task && kindOfTask(task);
      const facts =
        !task || !kind ? [] : isLanguageTask(task) ? demandsOf(task.input) : inputOf(task).texts;
      const key = JSON.stringify([sheet.task, task?.text, facts]);
      if (key === shown) return;
      shown = key;
      const name = t('sheet.task', { number: sheet.task + 1 });
      setChildren(
        head,
        task &&
          h(
            'p',
            { class: 'task-text', tabindex: 0 },
            h('b', {}, `${name}. `),
            ...drawRuns(withMath(textOf(task))),
          ),
        h('div', { class: 'facts' }, ...facts.map(drawBlock)),
      );
    },
  };
}
