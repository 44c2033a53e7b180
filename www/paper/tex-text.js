// Text for LaTeX, such that pdflatex prints it in any font encoding and runs none of it.

import { COLOURS, inkOf } from './looks.js';
import { NAME_OF, NUMBER_SETS } from './signs.js';

/** @import { Run } from './text.js' */

const [RAISED, LOWERED] = ['⁰¹²³⁴-⁹⁺⁻ⁿⁱʲᵏᴿ', '₀-₉ᵢⱼ'];
const INDICES = `[${RAISED}]+(?:[${LOWERED}]+(?:,[${LOWERED}]+)?)?|[${LOWERED}]+`;
const ALONE = '(?<![\\p{L}\\p{N}\\\\])[A-Za-z]';
/** A letter with indices, or one sign. In a name, a letter alone is mathematics too. */
const UNITS = {
  text: new RegExp(`(${ALONE}(?=[${LOWERED}]))?(${INDICES})|.`, 'gsu'),
  name: new RegExp(`(${ALONE})?(${INDICES})|(${ALONE})(?![\\p{L}\\p{N}])|.`, 'gsu'),
};
const IN_TEXT = new Map(
  Object.entries({
    '\\': '\\textbackslash{}',
    '~': '\\textasciitilde{}',
    '^': '\\textasciicircum{}',
    '<': '$<$',
    '>': '$>$',
    '|': '$|$',
    '"': "{''}",
    '„': '{,,}',
    '“': '{``}',
    '”': "{''}",
    '‚': '{,}',
    '‘': '{`}',
    '’': "{'}",
    '–': '{--}',
    '—': '{---}',
    '−': '$-$',
    '′': "$'$",
    '␣': '\\textvisiblespace{}',
    '\u00A0': '~',
    '\u202F': '\\,',
    '\u2060': '',
    '\t': ' ',
    '\n': ' ',
    '…': '\\dots{}',
    '§': '\\S{}',
    ο: 'o',
  }),
);
const ACCENTS = new Map(
  Array.from(
    '\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030A\u030B\u030C\u0327',
    (it, index) => [it, '`\'^~=u."rHvc'[index]],
  ),
);
/** A longer stretch without a space may be broken anywhere: of symbols, and of prose. */
export const LONGEST_STRING = 12;
const LONGEST_WORD = 30;

/** @param {string} sign */
function mathSign(sign) {
  const set = Object.entries(NUMBER_SETS).find(([, it]) => it === sign);
  return set ? `\\mathbb{${set[0]}}` : NAME_OF.has(sign) ? `\\${NAME_OF.get(sign)}` : undefined;
}

/**
 * @param {string} sign
 * @param {boolean} isCode
 */
