// Marking: takes files, folders and zips, and has the engine judge them one by one.

import { button, toggle } from '../../components/controls.js';
import { h, setChildren } from '../../components/dom.js';
import { chooseFiles, download } from '../../components/files.js';
import { createMenu } from '../../components/menu.js';
import { drawRuns } from '../../components/print.js';
import { t } from '../../messages/index.js';
import { flawOfTask, keptAsText, linesOf } from '../../paper/marks.js';
import { withMath } from '../../paper/math.js';
import { csvFile } from '../../shared/csv.js';
import { byName, isClutter, isZip, largestFor, MEGABYTE } from '../../shared/submissions.js';
import { isLanguageTask, withoutAnswers } from '../../state/sheet.js';
import { fileNameOf } from '../saved-work.js';
import { drawMarks, openMarked } from './mark-table.js';
import { changeTask } from './tasks.js';

/** @import { NamedFile } from '../../components/files.js' */
/** @import { Marked } from '../../engine/marking.js' */
/** @import { Submission } from '../../engine/unpack.js' */
/** @import { Services } from '../view.js' */
/** @import { Mode } from './view.js' */

const DEADLINE_MS = 10_000;
const TYPING_PAUSE_MS = 400;

/**
 * Outlives the view, so that Back from a submission finds the table again. `against` is what the
 * rows were marked against.
 * @type {{ submissions: Submission[], rows: Marked[], done: number, against?: string, isGrouped: boolean, top: number }}
 */
const pile = { submissions: [], rows: [], done: 0, isGrouped: true, top: 0 };

/**
 * @param {Services} services
 * @param {NamedFile} named
 * @returns {Promise<Submission[]>}
 */
async function submissionsIn({ engine }, { name, file }) {
  if (file.size > largestFor(name))
    return [
      { name, problem: { key: 'marks.tooLarge', args: { most: largestFor(name) / MEGABYTE } } },
    ];
  try {
    if (!isZip(name)) return [{ name, bytes: new Uint8Array(await file.arrayBuffer()) }];
    return await engine
      .remote('marking', { isKept: true, channel: `unpack ${name}`, deadline: 6 * DEADLINE_MS })
      .unpack(name, file);
  } catch {
    return [{ name, problem: { key: 'marks.notRead' } }];
  }
}

