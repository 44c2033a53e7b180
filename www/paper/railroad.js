// A syntax diagram as a figure. The engine's SVG has only paths, boxes and text, in a fixed form.

/** @import { Figure, Line, Point, Shape } from './figure.js' */

/** Its text is 13 high, in a narrower font than a figure's. */
const SCALE = 1.15;
/** How far the inner points of a Bézier curve reach out for a quarter of a circle. */
const ARC = 0.5523;
const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** @param {string} text */
const unescaped = (text) =>
  text.replace(/&(?:#(\w+)|(\w+));/g, (_, code, name) =>
    code ? String.fromCodePoint(Number(`0${code}`)) : Reflect.get(ENTITIES, name),
  );

/**
 * @param {string} path
 * @returns {Line[]}
 */
function linesOf(path) {
  /** @type {Point[][]} */
  const strokes = [];
  let [x, y] = [0, 0];
  for (const [, command, written] of path.matchAll(/([Mmhvla])([^A-Za-z]*)/g)) {
    const numbers = written
      .trim()
      .split(' ')
      .map((it) => Number(it) * SCALE);
    const [dx, dy] =
      command === 'h' ? [numbers[0], 0] : command === 'v' ? [0, numbers[0]] : numbers.slice(-2);
    /** @type {Point[]} */
    const [from, to] = [[x, y], command === 'M' ? [dx, dy] : [x + dx, y + dy]];
    if (command === 'M' || command === 'm') strokes.push([to]);
    else if (command === 'a') {
      const startsLevel = dx * dy > 0 === numbers[4] > 0;
      const corner = startsLevel ? [x + dx, y] : [x, y + dy];
      /** @type {(end: Point) => Point} */
      const inner = ([u, v]) => [u + (corner[0] - u) * ARC, v + (corner[1] - v) * ARC];
      strokes.at(-1)?.push(inner(from), inner(to), to);
    } else if (dx || dy) strokes.at(-1)?.push(from, to, to);
    [x, y] = to;
  }
  return strokes.filter((it) => it.length > 1).map((points) => ({ points, looks: [] }));
}

/**
 * @param {string} svg
 * @returns {Figure}
 */
export function railroadFigure(svg) {
  /** @type {(tag: string, name: string) => number} */
  const number = (tag, name) =>
    Number(new RegExp(` ${name}="([^"]*)"`).exec(tag)?.[1] ?? 0) * SCALE;
  const texts = svg.matchAll(/(<rect x[^>]*>)?\s*(<text [^>]*>)\n?([^<]*)<\/text>/g);
  const shapes = Array.from(texts, ([, box, tag, text], index) => {
    /** @type {Point} */
    const half = box ? [number(box, 'width') / 2, number(box, 'height') / 2] : [0, 8];
    /** @type {Shape} */
    const shape = {
      id: `n${index}`,
      kind: box ? (number(box, 'rx') ? 'rounded' : 'box') : 'text',
      centre: [number(tag, 'x'), box ? number(box, 'y') + half[1] : number(tag, 'y') - 5],
      half,
      text: unescaped(text),
      isCode: true,
      looks: [],
    };
    // A rule's name is centred on a width that is the engine's guess.
    if (!box) shape.centre[0] = Math.max(shape.centre[0], shape.text.length * 4.8 + 4);
    return shape;
  });
  const [width, height] = (/viewBox="0 0 (\d+) (\d+)"/.exec(svg) ?? [])
    .slice(1)
    .map((it) => Number(it) * SCALE);
  const lines = [...svg.matchAll(/<path d="([^"]*)"/g)].flatMap(([, path]) => linesOf(path));
  return { width, height, shapes, lines };
}
