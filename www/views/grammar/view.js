// The Grammar view: the rules on the left, and beside them a derivation, diagrams or a conversion.

import { Board } from '../../components/board.js';
import { button, choice, modeChoice } from '../../components/controls.js';
import { h, SYMBOL_FIELD } from '../../components/dom.js';
import { download } from '../../components/files.js';
import { rare } from '../../components/fold.js';
import { createMenu } from '../../components/menu.js';
import { errorMarks, TextEditor } from '../../components/text-editor.js';
import { Workbench } from '../../components/workbench.js';
import { describeRefusal, t } from '../../messages/index.js';
import { GRAMMAR_MODES, NOTATIONS, STRATEGIES } from '../../state/state.js';
import { createExportMenu } from '../export-menu.js';
import {
  openGrammar,
  openGrammarFile,
  openManuscript,
  replaceInput,
  taskItem,
  writeManuscript,
} from '../send.js';
import { changesBetween } from '../view.js';
import { createReading } from './reading.js';

/** @import { TextMark } from '../../lessons/search/text-lesson.js' */
/** @import { GrammarState } from '../../state/state.js' */
/** @import { Services, View } from '../view.js' */

const STEP_MS = 1500;

/** @type {(notation: GrammarState['notation']) => Partial<GrammarState>} */
const chosen = (notation) => ({ notation, guessed: undefined });

/** @param {Services} services */
function createSendMenu(services) {
  const { store, engine, notices, address } = services;
  const remote = engine.remote('grammar', { isKept: true });
  /** @param {(regex: string) => void} use */
  async function asRegex(use) {
    const { result, refusal } = await remote.regex(store.state.grammar);
    if (refusal) notices.show(describeRefusal(refusal));
    else use(result);
  }
  /** A regular grammar goes as its automaton, and another as its regex. */
  async function toReason() {
    const made = await remote.manuscript(store.state.grammar);
    /** @param {Partial<import('../../state/reason.js').ReasonState>} left */
    const open = (left) =>
      address.open({
        view: 'reason',
        reason: { ...store.state.reason, ...left, mode: 'decide', run: null, step: null },
      });
    if (made.refusal)
      return asRegex((left) => open({ leftInput: 'regex', left, leftSyntax: 'textbook' }));
    const leftAutomaton = await writeManuscript(services, made);
    if (leftAutomaton !== undefined) open({ leftInput: 'automaton', leftAutomaton });
  }
  return createMenu(t('send.name'), [
    [
      'send.asRegex',
      () =>
        asRegex((regex) =>
          replaceInput(services, {
            input: 'regex',
            regex,
            syntax: 'textbook',
            sigma: '',
            stage: 'minimal',
          }),
        ),
    ],
    [
      'send.asAutomaton',
      async () => openManuscript(services, await remote.manuscript(store.state.grammar), 'enfa'),
    ],
    ['send.left', toReason],
    taskItem(services),
    ['send.grammarFile', () => download('grammar.txt', new Blob([store.state.grammar.text]))],
  ]);
}

/**
 * @param {Services} services
 * @returns {View}
 */
