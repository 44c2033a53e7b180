// What there is to say about the automaton that was opened or pasted last, while it is unchanged. It
// lasts as long as the tab, since a reload brings that automaton back.

/** @typedef {{ file?: File, text?: string, notices: import('../pkg/kleenoscope.js').Notice[] }} Imported */

const STORAGE_KEY = 'kleenoscope.import';

/** @type {Imported | undefined} */
let last;

/** @returns {Imported} */
export function lastImport() {
  try {
    last ??= JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? '');
  } catch {
    // Nothing is stored, or nothing can be.
  }
  return last ?? { notices: [] };
}

/** @param {Imported} imported */
export function noteImport(imported) {
  last = imported;
  try {
    const { text, notices } = imported;
    sessionStorage.setItem(
      STORAGE_KEY,
      JSON.stringify(notices.length ? { text, notices } : { notices }),
    );
  } catch {
    // It is in `last`.
  }
}
