// Answers the practice panel. Every call carries the input and the right answers so far, so a
// restarted worker, like a reloaded page, gets to the same place by giving them again.

import { finishFrame } from '../lessons/frame.js';
import { MISTAKE_KINDS, reasonFor } from '../lessons/mistakes.js';
import { Owner } from '../lessons/owner.js';
import { isSame, practise } from '../lessons/practice.js';
import { attempt } from '../lessons/refusal.js';
import { PageDrill, PageGrammar, PageKeywords } from '../pkg/kleenoscope.js';
import { machineOf } from '../shared/stages.js';
import { operandOf } from '../state/reason.js';
import { BLANK, VIEWS } from '../state/state.js';
import { ConvertStages } from './convert-stages.js';
import { Operands } from './reason-operands.js';
import { Slot } from './slot.js';

/** @import { Turn } from '../lessons/practice.js' */
/** @import { FrameRequest } from '../lessons/types.js' */
/** @import { Connective, DrillKind, Level, Task } from '../pkg/kleenoscope.js' */
/** @import { Problem } from '../state/progress.js' */
/** @import { ViewName } from '../state/state.js' */
/** @import { Building } from './convert-stages.js' */

/** @typedef {{ task: Task, text: string }} Given */
/** @typedef {Pick<import('../state/state.js').State, ViewName> & { building: Building, owner: Owner, word: () => string }} Setting */

const SAMPLE_WORDS = 5;

/** @type {(drill: PageDrill, task: Task) => boolean} */
const isOpen = (drill, task) => drill.open().some((it) => isSame(it, task));

/** @type {Record<DrillKind, (setting: Setting) => PageDrill>} */
const BEGINNINGS = {
  run: ({ building, convert, word }) =>
    PageDrill.run(building.machine(machineOf(convert)).engine, word()),
  removal: ({ building }) => PageDrill.removal(building.machine('enfa').engine),
  subsets: ({ building, convert }) =>
    PageDrill.subsets(building.machine(building.subsetSource()).engine, convert.trap),
  pairs: ({ building }) => PageDrill.pairs(building.machine('dfa').engine),
  moore: ({ building }) => PageDrill.moore(building.machine('dfa').engine),
  elimination: ({ building, convert }) =>
    PageDrill.elimination(building.machine(machineOf(convert)).engine, building.syntax()),
  kleene: ({ building, convert }) =>
    PageDrill.kleene(building.machine(machineOf(convert)).engine, building.syntax()),
  glushkov: ({ building }) => PageDrill.glushkov(building.tree().engine),
  product({ reason, owner }) {
    const both = [operandOf(reason, 'left'), operandOf(reason, 'right')];
    const { languages, readings } = owner.keep(new Operands(both, reason.sigma, false));
    const refusal = readings.find((it) => it.refusal)?.refusal;
    if (!languages) throw Object.assign(new Error(refusal?.message), refusal);
    const [left, right] = languages.map((it) => it.dfa.engine);
    return PageDrill.product(left, right, /** @type {Connective} */ (reason.operation));
  },
  failure: ({ search, owner }) =>
    PageDrill.failure(owner.keep(new PageKeywords(search.keywords, search.ignoreCase))),
  derivation: ({ grammar: { text, notation, word }, owner }) =>
    PageDrill.derivation(
      owner.keep(new PageGrammar(text, notation === 'auto' ? undefined : notation)),
      word,
    ),
};

export class PracticeSession {
  #stages = new ConvertStages();
  /** @type {Slot<{ drill: PageDrill, given: Given[], word?: string, free: () => void }>} */
  #current = new Slot();

  /** @type {(kind: DrillKind, level: Level, seed: number) => import('../pkg/kleenoscope.js').Generated} */
  generate = (kind, level, seed) => PageDrill.generate(kind, level, seed);

  /**
   * @param {Problem} problem
   * @param {Given[]} answers
   * @param {Turn} turn
   * @param {FrameRequest} request
   */
  frame(problem, answers, turn, request) {
    return attempt(() => {
      const { drill, given, word } = this.#after(problem, answers);
      const { sketch, ...rest } = practise(drill, problem.kind, turn);
      const { frame } = finishFrame(sketch, { index: 0, count: 2 }, request);
      return { ...rest, frame, word, kept: given.length };
    });
  }

  /**
   * Gives nothing if the answer is right.
   * @param {Problem} problem
   * @param {Given[]} answers
   * @param {Given} answer
   */
  check(problem, answers, answer) {
    return attempt(() => {
      const { drill, given } = this.#after(problem, answers);
      const mistake = drill.answer(answer.task, answer.text);
      if (!mistake) given.push(answer);
      return mistake && { mistake, reason: reasonFor(mistake), kind: MISTAKE_KINDS[mistake.fault] };
    });
  }

  /**
   * How far some answers lead, and what is wrong with the first that is.
   * @param {Problem} problem
   * @param {Given[]} answers
   */
  replay(problem, answers) {
    return attempt(() => {
      const { drill, given } = this.#after(problem, answers);
      const next = answers.at(given.length);
      const mistake =
        next && isOpen(drill, next.task)
          ? attempt(() => drill.answer(next.task, next.text)).result
          : undefined;
      return {
        kept: given.length,
        isDone: drill.open().length === 0,
        reason: mistake && reasonFor(mistake),
      };
    });
  }

  /**
   * The drill after as many of the answers as are right.
   * @param {Problem} problem
   * @param {Given[]} answers
   */
  #after(problem, answers) {
    const current = () => this.#current.get([problem], () => this.#begin(problem));
    const { given: known } = current();
    if (JSON.stringify(known) !== JSON.stringify(answers.slice(0, known.length)))
      this.#current.clear();
    const { drill, given } = current();
    for (const { task, text } of answers.slice(given.length)) {
      if (!isOpen(drill, task)) break;
      const { result: mistake, refusal } = attempt(() => drill.answer(task, text));
      if (mistake || refusal) break;
      given.push({ task, text });
    }
    return current();
  }

  /** @param {Problem} problem */
  #begin({ kind, input }) {
    const state = Object.fromEntries(VIEWS.map((view) => [view, { ...BLANK[view], ...input }]));
    const { convert, ...others } = /** @type {Pick<Setting, ViewName>} */ (state);
    const [building, owner] = [this.#stages.context({ ...convert, goesOn: false }), new Owner()];
    const sample = () =>
      building.machine('enfa').engine.shortestWords(SAMPLE_WORDS).words.at(-1) ?? '';
    const word = () =>
      convert.run === null ? sample() : building.machine('enfa').engine.word(convert.run);
    try {
      const drill = BEGINNINGS[kind]({ ...others, convert, building, owner, word });
      return {
        drill,
        given: [],
        word: kind === 'run' ? word() : undefined,
        free: () => drill.free(),
      };
    } finally {
      owner.free();
    }
  }
}
