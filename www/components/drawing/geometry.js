// Where the arrows of a drawing run.

/** @typedef {[number, number]} Point */

export const RADIUS = 24;

/** @type {(a: Point, b: Point) => number} */
export const distance = (a, b) => Math.hypot(b[0] - a[0], b[1] - a[1]);

/** @type {(from: Point, to: Point, length: number) => Point} */
function step(from, to, length) {
  const share = length / (distance(from, to) || 1);
  return [from[0] + (to[0] - from[0]) * share, from[1] + (to[1] - from[1]) * share];
}

/**
 * The corners of an arrowhead.
 * @param {Point} from
 * @param {Point} tip
 */
export function arrowhead(from, tip) {
  const [x, y] = step(tip, from, 11);
  const [dx, dy] = [(tip[0] - x) * 0.4, (tip[1] - y) * 0.4];
  return [tip, [x - dy, y + dx], [x + dy, y - dx]].join(' ');
}

/**
 * An arrow between two states. It bends if another comes back, or if a state is in its way.
 * @param {Point} from
 * @param {Point} to
 * @param {boolean} hasReverse
 * @param {Point[]} others
 * @returns {{ path: string, head: string, label: Point, anchor: string }}
 */
export function arrowBetween(from, to, hasReverse, others) {
  const length = distance(from, to) || 1;
  const [nx, ny] = [(to[1] - from[1]) / length, (from[0] - to[0]) / length];
  const isInWay = (/** @type {Point} */ other) =>
    other !== from &&
    other !== to &&
    Math.abs((other[0] - from[0]) * nx + (other[1] - from[1]) * ny) < RADIUS + 6 &&
    Math.max(distance(from, other), distance(other, to)) < length;
  const bend = others.some(isInWay)
    ? Math.max(110, length * 0.35)
    : hasReverse
      ? 20 + length * 0.08
      : 0;
  /** @type {(offset: number) => Point} */
  const beside = (offset) => [
    (from[0] + to[0]) / 2 + nx * offset,
    (from[1] + to[1]) / 2 + ny * offset,
  ];
  const control = beside(bend);
  return {
    path: `M${step(from, control, RADIUS)} Q${control} ${step(to, control, RADIUS + 8)}`,
    head: arrowhead(control, step(to, control, RADIUS)),
    label: beside(bend / 2 + (Math.abs(nx) > 0.6 ? 8 : 13)),
    anchor: nx > 0.6 ? 'start' : nx < -0.6 ? 'end' : 'middle',
  };
}

/**
 * A loop, on the side where no neighbour lies.
 * @param {Point} at
 * @param {Point[]} neighbours
 * @returns {ReturnType<typeof arrowBetween>}
 */
export function loopAt(at, neighbours) {
  const isCrowded = (/** @type {number} */ side) =>
    neighbours.some((it) => ((it[1] - at[1]) * side) / distance(at, it) > 0.6);
  const side = isCrowded(-1) && !isCrowded(1) ? 1 : -1;
  /** @type {(x: number, y: number) => Point} */
  const point = (x, y) => [at[0] + x, at[1] + y * side];
  const [out, back] = [point(-30, 72), point(30, 72)];
  return {
    path: `M${step(at, out, RADIUS)} C${out} ${back} ${step(at, back, RADIUS + 8)}`,
    head: arrowhead(back, step(at, back, RADIUS)),
    label: point(0, 73),
    anchor: 'middle',
  };
}

/**
 * The first place on a grid that is clear of all states.
 * @param {Point[]} taken
 * @returns {Point}
 */
export function freePlace(taken) {
  const [left, top] = taken[0] ?? [120, 140];
  for (let index = 0; ; index++) {
    /** @type {Point} */
    const place = [left + 140 * (index % 4), top + 130 * Math.floor(index / 4)];
    if (taken.every((other) => distance(other, place) > 90)) return place;
  }
}
