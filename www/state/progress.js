// How far a student has come with each problem. It is kept in the browser, and never in a link.

import { drillOf } from '../shared/drills.js';

/** @import { MISTAKE_KINDS } from '../lessons/mistakes.js' */
/** @import { DrillKind, Task } from '../pkg/kleenoscope.js' */
/** @import { State, ViewName } from './state.js' */

/** @typedef {{ kind: DrillKind, input: Partial<State[ViewName]> }} Problem */
/** @typedef {NonNullable<typeof MISTAKE_KINDS[keyof typeof MISTAKE_KINDS]>} MistakeKind */

/**
 * @typedef {object} Progress
 * @property {{ task: Task, text: string, isAtOnce: boolean }[]} answers the right ones, in order
 * @property {string[]} stumbled the open tasks that have had a mistake or a hint, as JSON
 * @property {MistakeKind[]} mistakes
 * @property {number} hints
 */

const STORAGE_KEY = 'kleenoscope.practice';
const VERSION = 1;
const MOST_PROBLEMS = 40;
/** In characters. Nothing that can be done by hand is written at such length. */
const LONGEST_PROBLEM = 20_000;

/** What makes a problem another. Stored progress goes by these. @type {{ [View in ViewName]: (keyof State[View])[] }} */
const DEFINING = {
  convert: [
    'input',
    'regex',
    'syntax',
    'sigma',
    'automaton',
    'stage',
    'style',
    'from',
    'trap',
    'way',
    'fromMinimal',
    'run',
  ],
  search: ['keywords', 'ignoreCase'],
  reason: [
    'left',
    'leftInput',
    'leftSyntax',
    'leftAutomaton',
    'right',
    'rightInput',
    'rightSyntax',
    'rightAutomaton',
    'sigma',
    'operation',
  ],
  grammar: ['text', 'notation', 'word'],
  sheet: [],
};

/** @type {(state: State) => Problem | undefined} */
export function problemOf(state) {
  const [kind, own] = [drillOf(state), state[state.view]];
  const unused =
    state.view === 'convert' && state.convert.input === 'regex' ? 'automaton' : 'regex';
  const fields = DEFINING[state.view].filter((it) => it !== unused);
  return (
    kind && { kind, input: Object.fromEntries(fields.map((it) => [it, Reflect.get(own, it)])) }
  );
}

/** @type {() => Progress} */
export const noProgress = () => ({ answers: [], stumbled: [], mistakes: [], hints: 0 });

/** With storage blocked, progress lasts until the page is closed. @type {[string, Progress][]} */
let kept = [];

function read() {
  try {
    const { version, problems } = JSON.parse(localStorage.getItem(STORAGE_KEY) ?? '');
    if (version === VERSION && Array.isArray(problems))
      kept = problems.filter((it) => it?.length === 2);
  } catch {
    // Nothing is stored yet, or nothing can be.
  }
  return kept;
}

/** @type {(problem: Problem) => Progress} */
export function loadProgress(problem) {
  const found = read().find(([key]) => key === JSON.stringify(problem))?.[1];
  const isWhole = found && [found.answers, found.stumbled, found.mistakes].every(Array.isArray);
  return isWhole ? found : noProgress();
}

/** @type {(problem: Problem, progress: Progress) => void} */
export function saveProgress(problem, progress) {
  const key = JSON.stringify(problem);
  if (key.length > LONGEST_PROBLEM) return;
  kept = [
    ...read()
      .filter(([other]) => other !== key)
      .slice(1 - MOST_PROBLEMS),
    [key, progress],
  ];
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify({ version: VERSION, problems: kept }));
  } catch {
    // It is in `kept`.
  }
}
