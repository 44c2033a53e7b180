// Turns a lesson's sketch of one step into the plain data that the page draws, and finds the
// counterparts of whatever the user points at.

import { focusOf, picturesFor } from './arrangement.js';
import { attempt } from './refusal.js';
import { Stage, SyntaxTree } from './stage.js';
import { nodeTable } from './syntax.js';
import { transitions } from './transitions.js';

/** @import { Picture, Span } from '../pkg/kleenoscope.js' */
/** @import { Drawable, Frame, FrameRequest, Mark, Pane, Pointer, Related, Role, Scene, Sketch, TableSource, TableWindow } from './types.js' */

const TABLE_WINDOW = 70;
const ROWS_ON_PAPER = 1000;

/** What is on show, for pointing at. @typedef {Partial<Record<Role, { drawable: Drawable, states: number[], parts: Picture['parts'] }>>} OnShow */

/**
 * @param {Sketch} sketch
 * @param {{ index: number, count: number }} place
 * @param {FrameRequest} request
 * @returns {{ frame: Frame, onShow: OnShow }}
 */
export function finishFrame({ source, target, railroad, tables, ...common }, place, request) {
  /** @type {OnShow} */
  const onShow = {};
  /** @type {Scene[]} */
  const scenes = [];
  /** @type {TableSource[]} */
  const alternatives = [];
  const { pictures, isCrowded } = picturesFor({ source, target }, request, common.isAbreast);
  for (const [role, pane] of /** @type {const} */ ([
    ['source', source],
    ['target', target],
  ])) {
    const picture = pictures[role];
    if (!pane || !picture) continue;
    const { scene, states } = draw(role, pane, picture);
    scenes.push(scene);
    onShow[role] = { drawable: pane.drawable, states, parts: picture.parts };
    if (!tables.some(({ of }) => of === pane.drawable))
      alternatives.push(...asTable(role, pane, Boolean(source && target)));
  }
  const all = [...tables, ...alternatives];
  const table = all.find(({ name }) => name === request.table) ?? all.at(0);
  // A lesson puts first what matters at this step, but the tabs must not change places.
  const tableNames = [
    ...tables.map(({ name }) => name).sort(),
    ...alternatives.map(({ name }) => name),
  ];
  const frame = {
    ...common,
    ...place,
    scenes,
    railroad: railroad?.(request.room),
    isCrowded,
    tableNames,
    table: table && tableOrNone(table, request),
    tables: request.paper && tables.flatMap((it) => tableOrNone(it, request) ?? []),
  };
  return { frame, onShow };
}

/**
 * A diagram that the lesson has no table for, as one. Other kinds of diagram always come with theirs.
 * @param {Role} role
 * @param {Pane} pane
 * @param {boolean} isOneOfTwo
 * @returns {TableSource[]}
 */
function asTable(
  role,
  { drawable, owner, caption, builtUpTo: upTo, states, accepting },
  isOneOfTwo,
) {
  // A tab's name takes no arguments.
  const ownName =
    owner?.key ?? (caption.args ? /** @type {const} */ (`table.${role}`) : caption.key);
  const name = isOneOfTwo ? ownName : 'table.transitions';
  if (drawable instanceof SyntaxTree)
    return [
      { ...nodeTable(drawable, role, drawable.summary.nodeCount, states?.current?.[0]), name },
    ];
  if (!(drawable instanceof Stage)) return [];
  const pointerTo = (/** @type {number} */ state) => ({ role, state });
  return [{ ...transitions(drawable, { ...states, upTo, accepting, pointerTo }), name }];
}

/**
 * A table is refused if it has more columns than memory holds, and the step is shown without it.
 * @param {TableSource} table
 * @param {FrameRequest} request
 */
const tableOrNone = (table, { firstRow, paper }) =>
  attempt(() => windowOf(table, firstRow, paper && ROWS_ON_PAPER)).result;

/**
 * @param {TableSource} table
 * @param {number | null} [wantedRow]
 * @param {number} [size]
 * @returns {TableWindow}
 */
export function windowOf({ window, of: _of, ...table }, wantedRow, size = TABLE_WINDOW) {
  const wanted = wantedRow ?? (table.focusRow ?? 0) - size / 2;
  const firstRow = Math.max(0, Math.min(wanted, table.rowCount - size));
  return { ...table, firstRow, ...window(firstRow, Math.min(size, table.rowCount)) };
}

/**
 * @param {Role} role
 * @param {Pane} pane
 * @param {Picture} picture
 */
