// Answers the Convert view. Every call carries the whole input, so a restarted worker misses nothing.

import { fragmentsLesson } from '../lessons/fragments.js';
import { figure, finishFrame, related } from '../lessons/frame.js';
import { minimalLesson } from '../lessons/minimal.js';
import { attempt } from '../lessons/refusal.js';
import { removalLesson } from '../lessons/removal.js';
import { briefVerdict, runLesson } from '../lessons/run.js';
import { Stage, SyntaxTree } from '../lessons/stage.js';
import { subsetsLesson } from '../lessons/subsets.js';
import { syntaxLesson } from '../lessons/syntax.js';
import { say, visible } from '../lessons/words.js';
import { PagePattern } from '../pkg/kleenoscope.js';
import { STAGES } from '../state/state.js';
import { Slot } from './slot.js';

/** @import { OnShow } from '../lessons/frame.js' */
/** @import { FrameRequest, Lesson, Pointer } from '../lessons/types.js' */
/** @import { ConvertState, StageName } from '../state/state.js' */

/** @typedef {ConvertState & { goesOn: boolean }} Input `goesOn` lifts `STATES_WHILE_TYPING` */

const STATES_WHILE_TYPING = 20_000;
/** Beyond this the table of pairs cannot be read, and Hopcroft's method is shown instead. */
const STATES_IN_PAIR_TABLE = 64;
const SHORTEST_WORDS = 5;

/** @param {Input} input */
function inputsOf({ regex, syntax, sigma, style, from, trap, goesOn, method }) {
  const tree = [regex, syntax, sigma];
  const dfa = [...tree, style, from, trap, goesOn];
  return { tree, enfa: [...tree, style], nfa: [...tree, style], dfa, minimal: [...dfa, method] };
}

export class ConvertSession {
  /** @type {Slot<SyntaxTree>} */
  #tree = new Slot();
  /** @type {Record<Exclude<StageName, 'tree'>, Slot<Stage>>} */
  #stages = { enfa: new Slot(), nfa: new Slot(), dfa: new Slot(), minimal: new Slot() };
  /** @type {{ subject: object, run: string | null, lesson: Lesson, onShow: OnShow } | undefined} */
  #shown;

  /** @param {Input} input */
  read(input) {
    return this.#syntaxTree(input).reading();
  }

  /**
   * A stage's number of states, or null past a limit.
   * @param {Input} input
   * @param {Exclude<StageName, 'tree'>} name
   */
  stateCount(input, name) {
    return attempt(() => this.#stage(input, name).stateCount).result ?? null;
  }

  /**
   * Past a limit, this is the finished picture of the last stage within it.
   * @param {Input} input
   * @param {FrameRequest} request
   */
  frame(input, request) {
    const { name, subject, refusal } = this.#furthest(input, input.stage);
    const run =
      subject instanceof Stage && !refusal && input.run !== null
        ? this.#word(input, input.run)
        : null;
    if (this.#shown?.subject !== subject || this.#shown.run !== run) {
      const lesson =
        run === null
          ? this.#lesson(input, name)
          : runLesson(/** @type {Stage} */ (subject), say(`stage.${name}`), run);
      this.#shown = { subject, run, lesson, onShow: {} };
    }
    const { lesson } = this.#shown;
    const index = Math.min(refusal ? Infinity : (request.step ?? Infinity), lesson.count - 1);
    const place = refusal ? { index: 0, count: 1 } : { index, count: lesson.count };
    const sketch = lesson.sketch(index);
    const finished = attempt(() => finishFrame(sketch, place, request));
    // Only a table can be refused here: one with more columns than memory holds.
    const { frame, onShow } =
      finished.result ?? finishFrame({ ...sketch, tables: [] }, place, request);
    this.#shown.onShow = onShow;
    const canGoOn = !input.goesOn && refusal !== undefined && this.#failsInSubsets(input);
    return { frame, refusal, canGoOn };
  }

  /** @param {Input} input */
  words(input) {
    const { subject } = this.#furthest(input, input.stage === 'tree' ? 'enfa' : input.stage);
    if (!(subject instanceof Stage)) return { verdicts: [] };
    const verdicts = input.words.map((word) => {
      const verdict = subject.engine.verdict(this.#word(input, word));
      return { isAccepted: verdict.kind === 'accepted', message: briefVerdict(subject, verdict) };
    });
    const found = attempt(() =>
      this.#stage(input, 'enfa').engine.shortestWords(SHORTEST_WORDS),
    ).result;
    const shortest = found && { ...found, labels: found.words.map(visible) };
    return { verdicts, shortest };
  }

  /**
   * @param {Input} input
   * @param {Pointer} pointer
   */
  related(input, pointer) {
    const tree = this.#syntaxTree(input);
    const isCurrent =
      attempt(() => this.#furthest(input, input.stage).subject).result === this.#shown?.subject;
    if (!this.#shown || !isCurrent) return undefined;
    const { onShow } = this.#shown;
    if (!('offset' in pointer)) return attempt(() => related(onShow, pointer)).result;
    const node = tree.engine.nodeAt(pointer.offset);
    return node === undefined ? undefined : related(onShow, { span: tree.spans(node)[0] });
  }

  /**
   * The finished stage: all of it, and as much as can be drawn.
   * @param {Input} input
   * @param {boolean} drawn
   */
  export(input, drawn) {
    const { name, subject } = this.#furthest(input, input.stage);
    return figure(name, subject, drawn);
  }

  /** @param {Input} input */
  #syntaxTree(input) {
    const { regex, syntax, sigma } = input;
    const options = { syntax: syntax === 'auto' ? undefined : syntax, sigma };
    return this.#tree.get(
      inputsOf(input).tree,
      () => new SyntaxTree(regex, new PagePattern(regex, options)),
    );
  }

  /**
   * @param {Input} input
   * @param {Exclude<StageName, 'tree'>} name
   * @returns {Stage}
   */
  #stage(input, name) {
    const build = {
      enfa: () => this.#syntaxTree(input).engine.fragments(input.style),
      nfa: () => this.#stage(input, 'enfa').engine.removeEpsilon(),
      dfa: () =>
        this.#stage(input, this.#dfaSource(input)).engine.determinize(
          input.trap,
          input.goesOn ? undefined : STATES_WHILE_TYPING,
        ),
      minimal: () => this.#stage(input, 'dfa').engine.minimize(this.#method(input), input.trap),
    };
    return this.#stages[name].get(inputsOf(input)[name], () => new Stage(build[name]()));
  }

