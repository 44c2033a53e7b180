// The page's colours and marks, for paper.

/** @import { Mark } from '../lessons/types.js' */

/** Each as the light theme has it, and in xcolor's terms, which need no definition. */
export const COLOURS = {
  ink: { css: '#21252f', tex: 'black' },
  muted: { css: '#5c6370', tex: 'black!65' },
  faint: { css: '#a5a9b0', tex: 'black!40' },
  ghost: { css: '#c9ccd3', tex: 'black!22' },
  wash: { css: '#f7f6f3', tex: 'black!4' },
  grey: { css: '#d2d4d9', tex: 'black!15' },
  amber: { css: '#b45309', tex: 'orange!75!black' },
  amberFill: { css: '#fde8c6', tex: 'orange!22' },
  amberWash: { css: '#fef5e5', tex: 'orange!9' },
  blue: { css: '#1d4ed8', tex: 'blue!80!black' },
  blueFill: { css: '#dbe6fe', tex: 'blue!12' },
  green: { css: '#14753a', tex: 'green!45!black' },
  greenFill: { css: '#d6f2df', tex: 'green!15' },
  red: { css: '#be123c', tex: 'red!75!black' },
  redFill: { css: '#ffe1e6', tex: 'red!12' },
};

/** @typedef {keyof typeof COLOURS} Colour */
/** @typedef {{ stroke?: Colour, fill?: Colour, text?: Colour, isThick?: boolean, dash?: 'dashed' | 'dotted' }} Look */

/** A later one overrides an earlier. `fill` is not for lines. @satisfies {Record<string, Look>} */
export const LOOKS = {
  epsilon: { stroke: 'muted', text: 'muted' },
  'to-trap': { stroke: 'muted', text: 'muted' },
  assertion: { dash: 'dotted' },
  partial: { dash: 'dashed' },
  empty: { dash: 'dotted' },
  sameness: { stroke: 'muted', dash: 'dotted' },
  twin: { stroke: 'muted', text: 'muted', dash: 'dotted' },
  folded: { stroke: 'faint', text: 'muted' },
  failure: { stroke: 'red', dash: 'dashed' },
  remark: { text: 'muted' },
  part: { fill: 'wash' },
  lit: { fill: 'amberWash' },
  ghost: { stroke: 'ghost', text: 'ghost' },
  removed: { stroke: 'red', text: 'red', dash: 'dashed' },
  other: { stroke: 'muted', fill: 'grey', isThick: true },
  current: { stroke: 'amber', fill: 'amberFill', text: 'ink', isThick: true },
  next: { stroke: 'blue', fill: 'blueFill', text: 'blue', isThick: true },
  both: { stroke: 'blue', fill: 'amberFill', text: 'ink', isThick: true },
  followed: { stroke: 'red', isThick: true },
  accepted: { stroke: 'green', fill: 'greenFill', isThick: true },
  rejected: { stroke: 'red', fill: 'redFill', isThick: true },
};

/** @typedef {keyof typeof LOOKS} LookName */

/** @type {(names: string[]) => LookName[]} */
export const looksAmong = (names) =>
  /** @type {LookName[]} */ (Object.keys(LOOKS)).filter((it) => names.includes(it));

/** @type {Record<Mark, [ink?: Colour, fill?: Colour]>} */
const IN_TEXT = {
  current: ['amber', 'amberFill'],
  next: ['blue', 'blueFill'],
  accepted: ['green', 'greenFill'],
  rejected: ['red', 'redFill'],
  other: ['muted', 'grey'],
  ghost: ['faint'],
  removed: ['red'],
  absent: [],
  partX: ['blue', 'blueFill'],
  partY: ['amber', 'amberFill'],
  partZ: ['green', 'greenFill'],
};

/** @param {Mark | undefined} mark */
export const inkOf = (mark) => mark && IN_TEXT[mark][0];
/** @param {Mark | undefined} mark */
export const fillOf = (mark) => mark && IN_TEXT[mark][1];
