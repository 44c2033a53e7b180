// The transition table of any stage, filled in as far as the construction has come.

import { alphabetically, NO_MOVE, REST, say } from './words.js';

/** @import { Column, Move, Row, Table } from '../pkg/kleenoscope.js' */
/** @import { Stage } from './stage.js' */
/** @import { Cell, Message, Pointer, TableRow, TableSource } from './types.js' */

/** The engine lists one more than this, to show that there are more. */
const LISTED = 40;

/**
 * @typedef {object} Options
 * @property {number} [upTo] the last step whose entries are filled in
 * @property {(state: number) => Pointer | undefined} [pointerTo] if not to the same state in the target
 * @property {number} [rowCount]
 * @property {Message} [members] the heading of a column for what each state stands for
 * @property {boolean} [membersAreStates]
 * @property {number[]} [current] the states whose rows are lit
 * @property {number[]} [next]
 * @property {number[]} [removed]
 * @property {number} [class] lights this class's cell in the current rows
 * @property {boolean} [lightsNewEntries] lights the entries written at `upTo`
 * @property {number[]} [accepting] in place of the automaton's own
 */

/**
 * @param {string[]} names
 * @param {string} separator
 */
const join = (names, separator) =>
  (names.length > LISTED ? [...names.slice(0, LISTED), '…'] : names).join(separator);

/** @param {Column} column */
const isRest = (column) => column.class !== undefined && column.first === undefined;

/** @param {Column} column */
export const heading = (column) => (isRest(column) ? REST : column.label);

/**
 * The same table with ε first, then the symbols in alphabetical order, and the remaining ones last.
 * @param {Table} table
 * @returns {Table}
 */
export function sorted(table) {
  const { columns, rows } = table;
  const rank = (/** @type {Column} */ it) => (it.class === undefined ? 0 : isRest(it) ? 2 : 1);
  /** @type {(a: Column, b: Column) => number} */
  const compare = (a, b) => rank(a) - rank(b) || alphabetically(a.first ?? '', b.first ?? '');
  const order = [...columns.keys()].sort((a, b) => compare(columns[a], columns[b]));
  return {
    ...table,
    columns: order.map((index) => columns[index]),
    rows: rows.map((row) => ({ ...row, cells: order.map((index) => row.cells[index]) })),
  };
}

/**
 * @param {Stage} stage
 * @param {Options} [options]
 * @returns {TableSource}
 */
export function transitions(stage, options = {}) {
  const { upTo = Infinity, rowCount = stage.stateCount, current = [], next = [] } = options;
  const membersHeading =
    options.members ?? (stage.hasOwnMeanings ? say('table.standsFor') : undefined);

  /**
   * @param {Row} row
   * @param {(number | undefined)[]} classes
   * @returns {TableRow}
   */
  function tableRow({ drawn, name, isStart, members, cells }, classes) {
    const { state } = drawn;
    const isBuilt = drawn.step <= upTo;
    const isCurrent = current.includes(state);
    const accepts =
      options.accepting?.includes(state) ??
      (isBuilt && drawn.acceptsFrom !== undefined && drawn.acceptsFrom <= upTo);
    // Until a row has all its entries, an empty cell may just not have had its turn.
    const isComplete = isBuilt && cells.flat().every((move) => move.step <= upTo);

    /** @type {(moves: Move[], column: number) => Cell} */
    const entry = (moves, column) => {
      const written = moves.filter((move) => move.step <= upTo);
      const isInUse = isCurrent && options.class !== undefined && classes[column] === options.class;
      const isNew = options.lightsNewEntries && written.some((move) => move.step === upTo);
      const names = written.map((move) => (move.to === undefined ? NO_MOVE : move.name));
      const content = join(names, ', ') || (isComplete ? NO_MOVE : '');
      return { content, isBlank: content === NO_MOVE, mark: isInUse || isNew ? 'next' : undefined };
    };
    /** @type {Cell[]} */
    const leading = [
      {
        content: `${isStart ? '→ ' : ''}${accepts ? '∗ ' : ''}${name}`,
        mark: next.includes(state) && !isCurrent ? 'next' : undefined,
      },
    ];
    if (membersHeading) {
      leading.push({
        content: isBuilt ? join(members, ' ') || (name === '∅' ? name : '') : '',
        isCode: true,
        set:
          options.membersAreStates && isBuilt && members.length > 0 && members.length <= LISTED
            ? members
            : undefined,
      });
    }
    const isRemoved = options.removed?.includes(state);
    return {
      cells: [...leading, ...cells.map(entry)],
      mark: isCurrent ? 'current' : isRemoved ? 'removed' : isBuilt ? undefined : 'ghost',
      pointer: options.pointerTo ? options.pointerTo(state) : { role: 'target', state },
    };
  }

  return {
    name: 'table.transitions',
    of: stage,
    rowCount,
    focusRow: current[0] ?? next[0],
    window(from, count) {
      const table = sorted(stage.engine.table({ from, count, class: options.class }));
      const classes = table.columns.map((column) => column.class);
      /** @type {Cell[]} */
      const columns = [
        { content: say('table.state') },
        ...(membersHeading ? [{ content: membersHeading }] : []),
        ...table.columns.map((column) => ({
          content: heading(column),
          isCode: !isRest(column),
          hint: isRest(column) ? column.label : undefined,
        })),
      ];
      if (table.hiddenColumns) {
        columns.push({ content: say('table.moreColumns', { count: table.hiddenColumns }) });
      }
      return { columns, rows: table.rows.map((row) => tableRow(row, classes)) };
    },
  };
}
