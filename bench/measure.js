// Timing, and the peers that are written in Rust.

const LEAST_ROUNDS = 5;
const MOST_ROUNDS = 21;
const PATIENCE_MS = 1000;

/**
 * Runs the contestants in turn, after one round to warm up.
 * @param {(() => unknown)[]} contestants
 * @returns {number[]} the median of each, in ms
 */
export function race(contestants) {
  /** @type {number[][]} */
  const times = contestants.map(() => []);
  const began = performance.now();
  for (
    let round = 0;
    round <= MOST_ROUNDS && (round <= LEAST_ROUNDS || performance.now() - began < PATIENCE_MS);
    round++
  ) {
    for (const [index, contestant] of contestants.entries()) {
      const start = performance.now();
      contestant();
      if (round > 0) times[index].push(performance.now() - start);
    }
  }
  return times.map((all) => all.sort((a, b) => a - b)[all.length >> 1]);
}

/**
 * @param {string} name
 * @param {ArrayLike<number>[]} results
 */
export function checkEqual(name, [ours, ...others]) {
  for (const other of others) {
    const isEqual =
      other.length === ours.length &&
      Array.prototype.every.call(ours, (it, index) => it === other[index]);
    if (!isEqual) throw new Error(`The results for ${name} differ.`);
  }
}

export class Crates {
  /** The UTF-16 offset of each byte. */
  #offsets = new Uint32Array();

  /** @param {any} exports those of bench/peers */
  constructor(exports) {
    this.exports = exports;
  }

  /** @param {string} text */
  load(text) {
    const bytes = this.#write(0, text);
    this.#offsets = new Uint32Array(bytes.length + 1);
    bytes.forEach((byte, at) => {
      this.#offsets[at + 1] =
        this.#offsets[at] + Number((byte & 0xc0) !== 0x80) + Number(byte >= 0xf0);
    });
  }

  /**
   * @param {'find_regex' | 'find_keywords'} kind
   * @param {string} query
   */
  find(kind, query) {
    this.#write(1, query);
    const length = this.exports[kind]();
    return new Uint32Array(this.exports.memory.buffer, this.exports.found(), length).slice();
  }

  /**
   * Not timed, which favours the crates.
   * @param {Uint32Array} found
   * @param {number} fields of each match
   */
  inUtf16 = (found, fields) =>
    found.map((it, index) => (index % fields < 2 ? this.#offsets[it] : it));

  /** @type {(which: number, text: string) => Uint8Array} */
  #write = (which, text) => {
    const bytes = new TextEncoder().encode(text);
    const address = this.exports.buffer(which, bytes.length);
    new Uint8Array(this.exports.memory.buffer).set(bytes, address);
    return bytes;
  };
}
