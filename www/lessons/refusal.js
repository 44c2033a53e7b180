// The engine's errors as plain data, since an Error loses its properties between threads.

/** @import { Failure } from '../pkg/kleenoscope.js' */
/** @typedef {Failure & { message: string }} Refusal */

/**
 * Runs `work`, and returns the engine's refusal if there is one. Any other error is a bug.
 * @template Result
 * @param {() => Result} work
 * @returns {{ result: Result, refusal?: undefined } | { result?: undefined, refusal: Refusal }}
 */
export function attempt(work) {
  try {
    return { result: work() };
  } catch (error) {
    if (!(error instanceof Error && 'problem' in error)) throw error;
    const { kind, span, problem, excerpt, max, line, message } = /** @type {Error & Failure} */ (
      error
    );
    return { refusal: { kind, span, problem, excerpt, max, line, message } };
  }
}
