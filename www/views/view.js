// What every view is given and what it gives back.

/** @import { Notices } from '../components/notices.js' */
/** @import { Store } from '../state/store.js' */
/** @import { WorkerClient } from '../workers/client.js' */
/** @import { EngineServices } from '../engine/worker.js' */
/** @import { Layouter } from '../workers/layouter.js' */

/** @typedef {{ store: Store, engine: WorkerClient<EngineServices>, layouter: Layouter, notices: Notices, address: ReturnType<typeof import('../state/address.js').connectAddress>, history?: typeof import('../state/history.js').history }} Services `history` is a task's own */

/**
 * `update` is the one path from the store to the screen. A view with `take` gets all that is dropped on it.
 * @typedef {{ element: HTMLElement, update: () => void, destroy: () => void, open?: (file: File, target: EventTarget | null) => void, take?: (files: import('../components/files.js').NamedFile[]) => void }} View
 */

/**
 * Tells which fields of a view's state differ from the state before; all do at first.
 * @template {object} State
 * @param {State | undefined} before
 * @param {State} now
 * @returns {(...fields: (keyof State)[]) => boolean}
 */
export const changesBetween =
  (before, now) =>
  (...fields) =>
    !before || fields.some((field) => before[field] !== now[field]);

/**
 * A view is made anew when this changes.
 * @param {import('../state/state.js').State} state
 */
export function screenOf({ view, practice, convert, search, reason, sheet }) {
  const modes = {
    convert: convert.input,
    search: search.mode,
    reason: reason.mode,
    grammar: '',
    sheet: [sheet.mode, sheet.handout],
  };
  return `${view} ${practice} ${modes[view]}`;
}
