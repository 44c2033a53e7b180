// A figure as TikZ that is made to be edited: one line for each state and each edge, edges that
// follow their states, and a named style for each mark.

import { COLOURS, LOOKS, looksAmong } from './looks.js';
import { texText } from './tex-text.js';
import { withIndices } from './text.js';

/** @import { Figure, Line, Point, Shape } from './figure.js' */
/** @import { Look, LookName } from './looks.js' */

/** At this size a figure's text is 10 pt. */
export const UNITS_PER_CM = 45;
export const TIKZ_PREAMBLE = [
  '\\usepackage{tikz}',
  '\\usetikzlibrary{automata, arrows.meta, shapes.geometric}',
];
/** In centimetres: within a text width of 12, after a paragraph's indent. */
export const PASTED = { width: 11.3, height: 18 };

/** @param {number} length */
const cm = (length) => String(Number((length / UNITS_PER_CM).toFixed(2)));
/** @param {Point} point */
const coordinate = ([x, y]) => `(${cm(x)}, ${cm(-y)})`;
/** @type {(a: Point, b: Point) => Point} */
const minus = (a, b) => [a[0] - b[0], a[1] - b[1]];
/** @type {(a: Point, b: Point) => number} */
const cross = (a, b) => a[0] * b[1] - a[1] * b[0];
/** How far a point is from the line through two others. @type {(point: Point, a: Point, b: Point) => number} */
const offLine = (point, a, b) =>
  Math.abs(cross(minus(b, a), minus(point, a))) / (Math.hypot(...minus(b, a)) || 1);
/** @param {(string | false | undefined)[]} list */
const options = (list) => (list.some(Boolean) ? `[${list.filter(Boolean).join(', ')}]` : '');

/** Single letters and digits are set as lectures set them. @param {string} text */
const symbols = (text) =>
  /^[A-Za-z0-9ε](, ?[A-Za-z0-9ε])*$/.test(text)
    ? `$${text.replaceAll('ε', '\\varepsilon')}$`
    : texText(text, 'code');

/** A list of ranges and lone signs, in the forms that are read back as the same. @param {string} label */
function edgeLabel(label) {
  const items = label.split(', ').map((item) => {
    const speck = /^'([.,])'$/.exec(item)?.[1];
    if (speck) return `\`${speck === ',' ? '{,}' : speck}'`;
    if (item === '␣') return texText(item);
    return /^[A-Za-z0-9]–[A-Za-z0-9]$/.test(item) ? `$${item[0]}$--$${item[2]}$` : undefined;
  });
  return items.some(Boolean)
    ? label
        .split(', ')
        .map((it, index) => items[index] ?? symbols(it))
        .join(', ')
    : symbols(label);
}

/**
 * @param {LookName} name
 * @param {boolean} isForLines
 */
function style(name, isForLines) {
  /** @type {Look} */
  const { stroke, fill, text, isThick, dash } = LOOKS[name];
  const keys = [
    stroke && `draw=${COLOURS[stroke].tex}`,
    fill && !isForLines && `fill=${COLOURS[fill].tex}`,
    text && `text=${COLOURS[text].tex}`,
    isThick && 'very thick',
    dash && `densely ${dash}`,
  ];
  return `${styleName(name, isForLines)}/.style={${keys.filter(Boolean).join(', ')}}`;
}

/** A line must not be filled, so it has styles of its own. @type {(name: LookName, isForLines: boolean) => string} */
const styleName = (name, isForLines) =>
  isForLines && 'fill' in LOOKS[name] ? `${name} edge` : name;

/**
 * @param {Shape} shape
 * @param {number} radius that of most states
 */
function node(
  { id, kind, centre, half: [rx, ry], text, isCode, isStart, isAccepting, looks },
  radius,
) {
  const size = `minimum width=${cm(2 * rx)}cm, minimum height=${cm(2 * ry)}cm`;
  const oval =
    rx - ry > 1 ? `shape=ellipse, inner xsep=-5cm, ${size}` : `minimum size=${cm(2 * rx)}cm`;
  const form = {
    state: ['state', Math.abs(rx - radius) > 0.3 && oval],
    round: ['draw, circle, inner sep=0pt', oval],
    box: ['draw, inner sep=0pt', size],
    rounded: ['draw, rounded corners=2mm, inner sep=0pt', size],
    area: ['rounded corners=2mm', size],
    text: [],
  }[kind];
  const written = isCode
    ? kind === 'text'
      ? texText(text, 'code')
      : symbols(text)
    : texText(withIndices(text), 'name');
  const keys = [form[0], isStart && 'initial', isAccepting && 'accepting', form[1], ...looks];
  return `\\node${options(keys)} (${id}) at ${coordinate(centre)} {${written}};`;
}

/**
 * The corners that a line's curves round off.
 * @param {Line} line
 */
