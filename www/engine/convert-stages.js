// Builds the automata of the Convert view as its table of stages says, and keeps the last of each.

import { STATES_WHILE_TYPING } from '../lessons/limits.js';
import { attempt } from '../lessons/refusal.js';
import { Stage, SyntaxTree } from '../lessons/stage.js';
import { PageManuscript, PagePattern } from '../pkg/kleenoscope.js';
import { MACHINE_STAGES, MACHINE_TABLE, METHOD_TABLE, STYLE_TABLE } from '../shared/stages.js';
import { readManuscript } from './manuscript-service.js';
import { Slot } from './slot.js';

/** @import { Owner } from '../lessons/owner.js' */
/** @import { Message } from '../lessons/types.js' */
/** @import { Minimization, PageStage, Structure, Syntax } from '../pkg/kleenoscope.js' */
/** @import { MachineName } from '../shared/stages.js' */
/** @import { ConvertState } from '../state/state.js' */

/** @typedef {ConvertState & { goesOn: boolean }} Input `goesOn` lifts `STATES_WHILE_TYPING` */

/**
 * What a stage is built from. Each function builds what it needs, and may throw a refusal.
 * @typedef {object} Building
 * @property {Input} input
 * @property {number | undefined} mostStates
 * @property {() => SyntaxTree} tree
 * @property {() => PageStage | undefined} given the user's own automaton, if that is the input
 * @property {(name: MachineName) => Stage} machine
 * @property {() => Structure} structure of the first automaton
 * @property {() => 'enfa' | 'nfa'} subsetSource
 * @property {() => Minimization} method
 * @property {() => Syntax} syntax in which a result is written
 */

/**
 * The same for a lesson, with the automaton that the stage shows or starts from.
 * @typedef {Building & { stage: Stage, caption: Message, owner: Owner, lessons: typeof import('../lessons/convert.js') }} Teaching
 */

/** @type {(input: Input) => string[]} */
const patternOf = ({ regex, syntax, sigma }) => [regex, syntax, sigma];

export class ConvertStages {
  /** @type {Slot<SyntaxTree>} */
  #tree = new Slot();
  /** @type {Slot<ReturnType<typeof readManuscript>>} */
  #manuscript = new Slot();
  /** @type {Slot<{ stage?: Stage, free: () => void }>[]} */
  #machines = MACHINE_STAGES.map(() => new Slot());

  /** @param {Input} input */
  tree(input) {
    const { regex, syntax, sigma } = input;
    const options = { syntax: syntax === 'auto' ? undefined : syntax, sigma };
    return this.#tree.get(
      patternOf(input),
      () => new SyntaxTree(regex, new PagePattern(regex, options)),
    );
  }

  /** @param {Input} input */
  manuscript({ automaton }) {
    return this.#manuscript.get([automaton], () => readManuscript(automaton));
  }

  /**
   * For the user's own automaton, `enfa` is that automaton, whatever its kind.
   * @param {Input} input
   * @param {MachineName} name
   * @returns {Stage}
   */
  stage(input, name) {
    const index = MACHINE_STAGES.indexOf(name);
    const options = MACHINE_STAGES.slice(0, index + 1).flatMap((it) => MACHINE_TABLE[it].options);
    const language = input.input === 'regex' ? patternOf(input) : [input.automaton];
    const { stage } = this.#machines[index].get(
      [language, input.goesOn, options.map((it) => input[it])],
      () => {
        const engine = MACHINE_TABLE[name].build(this.context(input));
        const stage = engine && new Stage(engine);
        return { stage, free: () => stage?.free() };
      },
    );
    return stage ?? this.stage(input, MACHINE_STAGES[index - 1]);
  }

  /**
   * @param {Input} input
   * @returns {Building}
   */
  context(input) {
    const isRegex = input.input === 'regex';
    const tree = () => this.tree(input);
    const machine = (/** @type {MachineName} */ name) => this.stage(input, name);
    const hasAssertions = () => machine('enfa').engine.hasAssertions();
    const structure = () =>
      (isRegex
        ? !hasAssertions() && STYLE_TABLE[input.style].structure
        : this.manuscript(input).structure) || 'epsilonNfa';
    return {
      input,
      mostStates: input.goesOn ? undefined : STATES_WHILE_TYPING,
      tree,
      machine,
      structure,
      given: () => {
        const manuscript = isRegex ? undefined : this.manuscript(input).manuscript;
        return manuscript && PageManuscript.build(manuscript);
      },
      subsetSource: () => (structure() !== 'epsilonNfa' || hasAssertions() ? 'nfa' : input.from),
      method: () =>
        machine('dfa').stateCount > METHOD_TABLE[input.method].mostStates
          ? 'hopcroft'
          : input.method,
      syntax: () =>
        isRegex ? tree().summary.syntax : input.syntax === 'auto' ? 'textbook' : input.syntax,
    };
  }

  /**
   * Whether it is only the limit while typing that keeps the stage on show from being built.
   * @param {Input} input
   */
  isPaused(input) {
    const fails = (/** @type {() => MachineName} */ name) =>
      attempt(() => this.stage(input, name())).refusal?.kind === 'limit';
    if (input.goesOn) return false;
    if (fails(() => 'enfa'))
      return input.input === 'regex' && Boolean(STYLE_TABLE[input.style].canExplode);
    return input.stage !== 'nfa' && !fails(this.context(input).subsetSource) && fails(() => 'dfa');
  }
}
