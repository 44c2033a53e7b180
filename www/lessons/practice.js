// One turn of a construction that the student does: the question, their work so far, and what is lit.

import { PageDrill } from '../pkg/kleenoscope.js';
import { reasonFor, styled } from './mistakes.js';
import { list, next, say } from './words.js';

/** @import { DrillKind, DrillSide, Entry, Grid, Input, Mistake, Picture, Prompt, Task } from '../pkg/kleenoscope.js' */
/** @import { Cell, Drawable, Message, Pane, Sketch, TableSource } from './types.js' */

/**
 * @typedef {object} Turn
 * @property {Task} [task] the student's choice, if it is still open
 * @property {string} draft the answer as far as it is written
 * @property {'none' | 'hint' | 'shown'} help
 * @property {Mistake} [mistake] in the answer checked last
 */

/** @type {(a: Task | undefined, b: Task | undefined) => boolean} */
export const isSame = (a, b) => a?.ask === b?.ask && String(a?.at) === String(b?.at);

/** @param {Input} input */
const picksOf = (input) => ('picks' in input ? input.picks : []);

/**
 * @param {PageDrill} drill
 * @param {DrillSide} side
 * @returns {Drawable | undefined}
 */
function drawableOf(drill, side) {
  const first = drill.picture(side, undefined);
  /** @type {Map<string | undefined, Picture | undefined>} */
  const kept = new Map();
  return (
    first && {
      spans: () => [],
      picture(_focus, _all, look) {
        const key = JSON.stringify(look);
        if (!kept.has(key)) kept.set(key, drill.picture(side, look));
        return kept.get(key) ?? first;
      },
    }
  );
}

/**
 * A gap's `word` is its task, for a click to choose.
 * @param {PageDrill} drill
 * @param {Task[]} open
 * @param {Task | undefined} task
 * @returns {{ tables: TableSource[], badges: Record<string, string> }}
 */
function tablesOf(drill, open, task) {
  const { grid, badges } = drill.sheet();
  const isAsked = (/** @type {Entry} */ it) => it.kind === 'gap' && isSame(it.value, task);
  /** @type {(entry: Entry) => Cell} */
  function cell(entry) {
    switch (entry.kind) {
      case 'text':
        return { content: entry.value };
      case 'truth':
        return { content: say(entry.value ? 'common.yes' : 'common.no') };
      case 'heading':
        return { content: say(`heading.${entry.value}`) };
      case 'gap':
        return open.some((it) => isSame(it, entry.value))
          ? {
              content: isAsked(entry) ? '?' : '…',
              mark: isAsked(entry) ? 'next' : undefined,
              word: JSON.stringify(entry.value),
            }
          : { content: '' };
    }
  }
  /** @type {(name: TableSource['name'], grid: Grid) => TableSource} */
  function table(name, { columns, rows }) {
    const focusRow = rows.findIndex((row) => row.some(isAsked));
    return {
      name,
      rowCount: rows.length,
      focusRow: focusRow < 0 ? undefined : focusRow,
      window: (from, count) => ({
        columns: columns.map(cell),
        rows: rows.slice(from, from + count).map((row, index) => ({
          mark: from + index === focusRow ? 'current' : undefined,
          cells: row.map(cell),
        })),
      }),
    };
  }
  const given = drill.given();
  return {
    badges: Object.fromEntries(badges.map(([node, text]) => [`s${node}`, text])),
    tables: [
      table('practice.table', grid),
      ...(given ? [table('practice.tableGiven', given)] : []),
    ],
  };
}

/**
 * The step as it would be watched. A choice between two is explained by what is wrong with the other.
 * @param {PageDrill} drill
 * @param {Task} task
 * @param {Prompt} question
 */
