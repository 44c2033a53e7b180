// Two languages against each other: in the open, or an answer against a hidden solution.

import { PageDrill } from '../../pkg/kleenoscope.js';
import { STATES_IN_PAIR_TABLE, STATES_WHILE_TYPING } from '../limits.js';
import { reasonFor } from '../mistakes.js';
import { pairsMethod } from '../pairs.js';
import { attempt } from '../refusal.js';
import { code, current, say, visible } from '../words.js';
import { bothPane, productLesson } from './product.js';
import { stillLesson, witness } from './study.js';

/** @import { Language } from './language.js' */
/** @import { Stage } from '../stage.js' */
/** @import { Lesson } from '../types.js' */
/** @import { Studying } from './study.js' */

const STATES_IN_COMPARISON = 200_000;

/** @param {Language[]} languages */
export function regionsOf([left, right]) {
  const { comparison, shared } = left.shown.engine.venn(right.shown.engine, STATES_IN_COMPARISON);
  const orNone = (/** @type {string | null} */ word) => (word === null ? null : witness(word));
  const [both, neither] = shared.map(([, word]) => orNone(word));
  return {
    relation: comparison.relation,
    left: orNone(comparison.onlyLeft),
    right: orNone(comparison.onlyRight),
    both,
    neither,
  };
}

/** @param {Language[]} languages */
export const isEqual = (languages) => regionsOf(languages).relation === 'equal';

/**
 * @param {Stage} both
 * @returns {Lesson}
 */
function pairsLesson(both) {
  const steps = both.engine.markPairs();
  const starts = [both.engine.start, both.engine.secondStart];
  const method = pairsMethod(steps, both, 'target');
  const target = bothPane(both);
  const marking = steps.flatMap((it) =>
    it.kind === 'markPair' && it.pair.every((state) => starts.includes(state)) ? [it.witness] : [],
  );
  const word =
    both.engine.isAccepting(starts[0]) === both.engine.isAccepting(starts[1]) ? marking.at(0) : '';
  const args = { pair: current(both.set(starts)), word: code(visible(word ?? '')) };
  return {
    count: steps.length + 1,
    sketch(index) {
      const { lit, ...sketch } =
        index < steps.length
          ? method.sketch(steps[index], index)
          : {
              sentence: [say(word === undefined ? 'compare.unmarked' : 'compare.marked', args)],
              tables: method.tables(index),
              lit: { states: { current: starts } },
            };
      return { ...sketch, title: say('compare.pairs'), target: { ...target, ...lit } };
    },
  };
}

/** @type {Studying} */
export function compare({ state, languages, owner }) {
  const regions = regionsOf(languages);
  const answer = { headline: say(`relation.${regions.relation}`), lines: [], regions };
  const { result, refusal } = attempt(() => {
    const [left, right] = languages.map(({ dfa }) => dfa.engine);
    const both = state.method === 'pairs' && owner.stage(left.beside(right, STATES_WHILE_TYPING));
    const stage = owner.stage(left.product(right, 'symmetricDifference', STATES_WHILE_TYPING));
    const subject = { stage, caption: say('reason.product') };
    if (both && both.stateCount <= STATES_IN_PAIR_TABLE)
      return { lesson: pairsLesson(both), subject };
    const conclusion = say(regions.relation === 'equal' ? 'compare.noPair' : 'compare.somePair', {
      count: stage.stateCount,
    });
    const lines = both
      ? [{ label: say('compare.tooManyPairs', { max: STATES_IN_PAIR_TABLE }) }]
      : [];
    return {
      lesson: productLesson(stage, 'symmetricDifference', conclusion),
      subject,
      answer: { ...answer, lines },
    };
  });
  return { answer, refusal, ...result };
}

/**
 * @param {Language} answer
 * @param {import('../../pkg/kleenoscope.js').Manuscript | undefined} manuscript none for a regex
 * @param {import('../../pkg/kleenoscope.js').AnswerForm} form
 */
export const flawOf = (answer, manuscript, form) =>
  PageDrill.flawOfForm(
    answer.given.engine,
    manuscript?.states.filter((it) => it.isStart).length,
    form,
  );

/** Nothing of the solution leaves here but the two words. @type {Studying} */
export function exercise({ state, languages, operands, manuscript }) {
  const lesson = stillLesson(operands, say('reasonMode.exercise'), say('exercise.help'));
  if (state.answerInput === 'regex' && state.answer === '')
    return { lesson, answer: { headline: say('exercise.waiting'), lines: [] } };
  const { left, right } = regionsOf(languages);
  const flaw = flawOf(languages[0], manuscript, state.form);
  const onForm = flaw ? [{ label: reasonFor(flaw) }] : [];
  // A regex is shown as its minimal DFA, which is the very thing to be found.
  if (flaw?.fault === 'notAnAutomaton')
    return {
      lesson: stillLesson([], say('reasonMode.exercise'), reasonFor(flaw)),
      answer: {
        headline: say(left || right ? 'exercise.wrong' : 'answerForm.wrong'),
        mark: 'rejected',
        lines: [],
      },
    };
  if (!left && !right && flaw)
    return {
      lesson,
      answer: { headline: say('answerForm.wrong'), mark: 'rejected', lines: onForm },
    };
  if (!left && !right)
    return {
      lesson,
      answer: {
        headline: say('exercise.correct'),
        mark: 'accepted',
        lines: [
          { label: say('exercise.same') },
          ...(state.form === 'any'
            ? []
            : [
                {
                  label: say('answerForm.right', {
                    form: { parts: [say(`answerForm.${state.form}`)], style: 'state' },
                  }),
                },
              ]),
        ],
      },
    };
  const lines = [
    left
      ? { label: say('exercise.wronglyAccepted'), words: [left] }
      : { label: say('exercise.noneAccepted') },
    right
      ? { label: say('exercise.wronglyRejected'), words: [right] }
      : { label: say('exercise.noneRejected') },
    ...onForm,
  ];
  return { lesson, answer: { headline: say('exercise.wrong'), mark: 'rejected', lines } };
}
