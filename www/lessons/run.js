// One word, symbol by symbol, on any stage.

import { windowed } from './stage.js';
import { tape } from './tape.js';
import { transitions } from './transitions.js';
import { accepted, code, current, next, say, visible } from './words.js';

/** @import { RunStep, Verdict } from '../pkg/kleenoscope.js' */
/** @import { Stage } from './stage.js' */
/** @import { Lesson, Mark, Message, Pane } from './types.js' */

/**
 * A verdict in a few words, for the list of words.
 * @param {Stage} stage
 * @param {Verdict} verdict
 * @returns {Message}
 */
export function briefVerdict(stage, verdict) {
  if (verdict.kind === 'accepted') return say('verdict.accepted');
  if (verdict.kind !== 'endsIn') {
    return say(`verdict.${verdict.kind}`, {
      symbol: visible(stage.engine.spell(verdict.symbol)),
      position: verdict.position + 1,
    });
  }
  return verdict.states.length > 3
    ? say('verdict.endsInMany')
    : say('verdict.endsIn', { states: stage.stateOrSet(verdict.states) });
}

/**
 * @param {Stage} stage
 * @param {Message} caption
 * @param {string} word
 * @returns {Lesson}
 */
export function runLesson(stage, caption, word) {
  const stepAt = windowed((from, count) => stage.engine.runSteps(word, from, count));

  /**
   * @param {RunStep} step
   * @returns {{ sentence: Message[], lit: Partial<Pane>, at: number, mark?: Mark, symbol?: string }}
   */
  function describe(step) {
    if (step.kind === 'begin') {
      const key = step.states.length > 1 ? 'run.beginClosure' : 'run.begin';
      const sentence = [say(key, { states: current(stage.stateOrSet(step.states)) })];
      return {
        sentence,
        lit: { states: { current: step.states }, arrows: { current: step.arrows } },
        at: 0,
      };
    }
    if (step.kind === 'read') {
      const hasClosure = step.states.length > step.moved.length;
      const args = {
        symbol: code(visible(stage.engine.spell(step.symbol))),
        from: current(stage.stateOrSet(step.from)),
        moved: stage.stateOrSet(step.moved),
        to: next(stage.stateOrSet(step.states)),
      };
      const lit = {
        states: { current: step.from, next: step.states },
        arrows: { next: step.arrows },
        focus: step.arrows.flat(),
      };
      const sentence = [say(hasClosure ? 'run.readClosure' : 'run.read', args)];
      return { sentence, lit, at: step.span.start, mark: 'current', symbol: step.symbol };
    }
    const { verdict } = step;
    const { states } = verdict;
    const style = verdict.kind === 'accepted' ? accepted : current;
    const args = {
      states: style(stage.stateOrSet(states)),
      count: states.length,
      word: code(visible(word)),
    };
    const lit = {
      states: { [verdict.kind === 'accepted' ? 'accepted' : 'rejected']: states },
      focus: states,
    };
    if (verdict.kind === 'accepted' || verdict.kind === 'endsIn') {
      return { sentence: [say(`run.${verdict.kind}`, args)], lit, at: word.length };
    }
    const { symbol, position, span } = verdict;
    const sentence = [
      say(`run.${verdict.kind}`, {
        ...args,
        symbol: code(visible(stage.engine.spell(symbol))),
        position: position + 1,
      }),
    ];
    return { sentence, lit, at: span.start, mark: 'rejected', symbol };
  }

  return {
    count: stage.engine.runStepCount(word),
    sketch(index) {
      const { sentence, lit, at, mark, symbol } = describe(stepAt(index));
      const isAccepted = Boolean(lit.states?.accepted);
      const table = transitions(stage, {
        current: lit.states?.current ?? lit.focus,
        next: lit.states?.next,
        class: symbol === undefined ? undefined : stage.engine.classOf(symbol),
      });
      const cells = tape(word, at, (offset) =>
        offset < at
          ? { isMatch: isAccepted }
          : {
              mark:
                (offset < at + (symbol ? stage.engine.spell(symbol).length : 0) && mark) || 'ghost',
            },
      );
      return {
        title: say('title.run', { word: code(visible(word)) }),
        sentence,
        tapes: [{ cells: word ? cells : [{ text: 'ε', isMatch: isAccepted }] }],
        target: { drawable: stage, caption, ...lit },
        tables: [table],
      };
    },
  };
}
