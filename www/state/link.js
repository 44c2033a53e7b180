// The page's state as a URL fragment: `#v=1&view=convert&regex=a*`. docs/links.md has the format.

import { readProblem } from '../shared/drills.js';
import { LANGUAGES, METHODS, SOURCES, STAGES, STYLES, WAYS } from '../shared/stages.js';
import { flag, lines, number, oneOf, origin, solution, step, text, texts, work } from './fields.js';
import {
  COMPARISONS,
  EXERCISE_NAMES,
  FORMS,
  fieldsInUse,
  IRREGULAR,
  isDrawing,
  OPERATIONS,
  QUESTIONS,
  RANGES,
  REASON_MODES,
} from './reason.js';
import { MOST_TASKS, SHEET_MODES } from './sheet.js';
import {
  BLANK,
  GRAMMAR_MODES,
  INPUTS,
  KEYWORD_METHODS,
  MACHINES,
  MODE_INPUTS,
  MODES,
  NOTATIONS,
  PHASES,
  PRESENTATIONS,
  SED_SYNTAXES,
  STRATEGIES,
  SYNTAXES,
  VIEWS,
} from './state.js';
import { taskField } from './task-field.js';

/** @import { Field } from './fields.js' */
/** @import { State, ViewName } from './state.js' */

const VERSION = 1;
const tasks = taskField(entriesOf, stateOf);
/**
 * In characters of the link. A longer field is left out: mail programs cut long links, and browsers
 * drop an address of more than a megabyte or two.
 */
const LONGEST = new Map([
  [lines, 100_000],
  [work, 900_000],
  [tasks, 900_000],
]);

/** @type {{ [View in ViewName]: Record<Exclude<keyof State[View], 'file' | 'encoding'>, Field> }} */
const FIELDS = {
  sheet: {
    mode: oneOf(SHEET_MODES),
    title: text,
    task: {
      ...step,
      read: (values) => (Number(values[0]) <= MOST_TASKS ? step.read(values) : undefined),
    },
    quiet: flag,
    handout: flag,
    student: text,
    tasks,
  },
  convert: {
    input: oneOf(INPUTS),
    automaton: work,
    layout: text,
    way: oneOf(WAYS),
    order: texts,
    fromMinimal: flag,
    language: oneOf(LANGUAGES),
    regex: text,
    regexOrigin: origin,
    syntax: oneOf(SYNTAXES),
    sigma: text,
    stage: oneOf(STAGES),
    style: oneOf(STYLES),
    from: oneOf(SOURCES),
    railroad: flag,
    trap: flag,
    method: oneOf(METHODS),
    words: texts,
    run: text,
    step,
  },
  search: {
    mode: oneOf(MODES),
    pattern: text,
    patternOrigin: origin,
    syntax: oneOf(SYNTAXES),
    ignoreCase: flag,
    machine: oneOf(MACHINES),
    wholeWord: flag,
    wholeLine: flag,
    invert: flag,
    onlyLines: flag,
    automaton: lines,
    keywords: lines,
    method: oneOf(KEYWORD_METHODS),
    phase: oneOf(PHASES),
    rootLinks: flag,
    command: text,
    commandOrigin: origin,
    sedSyntax: oneOf(SED_SYNTAXES),
    rules: lines,
    text: lines,
    step,
  },
  grammar: {
    text: work,
    notation: oneOf(NOTATIONS),
    guessed: { ...flag, read: ([value]) => value === '1' || undefined },
    mode: oneOf(GRAMMAR_MODES),
    word: text,
    strategy: oneOf(STRATEGIES),
    tree: number([0, 1]),
    step,
  },
  reason: {
    mode: oneOf(REASON_MODES),
    left: text,
    leftOrigin: origin,
    leftInput: oneOf(INPUTS),
    leftSyntax: oneOf(SYNTAXES),
    leftAutomaton: work,
    right: text,
    rightOrigin: origin,
    rightInput: oneOf(INPUTS),
    rightSyntax: oneOf(SYNTAXES),
    rightAutomaton: work,
    answer: text,
    answerOrigin: origin,
    answerInput: oneOf(INPUTS),
    answerSyntax: oneOf(SYNTAXES),
    answerAutomaton: work,
    answerLayout: text,
    form: oneOf(FORMS),
    sigma: text,
    method: oneOf(COMPARISONS),
    operation: oneOf(OPERATIONS),
    exponent: number(RANGES.exponent),
    question: oneOf(QUESTIONS),
    length: number(RANGES.length),
    first: text,
    second: text,
    word: text,
    k: number(RANGES.k),
    language: oneOf(IRREGULAR),
    n: number(RANGES.n),
    gameWord: text,
    gameK: number(RANGES.k),
    prefixes: number(RANGES.prefixes),
    exercise: oneOf(EXERCISE_NAMES),
    task: work,
    solution,
    draft: work,
    run: text,
    step,
  },
};

/**
 * Escapes brackets and stars too: mail and chat programs drop them from the end of a link.
 * @param {string} value
 */
