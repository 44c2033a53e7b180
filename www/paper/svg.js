// Figures as an SVG file that needs no style sheet.

import { COLOURS, LOOKS } from './looks.js';
import { withIndices } from './text.js';

/** @import { Figure, Line, Point, Shape } from './figure.js' */
/** @import { Look, LookName } from './looks.js' */

const FONTS = {
  name: 'Inter, Helvetica, Arial, sans-serif',
  code: "'JetBrains Mono', 'DejaVu Sans Mono', Menlo, Consolas, monospace",
};
const DASHES = { dashed: '5 3', dotted: '1.5 3.5' };
const RING_GAP = 4;
const BASELINE = 5.3;
const CAPTION_HEIGHT = 34;

/** @param {string} text */
const escaped = (text) =>
  text
    .replace(/[&<>"]/g, (it) => `&#${it.charCodeAt(0)};`)
    .replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, '\uFFFD');

/** @type {(name: string, attributes: Record<string, string | number | undefined>, content?: string) => string} */
function tag(name, attributes, content = '') {
  const written = Object.entries(attributes).map(([key, it]) =>
    it === undefined ? '' : ` ${key}="${typeof it === 'number' ? Number(it.toFixed(1)) : it}"`,
  );
  return `<${name}${written.join('')}>${content}</${name}>`;
}

/** @type {(names: LookName[]) => Look} */
const merged = (names) => Object.assign({}, ...names.map((it) => LOOKS[it]));

/** @param {Look} look */
const pen = ({ stroke = 'ink', isThick, dash }) => ({
  stroke: COLOURS[stroke].css,
  'stroke-width': isThick ? 2.4 : 1.2,
  'stroke-dasharray': dash && DASHES[dash],
});

/** @type {(text: string, centre: Point, look: Look, isCode?: boolean, more?: object) => string} */
const writing = (text, [x, y], look, isCode, more) =>
  tag(
    'text',
    {
      x,
      y: y + BASELINE,
      fill: COLOURS[look.text ?? 'ink'].css,
      'font-family': FONTS[isCode ? 'code' : 'name'],
      ...more,
    },
    escaped(text),
  );

/** @type {(shape: Shape, isTypeset: boolean) => string} */
function drawShape({ kind, centre, half: [rx, ry], text, isCode, isAccepting, looks }, isTypeset) {
  const [look, [cx, cy]] = [merged(looks), centre];
  const paint = {
    fill: look.fill ? COLOURS[look.fill].css : 'white',
    ...(kind !== 'area' && pen(look)),
  };
  const ring = { cx, cy, rx: rx - RING_GAP, ry: ry - RING_GAP, ...paint, 'stroke-width': 1.2 };
  const outline =
    kind === 'text'
      ? ''
      : kind === 'state' || kind === 'round'
        ? tag('ellipse', { cx, cy, rx, ry, ...paint }) + (isAccepting ? tag('ellipse', ring) : '')
        : tag('rect', {
            x: cx - rx,
            y: cy - ry,
            width: 2 * rx,
            height: 2 * ry,
            rx: kind === 'box' ? 0 : 10,
            ...paint,
          });
  const name = isTypeset && !isCode ? withIndices(text) : text;
  return outline + (text && writing(name, centre, look, isCode));
}

/** @param {Line} line */
function drawLine({ points, tip, looks }) {
  const look = merged(looks);
  const [start, ...rest] = points.map((it) => it.map((part) => part.toFixed(1)).join());
  const path = tag('path', { d: `M${start}C${rest.join(' ')}`, fill: 'none', ...pen(look) });
  if (!tip) return path;
  const [x, y] = points[points.length - 1];
  const [dx, dy] = [(tip[0] - x) * 0.38, (tip[1] - y) * 0.38];
  const corners = [...tip, x - dy, y + dx, x + dy, y - dx].map((it) => it.toFixed(1)).join(' ');
  return path + tag('polygon', { points: corners, fill: COLOURS[look.stroke ?? 'ink'].css });
}

/**
 * One above the other, under their captions if there are several.
 * @param {{ figure: Figure, caption?: string }[]} pictures
 * @param {boolean} [isTypeset] sets q0 as q₀
 */
export function toSvg(pictures, isTypeset = false) {
  const halo = { stroke: 'white', 'stroke-width': 3, 'paint-order': 'stroke' };
  const gap = pictures.length > 1 ? CAPTION_HEIGHT : 0;
  let [width, height] = [0, 0];
  const groups = pictures.map(({ figure: { shapes, lines, ...size }, caption = '' }) => {
    const top = height + gap;
    [width, height] = [Math.max(width, size.width, gap && caption.length * 9), top + size.height];
    const parts = [
      gap
        ? writing(caption, [3, -gap / 2], { text: 'muted' }, false, { 'text-anchor': 'start' })
        : '',
      ...shapes.map((it) => tag('g', { class: 'node' }, drawShape(it, isTypeset))),
      ...lines.map((it) => tag('g', { class: 'edge' }, drawLine(it))),
      ...lines.map(({ label, looks }) =>
        label
          ? tag(
              'g',
              { class: 'edge' },
              writing(label.text, label.centre, merged(looks), true, halo),
            )
          : '',
      ),
    ];
    return tag(
      'g',
      { transform: `translate(0 ${top.toFixed(1)})` },
      parts.filter(Boolean).join('\n'),
    );
  });
  [width, height] = [Math.ceil(width), Math.ceil(height)];
  return tag(
    'svg',
    {
      xmlns: 'http://www.w3.org/2000/svg',
      viewBox: `0 0 ${width} ${height}`,
      width,
      height,
      'font-size': 16,
      'text-anchor': 'middle',
    },
    [tag('rect', { width, height, fill: 'white' }), ...groups].join('\n'),
  );
}
