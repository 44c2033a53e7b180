// The text being searched, with its matches and the search's cursor. Only what is in view is marked.

import { StateEffect, StateField } from '@codemirror/state';
import {
  Decoration,
  EditorView,
  highlightSpecialChars,
  lineNumbers,
  ViewPlugin,
  WidgetType,
} from '@codemirror/view';
import { countEndedBy } from '../lessons/matches.js';
import { h } from './dom.js';
import { editing, replaceText } from './editing.js';

/** @import { Cursor } from '../lessons/search.js' */
/** @typedef {{ matches?: Uint32Array, cursor?: Cursor }} Marks */

/** @type {import('@codemirror/state').StateEffectType<Marks>} */
const setMarks = StateEffect.define();

/** An edit empties it: offsets into the old text would mark the wrong places. */
const marksField = StateField.define({
  create: () => /** @type {Marks} */ ({}),
  update(marks, { effects, docChanged }) {
    const changes = effects.filter((effect) => effect.is(setMarks)).map(({ value }) => value);
    if (docChanged) return {};
    return changes.length ? Object.assign({}, marks, ...changes) : marks;
  },
});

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

/** @param {EditorView} view */
function decorate({ state, visibleRanges }) {
  const { matches = new Uint32Array(), cursor } = state.field(marksField);
  /** @type {import('@codemirror/state').Range<Decoration>[]} */
  const ranges = [];
  /** @type {(start: number, end: number, className: string) => void} */
  const add = (start, end, className) => {
    if (end > state.doc.length) return;
    const isLineBreak = end === start + 1 && state.doc.lineAt(start).to === start;
    const caret = Decoration.widget({ widget: new Caret(className), side: 1 });
    ranges.push(
      start === end || isLineBreak
        ? caret.range(start)
        : Decoration.mark({ class: className }).range(start, end),
    );
  };
  let index = 0;
  for (const { from, to } of visibleRanges) {
    for (
      index = Math.max(index, countEndedBy(matches, from - 1));
      matches[2 * index] <= to;
      index++
    ) {
      const [start, end] = matches.subarray(2 * index);
      const isAhead = cursor !== undefined && end > cursor.settled;
      add(start, end, `match${isAhead ? ' ahead' : ''}`);
    }
  }
  if (cursor) {
    if (cursor.attemptStart < cursor.start) add(cursor.attemptStart, cursor.start, 'attempt');
    add(cursor.start, cursor.end, 'cursor');
  }
  return Decoration.set(ranges, true);
}

const markings = ViewPlugin.define(
  (view) => ({
    decorations: decorate(view),
    /** @param {import('@codemirror/view').ViewUpdate} update */
    update(update) {
      const hasNewMarks = update.state.field(marksField) !== update.startState.field(marksField);
      // While typing, the old marks move along with the text until the new ones come.
      if (update.docChanged) this.decorations = this.decorations.map(update.changes);
      else if (hasNewMarks || update.viewportChanged) this.decorations = decorate(update.view);
    },
  }),
  { decorations: (plugin) => plugin.decorations },
);

export class TextEditor {
  element = h('div', { class: 'text-editor' });
  #text = '';

  /**
   * @param {object} options
   * @param {string} options.name
   * @param {string} options.hint
   * @param {(text: string) => void} options.onInput
   * @param {(offset: number) => void} options.onClick
   */
  constructor({ name, hint, onInput, onClick }) {
    this.editor = new EditorView({
      parent: this.element,
      extensions: [
        marksField,
        markings,
        lineNumbers(),
        highlightSpecialChars(),
        EditorView.lineWrapping,
        editing({
          name,
          hint,
          onInput: (text) => {
            this.#text = text;
            onInput(text);
          },
        }),
      ],
    });
    this.editor.contentDOM.addEventListener('click', ({ clientX: x, clientY: y }) => {
      const place = this.editor.posAndSideAtCoords({ x, y }, false);
      if (!this.editor.state.selection.main.empty) return;
      // The character under the pointer, and not the gap nearest to it.
      const isOnPrevious =
        place.assoc < 0 && x <= (this.editor.coordsAtPos(place.pos, -1)?.left ?? 0);
      onClick(Math.max(0, isOnPrevious ? place.pos - 1 : place.pos));
    });
  }

  /** @param {string} text with LF for every line break, as the editor holds it */
  show(text) {
    if (text === this.#text) return;
    this.#text = text;
    replaceText(this.editor, text);
    this.editor.dispatch({ effects: EditorView.scrollIntoView(0) });
  }

  /** @param {Marks} marks */
  mark(marks) {
    const at = Math.min(marks.cursor?.start ?? 0, this.editor.state.doc.length);
    const reveal = marks.cursor ? [EditorView.scrollIntoView(at, { yMargin: 24 })] : [];
    this.editor.dispatch({ effects: [setMarks.of(marks), ...reveal] });
  }

  /**
   * Counted from 1, and the column in characters.
   * @param {number} offset
   */
  placeOf(offset) {
    const { doc } = this.editor.state;
    const line = doc.lineAt(Math.min(offset, doc.length));
    const before = line.text.slice(0, offset - line.from);
    return {
      line: line.number,
      column: before.length - (before.match(/[\uDC00-\uDFFF]/g)?.length ?? 0) + 1,
    };
  }
}
