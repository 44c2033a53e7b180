// Comparisons against the place in the text, for one search or several.

import { range } from '../words.js';

/** @import { PageRun, PageText } from '../../pkg/kleenoscope.js' */

const SAMPLES = 120;

/**
 * @param {PageRun} run
 * @param {PageText} text
 * @returns {[number, number][]}
 */
export function curveOf(run, text) {
  const end = run.gaveUpAt ?? text.length;
  const samples = Math.min(SAMPLES, end);
  const offsets = range(0, samples).map((sample) =>
    text.align(Math.floor((sample * end) / samples)),
  );
  /** @type {[number, number][]} */
  const points = offsets.map((offset) => [text.charactersBefore(offset), run.stepsBefore(offset)]);
  return [...points, [text.charactersBefore(end), run.stepCount]];
}
