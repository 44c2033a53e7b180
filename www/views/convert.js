// The Convert view: from a regex to its minimal DFA.

import { button } from '../components/controls.js';
import { h } from '../components/dom.js';
import { createExportMenu } from '../components/export-menu.js';
import { PatternBar } from '../components/pattern-bar.js';
import { Words } from '../components/words.js';
import { Workbench } from '../components/workbench.js';
import { describeRefusal, t } from '../messages/index.js';
import { createSigmaControl, createStageBar } from './convert-bars.js';
import { changesBetween } from './view.js';

/** @import { Refusal } from '../lessons/refusal.js' */
/** @import { Pointer } from '../lessons/types.js' */
/** @import { ConvertState } from '../state/state.js' */
/** @import { Services, View } from './view.js' */

const STEP_MS = 1800;

/**
 * @param {Services} services
 * @returns {View}
 */
export function createConvertView(services) {
  const { store, engine, layouter } = services;
  const remote = engine.remote('convert');
  /** @type {ConvertState | undefined} */
  let shown;
  /** Whether the pattern has been read and found well formed. */
  let isValid = false;
  let goesOn = false;
  const input = () => ({ ...store.state.convert, goesOn });

  /** Any change but the player's own ends on the finished picture. @param {Partial<ConvertState>} change */
  const change = (change) => store.update('convert', { step: null, ...change });
  /** @param {Partial<ConvertState>} edit */
  const rebuild = (edit) => change({ run: null, ...edit });

  const sigma = createSigmaControl(rebuild);
  const patternBar = new PatternBar({
    hint: t('convert.hint'),
    offersSigns: true,
    extra: sigma.element,
    onPattern: (regex) => rebuild({ regex }),
    onSyntax: (syntax) => rebuild({ syntax }),
    onPoint: (offset) => point(offset === null ? null : { offset }),
  });
  const exportMenu = createExportMenu(services, (drawn) => remote.export(input(), drawn));
  const stageBar = createStageBar(change, exportMenu.element);
  const words = new Words({
    onChange: (words) => store.update('convert', { words }),
    onRun(run) {
      const { stage } = store.state.convert;
      change({ run, step: 0, stage: stage === 'tree' ? 'enfa' : stage });
    },
  });
  const workbench = new Workbench({
    layouter,
    stepMs: STEP_MS,
    belowTable: words.element,
    onSeek: (step) => change({ step }),
    onRequest: showFrame,
    onPoint: point,
  });
  const endRun = button({ class: 'offer', onclick: () => rebuild({}) }, t('run.end'));

  function update() {
    const state = store.state.convert;
    const changed = changesBetween(shown, state);
    shown = state;
    patternBar.show(state.regex, state.syntax);
    sigma.show(state.sigma);
    stageBar.show(state);
    workbench.element.dataset.shows = state.stage;
    words.show(state.words, state.run);

    if (changed('regex', 'syntax', 'sigma')) goesOn = false;
    if (changed('regex', 'syntax', 'sigma', 'style', 'from', 'trap')) stageBar.forgetCounts();
    if (changed('regex', 'syntax', 'sigma', 'style', 'from', 'trap', 'method', 'stage', 'run'))
      return showAll();
    if (changed('step')) showFrame();
    if (changed('words')) showVerdicts();
  }

  async function showAll() {
    engine.cancel();
    workbench.reset();
    workbench.link(undefined);
    isValid = false;
    const { summary, refusal } = await remote.read(input());
    patternBar.showReading(summary, refusal);
    exportMenu.opener.disabled = Boolean(refusal);
    stageBar.setUsable(!refusal);
    if (refusal) return workbench.setStale(true);
    isValid = true;
    sigma.showMembers(summary.sigma);
    showFrame();
    showVerdicts();
    // The DFA comes before the NFA, which takes longer for a long pattern and is wanted less often.
    for (const stage of /** @type {const} */ (['enfa', 'dfa', 'minimal', 'nfa'])) {
      stageBar.showCount(stage, await remote.stateCount(input(), stage));
    }
  }

  async function showFrame() {
    if (!isValid) return;
    const { frame, refusal, canGoOn } = await remote.frame(
      input(),
      workbench.request(input().step),
    );
    patternBar.input.light('current', [frame.span]);
    workbench.show(frame, {
      alert: refusal && limitAlert(refusal, canGoOn),
      action: input().run !== null && input().stage !== 'tree' && endRun,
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
    patternBar.input.light('linked', related?.spans ?? []);
  }

  return {
    element: h(
      'main',
      { class: 'view convert' },
      patternBar.element,
      stageBar.element,
      workbench.element,
    ),
    update,
    destroy() {
      workbench.player.destroy();
      patternBar.input.editor.destroy();
    },
  };
}
