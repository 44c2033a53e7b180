// Tells what the user has typed from what came with an example, a link or a file.

import { VIEWS } from './state.js';

/** @import { State } from './state.js' */

const INPUT_FIELD =
  /^(regex|text|pattern|keywords|command|rules|left|right|answer|draft|tasks|file|\w*[aA]utomaton)$/;

/**
 * @param {Partial<State>} state
 * @returns {[import('./state.js').ViewName, string, unknown][]} each input with its view and its field
 */
const inputsOf = (state) =>
  VIEWS.flatMap((view) =>
    Object.entries(state[view] ?? {})
      .filter(([field]) => INPUT_FIELD.test(field))
      .map(
        ([field, value]) =>
          /** @type {ReturnType<typeof inputsOf>[number]} */ ([view, field, value]),
      ),
  );

export class TypedWork {
  /** @type {Set<unknown>} */
  #given = new Set(['', null]);

  /** @param {Partial<State>[]} examples */
  constructor(examples) {
    for (const [, , value] of examples.flatMap(inputsOf)) this.#given.add(value);
  }

  /**
   * Notes a change that comes from elsewhere, and returns the views in which it replaces typed input.
   * @param {State} before
   * @param {Partial<State>} change
   */
  replacedBy(before, change) {
    const changed = inputsOf(change).filter(
      ([view, field, value]) => Reflect.get(before[view], field) !== value,
    );
    const lost = changed.filter(
      ([view, field]) => !this.#given.has(Reflect.get(before[view], field)),
    );
    for (const [, , value] of changed) this.#given.add(value);
    return [...new Set(lost.map(([view]) => view))];
  }
}
