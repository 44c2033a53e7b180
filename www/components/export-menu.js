// Saves the finished stage as DOT or SVG.

import { t } from '../messages/index.js';
import { button, dropdown } from './controls.js';
import { h } from './dom.js';

/** @import { figure } from '../lessons/frame.js' */
/** @import { Services } from '../views/view.js' */

/**
 * @param {string} name
 * @param {string} type
 * @param {string} content
 */
function download(name, type, content) {
  const href = URL.createObjectURL(new Blob([content], { type }));
  h('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * @param {Services} services
 * @param {(drawn: boolean) => Promise<ReturnType<typeof figure>>} fetchFigure
 */
export function createExportMenu({ layouter, notices }, fetchFigure) {
  async function saveDot() {
    const { name, dot } = await fetchFigure(false);
    download(`kleenoscope-${name}.dot`, 'text/vnd.graphviz', dot);
  }
  async function saveSvg() {
    const { name, dot, extent } = await fetchFigure(true);
    download(
      `kleenoscope-${name}.svg`,
      'image/svg+xml',
      await layouter.toSvg('export', dot, extent),
    );
    if (extent.states < extent.total)
      notices.show(t('export.partial', { count: extent.states, total: extent.total }));
  }
  const opener = button({ class: 'control opener' }, t('export.name'));
  const element = dropdown(
    opener,
    button({ class: 'item', onclick: saveSvg }, t('export.svg')),
    button({ class: 'item', onclick: saveDot }, t('export.dot')),
  );
  return { element, opener };
}
