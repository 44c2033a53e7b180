// Where the states of a design lie: as the page's state keeps that, and as Graphviz would have it.

import { freePlace } from '../../components/drawing/geometry.js';

/** @import { Point } from '../../components/drawing/geometry.js' */
/** @import { Design } from '../../pkg/kleenoscope.js' */
/** @import { Layouter } from '../../workers/layouter.js' */

/** A larger automaton can only be edited as text. */
export const MOST_DRAWN_STATES = 200;

/**
 * As JSON: a name, x and y for each state that has a position.
 * @param {Design} design
 */
export function writeLayout({ states }) {
  const placed = states.flatMap(({ name, position }) =>
    position ? [[name, ...position.map(Math.round)]] : [],
  );
  return placed.length ? JSON.stringify(placed) : '';
}

/**
 * @param {string} layout
 * @returns {Map<string, Point>} empty if it is damaged, which costs only the positions
 */
function readLayout(layout) {
  try {
    /** @type {[string, number, number][]} */
    const placed = JSON.parse(layout);
    return new Map(
      placed
        .filter(([, x, y]) => Math.abs(x) < 1e6 && Math.abs(y) < 1e6)
        .map(([name, x, y]) => [name, [Number(x), Number(y)]]),
    );
  } catch {
    return new Map();
  }
}

/**
 * @param {Layouter} layouter
 * @param {Design} design
 * @returns {Promise<Design>}
 */
export async function autoLayout(layouter, design) {
  const { states, edges } = design;
  if (states.length > MOST_DRAWN_STATES) return design;
  // Only the room that a label needs is passed on, and none of its text.
  const lines = [
    ...[...states.keys()]
      .sort((a, b) => Number(states[b].isStart) - Number(states[a].isStart))
      .map((state) => `${state} [id=s${state}]`),
    ...edges.map(
      ({ from, to, label }) => `${from} -> ${to} [label=${'x'.repeat(Math.min(label.length, 24))}]`,
    ),
  ];
  const dot = `digraph { rankdir=LR; nodesep=0.7; ranksep=0.9; node [shape=circle, width=0.67, label=""]; edge [fontname=Courier, fontsize=17]; ${lines.join('; ')} }`;
  const svg = await layouter.toSvg('positions', dot, {
    states: states.length,
    arrows: edges.length,
  });
  const picture = new DOMParser().parseFromString(svg, 'image/svg+xml');
  const centres = states.map((_, state) =>
    ['cx', 'cy'].map((name) =>
      Number(picture.querySelector(`#s${state} ellipse`)?.getAttribute(name)),
    ),
  );
  const top = Math.min(...centres.map(([, y]) => y));
  return {
    ...design,
    states: states.map((state, index) => ({
      ...state,
      position: [centres[index][0] + 60, centres[index][1] - top + 100],
    })),
  };
}

/**
 * Gives every state a position: its own, a free one beside the others, or Graphviz's if none has one.
 * @param {Layouter} layouter
 * @param {Design} design
 * @param {string} layout
 */
export async function placed(layouter, design, layout) {
  const known = readLayout(layout);
  const states = design.states.map((state) => ({
    ...state,
    position: known.get(state.name) ?? state.position,
  }));
  const taken = states.flatMap(({ position }) => (position ? [position] : []));
  if (taken.length === 0 || states.length > MOST_DRAWN_STATES)
    return states.length ? autoLayout(layouter, { ...design, states }) : design;
  for (const state of states.filter(({ position }) => !position)) {
    state.position = freePlace(taken);
    taken.push(state.position);
  }
  return { ...design, states };
}
