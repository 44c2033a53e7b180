// The state of the Reason view.

/** @import { AnswerForm } from '../pkg/kleenoscope.js' */
/** @import { Origin } from './patterns.js' */
/** @import { SyntaxChoice } from './state.js' */

export const REASON_MODES = /** @type {const} */ ([
  'compare',
  'combine',
  'decide',
  'nerode',
  'pump',
  'game',
  'exercise',
  'author',
]);
export const COMPARISONS = /** @type {const} */ (['product', 'pairs']);
export const OPERATIONS = /** @type {const} */ ([
  'union',
  'intersection',
  'difference',
  'concatenation',
  'complement',
  'reversal',
  'power',
  'star',
  'plus',
]);
export const QUESTIONS = /** @type {const} */ (['empty', 'universal', 'finite']);
export const IRREGULAR = /** @type {const} */ ([
  'anbn',
  'equalCounts',
  'brackets',
  'palindromes',
  'twice',
  'anbncn',
  'squares',
]);
/** The least and the most of each number. */
export const RANGES = /** @type {const} */ ({
  exponent: [0, 1000],
  length: [0, 10_000],
  k: [0, 12],
  n: [3, 8],
  prefixes: [1, 10],
});

/** @type {readonly AnswerForm[]} */
export const FORMS = ['any', 'regex', 'nfa', 'dfa', 'completeDfa', 'minimalDfa'];

/**
 * From easy to hard. Each has its task among the messages, and here its alphabet, a solution, and the
 * form that it asks for at first.
 * @satisfies {Record<string, [string, string, AnswerForm]>}
 */
export const EXERCISES = {
  endsInB: ['a, b', '(a|b)*b', 'any'],
  startsAndEnds: ['a, b', 'a(a|b)*b', 'any'],
  evenLength: ['a, b', '((a|b)(a|b))*', 'any'],
  oneA: ['a, b', 'b*ab*', 'regex'],
  startsAb: ['a, b', 'ab(a|b)*', 'completeDfa'],
  twoOnes: ['0, 1', '0*10*1(0|1)*', 'dfa'],
  evenZeros: ['0, 1', '(1|01*0)*', 'any'],
  containsAba: ['a, b', '(a|b)*aba(a|b)*', 'any'],
  atMostTwoB: ['a, b', 'a*(b|ε)a*(b|ε)a*', 'regex'],
  noBa: ['a, b', 'a*b*', 'dfa'],
  endsIn01: ['0, 1', '(0|1)*01', 'nfa'],
  thirdOfA: ['a, b', '(b|ab*ab*a)*', 'minimalDfa'],
  noDoubleOne: ['0, 1', '(0|10)*(ε|1)', 'any'],
  alternating: ['a, b', '(b|ε)(ab)*(a|ε)', 'regex'],
  aThenB: ['a, b', '(b|ab)*', 'completeDfa'],
  aaOrBb: ['a, b', '(a|b)*(aa|bb)(a|b)*', 'nfa'],
  thirdLast: ['a, b', '(a|b)*a(a|b)(a|b)', 'any'],
  oddPlaces: ['0, 1', '(1(0|1))*(1|ε)', 'dfa'],
  sameEnds: ['a, b', 'a|b|a(a|b)*a|b(a|b)*b', 'any'],
  secondLast: ['a, b', '(a|b)*b(a|b)', 'minimalDfa'],
  notEndsAb: ['a, b', 'ε|b|(a|b)*(a|bb)', 'regex'],
  endsInAbb: ['a, b', '(a|b)*abb', 'minimalDfa'],
  no101: ['0, 1', '0*(1|000*)*0*', 'any'],
  abAsBa: ['a, b', 'ε|a|b|a(a|b)*a|b(a|b)*b', 'minimalDfa'],
  oneDoubleZero: ['0, 1', '(1|01)*00(1|10)*', 'regex'],
  evenBoth: ['a, b', '(aa|bb|(ab|ba)(aa|bb)*(ab|ba))*', 'any'],
  aaAndBb: ['a, b', '(a|b)*(aa(a|b)*bb|bb(a|b)*aa)(a|b)*', 'minimalDfa'],
  nearlyLevel: ['a, b', '(a(ab)*b)*', 'minimalDfa'],
  abaTwice: ['a, b', '(a|b)*(aba(a|b)*aba|ababa)(a|b)*', 'any'],
  byThree: ['0, 1', '(0|1(01*0)*1)+', 'any'],
};
export const EXERCISE_NAMES = /** @type {(keyof typeof EXERCISES)[]} */ (Object.keys(EXERCISES));

/** @typedef {'left' | 'right' | 'answer'} Side */
/** @typedef {{ input: 'regex' | 'automaton', regex: string, syntax: SyntaxChoice, automaton: string }} Operand */
/** @typedef {Operand & { sigma: string }} Solution */

/**
 * @typedef {Record<Side | `${Side}Automaton`, string> & Record<`${Side}Input`, Operand['input']> & Record<`${Side}Syntax`, SyntaxChoice> & Record<`${Side}Origin`, Origin>} Sides
 */

