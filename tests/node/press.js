// The page's way to paper, with the engine and Graphviz in this thread.

import './engine.js';
import { instance } from '@viz-js/viz';
import { PaperService } from '../../www/engine/paper-service.js';
import { Press } from '../../www/paper/press.js';
import { BLANK } from '../../www/state/state.js';

const [graphviz, service] = [await instance(), new PaperService()];
const layOut = async (dot, { isPlaced }) =>
  graphviz.renderJSON(dot, isPlaced ? { engine: 'nop2' } : {});

export const pressFor = (medium) => new Press(service, layOut, medium);
export const work = (view, fields) => ({ view, input: { ...BLANK[view], ...fields } });
