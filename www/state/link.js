// The page's state as a URL fragment: `#v=1&view=convert&regex=a*`. docs/links.md has the format.

import {
  BLANK,
  INPUTS,
  KEYWORD_METHODS,
  LANGUAGES,
  MACHINES,
  METHODS,
  MODE_INPUTS,
  MODES,
  PHASES,
  SED_SYNTAXES,
  SOURCES,
  STAGES,
  STYLES,
  SYNTAXES,
  VIEWS,
  WAYS,
} from './state.js';

/** @import { State, ViewName } from './state.js' */

const VERSION = 1;
/** In characters of the link. A longer text is left out, as browsers and mail programs cut links. */
const LONGEST_TEXT = 100_000;

/**
 * How one field is written. `read` returns undefined for a value that makes no sense.
 * @typedef {{ write: (value: any) => string[], read: (values: string[]) => unknown }} Field
 */

/** @type {Field} */
const text = { write: (value) => [value], read: (values) => values[0] };
/** The editor holds every line break as LF, and offsets must agree with it. @type {Field} */
const lines = { ...text, read: ([value]) => value.replace(/\r\n?/g, '\n') };
/** Like `lines`, but never left out: a reload must not lose it. @type {Field} */
const work = { ...lines };
/** @type {Field} */
const texts = { write: (values) => values, read: (values) => values };
/** @type {Field} */
const flag = {
  write: () => ['1'],
  read: ([value]) => (/^[01]$/.test(value) ? value === '1' : undefined),
};
/** Counted from 1, as the player shows it. @type {Field} */
const step = {
  write: (value) => [String(value + 1)],
  read: ([value]) => (/^[1-9]\d{0,9}$/.test(value) ? Number(value) - 1 : undefined),
};
/** @type {(choices: readonly string[]) => Field} */
const oneOf = (choices) => ({
  ...text,
  read: ([value]) => choices.find((choice) => choice === value),
});

/** @type {{ [View in ViewName]: Record<Exclude<keyof State[View], 'file' | 'encoding'>, Field> }} */
const FIELDS = {
  convert: {
    input: oneOf(INPUTS),
    automaton: work,
    layout: text,
    way: oneOf(WAYS),
    order: texts,
    fromMinimal: flag,
    language: oneOf(LANGUAGES),
    regex: text,
    syntax: oneOf(SYNTAXES),
    sigma: text,
    stage: oneOf(STAGES),
    style: oneOf(STYLES),
    from: oneOf(SOURCES),
    trap: flag,
    method: oneOf(METHODS),
    words: texts,
    run: text,
    step,
  },
  search: {
    mode: oneOf(MODES),
    pattern: text,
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
    sedSyntax: oneOf(SED_SYNTAXES),
    rules: lines,
    text: lines,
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
 * @param {ViewName[]} [otherViews] for the address bar: these are kept as well, with their names
 *   before their fields, and so are the inputs not in use
 * @returns {{ fragment: string, omitsText: boolean }}
 */
export function writeLink(state, otherViews) {
  const parts = [`v=${VERSION}`, `view=${state.view}`];
  /** @type {string[]} */
  const unused = otherViews
    ? []
    : state.view === 'search'
      ? MODES.filter((mode) => mode !== state.search.mode).map((mode) => MODE_INPUTS[mode])
      : state.convert.input === 'regex'
        ? ['automaton', 'layout']
        : ['regex', 'sigma'];
  let omitsText = false;
  for (const view of [state.view, ...(otherViews ?? [])]) {
    const prefix = view === state.view ? '' : `${view}.`;
    for (const [name, field] of Object.entries(FIELDS[view])) {
      const value = Reflect.get(state[view], name);
      const isFile = name === 'text' && state.search.file !== null;
      if (!isFile && (value === Reflect.get(BLANK[view], name) || unused.includes(name))) continue;
      if (
        isFile ||
        (field === lines && (value.length > LONGEST_TEXT || escaped(value).length > LONGEST_TEXT))
      ) {
        omitsText = true;
        parts.push(`${prefix}omitted=${name}`);
      } else {
        parts.push(...field.write(value).map((written) => `${prefix}${name}=${escaped(written)}`));
      }
    }
  }
  return { fragment: `#${parts.join('&')}`, omitsText };
}

/**
 * @param {string} fragment
 * @returns {{ state: Partial<State>, problem?: 'omitted' } | { state?: undefined, problem: 'newer' | 'damaged' }}
 */
export function readLink(fragment) {
  const values = parse(fragment);
  const version = Number(values?.get('v')?.[0]);
  if (version > VERSION) return { problem: 'newer' };
  const view = VIEWS.find((name) => name === values?.get('view')?.[0]);
  if (!values || version !== VERSION || !view) return { problem: 'damaged' };

  /** @type {Partial<State>} */
  const state = { view };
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
      values.set(name, [...(values.get(name) ?? []), decodeURIComponent(value.join('='))]);
    }
  } catch {
    return undefined;
  }
  return values;
}