function cornersOf({ points, tip }) {
  const all = [points[0]];
  for (let index = 0; index + 3 < points.length; index += 3) {
    const [start, out, back, end] = points.slice(index, index + 4);
    const [leaving, arriving] = [minus(out, start), minus(end, back)];
    const share = cross(minus(end, start), arriving) / cross(leaving, arriving);
    if (offLine(out, start, end) > 0.15 && share > 0 && share < 4)
      all.push([start[0] + leaving[0] * share, start[1] + leaving[1] * share]);
  }
  const last = tip ?? points[points.length - 1];
  /** @type {Point[]} */
  const kept = [];
  for (const next of [...all, last]) {
    if (kept.length > 1 && offLine(kept[kept.length - 1], kept[kept.length - 2], next) < 0.8)
      kept.pop();
    kept.push(next);
  }
  return kept;
}

/**
 * The stretch that a label stands at, how far along it, and whether to its left.
 * @param {Point[]} corners
 * @param {Point} centre
 */
function labelPlace(corners, centre) {
  const places = corners.slice(1).map((end, index) => {
    const [along, off] = [minus(end, corners[index]), minus(centre, corners[index])];
    const projected =
      (off[0] * along[0] + off[1] * along[1]) / (along[0] ** 2 + along[1] ** 2 || 1);
    const share = Math.min(1, Math.max(0, projected));
    const distance = Math.hypot(off[0] - along[0] * share, off[1] - along[1] * share);
    return { index, share, distance, isLeft: cross(along, off) < 0 };
  });
  return places.reduce((best, it) => (it.distance < best.distance ? it : best));
}

/** A track of a syntax diagram, which joins no shapes. @param {Point[]} points */
function track(points) {
  const parts = [coordinate(points[0])];
  for (let index = 1; index + 2 < points.length; index += 3) {
    const [out, back, end] = points.slice(index, index + 3).map(coordinate);
    parts.push(back === end ? `-- ${end}` : `.. controls ${out} and ${back} .. ${end}`);
  }
  return `\\draw ${parts.join(' ')};`;
}

/**
 * @param {Line} line
 * @param {Map<string, Shape>} shapes
 */
function edge(line, shapes) {
  const { ends, tip, label, looks } = line;
  if (!ends) return track(line.points);
  const keys = [tip && '->', ...looks.map((it) => styleName(it, true))];
  const text = label && `{${edgeLabel(label.text)}}`;
  if (ends[0] === ends[1])
    return `\\path${options(keys)} (${ends[0]}) edge[loop above] ${text ? `node ${text} ` : ''}(${ends[1]});`;
  const corners = cornersOf(line);
  const [tail, head] = [corners, corners.toReversed()].map(([border, onward], end) => {
    const centre = shapes.get(ends[end])?.centre ?? border;
    const [x, y] = minus(border, centre);
    const angle = Math.round((Math.atan2(-y, x) * 180) / Math.PI + 360) % 360;
    // One of two opposite arrows keeps to its own side.
    return offLine(centre, border, onward) < 1.5 ? `(${ends[end]})` : `(${ends[end]}.${angle})`;
  });
  const place = label && labelPlace(corners, label.centre);
  const stretches = corners.slice(1).map((corner, index) => {
    const where = place?.index === index && [
      Math.abs(place.share - 0.5) > 0.06 && `pos=${place.share.toFixed(2)}`,
      !place.isLeft && 'swap',
    ];
    return `-- ${where ? `node${options(where)} ${text} ` : ''}${index === corners.length - 2 ? head : coordinate(corner)}`;
  });
  return `\\draw${options([...keys, corners.length > 2 && 'rounded corners=1.2mm'])} ${tail} ${stretches.join(' ')};`;
}

/** @type {(figure: { width: number, height: number }, room: typeof PASTED) => number} */
export const scaleIn = ({ width, height }, room) =>
  Math.min(1, (room.width * UNITS_PER_CM) / width, (room.height * UNITS_PER_CM) / height);

/**
 * @param {Figure} figure
 * @param {number} [scale]
 */
export function toTikz(figure, scale = scaleIn(figure, PASTED)) {
  const [{ shapes }, lines] = [figure, figure.lines.filter((it) => !it.isEntry)];
  const radii = shapes.filter((it) => it.kind === 'state').map((it) => it.half[0]);
  const radius = radii.sort((a, b) => a - b)[Math.floor((radii.length - 1) / 3)];
  const styles = new Set([
    ...looksAmong(shapes.flatMap((it) => it.looks)).map((it) => style(it, false)),
    ...looksAmong(lines.flatMap((it) => it.looks)).map((it) => style(it, true)),
  ]);
  const settings = [
    `scale=${Number(scale.toFixed(3))}, transform shape, font=\\fontsize{10}{12}\\selectfont, semithick, auto, inner sep=2pt, >={Stealth[length=${(5.5 * Math.sqrt(scale)).toFixed(1)}pt]}`,
    ...(radius
      ? [
          `initial text=, every state/.style={minimum size=${cm(2 * radius)}cm, inner sep=0pt}, accepting/.append style={double distance=1.2pt, outer sep=1.2pt}`,
        ]
      : []),
    ...styles,
  ];
  const byId = new Map(shapes.map((it) => [it.id, it]));
  const commands = [...shapes.map((it) => node(it, radius)), ...lines.map((it) => edge(it, byId))];
  return `\\begin{tikzpicture}[\n    ${settings.join(',\n    ')}]\n  ${commands.join('\n  ')}\n\\end{tikzpicture}`;
}