  /**
   * A lone ε or λ is the empty word, unless the pattern has that letter as a symbol.
   * @param {Input} input
   * @param {string} typed
   */
  #word(input, typed) {
    const isSymbol = () =>
      this.#syntaxTree(input).summary.grouping.some(({ text }) => text.includes(`'${typed}'`));
    return /^[εϵλ]$/.test(typed) && !isSymbol() ? '' : typed;
  }

  /** @param {Input} input */
  #dfaSource(input) {
    return this.#stage(input, 'enfa').engine.hasAssertions() ? 'nfa' : input.from;
  }

  /** @param {Input} input */
  #method(input) {
    return this.#stage(input, 'dfa').stateCount > STATES_IN_PAIR_TABLE ? 'hopcroft' : input.method;
  }

  /** @param {Input} input */
  #failsInSubsets(input) {
    const hasSource = attempt(() => this.#stage(input, this.#dfaSource(input))).result;
    return Boolean(hasSource) && (input.stage === 'dfa' || input.stage === 'minimal');
  }

  /**
   * The stage wanted or, with the reason why not, the last one before it that can be built.
   * @param {Input} input
   * @param {StageName} wanted
   * @returns {{ name: StageName, subject: Stage | SyntaxTree, refusal?: import('../lessons/refusal.js').Refusal }}
   */
  #furthest(input, wanted) {
    if (wanted === 'tree') return { name: wanted, subject: this.#syntaxTree(input) };
    const { result, refusal } = attempt(() => this.#stage(input, wanted));
    if (result) return { name: wanted, subject: result };
    return { ...this.#furthest(input, STAGES[STAGES.indexOf(wanted) - 1]), refusal };
  }

  /**
   * @param {Input} input
   * @param {StageName} name
   * @returns {Lesson}
   */
  #lesson(input, name) {
    if (name === 'tree') return syntaxLesson(this.#syntaxTree(input));
    const stage = this.#stage(input, name);
    if (name === 'enfa') return fragmentsLesson(this.#syntaxTree(input), stage, input.style);
    if (name === 'nfa') return removalLesson(stage);
    if (name === 'dfa')
      return subsetsLesson(stage, this.#dfaSource(input), this.#dfaSource(input) !== input.from);
    const method = this.#method(input);
    const note =
      method === input.method
        ? undefined
        : say('minimal.tooManyPairs', { max: STATES_IN_PAIR_TABLE });
    return minimalLesson(stage, method, note);
  }
}
