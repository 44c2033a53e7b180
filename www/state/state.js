// All that the user has put in and chosen. A link holds exactly this.

export const VIEWS = /** @type {const} */ (['convert', 'search']);
export const STAGES = /** @type {const} */ (['tree', 'enfa', 'nfa', 'dfa', 'minimal']);
export const SYNTAXES = /** @type {const} */ ([
  'auto',
  'textbook',
  'algebraic',
  'ere',
  'bre',
  'js',
]);
export const STYLES = /** @type {const} */ (['thompson', 'linked', 'lean']);
export const SOURCES = /** @type {const} */ (['enfa', 'nfa']);
export const METHODS = /** @type {const} */ (['pairs', 'hopcroft']);
export const MACHINES = /** @type {const} */ (['dfa', 'nfa']);

/** @typedef {typeof VIEWS[number]} ViewName */
/** @typedef {typeof STAGES[number]} StageName */
/** @typedef {typeof SYNTAXES[number]} SyntaxChoice */

/**
 * @typedef {object} ConvertState
 * @property {string} regex
 * @property {SyntaxChoice} syntax
 * @property {string} sigma as typed; empty if not set
 * @property {StageName} stage
 * @property {typeof STYLES[number]} style
 * @property {typeof SOURCES[number]} from what the subset construction starts from
 * @property {boolean} trap
 * @property {typeof METHODS[number]} method
 * @property {string[]} words
 * @property {string | null} run the word being run, in place of the construction
 * @property {number | null} step null for the last
 */

/**
 * @typedef {object} SearchState
 * @property {string} pattern
 * @property {SyntaxChoice} syntax
 * @property {boolean} ignoreCase
 * @property {typeof MACHINES[number]} machine
 * @property {string} text
 * @property {number | null} step null for the last
 */

/** @typedef {{ view: ViewName, convert: ConvertState, search: SearchState }} State */

/**
 * What a link means by leaving a field out. Stored links rely on these, so they never change.
 * @type {{ convert: ConvertState, search: SearchState }}
 */
export const BLANK = {
  convert: {
    regex: '',
    syntax: 'auto',
    sigma: '',
    stage: 'dfa',
    style: 'thompson',
    from: 'enfa',
    trap: false,
    method: 'pairs',
    words: [],
    run: null,
    step: null,
  },
  search: { pattern: '', syntax: 'auto', ignoreCase: false, machine: 'dfa', text: '', step: null },
};
