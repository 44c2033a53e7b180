// Running the skeleton automaton, or its full DFA, over a text.

import { transitions } from '../transitions.js';
import { accepted, code, current, next, say, showSymbol } from '../words.js';
import { RunLesson } from './text-lesson.js';

/** @import { KeywordStep, PageRun } from '../../pkg/kleenoscope.js' */
/** @import { Stage } from '../stage.js' */
/** @import { Skeleton } from './skeleton.js' */
/** @import { Cursor, SearchSketch } from './text-lesson.js' */

/**
 * @param {KeywordStep} step
 * @returns {Cursor}
 */
export const keywordCursor = ({ span, way, prefixStart }) => ({
  ...span,
  attemptStart: Math.min(prefixStart, span.start),
  settled: way === 'failure' ? span.start : span.end,
});

/** @extends {RunLesson<KeywordStep>} */
export class KeywordsLesson extends RunLesson {
  /**
   * @param {Skeleton} skeleton
   * @param {PageRun} run
   * @param {Stage} [dfa] if the run is the full DFA's
   */
  constructor(skeleton, run, dfa) {
    super(run);
    this.skeleton = skeleton;
    this.dfa = dfa && this.own(dfa);
    this.figure = skeleton;
  }

  /**
   * @override
   * @param {number} index
   * @returns {SearchSketch}
   */
  sketch(index) {
    const { skeleton, dfa, findings } = this;
    const title = dfa ? say('title.fullDfa') : skeleton.title;
    const target = { drawable: skeleton, caption: skeleton.caption };
    const members = say('table.output');
    if (index === this.count - 1) {
      const characters = this.text.characterCount;
      const args = { characters, failures: index - characters, count: findings.count };
      return {
        title,
        sentence: this.conclusion(say(dfa ? 'keywords.dfaDone' : 'keywords.done', args)),
        note: skeleton.note,
        tapes: [{ cells: this.tape() }],
        target,
        tables: [dfa ? transitions(dfa, { members }) : skeleton.table()],
      };
    }

    const step = this.step(index);
    const { way, from, to, symbol, charactersRead: characters } = step;
    const cursor = keywordCursor(step);
    const output = way === 'failure' ? '' : skeleton.output(to);
    const args = {
      symbol: code(showSymbol(symbol)),
      from: current(String(from)),
      to: next(String(to)),
      prefix: code(skeleton.prefix(from)),
      end: code(skeleton.prefix(to)),
      output: accepted(output),
    };
    const key =
      way === 'failure' && to === 0
        ? 'failureToRoot'
        : way === 'root' && from > 0
          ? 'backToRoot'
          : way;
    const counts = {
      characters,
      failures: index + 1 - characters,
      count: findings.countEndedBy(cursor.settled),
    };
    return {
      title,
      sentence: [say(`keywords.${key}`, args), ...(output ? [say('keywords.output', args)] : [])],
      note: say(dfa ? 'search.soFar' : 'keywords.soFar', counts),
      cursor,
      tapes: [{ cells: this.tape(cursor) }],
      target: {
        ...target,
        states: { current: [from], next: [to], accepted: output ? [to] : [] },
        arrows: { other: dfa ? skeleton.foldedFrom(from, to) : [], next: [[from, to]] },
      },
      tables: [
        dfa
          ? transitions(dfa, { members, current: [from], class: dfa.engine.classOf(symbol) })
          : skeleton.table({ current: from, entry: way === 'failure' ? 'failure' : 'goto' }),
      ],
    };
  }
}
