// Answers the Search view. The text and the keywords, which may be large, are sent once; every
// other call carries the rest of the input.

import { finishFrame, windowOf } from '../lessons/frame.js';
import { attempt } from '../lessons/refusal.js';
import { otherFormNote } from '../lessons/search/accents.js';
import { BuildLesson } from '../lessons/search/build.js';
import { coloured } from '../lessons/search/groups.js';
import { KeywordsLesson } from '../lessons/search/keywords.js';
import { linesTable } from '../lessons/search/lines.js';
import { NaiveLesson } from '../lessons/search/naive.js';
import { RACERS, RaceLesson } from '../lessons/search/race.js';
import { RegexLesson } from '../lessons/search/regex.js';
import { ReplaceLesson } from '../lessons/search/replace.js';
import { readingOf, ScannerLesson } from '../lessons/search/scanner.js';
import { Skeleton } from '../lessons/search/skeleton.js';
import { Stage, SyntaxTree } from '../lessons/stage.js';
import { say } from '../lessons/words.js';
import {
  PageDetails,
  PageKeywords,
  PageMatcher,
  PagePattern,
  PageScanner,
  PageSubstitution,
  PageText,
} from '../pkg/kleenoscope.js';
import { readManuscript } from './manuscript-service.js';
import { Slot } from './slot.js';
import { readFile, writeFile } from './source.js';

/** @import { Refusal } from '../lessons/refusal.js' */
/** @import { TextLesson, TextMark } from '../lessons/search/text-lesson.js' */
/** @import { FrameRequest, Message } from '../lessons/types.js' */
/** @import { Manuscript, Span, Summary } from '../pkg/kleenoscope.js' */
/** @import { SearchState } from '../state/state.js' */

/** @typedef {Omit<SearchState, 'text' | 'keywords' | 'file' | 'encoding'>} Input */

/**
 * What each pane has in view: the editor some stretches, a list of lines its first row or, if
 * null, the rows around the cursor.
 * @typedef {{ stretches?: Span[], textRow?: number | null, resultRow?: number | null }} InView
 */

/**
 * How the mode's own input was read.
 * @typedef {object} Reading
 * @property {Refusal} [refusal]
 * @property {Summary} [summary]
 * @property {import('../pkg/kleenoscope.js').Notice[]} [notices] on an automaton
 * @property {Message} [description]
 * @property {{ message: Message, span?: Span }[]} [warnings]
 * @property {string[]} [pieces] the keywords, if they look like a list with commas or braces
 * @property {TextMark[]} [groups]
 */

export class SearchSession {
  /** @type {() => PageText} */
  #loadText = () => new PageText('');
  #keywordLines = '';
  /** @type {Slot<PageText>} */
  #text = new Slot();
  /** @type {Slot<SyntaxTree>} */
  #tree = new Slot();
  /** @type {Slot<PageKeywords>} */
  #keywords = new Slot();
  /** @type {Slot<PageScanner>} */
  #scanner = new Slot();
  /** @type {Slot<TextLesson>} */
  #lesson = new Slot();

  /** @param {(share: number) => void} [onProgress] */
  constructor(onProgress = () => {}) {
    this.onProgress = onProgress;
  }

  /**
   * @param {string | Blob} source
   * @param {SearchState['encoding']} [encoding]
   */
  setText(source, encoding = 'auto') {
    this.#loadText = () =>
      typeof source === 'string'
        ? new PageText(source)
        : readFile(source, encoding, this.onProgress);
    this.#lesson.clear();
    this.#text.clear();
  }

  /** @param {string} lines */
  setKeywords(lines) {
    this.#keywordLines = lines;
    this.#lesson.clear();
    this.#keywords.clear();
  }

  /**
   * A small file, such as a list of keywords, as a string.
   * @param {Blob} file
   */
  decode(file) {
    return attempt(() => {
      const text = readFile(file, 'auto');
      const content = text.slice(0, text.length);
      text.free();
      return content;
    });
  }

