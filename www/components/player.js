// First, back, play, next, last, the scrubber and the speed, and the keys for them.

import { t } from '../messages/index.js';
import { button, choice, icon, signButton } from './controls.js';
import { h, setChildren } from './dom.js';

const SPEEDS = /** @type {const} */ (['0.5', '1', '2', '4', '8', '32']);

/** Kept across views and languages. @type {typeof SPEEDS[number]} */
let speed = '1';
/** What a click gave the focus to. @type {Element | null} */
let lastClicked = null;

export class Player {
  #index = 0;
  #count = 1;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;
  #label = h('span', { class: 'position' });
  #play = button({
    class: 'control primary play',
    title: t('player.playKey'),
    onclick: () => this.#togglePlay(),
  });
  #scrubber = h('input', {
    type: 'range',
    min: 0,
    'aria-label': t('player.position'),
    oninput: () => this.#jump(this.#scrubber.valueAsNumber),
  });
  #listening = new AbortController();

  /**
   * @param {object} options
   * @param {number} options.stepMs how long a step stays at normal speed
   * @param {(step: number | null) => void} options.onSeek null for the last
   */
  constructor({ stepMs, onSeek }) {
    this.stepMs = stepMs;
    this.onSeek = onSeek;
    const moves = {
      first: () => this.#jump(0),
      back: () => this.#jump(this.#index - 1),
      next: () => this.#jump(this.#index + 1),
      last: () => this.#jump(this.#count - 1),
    };
    const move = (/** @type {keyof typeof moves} */ name) =>
      signButton(icon(name), t(`player.${name}`), moves[name]);
    const times = (/** @type {string} */ value) => t('player.times', { factor: Number(value) });
    const speeds = choice(t('player.speed'), SPEEDS, times, (value) => this.#setSpeed(value));
    this.speeds = speeds;
    this.#setSpeed(speed);
    this.element = h(
      'div',
      { class: 'player', role: 'group', 'aria-label': t('player.name') },
      move('first'),
      move('back'),
      this.#play,
      move('next'),
      move('last'),
      this.#scrubber,
      this.#label,
      speeds.element,
    );
    this.pause();

    /** @type {Record<string, () => void>} */
    const keys = {
      Home: moves.first,
      ArrowLeft: moves.back,
      ArrowRight: moves.next,
      PageUp: moves.back,
      PageDown: moves.next,
      End: moves.last,
      ' ': () => this.#togglePlay(),
      '+': () => this.#setSpeed(SPEEDS[SPEEDS.indexOf(speed) + 1] ?? speed),
      '-': () => this.#setSpeed(SPEEDS[SPEEDS.indexOf(speed) - 1] ?? speed),
    };
    const onKey = (/** @type {KeyboardEvent} */ event) => {
      if (
        !Object.hasOwn(keys, event.key) ||
        this.element.clientWidth === 0 ||
        belongsToTarget(event)
      )
        return;
      event.preventDefault();
      keys[event.key]();
    };
    const { signal } = this.#listening;
    document.addEventListener('keydown', onKey, { signal });
    // A control that was clicked gives up the focus, so that Space plays and does not press it again.
    const onClick = (/** @type {MouseEvent} */ { detail }) => {
      const focused = document.querySelector('button:focus, input[type="checkbox"]:focus');
      lastClicked = document.activeElement;
      if (detail > 0 && focused instanceof HTMLElement) focused.blur();
    };
    document.addEventListener('click', onClick, { signal });
  }

  /**
   * Takes the position from the store at once, so that quick presses add up before a frame comes.
   * @param {number | null} step
   * @param {number} [count]
   */
  moveTo(step, count = this.#count) {
    this.#count = count;
    this.#index = Math.min(step ?? count - 1, count - 1);
    this.#scrubber.max = String(count - 1);
    this.#scrubber.value = String(this.#index);
    this.#scrubber.style.setProperty('--done', `${(100 * this.#index) / Math.max(1, count - 1)}%`);
  }

  /** @param {string} text */
  setLabel(text) {
    this.#label.textContent = text;
    this.#scrubber.setAttribute('aria-valuetext', text);
  }

  focus() {
    this.#play.focus();
  }

  pause() {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    setChildren(this.#play, icon('play'), t('player.play'));
  }

  /** Plays on from the current step. */
  play() {
    clearTimeout(this.#timer);
    if (this.#timer === undefined) setChildren(this.#play, icon('pause'), t('player.pause'));
    this.#timer = setTimeout(() => this.#advance(), this.stepMs / Number(speed));
  }

  destroy() {
    this.pause();
    this.#listening.abort();
  }

  #togglePlay() {
    if (this.#timer !== undefined) return this.pause();
    this.play();
    this.#seek(this.#index >= this.#count - 1 ? 0 : this.#index + 1);
  }

  #advance() {
    this.play();
    this.#seek(this.#index + 1);
  }

  /** @param {number} index */
  #jump(index) {
    this.pause();
    this.#seek(Math.max(0, index));
  }

  /** @param {number} index */
  #seek(index) {
    const isLast = index >= this.#count - 1;
    if (isLast) this.pause();
    this.moveTo(index);
    this.onSeek(isLast ? null : index);
  }

  /** @param {typeof SPEEDS[number]} value */
  #setSpeed(value) {
    speed = value;
    this.speeds.show(value);
  }
}

/**
 * Whether the focused element has its own use for a key.
 * @param {KeyboardEvent} event
 */
function belongsToTarget({ target, key, altKey, ctrlKey, metaKey, defaultPrevented }) {
  if (altKey || ctrlKey || metaKey || defaultPrevented) return true;
  if (!(target instanceof HTMLElement)) return false;
  const typedIn = 'textarea, input[type="text"], input[type="number"], [popover], dialog';
  if (target.isContentEditable || target.closest(typedIn)) return true;
  // Only for someone who came by Tab: after a click the arrows still work the player.
  const usesArrows =
    target.matches('.field [type="range"]') || target.scrollWidth > target.clientWidth + 1;
  if (key.startsWith('Arrow')) return usesArrows && target !== lastClicked;
  return key === ' ' && target.matches('select, input[type="checkbox"], button, summary');
}
