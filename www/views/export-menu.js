// The Export menu: what is on screen, the whole construction, and a view's own files.

import { h } from '../components/dom.js';
import { download } from '../components/files.js';
import { createMenu, itemButton, menuSection } from '../components/menu.js';
import { toPng } from '../components/png.js';
import { showPrint } from '../components/print.js';
import { language, t } from '../messages/index.js';
import { blocksOf } from '../paper/document.js';
import { gridOf, textsOf, toMarkdown } from '../paper/grid.js';
import { tableFile, tikzFile, toArticle, toSlides } from '../paper/latex.js';
import { scenesOnShow, Unprintable } from '../paper/press.js';
import { toSvg } from '../paper/svg.js';
import { plain } from '../paper/text.js';
import { csvFile } from '../shared/csv.js';
import { workOf } from '../state/sheet.js';
import { choices, choiceToggle, detail, pressFor, printing, saveTex } from './printing.js';

/** @import { Item } from '../components/menu.js' */
/** @import { Workbench } from '../components/workbench.js' */
/** @import { Frame } from '../lessons/types.js' */
/** @import { Grid } from '../paper/grid.js' */
/** @import { Press } from '../paper/press.js' */
/** @import { Work } from '../state/sheet.js' */
/** @import { Services } from './view.js' */

/**
 * @typedef {object} Subject
 * @property {() => Workbench} workbench
 * @property {() => string} name for the files
 * @property {() => Promise<string | undefined>} dot of the finished diagram
 * @property {() => Work} [work] if it is more than the store has
 * @property {() => { svg: string, saveTikz: () => void } | undefined} [drawing] the user's own, while that is on show
 * @property {Item[]} [files]
 */

/**
 * @param {Services} services
 * @param {Subject} subject
 */
export function createExportMenu(services, { workbench, dot, drawing, files = [], ...subject }) {
  const { store, notices } = services;
  const work = subject.work ?? (() => workOf(store.state));
  const name = () => `kleenoscope-${subject.name()}`;
  /** @param {Frame | undefined} frame */
  const stepName = (frame) =>
    frame && frame.index < frame.count - 1 ? `${name()}-${frame.index + 1}` : name();

  /** The step on show, laid out for paper. @param {Press} press */
  async function paperFrame(press) {
    const { frame, wishes } = workbench();
    const [table, step] = [frame?.table?.name ?? null, work().input.step];
    const { groups } = await press.frames(work(), 'step', {
      wantsAll: wishes.wantsAll,
      wantsPart: wishes.wantsPart,
      table,
      step,
    });
    return groups[0][0];
  }

  /** @type {(press: Press, frame: Frame) => ReturnType<Press['pictures']>} */
  function picturesOf(press, frame) {
    const scenes = scenesOnShow(frame);
    const { extent } = scenes.find((it) => it.extent.states < it.extent.total) ?? {};
    if (extent) notices.show(t('export.partial', { count: extent.states, total: extent.total }));
    return press.pictures({ ...frame, scenes });
  }

  async function svg() {
    const { frame } = workbench();
    const own = drawing?.()?.svg ?? frame?.railroad;
    if (own || !frame) return own ?? '';
    const pictures = await picturesOf(pressFor(services, 'pasted'), frame);
    return toSvg(pictures.map(({ figure, caption }) => ({ figure, caption: plain(caption) })));
  }
  /** @type {(ending: string, make: () => Promise<Blob>) => () => void} */
  const saving = (ending, make) => async () =>
    download(`${stepName(workbench().frame)}.${ending}`, await make());
  // The item is made at once, since some browsers allow copying only during the click.
  const copyPng = () =>
    notices.copying(() =>
      navigator.clipboard.write([new ClipboardItem({ 'image/png': svg().then(toPng) })]),
    );
  const saveTikz = printing(services, 'pasted', async (press) => {
    const frame = await paperFrame(press);
    saveTex(stepName(frame), tikzFile(await picturesOf(press, frame), choices.isWhole));
  });

  /** @type {(save: (name: string, grid: Grid) => void) => () => void} */
  const withTable = (save) =>
    printing(services, 'pasted', async (press) => {
      const frame = await paperFrame(press);
      const { table } = frame;
      if (!table) throw new Unprintable(t('export.noTable'));
      if (table.rows.length < table.rowCount)
        notices.show(t('paper.cutTable', { count: table.rows.length, total: table.rowCount }));
      save(`${stepName(frame)}.table`, gridOf(table));
    });

  async function saveDot() {
    const text = await dot();
    if (text === undefined) notices.show(t('export.noDiagram'));
    else download(`${name()}.dot`, new Blob([text], { type: 'text/vnd.graphviz' }));
  }

  const pictures = /** @type {Item[]} */ ([
    ['export.svg', saving('svg', async () => new Blob([await svg()], { type: 'image/svg+xml' }))],
    ['export.png', saving('png', () => svg().then(toPng))],
    ['export.copyPng', copyPng],
    ['export.tikz', () => (drawing?.()?.saveTikz ?? saveTikz)()],
  ]).map(itemButton);
  const tables = /** @type {Item[]} */ ([
    ['export.latex', withTable((name, grid) => saveTex(name, tableFile(grid, choices.isWhole)))],
    [
      'export.tableCsv',
      withTable((name, grid) =>
        download(`${name}.csv`, csvFile(textsOf(grid), language() === 'de' ? ';' : ',')),
      ),
    ],
    [
      'export.tableMarkdown',
      withTable((name, grid) => download(`${name}.md`, new Blob([toMarkdown(textsOf(grid))]))),
    ],
  ]).map(itemButton);
  const solutions = /** @type {Item[]} */ ([
    [
      'export.article',
      printing(services, 'page', async (press) =>
        saveTex(
          `${name()}-${t('export.solutionFile')}`,
          toArticle(blocksOf(await press.solution(work(), detail()))),
        ),
      ),
    ],
    [
      'export.slides',
      printing(services, 'slide', async (press) =>
        saveTex(
          `${name()}-${t('export.slidesFile')}`,
          toSlides(await press.solution(work(), detail())),
        ),
      ),
    ],
    [
      'export.print',
      printing(services, 'page', async (press) =>
        showPrint(blocksOf(await press.solution(work(), detail()))),
      ),
    ],
  ]).map(itemButton);

  const menu = createMenu(t('export.name'), [
    h(
      'div',
      { class: 'exports' },
      menuSection('export.onScreen', ...pictures, ...tables, choiceToggle('isWhole')),
      menuSection('export.solution', ...solutions, choiceToggle('byRows')),
      menuSection(
        'export.finished',
        ...[/** @type {Item} */ (['export.dot', saveDot]), ...files].map(itemButton),
      ),
    ),
  ]);
  menu.opener.addEventListener('click', () => {
    const [{ frame }, isDrawing] = [workbench(), Boolean(drawing?.())];
    for (const it of pictures)
      it.disabled = !isDrawing && !frame?.railroad && !frame?.scenes.length;
    for (const it of tables) it.disabled = !isDrawing && !frame?.table;
  });
  return menu;
}