  /**
   * The text without any match, while there is no search to show.
   * @param {number | null} firstRow
   */
  preview(firstRow) {
    const { result: text, refusal } = attempt(() => this.#textNow());
    return {
      refusal,
      file: text?.file(),
      rows: text && windowOf(linesTable({ text, marks: () => [] }, undefined), firstRow),
    };
  }

  /**
   * @param {Input} input
   * @returns {Reading}
   */
  read(input) {
    if (input.mode === 'regex' || input.mode === 'replace') {
      const tree = this.#syntaxTree(input);
      const spans = attempt(() => tree.engine.groups()).result ?? [];
      return { ...tree.reading(), groups: coloured(spans.map((span, index) => [index + 1, span])) };
    }
    if (input.mode === 'automaton') {
      const { structure, manuscript, refusal, notices } = readManuscript(input.automaton);
      return {
        refusal,
        notices,
        description:
          structure && say('search.ownAutomaton', { count: manuscript?.states.length ?? 0 }),
      };
    }
    const { result, refusal } = attempt(() => {
      if (input.mode === 'scanner') return readingOf(this.#scannerOf(input));
      const { count, stateCount } = this.#keywordsOf(input);
      return {
        description: say('keywords.count', { count, states: stateCount }),
        pieces: PageKeywords.splitList(this.#keywordLines),
      };
    });
    return result ?? { refusal };
  }

  /**
   * Does the search.
   * @param {Input} input
   */
  run(input) {
    const { result: lesson, refusal } = attempt(() => this.#lessonOf(input));
    const missed = lesson && attempt(() => this.#otherForm(input)).result;
    const note = missed && otherFormNote(missed, this.#textNow());
    return { refusal, status: lesson?.status ?? [], note };
  }

  /** @param {Input} input */
  #otherForm(input) {
    const { mode, ignoreCase, wholeWord, wholeLine } = input;
    const text = this.#textNow();
    if (mode === 'keywords') return this.#keywordsOf(input).otherForm(text);
    if (mode !== 'regex' && mode !== 'replace') return undefined;
    const { syntax } = this.#syntaxTree(input).summary;
    return mode === 'replace'
      ? PageSubstitution.otherForm(input.command, syntax, text)
      : PageMatcher.otherForm(input.pattern, syntax, ignoreCase, wholeWord, wholeLine, text);
  }

  /**
   * @param {Input} input
   * @param {FrameRequest} request
   * @param {InView} [inView]
   */
  frame(input, request, { stretches = [], textRow, resultRow } = {}) {
    const lesson = this.#lessonOf(input);
    const { page, result, count } = lesson;
    const index = Math.min(request.step ?? Infinity, count - 1);
    const { cursor, resultCursor = cursor, secondTable, ...sketch } = lesson.sketch(index);
    return {
      frame: finishFrame(sketch, { index, count }, request).frame,
      secondTable: secondTable && windowOf(secondTable),
      cursor,
      place: cursor && page.text.place(cursor.start),
      marks: stretches.flatMap(({ start, end }) => page.marks(start, end, cursor)),
      textRows: textRow === undefined ? undefined : windowOf(linesTable(page, cursor), textRow),
      resultRows:
        result && resultRow !== undefined
          ? windowOf(linesTable(result, resultCursor), resultRow)
          : undefined,
    };
  }

  /**
   * @param {Input} input
   * @param {number} offset
   */
  stepAt(input, offset) {
    return this.#lessonOf(input).stepAt(offset);
  }

  /**
   * The step of the next or the previous match.
   * @param {Input} input
   * @param {1 | -1} direction
   */
  neighbour(input, direction) {
    const lesson = this.#lessonOf(input);
    return lesson.neighbour(Math.min(input.step ?? Infinity, lesson.count - 1), direction);
  }

  /**
   * What grep or sed would print, with the file's own line ending.
   * @param {Input} input
   */
  download(input) {
    const { text, lines } = this.#lessonOf(input).result ?? { text: this.#textNow() };
    const ending = this.#textNow().file()?.lineEnding ?? 'lf';
    if (lines)
      return writeFile(lines.count, 20_000, (from, count) => lines.print(from, count), ending);
    return writeFile(text.length, 1 << 22, (from, count) => text.slice(from, from + count), ending);
  }

  /**
   * @param {Input} input
   * @param {'json' | ',' | ';'} format
   */
  matches(input, format) {
    const lesson = this.#lessonOf(input);
    return attempt(() =>
      lesson instanceof RegexLesson ? lesson.details?.toFile(format) : undefined,
    );
  }

  /** @param {Input} input */
  dot(input) {
    return this.#lessonOf(input).figure?.toDot();
  }

  /**
   * The DFA of the keywords or the rules, for Convert.
   * @param {Input} input
   */
  manuscript(input) {
    return attempt(() => {
      if (input.mode === 'scanner') this.#scannerOf(input).checkPlain();
      const stage =
        input.mode === 'scanner'
          ? this.#scannerOf(input).stage()
          : this.#keywordsOf(input).fullDfa();
      try {
        return stage.toManuscript();
      } finally {
        stage.free();
      }
    });
  }

  /** @param {Input} input */
  scannerInC(input) {
    return attempt(() => this.#scannerOf(input).toC());
  }

  #textNow() {
    return this.#text.get([], this.#loadText);
  }

  /** @param {Input} input */
  #syntaxTree({ mode, pattern, command, syntax, sedSyntax, ignoreCase }) {
    if (mode === 'replace') {
      const chosen = sedSyntax === 'auto' ? undefined : sedSyntax;
      return this.#tree.get(
        [mode, command, chosen],
        () => new SyntaxTree(command, PageSubstitution.read(command, chosen)),
      );
    }
    const options = { syntax: syntax === 'auto' ? undefined : syntax, ignoreCase, forSearch: true };
    return this.#tree.get(
      [pattern, options],
      () => new SyntaxTree(pattern, new PagePattern(pattern, options)),
    );
  }

  /** @param {Input} input */
  #keywordsOf({ ignoreCase }) {
    return this.#keywords.get([ignoreCase], () => {
      // The lesson on show holds on to the keywords that these replace.
      this.#lesson.clear();
      return new PageKeywords(this.#keywordLines, ignoreCase);
    });
  }

