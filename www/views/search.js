// The Search view: a regex at work on a text.

import { choice, toggle } from '../components/controls.js';
import { h } from '../components/dom.js';
import { createExportMenu } from '../components/export-menu.js';
import { PatternBar } from '../components/pattern-bar.js';
import { Table } from '../components/table.js';
import { TextEditor } from '../components/text-editor.js';
import { Workbench } from '../components/workbench.js';
import { t } from '../messages/index.js';
import { MACHINES } from '../state/state.js';
import { changesBetween } from './view.js';

/** @import { SearchState } from '../state/state.js' */
/** @import { Services, View } from './view.js' */

const STEP_MS = 700;

/**
 * @param {Services} services
 * @returns {View}
 */
export function createSearchView(services) {
  const { store, engine, layouter } = services;
  const remote = engine.remote('search');
  /** @type {SearchState | undefined} */
  let shown;
  /** Whether the search has been run, so that its steps can be asked for. */
  let isValid = false;

  function input() {
    const { text: _, ...rest } = store.state.search;
    return rest;
  }

  /** @param {Partial<SearchState>} change */
  const change = (change) => store.update('search', { step: null, ...change });

  const ignoreCase = toggle(t('search.ignoreCase'), (it) => change({ ignoreCase: it }));
  const machine = choice(
    t('search.machine'),
    MACHINES,
    (it) => t(`machine.${it}`),
    (it) => store.update('search', { machine: it }),
  );
  const exportMenu = createExportMenu(services, (drawn) => remote.export(input(), drawn));
  const patternBar = new PatternBar({
    hint: t('search.hint'),
    offersSigns: false,
    extra: h('div', { class: 'options' }, ignoreCase.element, machine.element, exportMenu.element),
    onPattern: (pattern) => change({ pattern }),
    onSyntax: (syntax) => change({ syntax }),
    onPoint() {},
  });
  const text = new TextEditor({
    name: t('search.text'),
    hint: t('search.textHint'),
    onInput: (text) => change({ text }),
    async onClick(offset) {
      if (isValid && store.state.search.text)
        change({ step: await remote.stepAt(input(), offset) });
    },
  });
  const matchCount = h('span', { class: 'match-count', role: 'status' });
  const attempts = new Table();
  const attemptsSection = h(
    'div',
    { class: 'attempts' },
    h('h2', {}, t('table.attempts')),
    attempts.element,
  );
  const workbench = new Workbench({
    layouter,
    stepMs: STEP_MS,
    belowDiagrams: h(
      'div',
      { class: 'haystack' },
      h(
        'div',
        { class: 'diagram-head' },
        h('h2', {}, t('search.textCaption')),
        h('span', { class: 'leave-hint' }, t('search.leaveHint')),
        matchCount,
      ),
      text.element,
    ),
    belowTable: attemptsSection,
    onSeek: (step) => change({ step }),
    onRequest: showFrame,
    onPoint(pointer) {
      workbench.link({
        source: [],
        target: pointer && 'state' in pointer ? [pointer.state] : [],
        spans: [],
      });
    },
  });

  function update() {
    const state = store.state.search;
    const changed = changesBetween(shown, state);
    shown = state;
    patternBar.show(state.pattern, state.syntax);
    text.show(state.text);
    ignoreCase.input.checked = state.ignoreCase;
    machine.show(state.machine);

    if (changed('text', 'pattern', 'syntax', 'ignoreCase', 'machine')) showAll(changed('text'));
    else if (changed('step')) showFrame();
  }

  /** @param {boolean} hasNewText */
  async function showAll(hasNewText) {
    engine.cancel();
    if (hasNewText) engine.setUp('search', 'setText', store.state.search.text);
    workbench.reset();
    isValid = false;
    const reading = await remote.read(input());
    patternBar.showReading(reading.summary, reading.refusal);
    const { matches, refusal } = reading.refusal
      ? { ...reading, matches: undefined }
      : await remote.find(input());
    exportMenu.opener.disabled = !matches;
    if (!matches) {
      patternBar.showReading(reading.summary, refusal);
      return workbench.setStale(true);
    }
    isValid = true;
    text.mark({ matches });
    matchCount.textContent = t('search.matchCount', { count: matches.length / 2 });
    showFrame();
  }

  async function showFrame() {
    if (!isValid) return;
    const answer = await remote.frame(input(), workbench.request(input().step));
    const { frame, cursor } = answer;
    text.mark({ cursor });
    attempts.show(answer.attempts, true);
    attemptsSection.hidden = !cursor;
    workbench.show(frame, {
      position: cursor ? t('search.position', text.placeOf(cursor.start)) : t('search.atEnd'),
    });
  }

  return {
    element: h('main', { class: 'view search' }, patternBar.element, workbench.element),
    update,
    destroy() {
      workbench.player.destroy();
      patternBar.input.editor.destroy();
      text.editor.destroy();
    },
  };
}
