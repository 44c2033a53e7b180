// The table of marked submissions, in words.

import { describeNotice, describeRefusal, fillIn, t } from '../messages/index.js';

/** @import { Marked } from '../engine/marking.js' */

export const COLUMNS = /** @type {const} */ ([
  'file',
  'task',
  'verdict',
  'reason',
  'accepted',
  'rejected',
]);

/** @param {Omit<Marked, 'file'>} row */
export const reasonOf = ({ reasons, refusal, notices = [] }) =>
  [
    // How the file was read may be what caused the rest.
    ...notices.map(describeNotice),
    ...reasons.map(({ key, args }) =>
      fillIn(key, args)
        .map((it) => (typeof it === 'string' ? it : it.text))
        .join(''),
    ),
    ...(refusal ? [describeRefusal(refusal)] : []),
  ].join(' ');

/** @param {Omit<Marked, 'file'> & { task: number }} broken a task that cannot be read */
export const flawOfTask = (broken) =>
  `${t('sheet.task', { number: broken.task + 1 })}: ${reasonOf(broken)}`;

/**
 * With the heading first.
 * @param {Marked[]} rows
 * @param {(word: string) => string} [writeWord]
 */
export function linesOf(rows, writeWord = String) {
  const word = (/** @type {Marked['accepted']} */ it) =>
    it === undefined ? '' : writeWord(it || 'ε');
  const hasNames = rows.some((it) => it.student);
  return [
    [...COLUMNS.map((it) => t(`marks.${it}`)), ...(hasNames ? [t('marks.student')] : [])],
    ...rows.map((it) => [
      it.file,
      it.task === undefined ? '' : String(it.task + 1),
      t(`marks.is.${it.verdict}`),
      reasonOf(it),
      word(it.accepted),
      word(it.rejected),
      ...(hasNames ? [it.student ?? ''] : []),
    ]),
  ];
}

/** A spreadsheet would make 1 of the word 001, and a date of 1-2. @param {string} word */
export const keptAsText = (word) =>
  /^[\s\d.,:/%()+-]*\d[\s\d.,:/%()eE+-]*$/.test(word) ? t('marks.quoted', { word }) : word;

/**
 * The rows with one task, verdict and mistake. Mistakes come first, and the commonest before the others.
 * @param {Marked[]} rows
 */
export function groupsOf(rows) {
  /** @type {Map<string, Marked[]>} */
  const groups = new Map();
  for (const row of rows) {
    const { task, verdict, accepted, rejected, reasons, refusal } = row;
    const cause =
      verdict === 'wrong'
        ? [accepted, rejected, reasons.map((it) => it.key), refusal?.problem]
        : [];
    const key = JSON.stringify([verdict !== 'unreadable' && task, verdict, cause]);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push(row);
  }
  const rank = (/** @type {Marked[]} */ [{ verdict }]) =>
    ['wrong', 'unreadable', 'right'].indexOf(verdict);
  return [...groups.values()].sort(
    (a, b) => rank(a) - rank(b) || (a[0].task ?? 0) - (b[0].task ?? 0) || b.length - a.length,
  );
}

/**
 * Neighbouring rows of one student, or else of one file.
 * @param {Marked[]} rows
 */
export function byStudent(rows) {
  const ownerOf = (/** @type {Marked | undefined} */ row) => row?.student || row?.file;
  /** @type {Marked[][]} */
  const groups = [];
  for (const [index, row] of rows.entries()) {
    if (ownerOf(row) === ownerOf(rows[index - 1])) groups[groups.length - 1].push(row);
    else groups.push([row]);
  }
  return groups;
}