  /** @param {Input} input */
  #scannerOf({ rules, ignoreCase }) {
    return this.#scanner.get([rules, ignoreCase], () => new PageScanner(rules, ignoreCase));
  }

  /** @param {Input} input */
  #lessonOf(input) {
    const { step: _step, onlyLines: _onlyLines, ...rest } = input;
    if (input.mode === 'keywords') this.#keywordsOf(input);
    return this.#lesson.get([rest], () => {
      const text = this.#textNow();
      switch (input.mode) {
        case 'regex': {
          const onNfa = input.machine === 'nfa';
          const matcher = new PageMatcher(
            this.#syntaxTree(input).engine,
            input.wholeWord,
            input.wholeLine,
            onNfa,
          );
          const lesson = this.#regexLesson(matcher, text, input);
          const { engine } = this.#syntaxTree(input);
          const details = attempt(
            () => new PageDetails(engine, input.wholeWord, input.wholeLine, text),
          ).result;
          if (details) lesson.addDetails(details);
          return lesson;
        }
        case 'automaton': {
          const { manuscript } = readManuscript(input.automaton);
          const matcher = PageMatcher.ofManuscript(
            /** @type {Manuscript} */ (manuscript),
            input.ignoreCase,
            input.wholeWord,
            input.wholeLine,
          );
          return this.#regexLesson(matcher, text, input);
        }
        case 'replace': {
          const { syntax } = this.#syntaxTree(input).summary;
          return new ReplaceLesson(
            new PageSubstitution(input.command, syntax, text, this.onProgress),
            input.command,
          );
        }
        case 'scanner':
          return new ScannerLesson(
            this.#scannerOf(input),
            this.#scannerOf(input).run(text, this.onProgress),
          );
        default:
          return this.#keywordLesson(input, text);
      }
    });
  }

  /** @type {(matcher: PageMatcher, text: PageText, input: Input) => RegexLesson} */
  #regexLesson(matcher, text, input) {
    try {
      return new RegexLesson(matcher, matcher.run(text, this.onProgress), input);
    } catch (error) {
      matcher.free();
      throw error;
    }
  }

  /**
   * @param {Input} input
   * @param {PageText} text
   * @returns {TextLesson}
   */
  #keywordLesson(input, text) {
    const { method, phase, rootLinks } = input;
    const keywords = this.#keywordsOf(input);
    const run = (/** @type {typeof RACERS[number]} */ name) =>
      keywords.run(name, text, this.onProgress);
    const allFindings = () => {
      const search = run('failure');
      const findings = search.findings();
      search.free();
      return findings;
    };
    const skeleton = new Skeleton(keywords, { folded: method === 'dfa', rootLinks });
    if (method === 'race') {
      // The one that may be refused goes first, so that no other is left behind unfreed.
      const runs = RACERS.toReversed().map(run).reverse();
      return new RaceLesson(keywords, runs);
    }
    if (method === 'naive') return new NaiveLesson(keywords, run('naive'), allFindings());
    if (method === 'dfa')
      return new KeywordsLesson(skeleton, run('dfa'), new Stage(keywords.fullDfa()));
    return phase === 'build'
      ? new BuildLesson(skeleton, allFindings())
      : new KeywordsLesson(skeleton, run('failure'));
  }
}
