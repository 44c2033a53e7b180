// Answers the Search view. The text is sent once; every other call carries the rest of the input.

import { figure, finishFrame, windowOf } from '../lessons/frame.js';
import { attempt } from '../lessons/refusal.js';
import { SearchLesson } from '../lessons/search.js';
import { SyntaxTree } from '../lessons/stage.js';
import { Haystack, PagePattern } from '../pkg/kleenoscope.js';
import { Slot } from './slot.js';

/** @import { FrameRequest } from '../lessons/types.js' */
/** @import { SearchState } from '../state/state.js' */

/** @typedef {Omit<SearchState, 'text'>} Input */

export class SearchSession {
  #text = '';
  #textVersion = 0;
  /** @type {Slot<Haystack>} */
  #haystack = new Slot();
  /** @type {Slot<SyntaxTree>} */
  #tree = new Slot();
  /** @type {Slot<SearchLesson>} */
  #search = new Slot();

  /** @param {string} text */
  setText(text) {
    this.#text = text;
    this.#textVersion += 1;
  }

  /** @param {Input} input */
  read(input) {
    return this.#syntaxTree(input).reading();
  }

  /** @param {Input} input */
  find(input) {
    const { result, refusal } = attempt(() => this.#lesson(input).matches);
    return { matches: result, refusal };
  }

  /**
   * @param {Input} input
   * @param {FrameRequest} request
   */
  frame(input, request) {
    const lesson = this.#lesson(input);
    const index = Math.min(request.step ?? Infinity, lesson.count - 1);
    const { cursor, ...sketch } = lesson.sketch(index);
    const { frame } = finishFrame(sketch, { index, count: lesson.count }, request);
    return { frame, cursor, attempts: windowOf(lesson.attempts(index)) };
  }

  /**
   * The step that reads the character at an offset.
   * @param {Input} input
   * @param {number} offset
   */
  stepAt(input, offset) {
    return this.#lesson(input).engine.stepAt(offset);
  }

  /**
   * @param {Input} input
   * @param {boolean} drawn
   */
  export(input, drawn) {
    const { stage } = this.#lesson(input);
    return figure('search', stage, drawn);
  }

  /** @param {Input} input */
  #syntaxTree({ pattern, syntax, ignoreCase }) {
    const options = { syntax: syntax === 'auto' ? undefined : syntax, ignoreCase, forSearch: true };
    return this.#tree.get(
      [pattern, options],
      () => new SyntaxTree(pattern, new PagePattern(pattern, options)),
    );
  }

  /** @param {Input} input */
  #lesson(input) {
    const { pattern, syntax, ignoreCase, machine } = input;
    return this.#search.get([this.#textVersion, pattern, syntax, ignoreCase, machine], () => {
      const haystack = this.#haystack.get([this.#textVersion], () => new Haystack(this.#text));
      const search = this.#syntaxTree(input).engine.search(haystack, machine === 'nfa');
      return new SearchLesson(search, this.#text, machine === 'nfa');
    });
  }
}
