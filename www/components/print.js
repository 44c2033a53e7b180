// A document in the page, as it will be printed.

import { t } from '../messages/index.js';
import { SPACED } from '../paper/signs.js';
import { toSvg } from '../paper/svg.js';
import { plain } from '../paper/text.js';
import { button, icon, signButton } from './controls.js';
import { classes, h } from './dom.js';
import { formula } from './sentence.js';

/** @import { Block } from '../paper/document.js' */
/** @import { GridCell } from '../paper/grid.js' */
/** @import { Run } from '../paper/text.js' */

/** In pixels for each unit of a figure: its text is then as large as the document's. */
const SCALE = 0.86;
/** A table of more is set in smaller type. */
const MOST_COLUMNS = 14;

/** @param {Run} run */
function drawRun({ text, font, script, mark, isBold, isBarred }) {
  if (!font && !mark && !script && !isBold) return text;
  const isSpaced = font === 'math' && !script && (SPACED.has(text) || text === ':');
  const spaced = isSpaced
    ? `\u205F${text}\u205F`
    : font === 'math' && text === ','
      ? ',\u2009'
      : text;
  const isLetter = font === 'math' && /^[A-Za-zα-ω]$/.test(text);
  const element = h(
    isBold ? 'b' : font === 'code' ? 'code' : isLetter ? 'var' : 'span',
    {
      class: classes(
        mark,
        isBarred && !script && 'barred',
        (font === 'math' || font === 'upright') && 'math',
      ),
    },
    font === 'name' && /[⁰¹²³⁴-⁹][₀-₉]/.test(text) ? formula(text) : spaced,
  );
  return script ? h(script, {}, element) : element;
}

/** @param {Run[]} runs */
export const drawRuns = (runs) => runs.map(drawRun);

/** @type {(tag: 'th' | 'td', cell: GridCell) => HTMLElement} */
const drawCell = (tag, { runs, mark }) =>
  h(plain(runs) ? tag : 'td', { class: mark }, ...drawRuns(runs));

/** @type {(block: Block) => HTMLElement} */
export function drawBlock(block) {
  switch (block.kind) {
    case 'heading':
      return h(/** @type {'h1'} */ (`h${block.level}`), {}, ...drawRuns(block.runs));
    case 'text':
      return h('p', {}, ...drawRuns(block.runs));
    case 'listing':
      return h('pre', {}, block.text);
    case 'picture': {
      const picture = new DOMParser().parseFromString(
        toSvg([{ figure: block.figure }], true),
        'image/svg+xml',
      ).documentElement;
      picture.style.width = `${block.figure.width * SCALE}px`;
      picture.setAttribute('role', 'img');
      picture.setAttribute('aria-label', plain(block.caption));
      return h('figure', {}, h('figcaption', {}, ...drawRuns(block.caption)), picture);
    }
    case 'table': {
      const { head, rows, isRuled } = block.grid;
      return h(
        'table',
        { class: classes(isRuled && 'ruled', head.length > MOST_COLUMNS && 'wide') },
        h('thead', {}, h('tr', {}, ...head.map((it) => drawCell('th', it)))),
        h(
          'tbody',
          {},
          ...rows.map((row) =>
            h('tr', {}, ...row.map((it, index) => drawCell(index ? 'td' : 'th', it))),
          ),
        ),
      );
    }
  }
}

/**
 * While it is open, the browser prints this and nothing else.
 * @param {Block[]} blocks
 */
export function showPrint(blocks) {
  const dialog = h(
    'dialog',
    {
      class: 'print',
      'aria-label': t('paper.preview'),
      onclose() {
        dialog.remove();
        document.body.classList.remove('prints');
      },
    },
    h(
      'div',
      { class: 'bar' },
      button({ class: 'control primary', onclick: () => print() }, t('paper.printNow')),
      signButton(icon('close'), t('common.close'), () => dialog.close()),
    ),
    h('article', { class: 'paper' }, ...blocks.map(drawBlock)),
  );
  document.body.append(dialog);
  document.body.classList.add('prints');
  dialog.showModal();
}
