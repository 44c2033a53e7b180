// A text that can be edited, with marks on what is in view.

import { StateEffect, StateField } from '@codemirror/state';
import {
  Decoration,
  EditorView,
  highlightSpecialChars,
  lineNumbers,
  WidgetType,
} from '@codemirror/view';
import { h } from './dom.js';
import { editing, replaceText } from './editing.js';

/** @import { TextMark } from '../lessons/search/text-lesson.js' */

/** @type {import('@codemirror/state').StateEffectType<TextMark[]>} */
const setMarks = StateEffect.define();

/** Marks a place between two characters. */
class Caret extends WidgetType {
  /** @param {string} className */
  constructor(className) {
    super();
    this.className = className;
  }

  /**
   * @override
   * @param {Caret} other
   */
  eq(other) {
    return other.className === this.className;
  }

  toDOM() {
    return h('span', { class: `caret ${this.className}` });
  }
}

/**
 * @param {TextMark[]} marks
 * @param {import('@codemirror/state').Text} doc
 */
function decorate(marks, doc) {
  const ranges = marks
    .filter(({ end }) => end <= doc.length)
    .map(({ start, end, className }) => {
      const isLineBreak = end === start + 1 && doc.lineAt(start).to === start;
      return start === end || isLineBreak
        ? Decoration.widget({ widget: new Caret(className), side: 1 }).range(start)
        : Decoration.mark({ class: className }).range(start, end);
    });
  return Decoration.set(ranges, true);
}

/** While typing, the old marks move along with the text until the new ones come. */
const markings = StateField.define({
  create: () => Decoration.none,
  update(old, { effects, changes, newDoc }) {
    const fresh = effects.findLast((effect) => effect.is(setMarks));
    return fresh ? decorate(fresh.value, newDoc) : old.map(changes);
  },
  provide: (field) => EditorView.decorations.from(field),
});

/** @type {(refusal: import('../lessons/refusal.js').Refusal | undefined) => TextMark[]} */
export const errorMarks = (refusal) =>
  refusal?.span ? [{ ...refusal.span, className: 'lit-error' }] : [];

export class TextEditor {
  element = h('div', { class: 'text-editor' });
  #text = '';

  /**
   * @param {object} options
   * @param {string} options.name
   * @param {string} options.hint
   * @param {boolean} [options.wraps]
   * @param {(text: string) => void} options.onInput
   * @param {(offset: number) => void} [options.onClick]
   * @param {() => void} [options.onScroll] other stretches have come into view
   */
  constructor({ name, hint, wraps, onInput, onClick, onScroll }) {
    const onEdit = (/** @type {string} */ text) => {
      this.#text = text;
      onInput(text);
    };
    this.editor = new EditorView({
      parent: this.element,
      extensions: [
        markings,
        lineNumbers(),
        highlightSpecialChars(),
        wraps ? EditorView.lineWrapping : [],
        editing({ name, hint, onInput: onEdit }),
        EditorView.updateListener.of(
          ({ viewportChanged, docChanged }) => viewportChanged && !docChanged && onScroll?.(),
        ),
      ],
    });
    this.editor.contentDOM.addEventListener('click', ({ clientX: x, clientY: y }) => {
      const place = this.editor.posAndSideAtCoords({ x, y }, false);
      if (!this.editor.state.selection.main.empty) return;
      // The character under the pointer, and not the gap nearest to it.
      const isOnPrevious =
        place.assoc < 0 && x <= (this.editor.coordsAtPos(place.pos, -1)?.left ?? 0);
      onClick?.(Math.max(0, isOnPrevious ? place.pos - 1 : place.pos));
    });
  }

  get stretches() {
    const { visibleRanges } = this.editor;
    return visibleRanges.length
      ? visibleRanges.map(({ from, to }) => ({ start: from, end: to }))
      : [{ start: 0, end: 0 }];
  }

  /** @param {string} text with LF for every line break, as the editor holds it */
  show(text) {
    if (text === this.#text) return;
    this.#text = text;
    replaceText(this.editor, text);
    this.mark([], 0);
  }

  /**
   * @param {TextMark[]} marks
   * @param {number} [revealed] an offset to scroll to
   */
  mark(marks, revealed) {
    const at = Math.min(revealed ?? 0, this.editor.state.doc.length);
    const reveal = revealed === undefined ? [] : [EditorView.scrollIntoView(at, { yMargin: 24 })];
    this.editor.dispatch({ effects: [setMarks.of(marks), ...reveal] });
  }
}
