// Answers the Grammar view. Every call carries the whole input, so a restarted worker misses nothing.

import { finishFrame } from '../lessons/frame.js';
import { automatonLesson, bnfLesson } from '../lessons/grammar/conversions.js';
import { Rules } from '../lessons/grammar/rules.js';
import { judge } from '../lessons/grammar/verdict.js';
import { Owner } from '../lessons/owner.js';
import { attempt } from '../lessons/refusal.js';
import { say, spaced, visible } from '../lessons/words.js';
import { PageGrammar } from '../pkg/kleenoscope.js';
import { Slot } from './slot.js';
import { bytesOf } from './source.js';

/** @import { Judged } from '../lessons/grammar/verdict.js' */
/** @import { Refusal } from '../lessons/refusal.js' */
/** @import { FrameRequest, Lesson, Message } from '../lessons/types.js' */
/** @import { Notation } from '../pkg/kleenoscope.js' */
/** @import { GrammarState } from '../state/state.js' */

const SHORTEST_WORDS = 6;
const MOST_LISTED = 60;
/** In bytes. A larger file cannot hold a grammar within the limit. */
const LARGEST_FILE = 16 << 20;

/** @type {(rules: Rules, title: Message) => Lesson} */
const diagramsLesson = ({ railroad }, title) => ({
  count: 1,
  sketch: () => ({
    title,
    sentence: [say('railroad.grammar')],
    railroad: railroad.result,
    tables: [],
  }),
});

/**
 * The way to read a text whose brackets do not pair up, if there is one.
 * @param {string} text
 * @returns {[Notation, string] | undefined}
 */
function withBracketsAsTerminals(text) {
  const { refusal } = attempt(() => new PageGrammar(text, 'bnf').free());
  return refusal ? undefined : ['bnf', text];
}

export class GrammarSession {
  /** @type {Slot<Rules>} */
  #rules = new Slot();
  /** @type {Slot<Judged & { refusal?: Refusal, free: () => void }>} */
  #shown = new Slot();

  /** @param {GrammarState} state */
  read(state) {
    const read = this.#read(state);
    const hasOddBracket = ['unclosedGroup', 'unopenedBracket'].includes(
      read.refusal?.problem ?? '',
    );
    return { ...read, other: hasOddBracket ? withBracketsAsTerminals(state.text) : undefined };
  }

  /** @param {GrammarState} state */
  #read(state) {
    return attempt(() => {
      const rules = this.#rulesOf(state);
      const { liberties, whyEmpty, ignoresCase, bnfNotation } = rules.summary;
      const { notation, symbols, places, chomskyType, reason, atFault, flaws } = rules.summary;
      const names = (/** @type {boolean} */ isVariable) => {
        const all = places.flatMap((_, it) =>
          symbols[it].isVariable === isVariable ? [rules.name(it)] : [],
        );
        return all.length > MOST_LISTED ? [...all.slice(0, MOST_LISTED), '…'] : all;
      };
      return {
        notation,
        chomskyType,
        reason,
        ignoresCase,
        bnfNotation,
        doubts: rules.engine.doubts(),
        liberties: liberties.map(([liberty, it]) => ({ liberty, text: rules.production(it) })),
        whyEmpty: whyEmpty && {
          flaw: /** @type {'undefined' | 'unproductive'} */ (whyEmpty[0]),
          name: rules.name(whyEmpty[1]),
        },
        hasBrackets: symbols.length > places.length,
        variables: names(true),
        terminals: names(false),
        atFault: atFault.map((it) => ({
          text: rules.production(it),
          span: rules.summary.productions[it].span,
        })),
        flaws: flaws
          .slice(0, MOST_LISTED)
          .map(([flaw, it]) => ({ flaw, name: rules.name(it), span: places[it] })),
      };
    });
  }

  /** @param {GrammarState} state */
  words(state) {
    const { engine, summary } = this.#rulesOf(state);
    const found = engine.shortestWords(SHORTEST_WORDS);
    return { ...found, labels: found.words.map(summary.skipsSpaces ? spaced : visible) };
  }

  /**
   * @param {GrammarState} state
   * @param {FrameRequest} request
   */
  frame(state, request) {
    const { lesson, verdict, refusal } = this.#shownFor(state);
    const index = Math.min(request.step ?? Infinity, lesson.count - 1);
    return {
      frame: finishFrame(lesson.sketch(index), { index, count: lesson.count }, request).frame,
      verdict,
      refusal,
      skipsSpaces: this.#rulesOf(state).skipsSpacesIn(state.word),
    };
  }

  /**
   * The tree or the automaton on show.
   * @param {GrammarState} state
   */
  dot(state) {
    const { lesson } = this.#shownFor(state);
    const { source, target } = lesson.sketch(lesson.count - 1);
    const drawable = (state.tree === 0 ? (source ?? target) : target)?.drawable;
    return drawable?.picture([], true).dot;
  }

  /** @param {GrammarState} state */
  manuscript(state) {
    const owner = new Owner();
    const made = attempt(() => owner.keep(this.#rulesOf(state).engine.automaton()).toManuscript());
    owner.free();
    return made;
  }

  /** @param {GrammarState} state */
  regex(state) {
    return attempt(() => this.#rulesOf(state).engine.toRegex());
  }

  /** @param {Blob} file */
  open(file) {
    return attempt(() => {
      const [text, notation] = PageGrammar.textOf(bytesOf(file.slice(0, LARGEST_FILE)));
      new PageGrammar(text, notation).free();
      return { text, notation };
    });
  }

  /** @param {GrammarState} state */
  #rulesOf({ text, notation }) {
    return this.#rules.get([text, notation], () => {
      this.#shown.clear();
      return new Rules(new PageGrammar(text, notation === 'auto' ? undefined : notation));
    });
  }

  /** @param {GrammarState} state */
  #shownFor(state) {
    const rules = this.#rulesOf(state);
    const { mode, word, strategy, tree } = state;
    return this.#shown.get([mode, word, strategy, tree], () => {
      const owner = new Owner();
      const diagrams = {
        lesson: diagramsLesson(rules, say(mode === 'automaton' ? 'linear.none' : 'railroad.name')),
        refusal: rules.railroad.refusal,
      };
      const lessons = {
        derive: () => judge(rules, state, owner),
        diagrams: () => diagrams,
        bnf: () => ({ lesson: bnfLesson(rules) }),
        automaton: () => ({
          lesson: automatonLesson(rules, owner.stage(rules.engine.automaton())),
        }),
      };
      const { result, refusal } = attempt(lessons[mode]);
      return { ...(result ?? { ...diagrams, refusal }), free: () => owner.free() };
    });
  }
}
