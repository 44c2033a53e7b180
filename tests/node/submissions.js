// Students' answers to "the words over a and b that end in ab".

import { strToU8, zipSync } from 'fflate';

export const jff = (transitions, accepting = '2') =>
  `<?xml version="1.0"?><structure><type>fa</type><automaton>${[0, 1, 2]
    .map(
      (it) =>
        `<state id="${it}" name="q${it}">${it ? '' : '<initial/>'}${accepting.includes(it) ? '<final/>' : ''}</state>`,
    )
    .join('')}${transitions
    .split(' ')
    .map(
      ([from, read, to]) =>
        `<transition><from>${from}</from><to>${to}</to><read>${read}</read></transition>`,
    )
    .join('')}</automaton></structure>`;

export const RIGHT = jff('0b0 0a1 1a1 1b2 2a1 2b0');
export const ACCEPTS_ABB = jff('0b0 0a1 1a1 1b2 2a1 2b2');
export const REJECTS_ABAB = jff('0b0 0a1 1a1 1b2');
export const NONDETERMINISTIC = jff('0a0 0b0 0a1 1b2');

export const zip = (files) =>
  Buffer.from(
    zipSync(
      Object.fromEntries(
        Object.entries(files).map(([name, it]) => [
          name,
          typeof it === 'string' ? strToU8(it) : it,
        ]),
      ),
    ),
  );
