// Shows frames: the diagrams, the sentence, the table and the player. Every view has one.

import { t } from '../messages/index.js';
import { button } from './controls.js';
import { DiagramPair } from './diagram-pair.js';
import { divide } from './divider.js';
import { h, setChildren } from './dom.js';
import { Player } from './player.js';
import { Plot } from './plot.js';
import { Railroad } from './railroad.js';
import { roomOf } from './room.js';
import { sentence } from './sentence.js';
import { Table } from './table.js';
import { Tapes } from './tape.js';

/** @import { Frame, FrameRequest, Pointer, Related } from '../lessons/types.js' */
/** @import { Layouter } from '../workers/layouter.js' */
/** @import { Child } from './dom.js' */

/** What shows the last good input, and is out of use while the input is broken. */
const OUTDATED =
  '.tapes, .plot, .railroads, .board, .result .lines, .diagram-pair, .lesson, .attempts, .player, .answer > :not(:only-child)';

/** In pixels, for the sentence and the player. */
const ROOM_BELOW_STAGE = 220;

export class Workbench {
  railroad = new Railroad();
  #tapes = new Tapes();
  #plot = new Plot();
  #title = h('h2');
  #actions = h('div', { class: 'actions' });
  #sentence = h('p', { class: 'sentence', 'aria-live': 'polite' });
  #tabs = h('div', { class: 'table-tabs' });
  #note = h('p', { class: 'note' });
  /** The one on show. @type {Frame | undefined} */
  frame;
  /** @type {Omit<FrameRequest, 'step'>} */
  wishes = { table: null, firstRow: null, wantsAll: false };
  /** @type {number | null} */
  #step = null;
  /** The room that the frame asked for last is laid out for, as JSON. @type {string | undefined} */
  #room;

