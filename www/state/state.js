// All that the user has put in and chosen. A link holds all of it but a file.

import { WRITTEN_SYNTAXES } from '../shared/stages.js';
import { BLANK_REASON } from './reason.js';
import { BLANK_SHEET } from './sheet.js';

/** @import { LANGUAGES, METHODS, SOURCES, STAGES, STYLES, WAYS } from '../shared/stages.js' */
/** @import { Origin } from './patterns.js' */
/** @import { ReasonState } from './reason.js' */

export const VIEWS = /** @type {const} */ (['convert', 'search', 'reason', 'grammar', 'sheet']);
export const PRESENTATIONS = /** @type {const} */ (['off', 'diagram', 'table']);
export const SYNTAXES = /** @type {const} */ (['auto', ...WRITTEN_SYNTAXES]);
export const INPUTS = /** @type {const} */ (['regex', 'automaton']);
export const MACHINES = /** @type {const} */ (['dfa', 'nfa']);
export const MODES = /** @type {const} */ ([
  'regex',
  'automaton',
  'keywords',
  'replace',
  'scanner',
]);
export const KEYWORD_METHODS = /** @type {const} */ (['naive', 'failure', 'dfa', 'race']);
export const PHASES = /** @type {const} */ (['build', 'run']);
export const SED_SYNTAXES = /** @type {const} */ (['auto', 'bre', 'ere']);
export const ENCODINGS = /** @type {const} */ ([
  'auto',
  'utf-8',
  'utf-16le',
  'utf-16be',
  'windows-1252',
]);
export const GRAMMAR_MODES = /** @type {const} */ (['derive', 'diagrams', 'bnf', 'automaton']);
export const NOTATIONS = /** @type {const} */ ([
  'auto',
  'plain',
  'bnf',
  'ebnf',
  'wirth',
  'iso',
  'w3c',
  'abnf',
]);
export const STRATEGIES = /** @type {const} */ (['leftmost', 'rightmost', 'bottomUp']);
/** The field that holds each mode's own input. */
export const MODE_INPUTS = /** @type {const} */ ({
  regex: 'pattern',
  automaton: 'automaton',
  keywords: 'keywords',
  replace: 'command',
  scanner: 'rules',
});

/** @typedef {typeof VIEWS[number]} ViewName */
/** @typedef {typeof STAGES[number]} StageName */
/** @typedef {typeof SYNTAXES[number]} SyntaxChoice */

/**
 * @typedef {object} ConvertState
 * @property {typeof INPUTS[number]} input
 * @property {string} automaton in the text form
 * @property {string} layout the positions of its states
 * @property {typeof WAYS[number]} way what the Regex stage does
 * @property {string[]} order the states to eliminate first
 * @property {boolean} fromMinimal whether an automaton's regex comes from its minimal DFA
 * @property {typeof LANGUAGES[number]} language
 * @property {string} regex
 * @property {Origin} regexOrigin
 * @property {SyntaxChoice} syntax
 * @property {string} sigma as typed; empty if not set
 * @property {StageName} stage
 * @property {typeof STYLES[number]} style
 * @property {typeof SOURCES[number]} from what the subset construction starts from
 * @property {boolean} railroad whether the Syntax stage shows a syntax diagram
 * @property {boolean} trap
 * @property {typeof METHODS[number]} method
 * @property {string[]} words
 * @property {string | null} run the word being run, in place of the construction
 * @property {number | null} step null for the last
 */

/**
 * @typedef {object} SearchState
 * @property {typeof MODES[number]} mode
 * @property {string} pattern
 * @property {Origin} patternOrigin
 * @property {SyntaxChoice} syntax
 * @property {boolean} ignoreCase
 * @property {typeof MACHINES[number]} machine
 * @property {boolean} wholeWord
 * @property {boolean} wholeLine
 * @property {boolean} invert
 * @property {boolean} onlyLines
 * @property {string} automaton in the text form
 * @property {string} keywords one to a line
 * @property {typeof KEYWORD_METHODS[number]} method
 * @property {typeof PHASES[number]} phase
 * @property {boolean} rootLinks
 * @property {string} command
 * @property {Origin} commandOrigin
 * @property {typeof SED_SYNTAXES[number]} sedSyntax
 * @property {string} rules
 * @property {string} text
 * @property {File | null} file searched in place of `text`
 * @property {typeof ENCODINGS[number]} encoding
 * @property {number | null} step null for the last
 */

/**
 * @typedef {object} GrammarState
 * @property {string} text
 * @property {typeof NOTATIONS[number]} notation
 * @property {true} [guessed] the notation was found from the text, and is found anew when that changes
 * @property {typeof GRAMMAR_MODES[number]} mode
 * @property {string} word
 * @property {typeof STRATEGIES[number]} strategy
 * @property {number} tree which of an ambiguous word's two is played, from 0
 * @property {number | null} step null for the last
 */

/** @typedef {{ view: ViewName, present: typeof PRESENTATIONS[number], practice: boolean, problem: string, convert: ConvertState, search: SearchState, reason: ReasonState, grammar: GrammarState, sheet: import('./sheet.js').SheetState }} State */

/**
 * What a link means by leaving a field out. Stored links rely on these, so they never change.
 * @type {Pick<State, ViewName>}
 */
export const BLANK = {
  reason: BLANK_REASON,
  sheet: BLANK_SHEET,
  grammar: {
    text: '',
    notation: 'auto',
    mode: 'derive',
    word: '',
    strategy: 'leftmost',
    tree: 0,
    step: null,
  },
  convert: {
    input: 'regex',
    automaton: '',
    layout: '',
    way: 'elimination',
    order: [],
    fromMinimal: false,
    language: 'cSwitch',
    regex: '',
    regexOrigin: null,
    syntax: 'auto',
    sigma: '',
    stage: 'dfa',
    style: 'thompson',
    from: 'enfa',
    railroad: false,
    trap: false,
    method: 'pairs',
    words: [],
    run: null,
    step: null,
  },
  search: {
    mode: 'regex',
    pattern: '',
    patternOrigin: null,
    syntax: 'auto',
    ignoreCase: false,
    machine: 'dfa',
    wholeWord: false,
    wholeLine: false,
    invert: false,
    onlyLines: false,
    automaton: '',
    keywords: '',
    method: 'failure',
    phase: 'run',
    rootLinks: false,
    command: '',
    commandOrigin: null,
    sedSyntax: 'auto',
    rules: '',
    text: '',
    file: null,
    encoding: 'auto',
    step: null,
  },
};
