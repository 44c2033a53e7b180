// Answers the Reason view. Every call carries the whole input, so a restarted worker misses nothing.

import { finishFrame, related } from '../lessons/frame.js';
import { Owner } from '../lessons/owner.js';
import { combine } from '../lessons/reason/combine.js';
import { compare, exercise } from '../lessons/reason/compare.js';
import { decide } from '../lessons/reason/decide.js';
import { nerode } from '../lessons/reason/nerode.js';
import { pump } from '../lessons/reason/pump.js';
import { author, playersOf, playLesson, stillLesson } from '../lessons/reason/study.js';
import { attempt } from '../lessons/refusal.js';
import { say } from '../lessons/words.js';
import { PageGame } from '../pkg/kleenoscope.js';
import { fieldsInUse, operandOf, sidesOf, solutionOf } from '../state/reason.js';
import { Operands } from './reason-operands.js';
import { rivalOf } from './reason-rivals.js';
import { Slot } from './slot.js';

/** @import { OnShow } from '../lessons/frame.js' */
/** @import { Refusal } from '../lessons/refusal.js' */
/** @import { Answer, Player, Study } from '../lessons/reason/study.js' */
/** @import { FrameRequest, Lesson, Pointer } from '../lessons/types.js' */
/** @import { ReasonState } from '../state/reason.js' */

const STUDIES = { compare, combine, decide, nerode, pump, exercise, author, game: author };

export class ReasonSession {
  /** @type {Slot<Operands>} */
  #operands = new Slot();
  /** @type {Slot<{ answer?: Answer, lesson: Lesson, players: Player[], subject: Player, refusal?: Refusal, free: () => void }>} */
  #study = new Slot();
  /** @type {Slot<Lesson>} */
  #play = new Slot();
  /** @type {OnShow} */
  #onShow = {};

  /** @param {ReasonState} state */
  read(state) {
    const { readings, languages } = this.#operandsOf(state);
    return {
      readings,
      isValid: languages !== undefined,
      sigma: languages?.[0].given.engine.sigma(),
    };
  }

  /**
   * @param {ReasonState} state
   * @param {FrameRequest} request
   */
  frame(state, request) {
    const { answer, players, refusal, ...study } = this.#studyOf(state);
    const { run } = state;
    const lesson =
      run === null ? study.lesson : this.#play.get([run], () => playLesson(players, run));
    const index = Math.min(request.step ?? Infinity, lesson.count - 1);
    const place = { index, count: lesson.count };
    const { frame, onShow } = finishFrame(lesson.sketch(index), place, request);
    this.#onShow = onShow;
    return { frame, answer, refusal: run === null ? refusal : undefined };
  }

  /** @param {Exclude<Pointer, { offset: number }>} pointer */
  related(pointer) {
    return attempt(() => related(this.#onShow, pointer)).result;
  }

  /** @param {ReasonState} state */
  dot(state) {
    return this.#studyOf(state).subject.stage.toDot();
  }

  /** @param {ReasonState} state */
  manuscript(state) {
    const { subject, refusal } = this.#studyOf(state);
    return refusal ? { refusal } : attempt(() => subject.stage.engine.toManuscript());
  }

  /** @param {ReasonState} state */
  game({ language, n, gameWord, prefixes }) {
    return {
      ...attempt(() => PageGame.reply(language, n, gameWord)),
      futures: PageGame.futures(language, prefixes),
    };
  }

  /** @param {ReasonState} state */
  #operandsOf(state) {
    const solution = state.mode === 'exercise' ? [solutionOf(state)] : [];
    const operands = [...sidesOf(state).map((side) => operandOf(state, side)), ...solution];
    const { sigma } = solution[0] ?? state;
    return this.#operands.get([operands, sigma, solution.length], () => {
      // These hold stages of the operands before.
      this.#study.clear();
      this.#onShow = {};
      return new Operands(operands, sigma, solution.length > 0);
    });
  }

  /**
   * Past a limit the lesson shows the operands, and whatever answer could be had stays.
   * @param {ReasonState} state
   */
  #studyOf(state) {
    const languages = this.#operandsOf(state).languages ?? [];
    return this.#study.get(
      fieldsInUse(state).map((field) => state[field]),
      () => {
        this.#play.clear();
        this.#onShow = {};
        const owner = new Owner();
        const operands = playersOf(languages, sidesOf(state));
        /** @type {{ result?: Study, refusal?: Refusal }} */
        const { result: study, refusal } = attempt(() =>
          STUDIES[state.mode]({
            state,
            languages,
            owner,
            operands,
            manuscript: this.#operandsOf(state).readings[0]?.drawn?.manuscript,
          }),
        );
        const lesson =
          study?.lesson ??
          stillLesson(operands, say(`reasonMode.${state.mode}`), say('reason.operands'));
        const players = study?.players ?? operands;
        const { answer } = study ?? {};
        const differs =
          state.mode === 'exercise'
            ? answer?.mark === 'rejected'
            : state.mode === 'compare' && answer?.regions?.relation !== 'equal';
        return {
          answer:
            answer && differs
              ? { ...answer, rival: rivalOf(state, this.#operandsOf(state)) }
              : answer,
          lesson,
          players,
          subject: study?.subject ?? players[0],
          refusal: refusal ?? study?.refusal,
          free: () => owner.free(),
        };
      },
    );
  }
}
