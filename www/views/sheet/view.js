// The Sheets view: a bar with the tasks, and below it one task, to be written, solved or marked.

import { button, modeChoice } from '../../components/controls.js';
import { h, setChildren } from '../../components/dom.js';
import { t } from '../../messages/index.js';
import { isBegun, SHEET_MODES } from '../../state/sheet.js';
import { embed } from './embed.js';
import { marking } from './mark.js';
import { solving } from './solve.js';
import { isChangeOf } from './tasks.js';
import { writing } from './write.js';

/** @import { SheetState, Task, Work } from '../../state/sheet.js' */
/** @import { Services, View } from '../view.js' */

/** @typedef {{ element: HTMLElement, start: () => void, destroy: () => void, open?: View['open'] }} Body */

/**
 * @callback Mode
 * @param {Services} services
 * @param {(work: Work, onChange: (work: Work) => void) => Body} embedView
 * @returns {{ lead: Node, tools: Node[], head: Node, foot?: Node, body: (task: Task) => Body | undefined, show: (sheet: SheetState) => void, restore?: () => SheetState | undefined, take?: View['take'], destroy?: () => void }}
 */

/** @type {Record<SheetState['mode'], Mode>} */
const MODES = { write: writing, solve: solving, mark: marking };

/**
 * Shows one mode; the page makes a new view for another.
 * @param {Services} services
 * @param {Record<Work['view'], (services: Services) => View>} views
 * @returns {View}
 */
export function createSheetView(services, views) {
  const { store } = services;
  const { mode: name, handout } = store.state.sheet;
  const mode = MODES[name](services, (work, onChange) =>
    embed(services, work, views[work.view], onChange),
  );
  const modes = modeChoice(
    t('sheet.mode'),
    SHEET_MODES,
    (it) => t(`sheetMode.${it}`),
    (mode) => store.update('sheet', { mode }),
  );
  modes.show(name);
  const chips = h('div', {
    class: 'options task-list',
    role: 'group',
    'aria-label': t('sheet.tasks'),
  });
  const place = h('div', { class: 'task-body' });
  const element = h(
    'div',
    { class: 'worksheet', 'data-mode': name },
    h(
      'section',
      { 'aria-label': t('view.sheet') },
      h(
        'div',
        { class: 'bar sheet-bar' },
        !handout && modes.element,
        mode.lead,
        chips,
        h('div', { class: 'options tools' }, ...mode.tools),
      ),
      mode.head,
    ),
    place,
    mode.foot,
  );
  /** @type {{ index: number, task?: Task, body?: Body } | undefined} */
  let shown;

  /** @param {SheetState} sheet */
  function showChips({ tasks, task: chosen }) {
    if (chips.children.length !== tasks.length)
      setChildren(
        chips,
        ...tasks.map((_, task) =>
          button(
            { class: 'control chip', onclick: () => store.update('sheet', { task }) },
            String(task + 1),
          ),
        ),
      );
    for (const [index, chip] of [...chips.children].entries()) {
      const isAnswered = name === 'solve' && isBegun(tasks[index]);
      chip.setAttribute('aria-pressed', String(index === chosen));
      chip.setAttribute(
        'aria-label',
        t(isAnswered ? 'sheet.taskBegun' : 'sheet.task', { number: index + 1 }),
      );
      chip.classList.toggle('begun', isAnswered);
    }
  }

  function update() {
    const { sheet } = store.state;
    const [{ task: index, quiet }, task] = [sheet, sheet.tasks.at(sheet.task)];
    const isOnShow =
      shown?.index === index && (shown.task === task || isChangeOf(task, shown.task));
    const kept = !isOnShow && mode.restore?.();
    if (kept) return store.set({ sheet: kept });
    element.toggleAttribute('data-quiet', quiet);
    showChips(sheet);
    mode.show(sheet);
    if (shown && isOnShow) {
      shown.task = task;
      return;
    }
    shown?.body?.destroy();
    const body = task && mode.body(task);
    shown = { index, task, body };
    setChildren(
      place,
      body?.element ??
        h('main', { class: 'view' }, !task && h('p', { class: 'muted' }, t('sheet.empty'))),
    );
    body?.start();
  }

  return {
    element,
    update,
    take: mode.take,
    open: (file, target) =>
      shown?.body?.open
        ? shown.body.open(file, target)
        : services.notices.show(`${file.name}: ${t('sheet.noFile')}`),
    destroy() {
      shown?.body?.destroy();
      mode.destroy?.();
    },
  };
}
