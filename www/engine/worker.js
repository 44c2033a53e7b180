// The engine worker: all constructions and searches, off the page's thread.

import init from '../pkg/kleenoscope.js';
import { reportProgress, serve } from '../workers/serve.js';
import { ConvertSession } from './convert-session.js';
import { GrammarSession } from './grammar-session.js';
import { guessService } from './guess-service.js';
import { manuscriptService } from './manuscript-service.js';
import { Marking } from './marking.js';
import { PaperService } from './paper-service.js';
import { PracticeSession } from './practice-session.js';
import { ReasonSession } from './reason-session.js';
import { SearchSession } from './search-session.js';

const services = {
  setup: {
    /** @param {WebAssembly.Module} module compiled once by the page, for every restart */
    async start(module) {
      await init({ module_or_path: module });
    },
  },
  convert: new ConvertSession(),
  manuscripts: manuscriptService,
  grammar: new GrammarSession(),
  guesses: guessService,
  marking: new Marking(),
  paper: new PaperService(),
  practice: new PracticeSession(),
  reason: new ReasonSession(),
  search: new SearchSession(reportProgress),
};

/** @typedef {typeof services} EngineServices */

serve(services);