  /**
   * @param {object} options
   * @param {Pick<Layouter, 'toSvg'>} options.layouter
   * @param {number} options.stepMs
   * @param {Node} [options.belowDiagrams]
   * @param {Node} [options.aboveLesson]
   * @param {Node} [options.belowSentence]
   * @param {Node} [options.belowTable]
   * @param {Node} [options.footer] in place of the player
   * @param {(word: string) => void} [options.onWord] a word in the table is clicked
   * @param {(step: number | null) => void} options.onSeek
   * @param {() => void} options.onRequest the same step is wanted, but other parts of it
   * @param {(pointer: Pointer | null) => void} options.onPoint
   */
  constructor({
    layouter,
    stepMs,
    belowDiagrams,
    aboveLesson,
    belowSentence,
    belowTable,
    footer,
    onWord,
    onSeek,
    onRequest,
    onPoint,
  }) {
    /** @param {Partial<FrameRequest>} wish */
    this.wish = (wish) => {
      this.wishes = { ...this.wishes, ...wish };
      onRequest();
    };
    this.diagrams = new DiagramPair({
      layouter,
      onPoint,
      onExtent: (wantsAll) => this.wish({ wantsAll, wantsPart: !wantsAll }),
      onRoom: () => this.#refit(),
    });
    this.table = new Table({
      onPoint,
      onStep: onSeek,
      onWord,
      onScroll: (firstRow) => this.wish({ firstRow }),
    });
    this.player = new Player({
      stepMs,
      onSeek: (step) => {
        onSeek(step);
        // On a phone the player is always in view, but the picture may not be.
        const stage = this.element.querySelector('.stage');
        if (
          stage &&
          stage.getBoundingClientRect().bottom > innerHeight - ROOM_BELOW_STAGE &&
          getComputedStyle(this.player.element).position === 'fixed'
        )
          stage.scrollIntoView();
      },
    });
    const head = h('div', { class: 'panel-head' }, this.#title, this.#actions);
    const lesson = h(
      'div',
      { class: 'lesson' },
      head,
      this.#sentence,
      belowSentence,
      this.#tabs,
      this.table.element,
      this.#note,
    );
    this.element = h(
      'div',
      { class: 'workbench' },
      h(
        'section',
        { class: 'card stage' },
        this.#tapes.element,
        this.#plot.element,
        this.railroad.element,
        this.diagrams.element,
        belowDiagrams,
      ),
      h('section', { class: 'card panel' }, aboveLesson, lesson, belowTable),
      footer ?? this.player.element,
    );
    divide(this.element);
    new ResizeObserver(() => this.#refit()).observe(this.railroad.element);
  }

  /** Forgets what the user asked of the lesson before. */
  reset() {
    this.wishes = { table: null, firstRow: null, wantsAll: false };
    this.diagrams.reset();
    this.player.pause();
  }

  /**
   * @param {number | null} step
   * @returns {FrameRequest}
   */
  request(step) {
    if (step !== this.#step) this.wishes.firstRow = null;
    this.#step = step;
    this.player.moveTo(step);
    const room = this.#pane;
    this.#room = JSON.stringify(room);
    return { ...this.wishes, step, room, other: t('diagram.other') };
  }

  get #pane() {
    return roomOf(this.diagrams.element) ?? roomOf(this.railroad.element);
  }

  /** A tape or a board may have taken some of the room since the frame was asked for. */
  #refit() {
    const room = this.#pane;
    if (room && 'step' in this.element.dataset && JSON.stringify(room) !== this.#room)
      this.wish({});
  }

  /**
   * Dims the last good frame while the input is broken.
   * @param {boolean} isStale
   */
  setStale(isStale) {
    this.element.classList.toggle('stale', isStale);
    for (const part of this.element.querySelectorAll(OUTDATED))
      part.toggleAttribute('inert', isStale);
  }

  /**
   * @param {Frame} frame
   * @param {object} [extras]
   * @param {string} [extras.position] in place of the step's number
   * @param {Child[]} [extras.alert] in place of the sentence
   * @param {Child} [extras.action] beside the title
   */
  show(frame, { position, alert, action } = {}) {
    this.frame = frame;
    this.setStale(false);
    this.element.dataset.step = String(frame.index + 1);
    this.diagrams.element.hidden = frame.scenes.length === 0;
    this.#tapes.show(frame.tapes);
    this.#plot.show(frame.plot);
    this.railroad.show(frame.railroad);
    this.diagrams.show(frame);
    setChildren(this.#title, ...sentence(frame.title));
    if (this.#actions.firstChild !== (action || null)) {
      if (this.#actions.contains(document.activeElement)) this.player.focus();
      setChildren(this.#actions, action);
    }
    this.element.classList.toggle('is-still', frame.count === 1);
    this.element.classList.toggle('is-building', frame.index < frame.count - 1 && !action);
    setChildren(this.#sentence, ...(alert ?? sentence(...frame.sentence)));
    setChildren(this.#note, ...(frame.note ? sentence(frame.note) : []));
    this.#showTabs(frame);
    this.table.show(frame.table, this.wishes.firstRow === null);
    this.player.moveTo(this.#step, frame.count);
    this.player.setLabel(
      position ?? t('player.step', { step: frame.index + 1, count: frame.count }),
    );
    // On a phone a long sentence scrolls, which a keyboard must be able to do too.
    if (this.#sentence.scrollHeight > this.#sentence.clientHeight + 1) this.#sentence.tabIndex = 0;
    else this.#sentence.removeAttribute('tabindex');
    this.#refit();
  }

  /** @param {Related | undefined} related */
  link(related) {
    this.diagrams.link(related);
    this.table.link(related);
  }

  /** @param {Frame} frame */
  #showTabs({ tableNames, table }) {
    const names = tableNames.length > 1 ? tableNames : [];
    if (this.#tabs.dataset.names !== names.join()) {
      this.#tabs.dataset.names = names.join();
      setChildren(
        this.#tabs,
        ...names.map((name) =>
          button({ onclick: () => this.wish({ table: name, firstRow: null }) }, t(name)),
        ),
      );
    }
    names.forEach((name, i) => {
      this.#tabs.children[i].setAttribute('aria-pressed', String(name === table?.name));
    });
  }
}
