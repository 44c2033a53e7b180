// A table of any length. Only a window of its rows is in the page; scrolling asks for another.

import { t } from '../messages/index.js';
import { classes, h } from './dom.js';
import { sentence } from './sentence.js';

/** @import { Cell, Pointer, Related, TableWindow } from '../lessons/types.js' */

/** As in table.css. */
const ROW_HEIGHT = 30;
/** Browsers cannot make an element much taller; past it, a pixel of scrolling is worth more. */
const TALLEST = 8_000_000;
const ROWS_IN_RESERVE = 12;

/** @type {(tag: 'th' | 'td', cell: Cell, scope?: string) => HTMLElement} */
const drawCell = (tag, { content, mark, isCode }, scope) =>
  h(
    content === '' ? 'td' : tag,
    { class: classes(mark, isCode && 'code'), scope: content !== '' && scope },
    ...(typeof content === 'string' ? [content] : sentence(content)),
  );

export class Table {
  #table = h('table');
  #track = h('div', {}, this.#table);
  element = h('div', { class: 'table-scroller', tabindex: 0, role: 'group' }, this.#track);
  /** @type {TableWindow | undefined} */
  #shown;
  /** @type {{ element: HTMLElement, pointer?: Pointer }[]} */
  #rows = [];

  /**
   * @param {object} [options]
   * @param {(firstRow: number) => void} [options.onScroll]
   * @param {(pointer: Pointer | null) => void} [options.onPoint]
   */
  constructor({ onScroll, onPoint } = {}) {
    this.element.addEventListener('scroll', () => {
      const wanted = this.#placeWindow();
      if (wanted !== undefined) onScroll?.(wanted);
    });
    this.element.addEventListener('pointerover', ({ target }) => {
      onPoint?.(
        this.#rows.find(({ element }) => target instanceof Node && element.contains(target))
          ?.pointer ?? null,
      );
    });
    this.element.addEventListener('pointerleave', () => onPoint?.(null));
  }

  /**
   * @param {TableWindow | undefined} table
   * @param {boolean} follows whether to scroll to the row that the step is about
   */
  show(table, follows) {
    this.#shown = table;
    this.element.hidden = !table;
    if (!table) return;
    this.#rows = table.rows.map(({ cells, mark, pointer }) => ({
      pointer,
      element: h(
        'tr',
        { class: mark },
        ...cells.map((cell, i) => (i ? drawCell('td', cell) : drawCell('th', cell, 'row'))),
      ),
    }));
    this.#table.replaceChildren(
      h('thead', {}, h('tr', {}, ...table.columns.map((cell) => drawCell('th', cell, 'col')))),
      h('tbody', {}, ...this.#rows.map(({ element }) => element)),
    );
    const isWindowed = table.rows.length < table.rowCount;
    this.#table.className = classes(table.isGrid && 'grid', isWindowed && 'windowed') ?? '';
    this.element.setAttribute('aria-label', t(table.name));
    this.#track.style.height = isWindowed
      ? `${Math.min(TALLEST, (table.rowCount + 1) * ROW_HEIGHT)}px`
      : '';
    this.#placeWindow();
    if (follows) this.#reveal(table);
  }

  /** @param {Related | undefined} related */
  link(related) {
    for (const { element, pointer } of this.#rows) {
      const isLinked =
        pointer && 'role' in pointer && related?.[pointer.role].includes(pointer.state);
      element.toggleAttribute('data-linked', Boolean(isLinked));
    }
  }

  /** @param {TableWindow} table */
  #pixelsPerRow({ rowCount }) {
    const { clientHeight } = this.element;
    const full = (rowCount + 1) * ROW_HEIGHT;
    return (ROW_HEIGHT * (Math.min(TALLEST, full) - clientHeight)) / (full - clientHeight);
  }

  /** Moves the window to where its rows belong, and returns a better first row if there is one. */
  #placeWindow() {
    const table = this.#shown;
    this.#table.style.top = '';
    if (!table || table.rows.length === table.rowCount) return undefined;
    const { scrollTop, clientHeight } = this.element;
    const topRow = scrollTop / this.#pixelsPerRow(table);
    this.#table.style.top = `${scrollTop - (topRow - table.firstRow) * ROW_HEIGHT}px`;
    const first = Math.max(0, Math.floor(topRow) - ROWS_IN_RESERVE / 2);
    const last = Math.min(table.rowCount, topRow + clientHeight / ROW_HEIGHT + ROWS_IN_RESERVE / 2);
    const isCovered = table.firstRow <= first && last <= table.firstRow + table.rows.length;
    return isCovered ? undefined : Math.max(0, Math.floor(topRow) - 2 * ROWS_IN_RESERVE);
  }

  /** @param {TableWindow} table */
  #reveal(table) {
    const focusRow = table.focusRow ?? 0;
    const row = this.#rows[focusRow - table.firstRow]?.element;
    if (!row) return;
    const view = this.element.getBoundingClientRect();
    const box = row.getBoundingClientRect();
    if (box.top < view.top + ROW_HEIGHT || box.bottom > view.bottom) {
      const isWindowed = table.rows.length < table.rowCount;
      const top = isWindowed ? focusRow * this.#pixelsPerRow(table) : row.offsetTop - ROW_HEIGHT;
      const above = Math.max(0, view.height - ROW_HEIGHT - box.height) / 2;
      this.element.scrollTop =
        top - (isWindowed ? (above * this.#pixelsPerRow(table)) / ROW_HEIGHT : above);
      this.#placeWindow();
    }
    const cell = row.querySelector('td.next, td.current')?.getBoundingClientRect();
    if (cell && (cell.left < view.left + 60 || cell.right > view.right)) {
      this.element.scrollLeft += cell.right - view.right + 30;
    }
  }
}
