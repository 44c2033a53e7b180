// Save, and opening what it wrote.

import { download } from '../components/files.js';
import { t } from '../messages/index.js';
import { isSaved, readSaved, SAVED_ENDING, textOf, writeSaved } from '../state/saved.js';
import { handoutOf } from '../state/sheet.js';

/** @import { Services, View } from './view.js' */

/** @param {string} title */
export const fileNameOf = (title) =>
  (title.match(/[\p{L}\p{N}]+/gu)?.join('-') ?? t('sheet.untitled')).slice(0, 80);

/** @param {Services} services */
export function saveWork({ store, notices }) {
  const { text, omitsText } = writeSaved(store.state);
  const { view, sheet } = store.state;
  download(
    (view === 'sheet' ? fileNameOf(sheet.title) : view) + SAVED_ENDING,
    new Blob([text], { type: 'application/json' }),
  );
  if (omitsText) notices.show(t('saved.withoutFile'));
}

/**
 * Saved work opens in its own view, and any other file in the one on show.
 * @param {Services} services
 * @param {View} view
 * @param {File} file
 * @param {EventTarget | null} target what it was dropped on
 */
export async function openAnyFile({ store, notices, address }, view, file, target) {
  notices.clear();
  // No worker is busy while the page looks at the file, so it says so itself.
  document.body.toggleAttribute('data-reads', true);
  try {
    const isWork = await isSaved(file);
    if (!isWork && view.take) return view.take([{ name: file.name, file }]);
    if (!isWork)
      return view.open ? view.open(file, target) : notices.show(`${file.name}: ${t('saved.only')}`);
    const { state, problem } = readSaved(await textOf(file));
    // While marking, a sheet is opened to mark against.
    if (state?.sheet && view.take)
      state.sheet = { ...handoutOf(state.sheet), mode: store.state.sheet.mode, handout: false };
    if (state) address.open(state);
    if (problem) notices.show(`${file.name}: ${t(`saved.${problem}`)}`);
  } catch (error) {
    if (!(error instanceof DOMException)) throw error;
    notices.show(`${file.name}: ${t('marks.notRead')}`);
  } finally {
    document.body.removeAttribute('data-reads');
  }
}
