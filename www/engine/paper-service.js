// Frames for paper. It has sessions of its own, so that a sheet's tasks do not disturb the view on show.

import { attempt } from '../lessons/refusal.js';
import { ConvertSession } from './convert-session.js';
import { GrammarSession } from './grammar-session.js';
import { ReasonSession } from './reason-session.js';
import { SearchSession } from './search-session.js';

/** @import { Answer } from '../lessons/reason/study.js' */
/** @import { Refusal } from '../lessons/refusal.js' */
/** @import { Frame, FrameRequest } from '../lessons/types.js' */
/** @import { Work } from '../state/sheet.js' */

/** The step that is asked for, all of them, or all by rows or rounds. @typedef {'step' | 'steps' | 'rows'} Extent */
/** @typedef {(request: FrameRequest) => { frame: Frame, answer?: Answer, refusal?: Refusal }} Source */

const MOST_STEPS = { steps: 300, rows: 1500 };

/** @type {(refusal: Refusal | undefined) => void} */
function pass(refusal) {
  if (refusal) throw Object.assign(new Error(refusal.message), refusal);
}

/** The same for the steps of one row or round. @param {Frame} frame */
function unitOf({ round, tables = [], index, count, isPictorial }) {
  const row = tables[0]?.focusRow;
  if (index === count - 1) return 'result';
  return round
    ? `round ${round.number}`
    : row === undefined || isPictorial
      ? index
      : `${tables[0].name} ${row}`;
}

export class PaperService {
  #convert = new ConvertSession();
  #grammar = new GrammarSession();
  #reason = new ReasonSession();
  #search = new SearchSession();

  /**
   * @param {Work} work
   * @param {Extent} extent
   * @param {FrameRequest} request
   */
  frames(work, extent, request) {
    const made = attempt(() => {
      const source = this.#sourceOf(work);
      const { frame, answer, refusal } = source(request);
      pass(refusal);
      if (extent === 'step') return { groups: [[frame]], answer };
      if (frame.count > MOST_STEPS[extent]) return { count: frame.count, most: MOST_STEPS[extent] };
      /** @type {Frame[][]} */
      const groups = [];
      /** @type {string | number | undefined} */
      let before;
      for (let step = 0; step < frame.count; step++) {
        const next = source({ ...request, step }).frame;
        const unit = extent === 'rows' ? unitOf(next) : step;
        if (unit === before) groups[groups.length - 1].push(next);
        else groups.push([next]);
        before = unit;
      }
      return { groups, answer };
    });
    // A file may be large.
    this.#search.setText('');
    return made;
  }

  /**
   * Throws if the input cannot be read.
   * @param {Work} work
   * @returns {Source}
   */
  #sourceOf({ view, input }) {
    switch (view) {
      case 'convert': {
        const whole = { goesOn: false, ...input };
        const { pattern, automaton } = this.#convert.read(whole);
        pass(pattern?.refusal ?? automaton?.refusal);
        return (request) => this.#convert.frame(whole, request);
      }
      case 'search': {
        const { text, file, encoding, keywords, ...rest } = input;
        this.#search.setText(file ?? text, encoding);
        this.#search.setKeywords(keywords);
        pass(this.#search.read(rest).refusal);
        return (request) => this.#search.frame(rest, request);
      }
      case 'reason':
        pass(this.#reason.read(input).readings.find((it) => it.refusal)?.refusal);
        return (request) => this.#reason.frame(input, request);
      case 'grammar':
        return (request) => this.#grammar.frame(input, request);
    }
  }
}