/** @type {Mode} */
export function marking(services, embedView) {
  const { store, engine } = services;
  const remote = engine.remote('marking', { isKept: true, deadline: DEADLINE_MS });
  /** Counts up to stop the work in hand. */
  let run = 0;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  let timer;
  const against = () => {
    const { tasks, task } = store.state.sheet;
    const isOneOfSeveral =
      tasks.filter(isLanguageTask).length > 1 && tasks[task] && isLanguageTask(tasks[task]);
    return JSON.stringify([withoutAnswers(tasks), isOneOfSeveral && task]);
  };

  const status = h('span', { role: 'status' });
  const progress = h('progress', { 'aria-label': t('marks.progress'), hidden: true });
  const cancel = button(
    { class: 'control', hidden: true, onclick: () => stop() },
    t('marks.cancel'),
  );
  const goOn = button(
    { class: 'control', hidden: true, onclick: () => markAll() },
    t('marks.goOn'),
  );
  const grouping = toggle(t('marks.group'), (isOn) => {
    pile.isGrouped = isOn;
    showRows();
  });
  grouping.input.checked = pile.isGrouped;
  /** @param {',' | ';'} separator */
  const saveCsv = (separator) =>
    download(
      `${fileNameOf(store.state.sheet.title)}.csv`,
      csvFile(linesOf(pile.rows, keptAsText), separator),
    );
  const csv = createMenu(t('marks.download'), [
    ['marks.semicolons', () => saveCsv(';')],
    ['marks.commas', () => saveCsv(',')],
  ]);
  const clear = button(
    {
      class: 'control',
      onclick() {
        Object.assign(pile, { submissions: [], rows: [], done: 0 });
        stop();
      },
    },
    t('marks.clear'),
  );
  const onRows = h('div', { class: 'options' }, grouping.element, csv.element, clear);
  const table = h('div', {
    class: 'marks',
    tabindex: 0,
    role: 'group',
    'aria-label': t('marks.table'),
    onscroll: () => (pile.top = table.scrollTop),
  });

  /** @param {string} [problem] */
  function showRows(problem) {
    const { rows, done, submissions } = pile;
    const count = (/** @type {Marked['verdict']} */ verdict) =>
      rows.filter((it) => it.verdict === verdict).length;
    const tally = t(rows.length > done ? 'marks.tallyAnswers' : 'marks.tally', {
      count: done,
      answers: rows.length,
      right: count('right'),
      wrong: count('wrong'),
      unreadable: count('unreadable'),
    });
    const isCut = !problem && done < submissions.length;
    status.textContent =
      problem ??
      (isCut ? `${t('marks.stopped', { total: submissions.length })} ${tally}` : done ? tally : '');
    status.className = problem ? 'error' : '';
    [progress.hidden, cancel.hidden, goOn.hidden, onRows.hidden] = [
      true,
      true,
      !isCut,
      submissions.length === 0,
    ];
    const { top } = pile;
    setChildren(
      table,
      rows.length
        ? drawMarks(rows, pile.isGrouped, (row) => openMarked(services, row))
        : h(
            'div',
            { class: 'drop-here' },
            h('p', {}, t('marks.drop')),
            h('p', { class: 'muted' }, t('marks.formats')),
          ),
    );
    table.scrollTop = top;
  }

  function stop() {
    run += 1;
    showRows();
  }

  /** @param {string} text */
  function showBusy(text) {
    status.textContent = text;
    [progress.hidden, cancel.hidden, goOn.hidden, onRows.hidden] = [false, false, true, true];
  }

  async function markAll() {
    const [own, { tasks, task }] = [++run, store.state.sheet];
    if (pile.against !== against()) Object.assign(pile, { rows: [], done: 0, against: against() });
    const broken = pile.submissions.length > 0 && (await remote.check(tasks));
    if (own !== run) return;
    if (broken) return showRows(flawOfTask(broken));
    for (const submission of pile.submissions.slice(pile.done)) {
      showBusy(t('marks.working', { count: pile.done, total: pile.submissions.length }));
      progress.value = pile.done / pile.submissions.length;
      /** @type {Marked[]} */
      const failed = [
        { file: submission.name, verdict: 'unreadable', reasons: [{ key: 'marks.failed' }] },
      ];
      const rows = await remote.mark(submission, tasks, task).catch(() => failed);
      if (own !== run) return;
      pile.rows.push(...rows);
      pile.done += 1;
    }
    showRows();
  }

  /** A file that comes again replaces the one of its name and content. @param {NamedFile[]} files */
  async function take(files) {
    const own = ++run;
    showBusy(t('marks.reading'));
    progress.removeAttribute('value');
    const all = [...pile.submissions];
    for (const file of files.filter((it) => !isClutter(it.name))) {
      all.push(...(await submissionsIn(services, file)));
      if (own !== run) return;
    }
    all.sort((a, b) => byName(a.name, b.name));
    /** @type {(a: Submission, b: Submission | undefined) => boolean} */
    const isSame = (a, b) =>
      a.name === b?.name &&
      a.bytes?.length === b.bytes?.length &&
      (a.bytes ?? []).every((it, index) => it === b.bytes?.[index]);
    Object.assign(pile, {
      submissions: all.filter((it, index) => !isSame(it, all[index - 1])),
      against: undefined,
      top: 0,
    });
    markAll();
  }

  const head = h('p', { class: 'reference' });
  return {
    lead: h('span'),
    tools: [
      button(
        { class: 'control', onclick: () => chooseFiles('files', take) },
        t('marks.chooseFiles'),
      ),
      button(
        { class: 'control', onclick: () => chooseFiles('folder', take) },
        t('marks.chooseFolder'),
      ),
    ],
    head,
    foot: h(
      'section',
      { class: 'card marking', 'aria-label': t('sheetMode.mark') },
      h('div', { class: 'bar marking-bar' }, status, progress, cancel, goOn, onRows),
      table,
    ),
    body: (task) =>
      isLanguageTask(task)
        ? embedView(task, ({ input }) =>
            changeTask(services, /** @type {Partial<typeof task>} */ ({ input })),
          )
        : undefined,
    take,
    show({ tasks, task: index, title }) {
      const task = tasks.at(index);
      const lead = task && isLanguageTask(task) ? 'marks.reference' : 'marks.construction';
      setChildren(
        head,
        ...(task
          ? [
              h(
                'b',
                {},
                ...drawRuns(withMath(title && `${title} · `)),
                `${t('sheet.task', { number: index + 1 })}. `,
              ),
              ...drawRuns(withMath(task.text)),
              ' ',
              h('span', { class: 'muted' }, t(lead)),
            ]
          : []),
      );
      if (!table.firstChild) queueMicrotask(showRows);
      clearTimeout(timer);
      if (pile.submissions.length === 0 || pile.against === against()) return;
      run += 1;
      showBusy(t('marks.reading'));
      timer = setTimeout(markAll, TYPING_PAUSE_MS);
    },
    destroy() {
      run += 1;
      clearTimeout(timer);
    },
  };
}
