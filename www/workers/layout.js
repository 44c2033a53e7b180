// The layout worker: Graphviz, which can take long enough to need a thread of its own.

import { instance } from '@viz-js/viz';
import { serve } from './serve.js';

/** @typedef {'none' | 'careful' | 'quick' | 'rough'} Effort */

/** @type {Record<Effort, import('@viz-js/viz').RenderOptions>} */
const settings = {
  none: { engine: 'nop2' },
  careful: {},
  quick: { graphAttributes: { nslimit: 1, nslimit1: 1, mclimit: 0.1, splines: 'line' } },
  rough: { engine: 'sfdp', graphAttributes: { overlap: 'scale' } },
};

const graphviz = instance();

const services = {
  graphviz: {
    async ready() {
      await graphviz;
    },

    /**
     * @param {string} dot
     * @param {Effort} effort
     * @param {'svg' | 'json'} format
     */
    async render(dot, effort, format) {
      return (await graphviz).renderString(dot, { format, ...settings[effort] });
    },
  },
};

/** @typedef {typeof services} LayoutServices */

serve(services);
