// The table of marked submissions, and the way from a row to its counterexample.

import { button } from '../../components/controls.js';
import { h } from '../../components/dom.js';
import { t } from '../../messages/index.js';
import { byStudent, COLUMNS, groupsOf, reasonOf } from '../../paper/marks.js';
import { BLANK_REASON, operandOf, withOperand } from '../../state/reason.js';
import { isLanguageTask } from '../../state/sheet.js';

/** @import { Marked } from '../../engine/marking.js' */
/** @import { Services } from '../view.js' */

const SIGNS = { right: '✓', wrong: '✗', unreadable: '?' };
const LONGEST_WORD = 60;

/**
 * Back returns to the table.
 * @param {Services} services
 * @param {Marked} row
 */
export function openMarked(
  { store, address, notices },
  { file, task: index = 0, operand, steps, accepted, rejected },
) {
  const { sheet } = store.state;
  const task = sheet.tasks[index];
  const run = accepted ?? rejected ?? null;
  if (operand && isLanguageTask(task)) {
    const both = {
      ...withOperand('left', operand),
      ...withOperand('right', operandOf(task.input, 'left')),
    };
    address.open({
      view: 'reason',
      reason: { ...BLANK_REASON, ...both, sigma: task.input.sigma, run },
    });
  } else
    address.open({
      sheet: {
        ...sheet,
        mode: 'solve',
        task: index,
        tasks: sheet.tasks.with(index, { ...task, steps }),
      },
    });
  notices.offer(t(operand ? 'marks.opened' : 'marks.openedSteps', { file }), t('marks.back'), () =>
    address.open({ view: 'sheet', sheet }),
  );
}

/** @param {string | undefined} word */
const drawWord = (word) =>
  word !== undefined &&
  h(
    'code',
    {},
    (word.length > LONGEST_WORD ? `${word.slice(0, LONGEST_WORD)}…` : word).replaceAll(' ', '␣') ||
      'ε',
  );

/** @param {Marked[]} rows with one mistake */
function groupHeading(rows) {
  const [{ verdict, task, accepted, rejected }] = rows;
  const words = [
    ...(accepted === undefined ? [] : [` · ${t('marks.accepts')} `, drawWord(accepted)]),
    ...(rejected === undefined ? [] : [` · ${t('marks.rejects')} `, drawWord(rejected)]),
  ];
  const where =
    verdict !== 'unreadable' && task !== undefined
      ? `${t('sheet.task', { number: task + 1 })}: `
      : '';
  return h(
    'tr',
    {},
    h(
      'th',
      { colspan: COLUMNS.length, scope: 'rowgroup' },
      `${where}${rows.length} × ${t(`marks.is.${verdict}`)}`,
      ...words,
    ),
  );
}

/** @param {Marked[]} rows of one student */
function totalHeading(rows) {
  const [{ student, file }, answers] = [rows[0], rows.filter((it) => it.task !== undefined)];
  const total = t('marks.total', {
    right: answers.filter((it) => it.verdict === 'right').length,
    count: answers.length,
  });
  return h(
    'tr',
    {},
    h('th', { colspan: COLUMNS.length, scope: 'rowgroup' }, `${student || file}: ${total}`),
  );
}

/**
 * @param {Marked[]} rows
 * @param {boolean} isGrouped
 * @param {(row: Marked) => void} onOpen
 */
export function drawMarks(rows, isGrouped, onOpen) {
  /** @param {Marked} row */
  function drawRow(row) {
    const opens = Boolean(row.operand ?? row.steps);
    const cells = {
      file: [
        opens ? button({ class: 'offer' }, row.file) : row.file,
        row.student && h('span', { class: 'muted' }, ` ${row.student}`),
      ],
      task: [row.task !== undefined && String(row.task + 1)],
      verdict: [
        h('b', { class: row.verdict }, `${SIGNS[row.verdict]} ${t(`marks.is.${row.verdict}`)}`),
      ],
      reason: [reasonOf(row)],
      accepted: [drawWord(row.accepted)],
      rejected: [drawWord(row.rejected)],
    };
    const onclick = () => getSelection()?.isCollapsed !== false && onOpen(row);
    return h(
      'tr',
      opens ? { class: 'opens', onclick } : {},
      ...COLUMNS.map((it) => h('td', {}, ...cells[it])),
    );
  }
  const bodies = isGrouped
    ? groupsOf(rows).map((group) => [groupHeading(group), ...group.map(drawRow)])
    : byStudent(rows).map((own) => [own.length > 1 && totalHeading(own), ...own.map(drawRow)]);
  return h(
    'table',
    {},
    h(
      'thead',
      {},
      h('tr', {}, ...COLUMNS.map((it) => h('th', { scope: 'col' }, t(`marks.${it}`)))),
    ),
    ...bodies.map((it) => h('tbody', {}, ...it)),
  );
}