function show(drill, task, { input, args, hint, way }) {
  const solution = drill.solution(task);
  const isWord = input.kind === 'yesOrNo' || (input.kind === 'reason' && solution === 'no');
  const hasOpposite = input.kind === 'yesOrNo' || (input.kind === 'reason' && !isWord);
  const because = hasOpposite ? drill.answer(task, solution === 'no' ? 'yes' : 'no') : undefined;
  const word = say(
    input.kind === 'reason' ? 'practice.notYet' : solution === 'no' ? 'common.no' : 'common.yes',
  );
  const answer = isWord ? { parts: [word], style: /** @type {const} */ ('next') } : next(solution);
  const why = because ? reasonFor(because) : say(`hint.${task.ask}`, styled(args));
  const names = new Map(picksOf(input).map(({ node, name }) => [node, name]));
  const named = solution.split(' ');
  const taken = way.filter((arrow) => arrow.every((it) => named.includes(names.get(it) ?? '')));
  const isMove = ['runMove', 'newEdges', 'subsetMove', 'pairMove'].includes(task.ask);
  /** @type {(key: 'practice.edges' | 'practice.epsilonEdges', arrows: number[][]) => Message[]} */
  const listing = (key, arrows) =>
    arrows.length
      ? [say(key, { edges: list(arrows, (arrow) => arrow.map((it) => names.get(it)).join('→')) })]
      : [];
  const edges = [
    ...listing('practice.edges', isMove ? hint.arrows : []),
    ...listing('practice.epsilonEdges', taken),
  ];
  return { solution, because, taken, words: [why, ...edges, say('practice.gives', { answer })] };
}

/**
 * @param {PageDrill} drill
 * @param {DrillKind} kind
 * @param {Turn} turn
 */
export function practise(drill, kind, turn) {
  const open = drill.open();
  const task = open.find((it) => isSame(it, turn.task)) ?? open.at(0);
  const question = task && drill.question(task);
  const shown = task && question && turn.help === 'shown' ? show(drill, task, question) : undefined;
  const picks = question ? picksOf(question.input) : [];
  const named = PageDrill.namesIn(
    picks.map((it) => it.name),
    shown?.solution ?? turn.draft,
  );
  const picked = named ? [...named] : turn.draft.trim() === '' ? [] : undefined;
  const { tables, badges } = tablesOf(drill, open, task);

  /** @type {(side: DrillSide, caption: Message) => Pane | undefined} */
  function pane(side, caption) {
    const drawable = drawableOf(drill, side);
    const isPickedHere = question && 'side' in question.input && question.input.side === side;
    const chosen = isPickedHere ? (picked ?? []).flatMap((it) => picks[it].node ?? []) : [];
    const about = question?.about[Number(side === 'target')] ?? [];
    const states = { current: about, next: chosen };
    if (!drawable || side === 'target') return drawable && { drawable, caption, states };
    const hint = turn.help === 'none' ? undefined : (shown?.because?.light ?? question?.hint);
    const wrong = turn.mistake?.light;
    return {
      drawable,
      caption,
      badges,
      states: { other: hint?.states ?? [], ...states, rejected: wrong?.states ?? [] },
      arrows: {
        next: [...(hint?.arrows ?? []), ...(shown?.taken ?? [])],
        rejected: wrong?.arrows ?? [],
      },
    };
  }
  const own = pane('target', say('practice.soFar'));
  const isOwnWork = kind === 'derivation' || kind === 'elimination';
  const given = pane(
    'source',
    say(isOwnWork ? 'practice.soFar' : kind === 'glushkov' ? 'stage.tree' : 'input.automaton'),
  );
  if (own) own.owner = say('practice.yours');
  if (given) given.owner = say(isOwnWork ? 'practice.yours' : 'practice.given');

  /** @type {Sketch} */
  const sketch = {
    title: say(`drill.${kind}`),
    sentence: [
      task && question ? say(`ask.${task.ask}`, styled(question.args)) : say('practice.done'),
    ],
    note: open.length > 1 ? say('practice.anyOrder') : undefined,
    source: own && given,
    target: own ?? given,
    tables,
  };
  const hint =
    task && question && turn.help === 'hint'
      ? [say(`hint.${task.ask}`, styled(question.args))]
      : [];
  return {
    sketch,
    open,
    task,
    input: question?.input,
    /** The diagram that takes clicks. Alone, the source is drawn as the target. */
    role: own && question && 'side' in question.input ? question.input.side : 'target',
    /** None if the draft cannot be read. */
    picked,
    solution: shown?.solution,
    help: shown?.words ?? hint,
  };
}
