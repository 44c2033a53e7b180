// Builds each stage of the Convert view from the input, and keeps the last of each.

import { attempt } from '../lessons/refusal.js';
import { Stage, SyntaxTree } from '../lessons/stage.js';
import { PageDesign, PagePattern } from '../pkg/kleenoscope.js';
import { readDesign } from './design-service.js';
import { Slot } from './slot.js';

/** @import { ConvertState } from '../state/state.js' */

/** @typedef {ConvertState & { goesOn: boolean }} Input `goesOn` lifts `STATES_WHILE_TYPING` */
/** @typedef {'enfa' | 'nfa' | 'dfa' | 'minimal'} MachineName */

export const STATES_WHILE_TYPING = 20_000;
/** Beyond this the table of pairs cannot be read, and Hopcroft's method is shown instead. */
export const STATES_IN_PAIR_TABLE = 64;

/** @param {Input} input */
export function inputsOf({
  input,
  regex,
  syntax,
  sigma,
  style,
  automaton,
  from,
  trap,
  goesOn,
  method,
}) {
  const tree = [regex, syntax, sigma];
  const enfa = input === 'automaton' ? [automaton] : [...tree, style];
  const dfa = [...enfa, from, trap, goesOn];
  return { tree, enfa, nfa: enfa, dfa, minimal: [...dfa, method] };
}

export class ConvertStages {
  /** @type {Slot<SyntaxTree>} */
  #tree = new Slot();
  /** @type {Slot<ReturnType<typeof readDesign>>} */
  #design = new Slot();
  /** @type {Record<MachineName, Slot<Stage>>} */
  #stages = { enfa: new Slot(), nfa: new Slot(), dfa: new Slot(), minimal: new Slot() };

  /** @param {Input} input */
  tree(input) {
    const { regex, syntax, sigma } = input;
    const options = { syntax: syntax === 'auto' ? undefined : syntax, sigma };
    return this.#tree.get(
      inputsOf(input).tree,
      () => new SyntaxTree(regex, new PagePattern(regex, options)),
    );
  }

  /** @param {Input} input */
  design({ automaton }) {
    return this.#design.get([automaton], () => readDesign(automaton));
  }

  /**
   * For the user's own automaton, `enfa` is that automaton, whatever its kind.
   * @param {Input} input
   * @param {MachineName} name
   * @returns {Stage}
   */
  stage(input, name) {
    if (name === 'nfa' && !this.hasEpsilon(input)) return this.stage(input, 'enfa');
    const build = {
      enfa: () => {
        const design = input.input === 'automaton' && this.design(input).design;
        return design ? PageDesign.build(design) : this.tree(input).engine.fragments(input.style);
      },
      nfa: () => this.stage(input, 'enfa').engine.removeEpsilon(),
      dfa: () =>
        this.stage(input, this.dfaSource(input)).engine.determinize(
          input.trap,
          input.goesOn ? undefined : STATES_WHILE_TYPING,
        ),
      minimal: () => this.stage(input, 'dfa').engine.minimize(this.method(input), input.trap),
    };
    return this.#stages[name].get(inputsOf(input)[name], () => new Stage(build[name]()));
  }

  /** @param {Input} input */
  hasEpsilon(input) {
    return input.input === 'regex' || this.design(input).structure === 'epsilonNfa';
  }

  /** @param {Input} input */
  isDeterministic(input) {
    return (
      input.input === 'automaton' &&
      ['dfa', 'partialDfa'].includes(this.design(input).structure ?? '')
    );
  }

  /** @param {Input} input */
  dfaSource(input) {
    return !this.hasEpsilon(input) || this.stage(input, 'enfa').engine.hasAssertions()
      ? 'nfa'
      : input.from;
  }

  /** @param {Input} input */
  method(input) {
    return this.stage(input, 'dfa').stateCount > STATES_IN_PAIR_TABLE ? 'hopcroft' : input.method;
  }

  /**
   * Whether it is only the limit while typing that keeps the DFA from being built.
   * @param {Input} input
   */
  isPaused(input) {
    const fails = (/** @type {() => MachineName} */ name) =>
      Boolean(attempt(() => this.stage(input, name())).refusal);
    return !input.goesOn && !fails(() => this.dfaSource(input)) && fails(() => 'dfa');
  }
}
