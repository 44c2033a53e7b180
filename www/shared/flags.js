// The flags at the start of a pattern. They are part of its text, so links, files and the API have
// them with no field of their own.

/** @import { Syntax } from '../pkg/kleenoscope.js' */

export const FLAGS = /** @type {const} */ (['i', 'm', 's', 'x', 'a', 'v']);
/** @typedef {typeof FLAGS[number]} Flag */

/** `\w` and `\d` are ASCII already in JavaScript and PCRE. @type {Record<Syntax, string>} */
const OFFERED = {
  textbook: '',
  algebraic: '',
  ere: '',
  bre: '',
  js: 'imsv',
  python: 'imsxa',
  pcre: 'imsx',
};

/** @param {Syntax} syntax */
export const flagsOffered = (syntax) => FLAGS.filter((it) => OFFERED[syntax].includes(it));

/** Whether no bracket closes before it opens. @param {string} body */
function isBalanced(body) {
  let depth = 0;
  for (const [token] of body.matchAll(/\\.|\[(?:\\.|[^\\\]])*\]|[()]/gs)) {
    depth += Number(token === '(') - Number(token === ')');
    if (depth < 0) return false;
  }
  return depth === 0;
}

/**
 * @param {string} pattern
 * @param {Syntax} syntax
 * @param {boolean} isSearch JavaScript's search has m, unless that is switched off
 * @returns {{ lead: string, on: string[], body: string }}
 */
export function readFlags(pattern, syntax, isSearch) {
  if (syntax !== 'js') {
    const [start = '', lead = '', letters = ''] =
      /^((?:\(\*[A-Z]+\))*)((?:\(\?[a-zA-Z]+\))*)/.exec(pattern) ?? [];
    return { lead, on: [...letters.replace(/\W/g, '')], body: pattern.slice(start.length) };
  }
  const rest = pattern.replace(/^\(\?v\)/, '');
  const group = /^\(\?(?!:)([ims]*)(?:-([ims]+))?:(.*)\)$/s.exec(rest);
  const [, on = '', off = '', body = rest] = group && isBalanced(group[3]) ? group : [];
  const usual = isSearch && !`${on}${off}`.includes('m') ? 'm' : '';
  return { lead: '', on: [...`${on}${usual}${rest === pattern ? '' : 'v'}`], body };
}

/** @type {(pattern: string, syntax: Syntax, isSearch: boolean, flag: Flag) => string} */
export function withFlagToggled(pattern, syntax, isSearch, flag) {
  const { lead, on: before, body } = readFlags(pattern, syntax, isSearch);
  const on = (before.includes(flag) ? before.filter((it) => it !== flag) : [...before, flag])
    .sort()
    .join('');
  if (syntax !== 'js') return `${lead}${on && `(?${on})`}${body}`;
  const scoped =
    on.replace(isSearch ? /[mv]/g : /v/, '') + (isSearch && !on.includes('m') ? '-m' : '');
  return (on.includes('v') ? '(?v)' : '') + (scoped ? `(?${scoped}:${body})` : body);
}