function draw(role, pane, picture) {
  const { builtUpTo = Infinity, states = {}, arrows = {} } = pane;
  const drawn = new Set(picture.states.map(({ state }) => state));

  /** @type {Scene['marks']} */
  const marks = {};
  /** @type {(id: string, mark: string) => void} */
  const add = (id, mark) => {
    marks[id] = [...(marks[id] ?? []), /** @type {Mark} */ (mark)];
  };
  for (const { state, step, acceptsFrom } of picture.states) {
    if (step > builtUpTo && !pane.showsAllStates) add(`s${state}`, 'ghost');
    if (acceptsFrom !== undefined && acceptsFrom > builtUpTo) add(`o${state}`, 'ghost');
  }
  for (const [mark, marked] of Object.entries(states)) {
    for (const state of marked) if (drawn.has(state)) add(`s${state}`, mark);
  }
  const isFaded = (/** @type {number} */ state) =>
    marks[`s${state}`]?.some((mark) => mark === 'ghost' || mark === 'removed');
  for (const { from, to, step } of picture.arrows) {
    if (step > builtUpTo || isFaded(from) || isFaded(to)) add(`e${from}-${to}`, 'ghost');
  }
  for (const [mark, marked] of Object.entries(arrows)) {
    for (const [from, to] of marked) if (drawn.has(from)) add(`e${from}-${to}`, mark);
  }

  if (pane.box !== undefined) add(`b${pane.box}`, 'current');
  for (const { step } of picture.parts) if (step > builtUpTo) add(`b${step}`, 'ghost');

  const accepting = picture.states
    .filter(
      ({ state, acceptsFrom }) =>
        pane.accepting?.includes(state) ?? (acceptsFrom !== undefined && acceptsFrom <= builtUpTo),
    )
    .map(({ state }) => state);
  /** @type {Scene} */
  const scene = {
    role,
    caption: pane.caption,
    owner: pane.owner,
    dot: picture.dot,
    extent: extentOf(picture),
    isUnbuilt: picture.states.every(({ state }) => marks[`s${state}`]?.join() === 'ghost'),
    hidesGhostNames: pane.hidesGhostNames,
    marks,
    accepting,
    focus: focusOf(pane).filter((state) => drawn.has(state)),
    badges: pane.badges,
    labels:
      pane.labels ??
      (builtUpTo < Infinity ? pane.drawable.labelsAt?.(picture, builtUpTo) : undefined),
  };
  return { scene, states: [...drawn] };
}

/** @type {(states: number[]) => [number, number][]} */
export const arrowsAlong = (states) => states.slice(1).map((to, index) => [states[index], to]);

/** @param {Picture} picture */
const extentOf = ({ states, arrows, total, isOptional, isPlaced }) => ({
  states: states.length,
  arrows: arrows.length,
  total,
  isOptional,
  isPlaced,
});

/**
 * @param {OnShow} onShow
 * @param {Exclude<Pointer, { offset: number }> | { span: Span }} pointer
 * @returns {Related}
 */
export function related(onShow, pointer) {
  const found = counterparts(onShow, pointer);
  // A state's own subexpression comes last. Of the steps that build one, the last has the whole.
  const span = found.spans.at(-1);
  const boxes = (/** @type {Role} */ role) => {
    const part = onShow[role]?.parts.findLast(
      (it) => it.span.start === span?.start && it.span.end === span.end,
    );
    return part ? [part.step] : [];
  };
  return { ...found, boxes: { source: boxes('source'), target: boxes('target') } };
}

/** @type {typeof related} */
function counterparts(onShow, pointer) {
  /** @type {(role: Role, span: Span) => number[]} */
  const madeOf = (role, { start, end }) => {
    const pane = onShow[role];
    const isWithin = (/** @type {Span} */ span) => start <= span.start && span.end <= end;
    return pane?.states.filter((state) => pane.drawable.spans(state).some(isWithin)) ?? [];
  };
  if ('span' in pointer) {
    const { span } = pointer;
    return { source: madeOf('source', span), target: madeOf('target', span), spans: [span] };
  }

  const { role, state } = pointer;
  const { source, target } = onShow;
  const spans = onShow[role]?.drawable.spans(state) ?? [];
  // A syntax tree has no states to stand for, so it is linked by way of the pattern.
  const members = source?.drawable.members && target?.drawable.members;
  if (role === 'target') {
    const others = members?.(state) ?? spans.flatMap((span) => madeOf('source', span));
    return { source: others, target: [state], spans };
  }
  const others = members
    ? (target?.states.filter((other) => members(other).includes(state)) ?? [])
    : spans.flatMap((span) => madeOf('target', span));
  return { source: [state], target: others, spans };
}
