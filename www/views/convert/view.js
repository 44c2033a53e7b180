// The Convert view: from a regex or an automaton to its minimal DFA, and on to a regex or to code.

import { Board } from '../../components/board.js';
import { button, modeChoice } from '../../components/controls.js';
import { h } from '../../components/dom.js';
import { Words } from '../../components/words.js';
import { Workbench } from '../../components/workbench.js';
import { describeRefusal, t } from '../../messages/index.js';
import { makesAutomaton } from '../../shared/stages.js';
import { INPUTS } from '../../state/state.js';
import { openFile } from '../send.js';
import { changesBetween } from '../view.js';
import { enteringInput } from './examples.js';
import { inputs } from './inputs.js';
import { createStageBar } from './stage-bar.js';
import { createTransfer } from './transfer.js';

/** @import { Refusal } from '../../lessons/refusal.js' */
/** @import { Pointer } from '../../lessons/types.js' */
/** @import { ConvertState } from '../../state/state.js' */
/** @import { Services, View } from '../view.js' */

const PICTURE_FIRST_MS = 150;
const STEP_MS = 1800;

/**
 * Shows one kind of input; the page makes a new view for the other.
 * @param {Services} services
 * @returns {View}
 */
export function createConvertView(services) {
  const { store, engine, layouter } = services;
  const remote = engine.remote('convert');
  const kind = store.state.convert.input;
  /** @type {ConvertState | undefined} */
  let shown;
  /** Whether the input has been read and found well formed. */
  let isValid = false;
  let goesOn = false;
  const input = () => ({ ...store.state.convert, goesOn });
  const isEditing = () => kind === 'automaton' && input().stage === 'tree';

  /** Any change but the player's own ends on the finished picture. @param {Partial<ConvertState>} change */
  const change = (change) => store.update('convert', { step: null, ...change });
  /** @param {Partial<ConvertState>} edit */
  const rebuild = (edit) => change({ run: null, ...edit });

  const kindChoice = modeChoice(
    t('input.name'),
    INPUTS,
    (it) => t(`input.${it}`),
    (it) => rebuild(enteringInput(store.state.convert, it)),
  );
  kindChoice.show(kind);
  const source = inputs[kind](services, kindChoice.element, rebuild, point);
  const { editStage } = source;
  const transfer = createTransfer(
    services,
    input,
    { workbench: () => workbench, drawnSvg: () => (isEditing() ? editStage?.toSvg() : undefined) },
    source.syntax,
  );
  // A word goes on running from one automaton to the next.
  const stageBar = createStageBar(kind, (edit) =>
    edit.stage && !makesAutomaton(edit.stage) ? rebuild(edit) : change(edit),
  );
  if (kind === 'automaton') source.line.append(stageBar.automatonOptions);
  source.line.append(...transfer.menus.map((menu) => menu.element));
  const words = new Words({
    onChange: (words) => store.update('convert', { words }),
    onRun(run) {
      const { stage } = store.state.convert;
      change({ run, step: 0, stage: stage === 'tree' ? 'enfa' : stage });
    },
  });
  const board = new Board({
    actionsFor: transfer.actionsFor,
    onOrder: (order) => change({ order }),
  });
  const wordsHome = h('div');
  const workbench = new Workbench({
    layouter,
    stepMs: STEP_MS,
    belowDiagrams: board.element,
    belowTable: wordsHome,
    onSeek: (step) => change({ step }),
    onRequest: showFrame,
    onPoint: point,
  });
  const endRun = button({ class: 'offer', onclick: () => rebuild({}) }, t('run.end'));
  const element = h(
    'main',
    { class: 'view convert' },
    source.element,
    stageBar.element,
    editStage?.element,
    workbench.element,
  );
  const open = (/** @type {File} */ file) => openFile(services, file);

  function update() {
    const state = store.state.convert;
    const changed = changesBetween(shown, state);
    shown = state;
    if (editStage) editStage.element.hidden = !isEditing();
    workbench.element.hidden = isEditing();
    workbench.element.dataset.shows = state.stage === 'regex' ? state.way : state.stage;
    if (changed('stage')) (isEditing() ? editStage?.panel : wordsHome)?.append(words.element);
    source.show(state);
    stageBar.show(state);
    words.show(state.words, state.run);

    const language = /** @type {const} */ (['regex', 'syntax', 'sigma', 'automaton']);
    if (changed(...language)) goesOn = false;
    if (changed(...language, 'style', 'from', 'trap')) stageBar.forgetCounts();
    const { step: _step, words: _words, ...rest } = state;
    if (changed(.../** @type {(keyof ConvertState)[]} */ (Object.keys(rest)))) return showAll();
    if (changed('step')) showFrame();
    if (changed('words')) showVerdicts();
  }

  let readings = 0;
  async function showAll() {
    const asked = ++readings;
    engine.cancel();
    workbench.reset();
    workbench.link(undefined);
    isValid = false;
    isValid = source.showReading(await remote.read(input()));
    // An unfinished drawing can still be saved.
    for (const [index, { opener }] of transfer.menus.entries())
      opener.disabled = !isValid && !(isEditing() && index > 0);
    stageBar.setUsable(isValid);
    if (!isValid) {
      words.showResults({ verdicts: [] });
      return workbench.setStale(true);
    }
    const picture = showFrame().then(() => workbench.diagrams.drawn);
    // The rest would compete with the picture for the processor.
    await Promise.race([picture, new Promise((resolve) => setTimeout(resolve, PICTURE_FIRST_MS))]);
    if (asked !== readings) return;
    showVerdicts();
    // The DFA comes before the NFA, which takes longer for a long pattern and is wanted less often.
    for (const stage of /** @type {const} */ (['enfa', 'dfa', 'minimal', 'nfa'])) {
      stageBar.showCount(stage, await remote.stateCount(input(), stage));
    }
  }

  async function showFrame() {
    if (!isValid || isEditing()) return;
    const { frame, refusal, canGoOn } = await remote.frame(
      input(),
      workbench.request(input().step),
    );
    source.light('current', [frame.span]);
    board.show(frame.board);
    workbench.show(frame, {
      alert: refusal && limitAlert(refusal, canGoOn),
      action: input().run !== null && endRun,
    });
  }

  async function showVerdicts() {
    if (isValid) words.showResults(await remote.words(input()));
  }

  /**
   * @param {Refusal} refusal
   * @param {boolean} canGoOn
   */
  function limitAlert(refusal, canGoOn) {
    const goOn = () => {
      goesOn = true;
      goOnButton.disabled = true;
      goOnButton.textContent = t('limit.working');
      showAll();
    };
    const goOnButton = button({ class: 'control', onclick: goOn }, t('limit.goOn'));
    const paused =
      refusal.problem === 'tooManyStates' ? 'limit.pausedStates' : 'limit.pausedMemory';
    const reason = canGoOn ? t(paused, { max: refusal.max }) : describeRefusal(refusal);
    return [
      h(
        'span',
        { class: 'limit' },
        h('span', {}, reason, ' ', t('limit.earlier')),
        canGoOn && goOnButton,
      ),
    ];
  }

  /** @type {Pointer | null} */
  let pointed = null;
  /** @param {Pointer | null} pointer */
  async function point(pointer) {
    pointed = pointer;
    const related = pointer && isValid ? await remote.related(input(), pointer) : undefined;
    if (pointer !== pointed) return;
    workbench.link(related);
    source.light('linked', related?.spans ?? []);
  }

  return {
    element,
    update,
    open,
    destroy() {
      readings += 1;
      workbench.player.destroy();
      source.destroy();
    },
  };
}
