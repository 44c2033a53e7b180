// Whether a grammar derives a word: the lesson for each answer.

import { tape } from '../tape.js';
import { code, current, list, next, range, say, shorten, visible } from '../words.js';
import { derivationLesson } from './derivation.js';

/** @import { Parsed, Rewriting } from '../../pkg/kleenoscope.js' */
/** @import { GrammarState } from '../../state/state.js' */
/** @import { Owner } from '../owner.js' */
/** @import { BoardLine, Lesson, Message, Sketch } from '../types.js' */
/** @import { Rules } from './rules.js' */

/** @typedef {{ lesson: Lesson, verdict?: 'yes' | 'no' | 'unknown' | 'ambiguous' }} Judged */

const FORMS_ON_BOARD = 9;

/** With no tree to show, the rules are. @type {(rules: Rules, sketch: Partial<Sketch> & Pick<Sketch, 'sentence'>) => Lesson} */
const withoutTree = (rules, sketch) => ({
  count: 1,
  sketch: () => ({
    title: say('grammarMode.derive'),
    railroad: rules.railroad.result,
    tables: [],
    ...sketch,
  }),
});

/**
 * @param {Rules} rules
 * @param {string} word
 * @param {Extract<Parsed, { kind: 'rejected' }>} rejected
 */
function rejection(rules, word, { reached, expected, mayEnd }) {
  const [before, rest] = [word.slice(0, reached), word.slice(reached)];
  const args = {
    before: code(visible(before)),
    symbol: code(visible([...rest][0] ?? '')),
    position: [...before].length + 1,
    expected: next(list(expected, rules.name)),
  };
  const sentence =
    !expected.length && !mayEnd
      ? [say('reject.empty')]
      : [
          say(rest === '' ? 'reject.short' : before.trim() ? 'reject.at' : 'reject.first', args),
          say(
            mayEnd ? (expected.length ? 'reject.expectedOrEnd' : 'reject.end') : 'reject.expected',
            args,
          ),
        ];
  const cells = tape(rest ? word : `${word} `, reached, (offset) => ({
    mark: offset === reached ? 'rejected' : offset > reached ? 'ghost' : undefined,
  }));
  if (!rest) cells[cells.length - 1].text = '?';
  return withoutTree(rules, { sentence, tapes: [{ cells }] });
}

/**
 * A derivation of type 0 or 1 is no tree, but a list of forms.
 * @param {Rules} rules
 * @param {string} word
 * @param {Rewriting[]} steps
 * @returns {Lesson}
 */
function rewritingLesson(rules, word, steps) {
  const forms = [[rules.summary.start], ...steps.map(({ form }) => form)];

  /** @type {(index: number, lit?: { at: number, length: number, mark: 'current' | 'next' }) => BoardLine} */
  function line(index, lit) {
    const text = (/** @type {number} */ end) =>
      forms[index]
        .slice(0, end)
        .map((it) => rules.name(it) + rules.gap)
        .join('');
    const span = lit && {
      start: text(lit.at).length,
      end: text(lit.at + lit.length).trimEnd().length,
    };
    return {
      label: say(index ? 'derive.arrow' : 'derive.start'),
      text: rules.form(forms[index]),
      span: lit?.length ? span : undefined,
      mark: lit?.mark,
    };
  }

  return {
    count: forms.length + 1,
    sketch(index) {
      const last = Math.min(index, steps.length);
      const step = index > 0 ? steps.at(index - 1) : undefined;
      const { left = [], right = [] } = step ? rules.summary.productions[step.production] : {};
      const lit = (/** @type {number} */ it) => {
        if (!step || it < index - 1) return undefined;
        return it < index
          ? { at: step.at, length: left.length, mark: /** @type {const} */ ('current') }
          : { at: step.at, length: right.length, mark: /** @type {const} */ ('next') };
      };
      /** @type {Message} */
      const sentence = step
        ? say('rewrite.step', {
            left: current(rules.form(left)),
            right: next(rules.form(right)),
            position: step.at + 1,
          })
        : index === 0
          ? say('rewrite.begin', { start: current(rules.form(forms[0])) })
          : say('rewrite.done', { word: code(visible(word)), count: steps.length });
      const first = Math.max(0, last + 1 - FORMS_ON_BOARD);
      return {
        title: say('table.derivation'),
        sentence: [sentence],
        span: rules.span(step?.production),
        board: { lines: range(first, last + 1 - first).map((it) => line(it, lit(it))) },
        tables: [
          {
            name: 'table.derivation',
            rowCount: last + 1,
            focusRow: last,
            window: (from, count) => ({
              columns: [{ content: say('derive.rule') }, { content: say('derive.form') }],
              rows: range(from, count).map((it) => ({
                mark: it === index ? 'current' : undefined,
                cells: [
                  { content: it ? rules.production(steps[it - 1].production) : '', step: it },
                  { content: shorten(rules.form(forms[it])), isCode: true, step: it },
                ],
              })),
            }),
          },
        ],
      };
    },
  };
}

/**
 * @param {Rules} rules
 * @param {GrammarState} state
 * @param {Owner} owner
 * @returns {Judged}
 */
export function judge(rules, state, owner) {
  const word = rules.engine.word(state.word);
  const { chomskyType } = rules.summary;
  if (chomskyType < 2) {
    const derived = rules.engine.derive(word);
    if (derived.kind === 'yes')
      return { verdict: 'yes', lesson: rewritingLesson(rules, word, derived.steps) };
    const key =
      derived.kind === 'unknown'
        ? 'rewrite.unknown'
        : chomskyType === 1
          ? 'rewrite.noWithin'
          : 'rewrite.noAtAll';
    return {
      verdict: derived.kind,
      lesson: withoutTree(rules, {
        sentence: [say(key, { word: code(visible(word)), count: derived.forms })],
      }),
    };
  }
  const parse = owner.keep(rules.engine.parse(word));
  const parsed = parse.verdict();
  if (parsed.kind === 'rejected') return { verdict: 'no', lesson: rejection(rules, word, parsed) };
  if (parsed.kind === 'unknown')
    return {
      verdict: 'unknown',
      lesson: withoutTree(rules, { sentence: [say('derive.unknown')] }),
    };
  return {
    verdict: parsed.nodeCounts.length > 1 ? 'ambiguous' : 'yes',
    lesson: derivationLesson(rules, parse, { ...state, word }, parsed.nodeCounts),
  };
}
