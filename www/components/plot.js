// Comparisons against the place in the text. Each curve is named at its end, and has its own dashes.

import { formatNumber, t } from '../messages/index.js';
import { h, svg } from './dom.js';

/** @import { Series } from '../lessons/types.js' */

const MARGIN = { top: 24, right: 128, bottom: 22, left: 14 };
const DIGIT_WIDTH = 7;
const LINE_HEIGHT = 15;

/**
 * Round numbers from 0 up to `most`, about `count` of them.
 * @param {number} most
 * @param {number} count
 */
function ticks(most, count) {
  const power = 10 ** Math.floor(Math.log10(Math.max(1, most / count)));
  const step = power * ([1, 2, 5].find((factor) => most / (factor * power) <= count) ?? 10);
  return Array.from({ length: Math.floor(most / step) + 1 }, (_, index) => index * step);
}

/**
 * Where a rising curve first reaches a height.
 * @param {Series['points']} points
 * @param {number} height
 */
function placeAt(points, height) {
  const index = Math.max(
    0,
    points.findIndex(([, y]) => y >= height),
  );
  const [[x0, y0], [x1, y1]] = [points[Math.max(0, index - 1)], points[index]];
  return y1 === y0 ? x1 : x0 + ((x1 - x0) * (height - y0)) / (y1 - y0);
}

export class Plot {
  #canvas = svg('svg', { role: 'img', 'aria-label': t('plot.name') });
  element = h('div', { class: 'plot', hidden: true }, this.#canvas);
  /** @type {Series[]} */
  #series = [];

  constructor() {
    new ResizeObserver(() => this.show(this.#series)).observe(this.element);
  }

  /** @param {Series[]} [series] */
  show(series = []) {
    this.#series = series;
    this.element.hidden = series.length === 0;
    const { clientWidth: width, clientHeight: height } = this.element;
    const ends = series.map(({ points }) => points[points.length - 1]);
    const [mostX, mostY] = [0, 1].map((axis) => Math.max(1, ...ends.map((end) => end[axis])));
    const left = MARGIN.left + DIGIT_WIDTH * formatNumber(mostY).length;
    const [right, bottom] = [width - MARGIN.right, height - MARGIN.bottom];
    const x = (/** @type {number} */ value) => left + ((right - left) * value) / mostX;
    const y = (/** @type {number} */ value) => bottom - ((bottom - MARGIN.top) * value) / mostY;

    // Curves that end close together get their names one above the other.
    /** @type {number[]} */
    const nameHeights = [];
    let lowest = bottom - 10;
    for (const index of [...ends.keys()].sort((a, b) => ends[a][1] - ends[b][1])) {
      nameHeights[index] = Math.min(y(ends[index][1]) + 4, lowest);
      lowest = nameHeights[index] - LINE_HEIGHT;
    }
    this.#canvas.replaceChildren(
      ...ticks(mostY, Math.max(2, height / 45)).flatMap((value) => [
        svg('line', { class: 'rule', x1: left, x2: right, y1: y(value), y2: y(value) }),
        svg('text', { x: left - 6, y: y(value) + 4, 'text-anchor': 'end' }, formatNumber(value)),
      ]),
      ...ticks(mostX, Math.max(2, width / 130)).map((value) =>
        svg('text', { x: x(value), y: bottom + 16, 'text-anchor': 'middle' }, formatNumber(value)),
      ),
      svg('text', { x: 0, y: 12 }, t('table.comparisons')),
      svg('text', { x: width, y: bottom + 16, 'text-anchor': 'end' }, t('plot.place')),
      ...series.flatMap(({ name, points }, index) => [
        svg('polyline', {
          class: `curve-${index}`,
          points: points.map(([a, b]) => `${x(a)},${y(b)}`).join(' '),
        }),
        svg(
          'text',
          { class: 'name', x: x(ends[index][0]) + 10, y: nameHeights[index] },
          t(name.key),
        ),
      ]),
      ...series.flatMap(({ points, at }) =>
        at === undefined ? [] : [svg('circle', { cx: x(placeAt(points, at)), cy: y(at), r: 5 })],
      ),
    );
  }
}
