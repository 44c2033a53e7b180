// The Reason view: a question about one or two languages, its answer, and the way there.

import { AnswerPanel } from '../../components/answer.js';
import { button, modeChoice } from '../../components/controls.js';
import { h } from '../../components/dom.js';
import { createMenu } from '../../components/menu.js';
import { createSigmaControl } from '../../components/sigma-control.js';
import { Workbench } from '../../components/workbench.js';
import { describeRefusal, t } from '../../messages/index.js';
import { fieldsInUse, isDrawing, REASON_MODES, sidesOf, withOperand } from '../../state/reason.js';
import { createExportMenu } from '../export-menu.js';
import { openManuscript, taskItem, writeManuscript } from '../send.js';
import { changesBetween } from '../view.js';
import { createAnswerStage, createDraft, createTask } from './exercise.js';
import { createGame } from './game.js';
import { createOperand } from './operand.js';
import { OPTIONS } from './options.js';

/** @import { Pointer } from '../../lessons/types.js' */
/** @import { ReasonState } from '../../state/reason.js' */
/** @import { Services, View } from '../view.js' */

const STEP_MS = 1800;
/** These ask about one language, which fits in the line of the mode. Their options are by the answer. */
const IN_ONE_LINE = ['decide', 'nerode', 'pump'];

/**
 * @param {Services} services
 * @param {() => Workbench} workbench
 */
function createMenus(services, workbench) {
  const { store, engine, address } = services;
  const remote = engine.remote('reason', { isKept: true });
  /** @param {(automaton: string) => Partial<import('../../state/state.js').State>} destination */
  async function send(destination) {
    const automaton = await writeManuscript(services, await remote.manuscript(store.state.reason));
    if (automaton !== undefined) address.open(destination(automaton));
  }
  const use = (/** @type {'left' | 'right'} */ side) => () =>
    send((automaton) => ({
      reason: {
        ...store.state.reason,
        ...withOperand(side, { input: 'automaton', automaton }),
        run: null,
        step: null,
      },
    }));
  return [
    createMenu(t('send.name'), [
      ['send.asLeft', use('left')],
      ['send.asRight', use('right')],
      [
        'send.convert',
        async () =>
          openManuscript(services, await remote.manuscript(store.state.reason), 'minimal'),
      ],
      [
        'send.grammar',
        async () =>
          openManuscript(services, await remote.manuscript(store.state.reason), 'grammar'),
      ],
      [
        'send.search',
        () =>
          send((automaton) => ({
            view: 'search',
            search: { ...store.state.search, mode: 'automaton', automaton, step: null },
          })),
      ],
      taskItem(services),
    ]),
    createExportMenu(services, {
      workbench,
      name: () => store.state.reason.mode,
      dot: () => remote.dot(store.state.reason),
    }),
  ];
}

/**
 * Shows one mode; the page makes a new view for another.
 * @param {Services} services
 * @returns {View}
 */