const escaped = (value) =>
  encodeURIComponent(value.replace(/\p{Surrogate}/gu, '\uFFFD')).replace(
    /[!'()*~]|[._]$/g,
    (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`,
  );

/**
 * @param {State} state
 * @returns {string[]} what the current view does not show in its current mode
 */
function unusedFields({ view, convert, search, reason }) {
  if (view === 'convert')
    return convert.input === 'regex' ? ['automaton', 'layout'] : ['regex', 'regexOrigin', 'sigma'];
  if (view === 'search')
    return MODES.filter((mode) => mode !== search.mode).flatMap((mode) => [
      MODE_INPUTS[mode],
      `${MODE_INPUTS[mode]}Origin`,
    ]);
  if (view === 'grammar' || view === 'sheet') return [];
  const used = [
    'run',
    'step',
    ...fieldsInUse(reason),
    ...(isDrawing(reason) ? ['answerLayout'] : []),
  ];
  return Object.keys(reason).filter((field) => !used.includes(field));
}

/**
 * @param {State} state
 * @param {ViewName[] | undefined} otherViews if given, these are kept as well, with their names
 *   before their fields, and so are the inputs not in use
 * @param {boolean} isLink else no field is too long
 */
export function entriesOf(state, otherViews, isLink) {
  /** @type {[string, string[]][]} */
  const entries = [
    ['v', [String(VERSION)]],
    ['view', [state.view]],
  ];
  if (state.present !== 'off') entries.push(['present', [state.present]]);
  if (state.practice) entries.push(['practice', ['1']]);
  if (state.problem) entries.push(['problem', [state.problem]]);
  const unused = otherViews ? [] : unusedFields(state);
  let omitsText = false;
  for (const view of [state.view, ...(otherViews ?? [])]) {
    const prefix = view === state.view ? '' : `${view}.`;
    for (const [name, field] of Object.entries(FIELDS[view])) {
      const value = Reflect.get(state[view], name);
      const hasFile = view === 'search' && name === 'text' && state.search.file !== null;
      const isSet = value !== Reflect.get(BLANK[view], name) && !unused.includes(name);
      const longest = isSet && isLink && LONGEST.get(field);
      const [written] = longest ? field.write(value) : [''];
      const isTooLong =
        !!longest && (written.length > longest || escaped(written).length > longest);
      // The text behind an open file is not on show, and so is kept like an input not in use.
      if (isSet && !isTooLong && (otherViews || !hasFile))
        entries.push([prefix + name, field.write(value)]);
      if (hasFile || isTooLong) entries.push([`${prefix}omitted`, [name]]);
      omitsText ||= hasFile || isTooLong;
    }
  }
  return { entries, omitsText };
}

/**
 * @param {State} state
 * @param {ViewName[]} [otherViews] for the address bar
 */
export function writeLink(state, otherViews) {
  const { entries, omitsText } = entriesOf(state, otherViews, true);
  const parts = entries.flatMap(([name, values]) => values.map((it) => `${name}=${escaped(it)}`));
  return { fragment: `#${parts.join('&')}`, omitsText };
}

/** @param {string} fragment */
export const readLink = (fragment) => stateOf(parse(fragment));

/**
 * @param {Map<string, string[]> | undefined} values
 * @returns {{ state: Partial<State>, problem?: 'omitted' } | { state?: undefined, problem: 'newer' | 'damaged' }}
 */
export function stateOf(values) {
  const version = Number(values?.get('v')?.[0]);
  if (version > VERSION) return { problem: 'newer' };
  const view = VIEWS.find((name) => name === values?.get('view')?.[0]);
  const present = PRESENTATIONS.find((it) => it === (values?.get('present')?.[0] ?? 'off'));
  if (!values || version !== VERSION || !view || !present) return { problem: 'damaged' };
  const practice = flag.read(values.get('practice') ?? ['0']);
  const problem = values.get('problem')?.[0] ?? '';
  if (practice === undefined || (problem && !readProblem(problem))) return { problem: 'damaged' };

  /** @type {Partial<State>} */
  const state = { view, present, practice: practice === true, problem };
  for (const name of VIEWS) {
    const prefix = name === view ? '' : `${name}.`;
    const read = Object.entries(FIELDS[name]).flatMap(([key, field]) => {
      const written = values.get(prefix + key);
      return written ? [[key, field.read(written)]] : [];
    });
    if (read.some(([, value]) => value === undefined)) return { problem: 'damaged' };
    if (name === view || read.length)
      Reflect.set(state, name, { ...BLANK[name], ...Object.fromEntries(read) });
  }
  const omitsText = [...values.keys()].some((key) => key.endsWith('omitted'));
  return { state, problem: omitsText ? 'omitted' : undefined };
}

/**
 * Not URLSearchParams: it reads `+` as a space, and a cut-off escape as if it were text.
 * @param {string} fragment
 */
function parse(fragment) {
  /** @type {Map<string, string[]>} */
  const values = new Map();
  try {
    for (const part of fragment.replace(/^#/, '').split('&')) {
      const [name, ...value] = part.split('=');
      if (!values.has(name)) values.set(name, []);
      values.get(name)?.push(decodeURIComponent(value.join('=')));
    }
  } catch {
    return undefined;
  }
  return values;
}
