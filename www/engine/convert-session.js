// Answers the Convert view. Every call carries the whole input, so a restarted worker misses nothing.

import * as lessons from '../lessons/convert.js';
import { finishFrame, related } from '../lessons/frame.js';
import { Owner } from '../lessons/owner.js';
import { attempt } from '../lessons/refusal.js';
import { briefVerdict, runLesson } from '../lessons/run.js';
import { say, visible } from '../lessons/words.js';
import { MACHINE_STAGES, machineOf, STAGE_TABLE } from '../shared/stages.js';
import { ConvertStages } from './convert-stages.js';
import { Slot } from './slot.js';

/** @import { OnShow } from '../lessons/frame.js' */
/** @import { Refusal } from '../lessons/refusal.js' */
/** @import { FrameRequest, Lesson, Pointer } from '../lessons/types.js' */
/** @import { MachineName } from '../shared/stages.js' */
/** @import { Input } from './convert-stages.js' */

const SHORTEST_WORDS = 5;

/** All that a lesson may depend on. @param {Input} input */
const keyOf = ({ step: _step, words: _words, layout: _layout, ...rest }) => [rest];

export class ConvertSession {
  #stages = new ConvertStages();
  /** @type {Slot<{ lesson: Lesson, refusal?: Refusal, onShow: OnShow, free: () => void }>} */
  #shown = new Slot();

  /** @param {Input} input */
  read(input) {
    // The lesson may hold stages that other input has freed since.
    this.#shown.clear();
    if (input.input === 'regex') return { pattern: this.#stages.tree(input).reading() };
    const automaton = this.#stages.manuscript(input);
    const sigma = automaton.structure && this.#stages.stage(input, 'enfa').engine.sigma();
    return { automaton: { ...automaton, sigma } };
  }

  /**
   * A stage's number of states, or null past a limit.
   * @param {Input} input
   * @param {MachineName} name
   */
  stateCount(input, name) {
    return attempt(() => this.#stages.stage(input, name).stateCount).result ?? null;
  }

  /**
   * Past a limit, this is the finished picture of the last stage within it.
   * @param {Input} input
   * @param {FrameRequest} request
   */
  frame(input, request) {
    const shown = this.#shownFor(input);
    const { lesson, refusal } = shown;
    const index = Math.min(refusal ? Infinity : (request.step ?? Infinity), lesson.count - 1);
    const place = refusal ? { index: 0, count: 1 } : { index, count: lesson.count };
    const { frame, onShow } = finishFrame(
      lesson.sketch(index, request.paper?.isShared === false),
      place,
      request,
    );
    shown.onShow = onShow;
    return {
      frame,
      refusal,
      canGoOn: refusal !== undefined && this.#stages.isPaused(input),
    };
  }

  /** @param {Input} input */
  words(input) {
    const subject = this.#furthest(input);
    if (!subject) return { verdicts: [] };
    const verdicts = input.words.map((word) => {
      const verdict = subject.stage.engine.verdict(this.#word(input, word));
      return {
        isAccepted: verdict.kind === 'accepted',
        message: briefVerdict(subject.stage, verdict),
      };
    });
    const found = attempt(() =>
      this.#stages.stage(input, 'enfa').engine.shortestWords(SHORTEST_WORDS),
    ).result;
    return { verdicts, shortest: found && { ...found, labels: found.words.map(visible) } };
  }

  /**
   * @param {Input} input
   * @param {Pointer} pointer
   */
  related(input, pointer) {
    const { onShow } = this.#shownFor(input);
    if (!('offset' in pointer)) return attempt(() => related(onShow, pointer)).result;
    const tree = this.#stages.tree(input);
    const node = tree.engine.nodeAt(pointer.offset);
    return node === undefined ? undefined : related(onShow, { span: tree.spans(node)[0] });
  }

  /**
   * The finished stage.
   * @param {Input} input
   */
  dot(input) {
    const subject =
      input.stage === 'tree' && input.input === 'regex' ? undefined : this.#furthest(input);
    return (subject?.stage ?? this.#stages.tree(input)).toDot();
  }

  /**
   * The stage's automaton, to be edited or written to a file.
   * @param {Input} input
   */
  manuscript(input) {
    const name = machineOf(input);
    const own =
      input.input === 'automaton' && name === 'enfa' && this.#stages.manuscript(input).manuscript;
    return {
      name,
      isOwn: Boolean(own),
      hasAssertions: attempt(() => this.#stages.stage(input, name).engine.hasAssertions()).result,
      ...attempt(() => own || this.#stages.stage(input, name).engine.toManuscript()),
    };
  }

  /**
   * The first automaton still has the classes as they were written.
   * @param {Input} input
   * @param {string} typed
   */
  #word(input, typed) {
    return this.#stages.stage(input, 'enfa').engine.word(typed);
  }

  /**
   * The stage's automaton or, past a limit, the last one before it that can be built.
   * @param {Input} input
   */
  #furthest(input) {
    const names = MACHINE_STAGES.slice(0, MACHINE_STAGES.indexOf(machineOf(input)) + 1);
    for (const name of names.reverse()) {
      const { result } = attempt(() => this.#stages.stage(input, name));
      if (result) return { name, stage: result };
    }
    return undefined;
  }

  /** @param {Input} input */
  #shownFor(input) {
    return this.#shown.get(keyOf(input), () => {
      const owner = new Owner();
      const { result, refusal } = attempt(() => this.#lesson(input, owner));
      const within = () => (input.stage !== 'tree' && this.#furthest(input)?.name) || 'tree';
      const lesson =
        result ?? this.#lesson({ ...input, stage: within(), run: null, railroad: false }, owner);
      return { lesson, refusal, onShow: {}, free: () => owner.free() };
    });
  }

  /**
   * @param {Input} input
   * @param {Owner} owner receives what must be freed with the lesson
   * @returns {Lesson}
   */
  #lesson(input, owner) {
    const [building, machine] = [this.#stages.context(input), machineOf(input)];
    // A syntax tree is shown even where its automaton is past a limit, so these are built only if asked for.
    const context = {
      ...building,
      lessons,
      owner,
      get stage() {
        return building.machine(machine);
      },
      get caption() {
        return say(machine === 'enfa' ? `structure.${building.structure()}` : `stage.${machine}`);
      },
    };
    const isTree = input.stage === 'tree' && input.input === 'regex';
    if (input.run === null || isTree) return STAGE_TABLE[input.stage].lesson(context);
    return runLesson(context.stage, context.caption, this.#word(input, input.run));
  }
}