export function createReasonView(services) {
  const { store, engine, layouter } = services;
  const remote = engine.remote('reason');
  const { mode } = store.state.reason;
  /** @type {ReasonState | undefined} */
  let shown;
  let isValid = false;
  /** @param {Partial<ReasonState>} change */
  const change = (change) => store.update('reason', { step: null, run: null, ...change });

  const modes = modeChoice(
    t('field.mode'),
    REASON_MODES.filter((it) => it !== 'author'),
    (it) => t(`reasonMode.${it}`),
    (it) => change({ mode: it }),
  );
  modes.show(mode === 'author' ? 'exercise' : mode);
  // Another exercise takes the task and the answer away, and Back brings them back.
  const options = OPTIONS[mode](
    mode === 'exercise'
      ? (it) =>
          services.address.open({ reason: { ...store.state.reason, run: null, step: null, ...it } })
      : change,
  );
  const isOneLine = IN_ONE_LINE.includes(mode);
  const optionRow = h('div', { class: 'options' }, ...options.map((it) => it.element));
  const top = h('div', { class: 'bar mode-bar' }, modes.element, !isOneLine && optionRow);

  if (mode === 'game') {
    const game = createGame(services, change);
    const update = () => {
      for (const part of [game, ...options]) part.show(store.state.reason);
    };
    return {
      element: h('main', { class: 'view reason' }, top, game.element),
      update,
      destroy() {},
    };
  }

  const sides = /** @type {const} */ (['left', 'right', 'answer']);
  const operands = Object.fromEntries(
    sides.map((side) => [side, createOperand(services, side, change)]),
  );
  const [sigma, menus] = [
    createSigmaControl(change),
    mode === 'exercise' ? [] : createMenus(services, () => workbench),
  ];
  const draft = mode === 'author' ? createDraft(services, change) : undefined;
  const task = mode === 'exercise' ? createTask(change) : draft;
  sigma.element.inert = mode === 'exercise';
  const operandRow = h(
    'div',
    { class: 'operands' },
    ...sides.map((side) => operands[side].element),
  );
  if (isOneLine) top.append(operandRow);
  top.append(
    h('div', { class: 'options tools' }, sigma.element, ...menus.map((menu) => menu.element)),
  );

  const play = (/** @type {string} */ run) => {
    change({ run, step: 0 });
    startsPlaying = true;
  };
  let startsPlaying = false;
  const answer = new AnswerPanel(play, (changes) => {
    for (const { side, meaning } of changes) operands[side].door.answer(meaning);
  });
  const question = h('div', { class: 'question' }, isOneLine && optionRow, answer.element);
  const drawing = mode === 'exercise' ? createAnswerStage(services, change) : undefined;
  const workbench = new Workbench({
    layouter,
    stepMs: STEP_MS,
    aboveLesson: question,
    onSeek: (step) => store.update('reason', { step }),
    onRequest: showFrame,
    onPoint: point,
    onWord: play,
  });
  const endRun = button({ class: 'offer', onclick: () => change({}) }, t('run.end'));

  function update() {
    const state = store.state.reason;
    const changed = changesBetween(shown, state);
    shown = state;
    for (const side of sides) operands[side].element.hidden = !sidesOf(state).includes(side);
    for (const part of [...Object.values(operands), ...options, task]) part?.show(state);
    sigma.show(mode === 'exercise' ? '' : state.sigma);
    if (drawing) {
      // A word is played on the workbench, and the verdict goes along.
      const draws = isDrawing(state) && state.run === null;
      [drawing.element.hidden, workbench.element.hidden] = [!draws, draws];
      const panel = draws ? drawing.panel : workbench.element.querySelector('.panel');
      if (question.parentElement !== panel) panel?.prepend(question);
      drawing.show(draws);
    }
    if (
      changed(
        'run',
        'answerLayout',
        'leftInput',
        'rightInput',
        'answerInput',
        ...fieldsInUse(state),
      )
    )
      showAll();
    else if (changed('step')) showFrame();
  }

  async function showAll() {
    engine.cancel();
    workbench.reset();
    workbench.link(undefined);
    isValid = false;
    const state = store.state.reason;
    const read = await remote.read(state);
    const areRead = sidesOf(state).map((side, index) =>
      operands[side].showReading(read.readings[index]),
    );
    if (isDrawing(state) && read.readings[0].drawn) drawing?.showReading(read.readings[0].drawn);
    isValid = read.isValid && areRead.every(Boolean);
    for (const it of [...menus.map(({ opener }) => opener), ...(draft?.buttons ?? [])])
      it.disabled = !isValid;
    if (mode === 'exercise' && !isValid)
      answer.show(
        {
          headline: {
            key: read.readings[1].refusal
              ? 'exercise.broken'
              : isDrawing(state)
                ? 'exercise.drawing'
                : 'exercise.waiting',
          },
          lines: [],
        },
        null,
      );
    if (!isValid) return workbench.setStale(true);
    sigma.showMembers(read.sigma);
    showFrame();
  }

  async function showFrame() {
    if (!isValid) return;
    const state = store.state.reason;
    const {
      frame,
      refusal,
      answer: found,
    } = await remote.frame(state, workbench.request(state.step));
    answer.show(found, state.run);
    workbench.show(frame, {
      alert: refusal && [
        h(
          'span',
          { class: 'limit' },
          describeRefusal(refusal),
          found && ` ${t('reason.stepsMissing')}`,
        ),
      ],
      action: state.run !== null && endRun,
    });
    if (startsPlaying && state.run !== null) workbench.player.play();
    startsPlaying = false;
  }

  /** @type {Pointer | null} */
  let pointed = null;
  /** @param {Pointer | null} pointer */
  async function point(pointer) {
    pointed = pointer;
    const related =
      pointer && 'role' in pointer && isValid ? await remote.related(pointer) : undefined;
    if (pointer === pointed) workbench.link(related);
  }

  return {
    element: h(
      'main',
      { class: 'view reason' },
      top,
      task?.element,
      !isOneLine && operandRow,
      drawing?.element,
      workbench.element,
    ),
    update,
    open(file, target) {
      const inUse = sidesOf(store.state.reason).map((side) => operands[side]);
      const chosen = inUse.find(
        ({ element }) => target instanceof Node && element.contains(target),
      );
      (chosen ?? inUse[0]).open(file);
    },
    destroy() {
      workbench.player.destroy();
      drawing?.destroy();
      for (const side of sides) operands[side].destroy();
    },
  };
}
