// Save, and opening what it wrote.

import { download } from '../components/files.js';
import { t } from '../messages/index.js';
import { isSaved, readSaved, SAVED_ENDING, textOf, writeSaved } from '../state/saved.js';

/** @import { Services, View } from './view.js' */

/** @param {Services} services */
export function saveWork({ store, notices }) {
  const { text, omitsText } = writeSaved(store.state);
  download(store.state.view + SAVED_ENDING, new Blob([text], { type: 'application/json' }));
  if (omitsText) notices.show(t('saved.withoutFile'));
}

/**
 * Saved work opens in its own view, and any other file in the one on show.
 * @param {Services} services
 * @param {View} view
 * @param {File} file
 * @param {EventTarget | null} target what it was dropped on
 */
export async function openAnyFile({ notices, address }, view, file, target) {
  // No worker is busy while the page looks at the file, so it says so itself.
  document.body.toggleAttribute('data-reads', true);
  try {
    if (!(await isSaved(file)))
      return view.open ? view.open(file, target) : notices.show(`${file.name}: ${t('saved.only')}`);
    const { state, problem } = readSaved(await textOf(file));
    if (state) address.open(state);
    if (problem) notices.show(`${file.name}: ${t(`saved.${problem}`)}`);
  } finally {
    document.body.removeAttribute('data-reads');
  }
}
