// The kinds of field that a link has.

import { DECIDERS } from './patterns.js';
import { INPUTS, SYNTAXES } from './state.js';

/**
 * How one field is written. `read` returns undefined for a value that makes no sense.
 * @typedef {{ write: (value: any) => string[], read: (values: string[]) => unknown }} Field
 */

/** @type {Field} */
export const text = { write: (value) => [value], read: (values) => values[0] };
/** The editor holds every line break as LF, and offsets must agree with it. @type {Field} */
export const lines = { ...text, read: ([value]) => value.replace(/\r\n?/g, '\n') };
/** Like `lines`, but kept in a link for as long as a browser takes it. @type {Field} */
export const work = { ...lines };
/** @type {Field} */
export const texts = { write: (values) => values, read: (values) => values };
/** @type {Field} */
export const flag = {
  write: () => ['1'],
  read: ([value]) => (/^[01]$/.test(value) ? value === '1' : undefined),
};
/** Counted from 1, as the player shows it. @type {Field} */
export const step = {
  write: (value) => [String(value + 1)],
  read: ([value]) => (/^[1-9]\d{0,9}$/.test(value) ? Number(value) - 1 : undefined),
};
/** @type {(choices: readonly string[]) => Field} */
export const oneOf = (choices) => ({
  ...text,
  read: ([value]) => choices.find((choice) => choice === value),
});

/** @type {(range: readonly [number, number]) => Field} */
export const number = ([least, most]) => ({
  write: (value) => [String(value)],
  read: ([value]) =>
    /^\d+$/.test(value) && Number(value) >= least && Number(value) <= most
      ? Number(value)
      : undefined,
});

/** Who set a pattern's syntax, and then what was typed if that is not the pattern. @type {Field} */
export const origin = {
  write: ({ by, typed }) => (typed === undefined ? [by] : [by, typed]),
  read: ([by, typed]) =>
    DECIDERS.some((it) => it === by) ? { by, ...(typed !== undefined && { typed }) } : undefined,
};

/**
 * JSON in base64url, so that a glance at the link does not give a solution away.
 * @param {(value: any) => unknown} toJson
 * @param {(json: any) => unknown} fromJson may throw, or give undefined
 * @returns {Field}
 */
export const veiled = (toJson, fromJson) => ({
  write(value) {
    const bytes = Array.from(new TextEncoder().encode(JSON.stringify(toJson(value))), (it) =>
      String.fromCharCode(it),
    );
    return [btoa(bytes.join('')).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')];
  },
  read([value]) {
    try {
      const bytes = Uint8Array.from(atob(value.replaceAll('-', '+').replaceAll('_', '/')), (it) =>
        it.charCodeAt(0),
      );
      return fromJson(JSON.parse(new TextDecoder().decode(bytes)));
    } catch {
      return undefined;
    }
  },
});

export const solution = veiled(
  (value) => value,
  ({ input, regex, syntax, automaton, sigma }) => {
    const isWhole =
      INPUTS.includes(input) &&
      SYNTAXES.includes(syntax) &&
      [regex, automaton, sigma].every((it) => typeof it === 'string');
    return isWhole ? { input, regex, syntax, automaton, sigma } : undefined;
  },
);
