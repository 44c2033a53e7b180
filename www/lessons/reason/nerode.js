// The Nerode classes one after the other, and what tells two words apart.

import { PageNerode } from '../../pkg/kleenoscope.js';
import { attempt } from '../refusal.js';
import { code, current, next, range, say, state as stateTerm, visible } from '../words.js';
import { witness } from './study.js';

/** @import { Separation } from '../../pkg/kleenoscope.js' */
/** @import { Stage } from '../stage.js' */
/** @import { Sketch, TableSource } from '../types.js' */
/** @import { Answer, Studying } from './study.js' */

const MEMBERS = 4;
const SUFFIXES_NAMED = 3;
/** Each row of members takes a search through the whole automaton. */
const MOST_CLASSES_WITH_MEMBERS = 2000;
/** No picture holds more states. */
const MOST_GHOSTS = 1600;

/**
 * @param {Stage} stage
 * @param {string[]} words
 * @param {Separation} separation
 * @returns {Answer}
 */
function separationAnswer(stage, words, { classes, suffix }) {
  const args = {
    first: code(visible(words[0])),
    second: code(visible(words[1])),
    p: current(stage.name(classes[0])),
    q: next(stage.name(classes[1])),
  };
  if (!suffix)
    return {
      headline: say('nerode.same', args),
      lines: [{ label: say('nerode.sameState', args), words: words.map(witness) }],
    };
  const [word, takesFirst] = suffix;
  const [taken, left] = (takesFirst ? words : words.toReversed()).map((it) =>
    witness(stage.engine.join([it, word])),
  );
  return {
    headline: say('nerode.differ', args),
    lines: [
      { label: say('nerode.suffix', { suffix: code(visible(word)) }) },
      { label: say('nerode.in'), words: [taken] },
      { label: say('nerode.out'), words: [left] },
    ],
  };
}

/** @type {Studying} */
export function nerode({ state, languages, owner }) {
  const classes = owner.keep(new PageNerode(languages[0].dfa.engine));
  const stage = owner.stage(classes.stage());
  const { stateCount } = stage;
  const words = [state.first, state.second].map((it) => languages[0].shown.engine.word(it));
  const { result: separation, refusal } = attempt(() => classes.separate(words[0], words[1]));
  const [title, caption] = [say('reasonMode.nerode'), say('nerode.automaton')];

  /** @param {number} it */
  function members(it) {
    const found =
      stateCount <= MOST_CLASSES_WITH_MEMBERS
        ? classes.members(it, MEMBERS)
        : { words: [], next: 0 };
    const listed = found.words.length ? found.words : [classes.representative(it)];
    return range(0, MEMBERS).map((column) =>
      column < listed.length
        ? { content: visible(listed[column]), isCode: true, word: listed[column] }
        : { content: '' },
    );
  }
  /** @type {(rowCount: number, focusRow?: number) => TableSource} */
  const table = (rowCount, focusRow) => ({
    name: 'reasonMode.nerode',
    rowCount,
    focusRow,
    window: (from, count) => ({
      columns: [
        { content: say('nerode.class') },
        ...range(0, MEMBERS).map((it) => ({ content: it ? '' : say('nerode.members') })),
      ],
      rows: range(from, count).map((it) => ({
        mark: it === focusRow ? 'next' : undefined,
        pointer: { role: 'target', state: it },
        cells: [
          { content: `${stage.engine.isAccepting(it) ? '∗ ' : ''}${stage.name(it)}` },
          ...members(it),
        ],
      })),
    }),
  });

  /** @type {(index: number) => Sketch} */
  function sketch(index) {
    if (index === stateCount) {
      const states = {
        current: separation?.classes.slice(0, 1),
        next: separation?.classes.slice(1),
      };
      return {
        title,
        sentence: [say('nerode.done', { count: stateCount })],
        target: { drawable: stage, caption, states: separation && states },
        tables: [table(stateCount)],
      };
    }
    const [ghost, name] = [
      range(index + 1, Math.min(stateCount - index - 1, MOST_GHOSTS)),
      next(stage.name(index)),
    ];
    const tables = [table(index + 1, index)];
    const [parent, symbol] = classes.parent(index) ?? [];
    if (parent === undefined || symbol === undefined)
      return {
        title,
        sentence: [say('nerode.first', { name })],
        target: { drawable: stage, caption, states: { ghost, next: [0] } },
        tables,
      };
    const word = classes.representative(index);
    /** @param {number} earlier */
    const suffixFor = (earlier) =>
      visible(classes.separate(classes.representative(earlier), word).suffix?.[0] ?? '');
    const named = range(0, Math.min(index, SUFFIXES_NAMED)).map((it) =>
      say('nerode.from', { suffix: code(suffixFor(it)), earlier: stateTerm(stage.name(it)) }),
    );
    /** @type {TableSource} */
    const separations = {
      name: 'table.suffixes',
      rowCount: index,
      window: (from, count) => ({
        columns: [
          { content: say('nerode.class') },
          { content: say('nerode.suffixFor', { word: code(visible(word)) }) },
        ],
        rows: range(from, count).map((it) => ({
          pointer: { role: 'target', state: it },
          cells: [{ content: stage.name(it) }, { content: suffixFor(it), isCode: true }],
        })),
      }),
    };
    const args = {
      name,
      parent: current(stage.name(parent)),
      symbol: code(visible(stage.engine.spell(symbol))),
      word: code(visible(word)),
    };
    return {
      title,
      sentence: [
        say('nerode.new', args),
        ...named,
        ...(index > SUFFIXES_NAMED ? [say('nerode.others')] : []),
      ],
      target: {
        drawable: stage,
        caption,
        states: { ghost, current: [parent], next: [index] },
        arrows: { next: [[parent, index]] },
      },
      tables: [separations, ...tables],
    };
  }
  return {
    answer: separation ? separationAnswer(stage, words, separation) : { lines: [], refusal },
    lesson: { count: stateCount + 1, sketch },
    players: [{ stage, caption }],
  };
}