/**
 * @typedef {object} Choices
 * @property {typeof REASON_MODES[number]} mode
 * @property {string} sigma as typed; empty if not set
 * @property {typeof COMPARISONS[number]} method
 * @property {typeof OPERATIONS[number]} operation
 * @property {number} exponent
 * @property {typeof QUESTIONS[number]} question
 * @property {number} length of the words to be counted
 * @property {string} first with `second`, the words whose Nerode classes are compared
 * @property {string} second
 * @property {string} word to be pumped; if empty, the page picks one
 * @property {number} k
 * @property {typeof IRREGULAR[number]} language
 * @property {number} n
 * @property {string} gameWord
 * @property {number | null} gameK null until it is chosen
 * @property {number} prefixes how many the table of futures has
 * @property {keyof typeof EXERCISES} exercise set unless there is a `solution`
 * @property {AnswerForm} form that an exercise asks for
 * @property {string} answerLayout the positions of the answer's states
 * @property {string} task
 * @property {Solution | null} solution of a lecturer's exercise
 * @property {string} draft the task that a lecturer is writing
 * @property {string | null} run the word being played
 * @property {number | null} step null for the last
 */

/** @typedef {Sides & Choices} ReasonState */

/** @type {ReasonState} */
export const BLANK_REASON = {
  mode: 'compare',
  left: '',
  leftOrigin: null,
  leftInput: 'regex',
  leftSyntax: 'auto',
  leftAutomaton: '',
  right: '',
  rightOrigin: null,
  rightInput: 'regex',
  rightSyntax: 'auto',
  rightAutomaton: '',
  answer: '',
  answerOrigin: null,
  answerInput: 'regex',
  answerSyntax: 'auto',
  answerAutomaton: '',
  sigma: '',
  method: 'product',
  operation: 'union',
  exponent: 2,
  question: 'empty',
  length: 10,
  first: '',
  second: '',
  word: '',
  k: 2,
  language: 'anbn',
  n: 4,
  gameWord: '',
  gameK: null,
  prefixes: 5,
  exercise: 'startsAndEnds',
  form: 'any',
  answerLayout: '',
  task: '',
  solution: null,
  draft: '',
  run: null,
  step: null,
};

/**
 * The languages that the user puts in.
 * @param {ReasonState} state
 * @returns {Side[]}
 */
export function sidesOf({ mode, operation }) {
  if (mode === 'game') return [];
  if (mode === 'exercise') return ['answer'];
  const isBinary =
    mode === 'compare' ||
    (mode === 'combine' && OPERATIONS.indexOf(operation) < OPERATIONS.indexOf('complement'));
  return isBinary ? ['left', 'right'] : ['left'];
}

/** Whether an exercise's answer is an automaton. @type {(state: ReasonState) => boolean} */
export const isDrawing = ({ mode, answerInput }) =>
  mode === 'exercise' && answerInput === 'automaton';

/** @type {(state: ReasonState, side: Side) => Operand} */
export const operandOf = (state, side) => ({
  input: state[`${side}Input`],
  regex: state[side],
  syntax: state[`${side}Syntax`],
  automaton: state[`${side}Automaton`],
});

/** @type {(side: Side, operand: Partial<Operand & { origin: Origin }>) => Partial<ReasonState>} */
export function withOperand(side, operand) {
  const fields = {
    input: `${side}Input`,
    regex: side,
    origin: `${side}Origin`,
    syntax: `${side}Syntax`,
    automaton: `${side}Automaton`,
  };
  return Object.fromEntries(
    Object.entries(operand).map(([part, value]) => [Reflect.get(fields, part), value]),
  );
}

/** @type {(state: ReasonState) => Solution} */
export function solutionOf({ solution, exercise }) {
  const [sigma, regex] = EXERCISES[exercise];
  return solution ?? { input: 'regex', regex, syntax: 'textbook', automaton: '', sigma };
}

/**
 * What a lecturer has written, as a student gets it. Only the kind of input in use is passed on.
 * @param {ReasonState} draft
 */
export function exerciseOf(draft) {
  const operand = operandOf(draft, 'left');
  const unused = operand.input === 'regex' ? 'automaton' : 'regex';
  /** @satisfies {Partial<ReasonState>} */
  const exercise = {
    mode: 'exercise',
    task: draft.draft,
    solution: { ...operand, [unused]: '', sigma: draft.sigma },
    form: draft.form,
    answerInput: draft.form === 'any' || draft.form === 'regex' ? 'regex' : 'automaton',
  };
  return exercise;
}

/** @type {Record<ReasonState['mode'], (keyof Choices)[]>} */
const CHOICES = {
  compare: ['sigma', 'method'],
  combine: ['sigma', 'operation', 'exponent'],
  decide: ['sigma', 'question', 'length'],
  nerode: ['sigma', 'first', 'second'],
  pump: ['sigma', 'word', 'k'],
  game: ['language', 'n', 'gameWord', 'gameK', 'prefixes'],
  exercise: ['exercise', 'task', 'solution', 'form'],
  author: ['sigma', 'draft', 'form'],
};

/**
 * All that the current mode depends on.
 * @param {ReasonState} state
 * @returns {(keyof ReasonState)[]}
 */
export const fieldsInUse = (state) => [
  'mode',
  ...CHOICES[state.mode],
  ...sidesOf(state).flatMap((side) =>
    state[`${side}Input`] === 'regex'
      ? /** @type {const} */ ([side, `${side}Syntax`, `${side}Origin`])
      : /** @type {const} */ ([`${side}Input`, `${side}Automaton`]),
  ),
];