function textSign(sign, isCode) {
  if (/[A-Za-z0-9äöüÄÖÜßæÆøØ]/.test(sign)) return sign;
  // The typewriter fonts have all of ASCII in its own place.
  if (isCode && /[\\{}_^~<>|"$]/.test(sign)) return `{\\char${sign.charCodeAt(0)}}`;
  if (isCode && sign === ' ') return '\\ ';
  const known = IN_TEXT.get(sign);
  // They lack the ligatures that dashes and quotes are made by.
  if (known !== undefined) return isCode && known.startsWith('{') ? `\\textnormal${known}` : known;
  if ('#$%&_{}'.includes(sign)) return `\\${sign}`;
  // In braces they end no option and follow no \\.
  if ('[]*`'.includes(sign)) return `{${sign}}`;
  if (/[ -~]/.test(sign)) return sign;
  const math = mathSign(sign);
  if (math) return `$${math}$`;
  const [base, accent, more] = sign.normalize('NFD');
  if (/[A-Za-z]/.test(base) && ACCENTS.has(accent) && !more)
    return `\\${ACCENTS.get(accent)}{${base}}`;
  return `{\\scriptsize U+${sign.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}}`;
}

/** @param {string} indices */
function scripts(indices) {
  const [, upper, lower] = new RegExp(`^([${RAISED}]*)(.*)`, 'u').exec(indices) ?? [];
  const digits = (/** @type {string} */ it) => it.normalize('NFKC').replace('−', '-');
  return (upper && `^{${digits(upper)}}`) + (lower && `_{${digits(lower)}}`);
}

/**
 * @param {string} text
 * @param {Run['font']} [font]
 */
export function texText(text, font) {
  const isCode = font === 'code';
  const units = UNITS[font === 'name' ? 'name' : 'text'];
  const longest = font ? LONGEST_STRING : LONGEST_WORD;
  const hasLongWord = text.split(' ').some((it) => it.length > longest);
  let [tex, before, unbroken] = ['', '', 0];
  for (const [unit, letter, indices, alone] of text.normalize('NFC').matchAll(units)) {
    unbroken = unit === ' ' ? 0 : unbroken + 1;
    if (hasLongWord && unbroken > 8 && unbroken % 4 === 1 && (font || unbroken > LONGEST_WORD))
      tex += '\\allowbreak{}';
    // Two of these in a row would be a ligature.
    if (unit === before && "-,'".includes(unit)) tex += '{}';
    before = unit;
    tex += indices
      ? `$${letter ?? '{}'}${scripts(indices)}$`
      : alone
        ? `$${alone}$`
        : textSign(unit, isCode);
  }
  return isCode && /[ -~]/.test(text) ? `\\texttt{${tex}}` : tex;
}

/** @param {Run} run */
function inFormula({ text, font }) {
  if (font === 'upright') return `\\text{${texText(text)}}`;
  if (/^[A-Za-z0-9+\-=<>()[\]|/*.,;:!?]$/.test(text)) return text;
  if (text === ' ') return '\\ ';
  if (text === '\u200A') return '{\\mkern1mu}';
  if (text === "'") return '{}^{\\prime}';
  const name = mathSign(text);
  return name ? `${name} ` : '{}'.includes(text) ? `\\${text}` : `\\text{${texText(text)}}`;
}

/** @param {Run[]} runs of one formula */
function formula(runs) {
  let [tex, seen] = ['', /** @type {Run['script'][]} */ ([])];
  for (const [index, run] of runs.entries()) {
    const { script, isBarred } = run;
    if (isBarred && !runs[index - 1]?.isBarred) tex += '\\overline{';
    if (!script) seen = [];
    else if (script !== runs[index - 1]?.script) {
      // TeX refuses a second script of one kind.
      const isSecond = seen.includes(script) || runs[index - 1]?.text === "'";
      tex += `${isSecond ? '{}' : ''}${script === 'sup' ? '^' : '_'}{`;
      seen = isSecond ? [script] : [...seen, script];
    }
    tex += inFormula(run);
    if (script && script !== runs[index + 1]?.script) tex += '}';
    if (isBarred && !runs[index + 1]?.isBarred) tex += '}';
    const mayBreak = runs.length > 2 * LONGEST_WORD && index % 8 === 7;
    if (mayBreak && !script && !runs[index + 1]?.script) tex += '\\allowbreak ';
  }
  return `$${tex}$`;
}

/** @param {Run[]} runs */
export function texRuns(runs) {
  const isMath = (/** @type {Run | undefined} */ it) =>
    it?.font === 'math' || it?.font === 'upright';
  let [tex, start] = ['', 0];
  for (const [index, run] of runs.entries()) {
    if (isMath(run)) {
      if (!isMath(runs[index - 1])) start = index;
      if (!isMath(runs[index + 1])) tex += formula(runs.slice(start, index + 1));
      continue;
    }
    let own = texText(run.text, run.font);
    const ink = inkOf(run.mark);
    if (run.script) own = `\\text${run.script === 'sub' ? 'sub' : 'super'}script{${own}}`;
    if (run.isBold) own = `\\textbf{${own}}`;
    tex += ink && own ? `\\textcolor{${COLOURS[ink].tex}}{${own}}` : own;
  }
  return tex;
}
