// Building the skeleton automaton: the trie, and then each failure link and output.

import { windowed } from '../stage.js';
import { tape } from '../tape.js';
import { accepted, code, current, list, next, say, showSymbol, state, visible } from '../words.js';
import { TextLesson } from './text-lesson.js';

/** @import { BuildStep, PageFindings } from '../../pkg/kleenoscope.js' */
/** @import { Skeleton } from './skeleton.js' */
/** @import { SearchSketch } from './text-lesson.js' */

export class BuildLesson extends TextLesson {
  /**
   * @param {Skeleton} skeleton
   * @param {PageFindings} findings
   */
  constructor(skeleton, findings) {
    super(findings);
    this.skeleton = skeleton;
    this.figure = skeleton;
    this.count = skeleton.engine.stepCount + 1;
    this.step = windowed((from, count) => skeleton.engine.steps(from, count));
  }

  /**
   * @override
   * @param {number} index
   * @returns {SearchSketch}
   */
  sketch(index) {
    const { skeleton } = this;
    const target = { drawable: skeleton, caption: skeleton.caption };
    if (index === this.count - 1) {
      const sentence = [say('build.done', { count: skeleton.engine.stateCount })];
      return {
        title: skeleton.title,
        sentence,
        note: skeleton.note,
        tapes: [{ cells: [] }],
        target,
        tables: [skeleton.table()],
      };
    }
    const step = this.step(index);
    const { from, to, sentence, cells } =
      step.kind === 'extend' ? this.#extend(step) : this.#link(step);
    const entry = step.kind === 'extend' ? 'goto' : 'failure';
    /** @type {[number, number][]} */
    const borrowed = step.kind === 'link' && step.via !== undefined ? [[step.via, to]] : [];
    return {
      title: skeleton.title,
      sentence,
      round: step.kind === 'extend' ? { number: step.keyword } : undefined,
      tapes: [{ cells }],
      target: {
        ...target,
        builtUpTo: index,
        states: {
          current: [from],
          next: [to],
          other: step.kind === 'link' ? [step.parent, ...step.tried] : [],
        },
        arrows: { next: [[from, to], ...borrowed] },
      },
      tables: [skeleton.table({ upTo: index, current: from, entry })],
    };
  }

  /** @param {Extract<BuildStep, { kind: 'extend' }>} step */
  #extend({ keyword, symbol, from, to, isNew, isLast }) {
    const word = this.skeleton.engine.keyword(keyword);
    const at = [...word].slice(0, this.skeleton.engine.row(from).depth).join('').length;
    const args = {
      word: code(visible(word)),
      symbol: code(showSymbol(symbol)),
      from: current(String(from)),
      to: next(String(to)),
    };
    const sentence = [
      say(isNew ? 'build.new' : 'build.shared', args),
      ...(isLast ? [say('build.ends', args)] : []),
    ];
    const cells = tape(word, at, (offset) => ({
      mark: offset === at ? 'current' : offset > at ? 'ghost' : undefined,
    }));
    return { from, to, sentence, cells };
  }

  /** @param {Extract<BuildStep, { kind: 'link' }>} step */
  #link({ state: from, parent, symbol, tried, via, to }) {
    const { skeleton } = this;
    const row = skeleton.engine.row(from);
    const args = {
      state: current(String(from)),
      prefix: code(skeleton.prefix(from)),
      parent: state(String(parent)),
      symbol: code(showSymbol(symbol)),
      tried: state(list(tried, String)),
      via: state(String(via)),
      to: next(String(to)),
      end: code(skeleton.prefix(to)),
      output: accepted(skeleton.output(to)),
    };
    const key =
      parent === 0
        ? 'build.shallow'
        : via === undefined
          ? 'build.toRoot'
          : tried.length
            ? 'build.afterTries'
            : 'build.link';
    const formula =
      via === undefined
        ? `f(${from}) = ${to}`
        : `f(${from}) = g(${via}, ${showSymbol(symbol)}) = ${to}`;
    const sentence = [
      say('build.formula', { formula: code(formula) }),
      say(key, args),
      ...(row.output.length > row.own ? [say('build.inherits', args)] : []),
    ];
    const border = row.prefix.length - skeleton.engine.row(to).prefix.length;
    const cells = tape(row.prefix, row.prefix.length - 1, (offset) => ({
      mark: offset >= border ? 'next' : undefined,
    }));
    return { from, to, sentence, cells };
  }
}
