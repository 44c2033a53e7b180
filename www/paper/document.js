// What a model solution or a sheet says, whatever it is then written as.

import { t } from '../messages/index.js';
import { gridOf, tapeRuns, textsOf } from './grid.js';
import { asCode, asName, runsOf } from './text.js';

/** @import { Answer } from '../lessons/reason/study.js' */
/** @import { BoardLine, Frame, TableWindow } from '../lessons/types.js' */
/** @import { Figure } from './figure.js' */
/** @import { Grid } from './grid.js' */
/** @import { Run } from './text.js' */

/** @typedef {{ kind: 'picture', figure: Figure, caption: Run[] }} Picture */
/** @typedef {Picture | { kind: 'heading', level: number, runs: Run[] } | { kind: 'text', runs: Run[] } | { kind: 'listing', text: string } | { kind: 'table', grid: Grid }} Block */

/**
 * One step, or the steps of one row or round.
 * @typedef {object} Step
 * @property {Run[][]} paragraphs
 * @property {Picture[]} pictures
 * @property {Grid[]} grids
 * @property {string} [listing]
 */

/** @typedef {{ title: Run[], given: Block[], steps: Step[], result: Step }} Solution */

/** In UTF-16 units. */
const LONGEST_LINE = 2000;

/** @type {(label: string, ...runs: Run[]) => Run[]} */
export const labelled = (label, ...runs) => [{ text: `${label}: ` }, ...runs];

/** @type {(line: BoardLine) => Run[]} */
function boardRuns({ label, text, pieces, isFormula }) {
  const whole = text.length > LONGEST_LINE ? `${text.slice(0, LONGEST_LINE)}…` : text;
  const runs = (pieces ?? [{ text: whole, isFormula }]).map((it) => ({
    ...(it.isFormula ? asName : asCode)(it.text),
    script: 'isIndex' in it && it.isIndex ? /** @type {const} */ ('sub') : undefined,
  }));
  return [...runsOf(label), { text: ': ' }, ...runs];
}

/** @type {(frame: Frame) => Run[][]} */
const linesOf = ({ tapes = [], board }) => [
  ...tapes
    .filter((it) => it.cells.length && !it.isRuler)
    .map((it) => [...(it.label ? [...runsOf(it.label), { text: ': ' }] : []), ...tapeRuns(it)]),
  ...(board?.lines ?? []).map(boardRuns),
];

/** @type {(answer: Answer) => Run[][]} */
export function answerLines({ headline, lines, regions }) {
  const witnesses = /** @type {const} */ (['left', 'right']).flatMap((side) => {
    const word = regions?.[side];
    return word
      ? [labelled(t('paper.onlyIn', { side: t(`side.${side}`) }), asCode(word.text))]
      : [];
  });
  return [
    ...(headline ? [runsOf(headline)] : []),
    ...witnesses,
    ...lines.map(({ label, words = [], hasMore, number = '' }) => [
      ...runsOf(label),
      { text: ` ${number}` },
      ...words.flatMap((it, index) => [{ text: index ? ', ' : '' }, asCode(it.text)]),
      { text: hasMore ? ', …' : '' },
    ]),
  ];
}

/**
 * Of several steps, the last has all that they wrote, but its marks are its own.
 * @type {(table: TableWindow, keepsRow: boolean) => TableWindow}
 */
const unlit = (table, keepsRow) => ({
  ...table,
  rows: table.rows.map((row) => ({
    mark: keepsRow || row.mark === 'ghost' || row.mark === 'removed' ? row.mark : undefined,
    cells: row.cells.map((it) =>
      it.mark === 'current' || it.mark === 'next' ? { ...it, mark: undefined } : it,
    ),
  })),
});

/**
 * @param {Frame[]} frames of one step, row or round
 * @param {Picture[]} pictures of the last
 * @param {boolean} isResult
 * @returns {Step}
 */
export function stepOf(frames, pictures, isResult) {
  const last = frames[frames.length - 1];
  const isGroup = frames.length > 1;
  const summary = isGroup ? last.round?.summary : undefined;
  const told = summary
    ? [runsOf(summary)]
    : frames.some((it) => it.board?.lines.length)
      ? frames.flatMap((it) => [runsOf(...it.sentence), ...linesOf(it)])
      : [runsOf(...frames.flatMap((it) => it.sentence)), ...linesOf(last)];
  // A lesson puts first the table that a step works on.
  const tables = isResult
    ? (last.tables ?? [])
    : [
        ...new Map(
          frames.flatMap((it) => (it.tables ?? []).slice(0, 1)).map((it) => [it.name, it]),
        ).values(),
      ];
  const cut = tables.find((it) => it.rows.length < it.rowCount);
  return {
    paragraphs: [
      ...told,
      ...(cut
        ? [[{ text: t('paper.cutTable', { count: cut.rows.length, total: cut.rowCount }) }]]
        : []),
    ],
    pictures,
    grids: tables
      .filter((it) => it.rowCount > 0)
      .map((it) => gridOf(isGroup ? unlit(it, !last.round) : it)),
    listing: last.board?.listing,
  };
}

/** @type {(step: Step, lead?: Run) => Block[]} */
const blocksOfStep = ({ paragraphs, pictures, grids, listing }, lead) => [
  ...paragraphs.map(
    (runs, index) =>
      /** @type {Block} */ ({ kind: 'text', runs: lead && !index ? [lead, ...runs] : runs }),
  ),
  ...pictures,
  ...grids.map((grid) => /** @type {Block} */ ({ kind: 'table', grid })),
  ...(listing ? [/** @type {Block} */ ({ kind: 'listing', text: listing })] : []),
];

/** A table that only has other marks than in the step before is not printed again. @type {(step: Step, before?: Step) => Step} */
function withoutRepeats(step, before) {
  const contentOf = (/** @type {Grid} */ grid) => JSON.stringify(textsOf(grid));
  const known = before?.grids.map(contentOf) ?? [];
  return { ...step, grids: step.grids.filter((it) => !known.includes(contentOf(it))) };
}

/** @type {(level: number, text: string) => Block} */
export const heading = (level, text) => ({ kind: 'heading', level, runs: [{ text }] });

/**
 * @param {Solution} solution
 * @param {number} level of the headings
 * @returns {Block[]}
 */
export const blocksOfWork = ({ steps, result }, level) => [
  ...(steps.length ? [heading(level, t('paper.steps'))] : []),
  ...steps.flatMap((step, index) =>
    blocksOfStep(withoutRepeats(step, steps[index - 1]), { text: `${index + 1}. `, isBold: true }),
  ),
  heading(level, t('paper.result')),
  ...blocksOfStep(result),
];

/** @type {(solution: Solution) => Block[]} */
export const blocksOf = (solution) => [
  { kind: 'heading', level: 1, runs: solution.title },
  heading(2, t('paper.given')),
  ...solution.given,
  ...blocksOfWork(solution, 2),
];
