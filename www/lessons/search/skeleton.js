// The skeleton automaton as both of its lessons draw and list it.

import { keepingWhole } from '../stage.js';
import { alphabetically, NO_MOVE, range, say, visible } from '../words.js';

/** @import { Look, PageKeywords, Picture } from '../../pkg/kleenoscope.js' */
/** @import { Cell, TableSource } from '../types.js' */

/** As much as the engine's picture leaves room for. */
const LONGEST_OUTPUT = 11;

export class Skeleton {
  /**
   * @param {PageKeywords} engine
   * @param {{ folded: boolean, rootLinks: boolean }} look
   */
  constructor(engine, look) {
    this.engine = engine;
    this.look = look;
    this.title = say(engine.count === 1 ? 'title.kmp' : 'title.ahoCorasick');
    this.caption = say(look.folded ? 'stage.fullDfa' : 'stage.skeleton');
    this.note = look.rootLinks
      ? undefined
      : say(look.folded ? 'keywords.rootEdgesNote' : 'keywords.rootLinksNote');
  }

  picture = keepingWhole((focus, wantsAll, look) => this.#draw({ focus, wantsAll, look }));

  /** @param {{ focus: number[], wantsAll: boolean, look?: Look, forExport?: boolean }} request */
  #draw = (request) => this.engine.picture({ ...this.look, forExport: false, ...request });

  spans = () => [];

  /** A state inherits outputs only with its failure link. @type {(picture: Picture, step: number) => Record<string, string>} */
  labelsAt = ({ states }, step) =>
    Object.fromEntries(
      states.flatMap(({ state }) => {
        const { output, own, linkedAt } = this.engine.row(state);
        const symbols = [...output.slice(0, own).map(visible).join(', ')];
        const label =
          symbols.slice(0, LONGEST_OUTPUT).join('') + (symbols.length > LONGEST_OUTPUT ? '…' : '');
        return own > 0 && own < output.length && linkedAt > step ? [[`o${state}`, label]] : [];
      }),
    );

  /**
   * The drawn edges of the full DFA that leave a state and are not in the trie.
   * @param {number} state
   * @param {number} next
   * @returns {[number, number][]}
   */
  foldedFrom(state, next) {
    const { gotos } = this.engine.row(state);
    const edges = this.picture([state, next], false).arrows.filter(
      ({ from, to }) => from === state && !gotos.some((edge) => edge[1] === to),
    );
    return edges.map(({ to }) => [state, to]);
  }

  /** Without what the page shows only for a moment. */
  toDot = () =>
    this.#draw({ focus: [], wantsAll: true, look: this.picture.look, forExport: true }).dot;

  /** @param {number} state */
  prefix = (state) => visible(this.engine.row(state).prefix);

  /** @param {number} state */
  output = (state) => this.engine.row(state).output.map(visible).join(', ');

  /**
   * @param {object} [options]
   * @param {number} [options.upTo] the last step of the construction whose entries are filled in
   * @param {number} [options.current]
   * @param {'goto' | 'failure'} [options.entry] the current row's entry to light
   * @returns {TableSource}
   */
  table({ upTo = Infinity, current, entry } = {}) {
    /** @param {number} state */
    const row = (state) => {
      const { prefix, gotos, gotoCount, failure, madeAt, linkedAt, output, own } =
        this.engine.row(state);
      const [isMade, isLinked] = [madeAt <= upTo, linkedAt <= upTo && state > 0];
      // In a large trie the table must be narrow enough for its last columns to be seen.
      const isLarge = this.engine.stateCount > 200;
      const edges = gotos
        .toSorted(([a], [b]) => alphabetically(a, b))
        .slice(0, isLarge ? 1 : Infinity)
        .filter(([, , step]) => step <= upTo)
        .map(([symbol, to]) => `${symbol}→${to}`);
      const more = gotoCount > (isLarge ? 1 : gotos.length) ? ' …' : '';
      /** @type {(name: string) => Cell['mark']} */
      const lit = (name) => (state === current && entry === name ? 'next' : undefined);
      /** @type {Cell[]} */
      const cells = [
        { content: String(state) },
        {
          content: isMade
            ? visible([...prefix].length > 9 ? `…${[...prefix].slice(-8).join('')}` : prefix)
            : '',
          isCode: true,
        },
        {
          content: isMade && gotoCount === 0 ? NO_MOVE : edges.join(' ') + more,
          isCode: true,
          mark: lit('goto'),
        },
        { content: isLinked ? String(failure) : state === 0 ? NO_MOVE : '', mark: lit('failure') },
        {
          content: output
            .slice(0, isLinked ? Infinity : isMade ? own : 0)
            .map(visible)
            .join(', '),
          isCode: true,
        },
      ];
      const mark = state === current ? 'current' : isMade ? undefined : 'ghost';
      return /** @type {const} */ ({ cells, mark, pointer: { role: 'target', state } });
    };
    const headings = /** @type {const} */ (['state', 'prefix', 'goto', 'failure', 'output']);
    return {
      name: 'table.transitions',
      rowCount: this.engine.stateCount,
      focusRow: current,
      window: (from, count) => ({
        columns: headings.map((name) => ({ content: say(`table.${name}`) })),
        rows: range(from, count).map(row),
      }),
    };
  }
}
