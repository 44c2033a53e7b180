// The pumping game, and beside it the table in which a language's Nerode classes never end.

import { button } from '../../components/controls.js';
import { classes, h, setChildren } from '../../components/dom.js';
import { sentence } from '../../components/sentence.js';
import { Table } from '../../components/table.js';
import { describeRefusal, t } from '../../messages/index.js';
import { raised } from '../../shared/notation.js';
import { RANGES } from '../../state/reason.js';
import { numberField, wordField } from './options.js';

/** @import { Message } from '../../lessons/types.js' */
/** @import { Futures, Reply } from '../../pkg/kleenoscope.js' */
/** @import { ReasonState } from '../../state/reason.js' */
/** @import { Services } from '../view.js' */
/** @import { Change } from './options.js' */

/** Runs of at least `least` symbols as powers. @type {(word: string, least: number) => string} */
const powers = (word, least) =>
  word.replace(/(.)\1*/g, (run) => (run.length < least ? run : run[0] + raised(run.length))) || 'ε';

/** @type {(text: string, part: 'X' | 'Y' | 'Z') => HTMLElement | false} */
const coloured = (text, part) =>
  text !== '' && h('span', { class: `term part${part}` }, powers(text, 12));

/** @type {(key: Message['key'], args?: Message['args'], className?: string) => HTMLElement} */
const line = (key, args, className) => h('p', { class: className }, ...sentence({ key, args }));

/** @type {(futures: Futures) => import('../../lessons/types.js').TableWindow} */
const tableOf = ({ prefixes, suffixes, rows }) => ({
  name: 'game.futures',
  isGrid: true,
  rowCount: rows.length,
  firstRow: 0,
  columns: ['', ...suffixes.map((it) => powers(it, 2))].map((content) => ({
    content,
    isCode: true,
  })),
  rows: rows.map((row, index) => ({
    cells: [
      { content: powers(prefixes[index], 2), isCode: true },
      ...row.map((isIn) => ({
        content: isIn ? '∈' : '∉',
        mark: isIn ? /** @type {const} */ ('accepted') : undefined,
      })),
    ],
  })),
});

/**
 * @param {Services} services
 * @param {Change} change
 */
export function createGame({ engine }, change) {
  const restart = (/** @type {Partial<ReasonState>} */ move) => change({ ...move, gameK: null });
  const [word, prefixes] = [
    wordField(restart, 'gameWord', 'a^n b^n'),
    numberField(change, 'prefixes', 'range'),
  ];
  const [claim, check, split, outcome, growth] = [
    h('div'),
    h('div'),
    h('li'),
    h('div'),
    h('p', { class: 'sentence' }),
  ];
  const rounds = Array.from({ length: RANGES.k[1] + 1 }, (_, gameK) =>
    button({ class: 'control square', onclick: () => change({ gameK }) }, String(gameK)),
  );
  const pumping = h(
    'li',
    {},
    line('game.pickK'),
    h('div', { class: 'options', role: 'group', 'aria-label': 'k' }, ...rounds),
    outcome,
  );
  const proofText = h('p');
  const proof = h('details', { class: 'proof' }, h('summary', {}, t('game.proof')), proofText);
  const moves = h(
    'ol',
    { class: 'moves', 'aria-live': 'polite' },
    h('li', {}, claim),
    h('li', {}, word.element, check),
    split,
    pumping,
  );
  const table = new Table();
  const panel = h(
    'section',
    { class: 'card panel' },
    h('div', { class: 'panel-head' }, h('h2', {}, t('game.futures'))),
    growth,
    prefixes.element,
    table.element,
    h('p', { class: 'note' }, t('game.futuresNote')),
  );

  /**
   * Returns whether the game is over.
   * @param {Extract<Reply, { kind: 'split' }>} reply
   * @param {ReasonState} state
   */
  function showSplit({ x, y, z, refuting }, { n, gameK: k, language }) {
    setChildren(
      split,
      line('game.split', { length: x.length + y.length, n }),
      h(
        'p',
        { class: 'game-word' },
        'x = ',
        coloured(x, 'X') || 'ε',
        ', y = ',
        coloured(y, 'Y'),
        ', z = ',
        coloured(z, 'Z') || 'ε',
      ),
    );
    for (const [index, round] of rounds.entries())
      round.setAttribute('aria-pressed', String(index === k));
    setChildren(outcome);
    if (k === null) return false;
    const isWon = refuting.includes(k);
    const parts = [
      coloured(x, 'X'),
      ...Array.from({ length: k }, () => coloured(y, 'Y')),
      coloured(z, 'Z'),
    ];
    const advice = refuting.length
      ? k === 1
        ? 'game.same'
        : 'game.otherK'
      : language === 'squares'
        ? 'game.unwinnable'
        : 'game.otherWord';
    setChildren(
      outcome,
      h(
        'p',
        { class: 'game-word' },
        `xy${raised(k)}z = `,
        ...parts,
        !parts.some(Boolean) && 'ε',
        isWon ? ' ∉ L' : ' ∈ L',
      ),
      isWon && line(`gameReason.${language}`),
      line(
        isWon ? 'game.won' : advice,
        { max: RANGES.k[1] },
        classes('outcome', isWon ? 'accepted' : 'rejected'),
      ),
    );
    return isWon || advice === 'game.unwinnable';
  }

  /** @param {ReasonState} state */
  async function show(state) {
    const { language, n, gameWord } = state;
    const [least, most] = RANGES.n;
    word.show(state);
    prefixes.show(state);
    const { result: reply, refusal, futures } = await engine.remote('reason').game(state);
    const otherN = button(
      { class: 'offer', onclick: () => restart({ n: n === most ? least : n + 1 }) },
      t('game.otherN'),
    );
    setChildren(
      claim,
      h('p', { class: 'game-word' }, `L = ${t(`irregularSet.${language}`)}`),
      h('p', {}, t('game.claim', { n }), ' ', otherN),
    );
    const text = {
      text: reply && reply.kind !== 'split' ? powers(reply.word, 12) : '',
      style: /** @type {const} */ ('code'),
    };
    setChildren(
      check,
      gameWord.trim() === '' || !reply
        ? h(
            'p',
            { class: refusal ? 'error' : 'muted' },
            refusal && `${describeRefusal(refusal)} `,
            t('game.pickWord', { n }),
          )
        : line(
            `game.${reply.kind === 'split' ? 'goodWord' : reply.kind}`,
            { word: text, n },
            reply.kind === 'split' ? 'muted' : 'error',
          ),
    );
    split.hidden = reply?.kind !== 'split';
    pumping.hidden = split.hidden;
    proof.open = reply?.kind === 'split' && showSplit(reply, state);
    proofText.textContent = t(`gameProof.${language}`);
    growth.textContent = t('game.growth', { count: futures.rows.length });
    table.show(tableOf(futures), false);
  }

  return {
    element: h(
      'div',
      { class: 'workbench game' },
      h('section', { class: 'card' }, moves, proof),
      panel,
    ),
    show,
  };
}