export function createGrammarView(services) {
  const { store, engine, layouter, notices } = services;
  const remote = engine.remote('grammar');
  /** @type {GrammarState | undefined} */
  let shown;
  /** What is lit in the rules whatever the step; none while they are broken. @type {TextMark[] | undefined} */
  let lasting;
  /** The notation that the BNF on the board is in. @type {GrammarState['notation']} */
  let bnfNotation = 'bnf';
  /** @param {Partial<GrammarState>} change */
  const change = (change) => store.update('grammar', { step: null, ...change });

  const editor = new TextEditor({
    name: t('grammar.rules'),
    hint: 'S -> aSb | ε',
    wraps: true,
    onInput: (text) => change({ text, ...(store.state.grammar.guessed && chosen('auto')) }),
  });
  const notation = choice(
    t('grammar.notation'),
    NOTATIONS,
    (it) => t(`notationMenu.${it}`),
    (it) => change(chosen(it)),
  );
  const reading = createReading({
    onWord: (word) => change({ word, mode: 'derive' }),
    onOther: ([notation, text]) => openGrammar(services, text, notation),
  });
  const modes = modeChoice(
    t('field.mode'),
    GRAMMAR_MODES,
    (it) => t(`grammarMode.${it}`),
    (mode) => change({ mode }),
  );
  const word = h('input', {
    ...SYMBOL_FIELD,
    class: 'control',
    placeholder: 'ε',
    oninput: () => change({ word: word.value }),
  });
  word.addEventListener('keydown', ({ key }) => key === 'Enter' && word.blur());
  const verdict = h('span', { role: 'status' });
  const skipped = h('span', { class: 'muted skipped', hidden: true }, t('reading.spacesSkipped'));
  const strategy = choice(
    t('grammar.strategy'),
    STRATEGIES,
    (it) => t(`strategy.${it}`),
    (it) => change({ strategy: it }),
  );
  const trees = /** @type {const} */ (['first', 'second']);
  const tree = choice(
    t('grammar.tree'),
    trees,
    (it) => t(`derive.${it}`),
    (it) => change({ tree: trees.indexOf(it) }),
  );
  const question = h(
    'div',
    { class: 'question' },
    h('label', { class: 'field' }, t('grammar.word'), word),
    verdict,
    skipped,
    h('div', { class: 'options' }, strategy.element, tree.element),
  );

  const board = new Board({
    actionsFor: (text) => [
      button(
        {
          class: 'control',
          onclick: () => notices.copying(() => navigator.clipboard.writeText(text)),
        },
        t('board.copy'),
      ),
      button(
        { class: 'control', onclick: () => openGrammar(services, text, bnfNotation) },
        t('board.convert'),
      ),
    ],
    onOrder() {},
  });
  const workbench = new Workbench({
    layouter,
    stepMs: STEP_MS,
    belowDiagrams: board.element,
    aboveLesson: question,
    onSeek: (step) => change({ step }),
    onRequest: showFrame,
    onPoint() {},
  });
  const sendMenu = createSendMenu(services);
  const exportMenu = createExportMenu(services, {
    workbench: () => workbench,
    name: () => store.state.grammar.mode,
    dot: () => engine.remote('grammar', { isKept: true }).dot(store.state.grammar),
  });
  const rules = h(
    'section',
    { class: 'card rules' },
    h('div', { class: 'panel-head' }, h('h2', {}, t('grammar.rules')), rare(notation.element)),
    editor.element,
    reading.element,
  );
  const element = h(
    'main',
    { class: 'view grammar' },
    h(
      'div',
      { class: 'bar mode-bar' },
      modes.element,
      h('div', { class: 'options tools' }, sendMenu.element, exportMenu.element),
    ),
    h('div', { class: 'beside-rules' }, rules, workbench.element),
  );
  const open = (/** @type {File} */ file) => openGrammarFile(services, file);

  function update() {
    const state = store.state.grammar;
    const changed = changesBetween(shown, state);
    shown = state;
    editor.show(state.text);
    if (word.value !== state.word) word.value = state.word;
    modes.show(state.mode);
    strategy.show(state.strategy);
    tree.show(trees[state.tree]);
    question.hidden = state.mode !== 'derive';
    workbench.element.dataset.shows = state.mode;
    if (changed('text', 'notation', 'guessed', 'mode', 'word', 'strategy', 'tree')) showAll();
    else if (changed('step')) showFrame();
  }

  async function showAll() {
    engine.cancel();
    workbench.reset();
    lasting = undefined;
    const state = store.state.grammar;
    const read = await remote.read(state);
    const { result, refusal } = read;
    reading.show(read);
    const used = result && t(`notation.${result.notation}`);
    const picked = state.guessed ? 'auto' : state.notation;
    notation.show(
      picked,
      used && picked === 'auto' ? t('pattern.auto', { syntax: used }) : t(`notation.${picked}`),
    );
    sendMenu.opener.disabled = !result;
    if (!result) {
      editor.mark(errorMarks(refusal));
      exportMenu.opener.disabled = true;
      verdict.textContent = '';
      return workbench.setStale(true);
    }
    if (state.notation === 'auto') keepGuess(state.text, result.notation);
    bnfNotation = result.bnfNotation;
    lasting = [
      ...result.doubts.map(({ span }) => ({ ...span, className: 'lit-unsure' })),
      ...result.atFault.map(({ span }) => ({ ...span, className: 'lit-fault' })),
      ...result.flaws.map(({ span }) => ({ ...span, className: 'lit-doubt' })),
    ];
    editor.mark(lasting);
    strategy.element.hidden = result.chomskyType < 2;
    showFrame();
    reading.showWords(await remote.words(store.state.grammar));
  }

  /**
   * Links and files then name the notation, so that no later guess changes what they mean.
   * @param {string} text
   * @param {GrammarState['notation']} notation
   */
  function keepGuess(text, notation) {
    const state = store.state.grammar;
    if (state.text !== text || state.notation !== 'auto') return;
    shown = { ...state, notation, guessed: true };
    store.update('grammar', shown);
  }

  async function showFrame() {
    if (!lasting) return;
    const state = store.state.grammar;
    const {
      frame,
      verdict: found,
      skipsSpaces,
      refusal,
    } = await remote.frame(state, workbench.request(state.step));
    // While a run plays, the only rule lit is its own.
    const isPlaying = frame.index < frame.count - 1;
    editor.mark(
      [
        ...(isPlaying ? [] : lasting),
        ...(frame.span ? [{ ...frame.span, className: 'lit-rule' }] : []),
      ],
      frame.span?.start,
    );
    verdict.textContent = found ? t(`grammarVerdict.${found}`) : '';
    skipped.hidden = !skipsSpaces;
    verdict.className = `headline ${found === 'no' ? 'rejected' : found === 'unknown' ? '' : 'accepted'}`;
    tree.element.hidden = found !== 'ambiguous';
    exportMenu.opener.disabled = false;
    board.show(frame.board);
    workbench.show(frame, {
      alert: refusal && [h('span', { class: 'limit' }, describeRefusal(refusal))],
    });
  }

  return {
    element,
    update,
    open,
    destroy() {
      workbench.player.destroy();
      editor.editor.destroy();
    },
  };
}
