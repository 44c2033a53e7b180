// Saves the finished stage as DOT or SVG.

import { t } from '../messages/index.js';
import { button, dropdown } from './controls.js';
import { download } from './files.js';

/** @import { figure } from '../lessons/frame.js' */
/** @import { Services } from '../views/view.js' */

/**
 * @param {Services} services
 * @param {(drawn: boolean) => Promise<ReturnType<typeof figure>>} fetchFigure
 */
export function createExportMenu({ layouter, notices }, fetchFigure) {
  async function saveDot() {
    const { name, dot } = await fetchFigure(false);
    download(`kleenoscope-${name}.dot`, new Blob([dot], { type: 'text/vnd.graphviz' }));
  }
  async function saveSvg() {
    const { name, dot, extent } = await fetchFigure(true);
    download(
      `kleenoscope-${name}.svg`,
      new Blob([await layouter.toSvg('export', dot, extent)], { type: 'image/svg+xml' }),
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
