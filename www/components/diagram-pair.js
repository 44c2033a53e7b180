// What a construction starts from and what it makes, arranged so that both are as large as can be.

import { t } from '../messages/index.js';
import { button, shrinkingButton } from './controls.js';
import { Diagram } from './diagram.js';
import { h } from './dom.js';
import { largestFit } from './viewport.js';

/** @import { Pointer, Related, Role, Scene } from '../lessons/types.js' */
/** @import { Layouter } from '../workers/layouter.js' */
/** @import { Size } from './viewport.js' */

const HEAD_HEIGHT = 28;
const LEAST_SHARE = 0.27;
const LEAST_WIDTH_ABREAST = 480;

/**
 * Divides a length between two pictures, the other way round being given.
 * @param {number} length
 * @param {number} breadth
 * @param {[number, number][]} pictures each one's length and breadth
 */
function divide(length, breadth, pictures) {
  let best = { share: 0.5, merit: 0 };
  for (let share = LEAST_SHARE; share <= 1 - LEAST_SHARE; share += 0.01) {
    const [source, target] = [share, 1 - share].map((part, i) =>
      Math.min((part * length) / pictures[i][0], breadth / pictures[i][1], largestFit()),
    );
    // The smaller scale decides what can be read; what is being made counts for a little more.
    const merit =
      Math.min(source * 1.15, target) +
      (Math.min(source, 0.8) + target) / 10 -
      Math.abs(share - 0.5) / 100;
    if (merit > best.merit) best = { share, merit };
  }
  return best;
}

export class DiagramPair {
  /** @type {Scene[]} */
  #scenes = [];
  #hidesSource = false;
  /** Whether the two stand side by side, whatever their shapes. */
  isAbreast = false;
  #hide = shrinkingButton('close', t('diagram.hideSource'), () => this.#toggleSource());
  #reveal = button(
    { class: 'quiet', onclick: () => this.#toggleSource() },
    t('diagram.showSource'),
  );

  /**
   * @param {object} options
   * @param {Layouter} options.layouter
   * @param {(pointer: Pointer | null) => void} options.onPoint
   * @param {(wantsAll: boolean) => void} options.onExtent
   */
  constructor({ layouter, onPoint, onExtent }) {
    const create = (/** @type {Role} */ role) =>
      new Diagram(role, {
        layouter,
        onExtent,
        action: role === 'source' ? this.#hide : this.#reveal,
        onResize: () => this.#arrange(),
        onPoint: (state) => onPoint(state === null ? null : { role, state }),
      });
    this.source = create('source');
    this.target = create('target');
    this.element = h('div', { class: 'diagram-pair' }, this.source.element, this.target.element);
    new ResizeObserver(() => this.#arrange()).observe(this.element);
  }

  /** @param {Scene[]} scenes */
  show(scenes) {
    this.#scenes = scenes;
    const shown = scenes.filter(({ role }) => role === 'target' || !this.#hidesSource);
    this.#reveal.hidden = shown.length === scenes.length;
    // Graphviz takes them in this order, and the target is what the user is waiting for.
    for (const diagram of [this.target, this.source]) {
      diagram.show(
        shown.find(({ role }) => role === diagram.role),
        shown.length > 1,
      );
    }
    this.#arrange();
  }

  /** @param {Related | undefined} related */
  link(related) {
    this.source.link(related?.source ?? []);
    this.target.link(related?.target ?? []);
  }

  #toggleSource() {
    this.#hidesSource = !this.#hidesSource;
    this.show(this.#scenes);
  }

  #arrange() {
    const { clientWidth: width, clientHeight: height } = this.element;
    /** @type {Size[]} */
    const sizes = [this.source.viewport.size, this.target.viewport.size];
    const stacked = divide(
      height - 2 * HEAD_HEIGHT,
      width,
      sizes.map((it) => [it.height, it.width]),
    );
    const abreast = divide(
      width,
      height - HEAD_HEIGHT,
      sizes.map((it) => [it.width, it.height]),
    );
    // Neighbourhoods change with each step, and the arrangement should not change with them.
    const isSteady = !this.source.isNeighbourhood && !this.target.isNeighbourhood;
    const isAbreast =
      width >= LEAST_WIDTH_ABREAST &&
      (this.isAbreast || (isSteady && abreast.merit > stacked.merit * 1.1));
    const { share } = isSteady
      ? isAbreast
        ? abreast
        : stacked
      : { share: isAbreast ? 0.5 : 0.42 };
    this.element.classList.toggle('abreast', isAbreast);
    this.source.element.style.flexGrow = String(100 * share);
    this.target.element.style.flexGrow = String(100 * (1 - share));
  }
}
