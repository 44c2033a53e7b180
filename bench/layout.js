// Runs in Chromium: Graphviz with its defaults, on the whole DFA of a pattern.

import { instance } from '@viz-js/viz';
import { Automaton } from '../www/pkg/kleenoscope.js';

const graphviz = instance();

/** @param {string} pattern */
async function timeLayout(pattern) {
  const [viz, dot] = [await graphviz, Automaton.fromRegex(pattern).determinize().toDot()];
  const start = performance.now();
  viz.renderString(dot, { format: 'svg' });
  return performance.now() - start;
}

Object.assign(globalThis, { timeLayout });
