// Lays out DOT with as much care as its size allows, and remembers the results.

/** @import { WorkerClient } from './client.js' */
/** @import { Effort, LayoutServices } from './layout.js' */

/** @typedef {{ states: number, arrows: number, isPlaced?: boolean }} Extent */

const DEADLINE_MS = 3000;
const KEPT_LAYOUTS = 60;

/**
 * Graphviz's default care takes half a minute for a DFA of 128 states, but no time for a chain.
 * @param {Extent} extent
 * @returns {Effort[]} each is tried when the one before it misses its deadline
 */
function effortsFor({ states, arrows, isPlaced }) {
  if (isPlaced) return ['none'];
  const isSparse = 2 * arrows <= 3 * states;
  if (states + arrows <= (isSparse ? 400 : 130)) return ['careful', 'quick', 'rough'];
  return isSparse || states + arrows <= 400 ? ['quick', 'rough'] : ['rough'];
}

export class Layouter {
  /** @type {Map<string, string>} */
  #kept = new Map();

  /** @param {WorkerClient<LayoutServices>} client */
  constructor(client) {
    this.client = client;
    client.setUp('graphviz', 'ready');
  }

  /**
   * Cancels the layout asked for last on the same channel.
   * @param {string} channel
   * @param {string} dot
   * @param {Extent} extent
   * @returns {Promise<string>} SVG
   */
  async toSvg(channel, dot, extent) {
    this.client.cancel(channel);
    const svg =
      this.#kept.get(dot) ?? (await this.#layOut(channel, dot, effortsFor(extent), 'svg'));
    this.#kept.delete(dot);
    this.#kept.set(dot, svg);
    if (this.#kept.size > KEPT_LAYOUTS) this.#kept.delete(this.#kept.keys().next().value ?? '');
    return svg;
  }

  /**
   * The same layout as data.
   * @param {string} channel
   * @param {string} dot
   * @param {Extent} extent
   * @returns {Promise<import('../paper/figure.js').Graph>}
   */
  async toGraph(channel, dot, extent) {
    return JSON.parse(await this.#layOut(channel, dot, effortsFor(extent), 'json'));
  }

  /**
   * @param {string} channel
   * @param {string} dot
   * @param {Effort[]} efforts
   * @param {'svg' | 'json'} format
   * @returns {Promise<string>}
   */
  #layOut(channel, dot, [effort, ...rougher], format) {
    const deadline = rougher.length ? DEADLINE_MS : 4 * DEADLINE_MS;
    const layout = this.client
      .remote('graphviz', { channel, deadline })
      .render(dot, effort, format);
    return rougher.length
      ? layout.catch(() => this.#layOut(channel, dot, rougher, format))
      : layout;
  }
}
