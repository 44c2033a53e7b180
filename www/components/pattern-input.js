// The editor for a pattern, in which any part can be lit.

import { insertNewlineKeepIndent } from '@codemirror/commands';
import { EditorState, StateEffect, StateField } from '@codemirror/state';
import { Decoration, EditorView, keymap } from '@codemirror/view';
import { h } from './dom.js';
import { editing, fitting, leave, replaceText } from './editing.js';

/** @import { Span } from '../pkg/kleenoscope.js' */
/** @typedef {'current' | 'linked' | 'error' | 'group' | 'meant'} Layer */
/** @typedef {Span & { className?: string }} Lit */

/** @type {import('@codemirror/state').StateEffectType<{ layer: Layer, spans: Lit[] }>} */
const light = StateEffect.define();

const lights = StateField.define({
  create: () => Decoration.none,
  update(old, { docChanged, effects, newDoc }) {
    let marks = docChanged ? Decoration.none : old;
    for (const effect of effects) {
      if (!effect.is(light)) continue;
      const { layer, spans } = effect.value;
      const add = spans
        .filter(({ start, end }) => start < end && end <= newDoc.length)
        .map(({ start, end, className }) =>
          Decoration.mark({ class: className ?? `lit-${layer}`, layer }).range(start, end),
        );
      marks = marks.update({
        add,
        sort: true,
        filter: (_from, _to, { spec }) => spec.layer !== layer,
      });
    }
    return marks;
  },
  provide: (field) => EditorView.decorations.from(field),
});

const CODE_OR_VERBOSE =
  /^\s*(\(\?[a-z]*x|[\w.:\s=]*(\(\s*)?([rb@]{0,2}["']|qr[/{]))|\/[a-z]*x[a-z]*;?$/;
const COMMENTS = /\s#.*\n.*\S/;

/**
 * A copied line brings its line break along. One inside a pattern is meant as a symbol, unless the
 * text is code or a verbose pattern.
 * @type {(text: string, isVerbose: boolean, isAll: boolean) => string}
 */
function pasted(text, isVerbose, isAll) {
  const lines = text.replace(/[\r\n]+$/, '').replace(/\r\n?/g, '\n');
  if (isVerbose || CODE_OR_VERBOSE.test(lines.slice(0, 200) + lines.slice(-20))) return lines;
  return isAll && COMMENTS.test(lines.slice(0, 2000))
    ? `(?x)\n${lines}`
    : lines.replaceAll('\n', '\\n');
}

export class PatternInput {
  element = h('div', { class: 'pattern-input' });
  /** Then Enter starts a new line. */
  isVerbose = false;

  /**
   * @param {object} options
   * @param {string} options.name
   * @param {string} options.hint
   * @param {(pattern: string) => void} options.onInput
   * @param {(offset: number | null) => void} options.onPoint
   * @param {(offset: number | null) => void} options.onAsk for the meaning, by pointer or by arrow keys
   */
  constructor({ name, hint, onInput, onPoint, onAsk }) {
    const enter = (/** @type {EditorView} */ view) =>
      (this.isVerbose ? insertNewlineKeepIndent : leave)(view);
    this.editor = new EditorView({
      parent: this.element,
      extensions: [
        lights,
        keymap.of([{ key: 'Enter', run: enter, shift: enter }]),
        editing({ name, hint, onInput }),
        fitting(this.element, (doc) => doc.length),
        EditorState.lineSeparator.of('\n'),
        EditorView.clipboardInputFilter.of((text, { doc, selection: { main } }) => {
          const isAll = main.to - main.from === doc.length;
          return pasted(text, this.isVerbose && !isAll, isAll);
        }),
        EditorView.contentAttributes.compute(['doc'], ({ doc }) => ({
          'aria-multiline': String(doc.lines > 1),
        })),
        EditorView.updateListener.of(({ docChanged, focusChanged, transactions, state, view }) => {
          if (docChanged) this.element.classList.toggle('several-lines', state.doc.lines > 1);
          const isByKey = transactions.some(
            (it) => it.isUserEvent('select') && !it.isUserEvent('select.pointer'),
          );
          const { empty, head } = state.selection.main;
          // No other update may be sent during this one.
          if (docChanged || (focusChanged && !view.hasFocus)) queueMicrotask(() => onAsk(null));
          else if (isByKey)
            queueMicrotask(() => onAsk(empty && head < state.doc.length ? head : null));
        }),
      ],
    });
    /** @type {number | null} */
    let pointed = null;
    const point = (/** @type {number | null} */ offset) => {
      if (offset !== pointed) for (const tell of [onPoint, onAsk]) tell(offset);
      pointed = offset;
    };
    this.element.addEventListener('mousemove', (event) => point(this.#characterAt(event)));
    this.element.addEventListener('mouseleave', () => point(null));
  }

  /** @param {string} pattern */
  show(pattern) {
    if (pattern !== this.editor.state.doc.toString()) replaceText(this.editor, pattern);
  }

  /** @param {string} text */
  insert(text) {
    this.editor.dispatch(this.editor.state.replaceSelection(text), { scrollIntoView: true });
    this.editor.focus();
  }

  /**
   * @param {Layer} layer
   * @param {(Lit | undefined)[]} spans
   */
  light(layer, spans) {
    const lit = spans.filter((span) => span !== undefined);
    const shouldReveal =
      (layer === 'current' || layer === 'error') && lit.length > 0 && !this.editor.hasFocus;
    const reveal = shouldReveal
      ? [EditorView.scrollIntoView(Math.min(lit[0].end, this.editor.state.doc.length))]
      : [];
    this.editor.dispatch({ effects: [light.of({ layer, spans: lit }), ...reveal] });
  }

  /** @param {MouseEvent} event */
  #characterAt({ clientX: x, clientY: y }) {
    const place = this.editor.posAndSideAtCoords({ x, y });
    if (!place) return null;
    const offset = Math.max(0, place.assoc < 0 ? place.pos - 1 : place.pos);
    const box =
      this.editor.coordsForChar(offset) ?? this.editor.coordsForChar(Math.max(0, offset - 1));
    return box && box.left - 1 <= x && x <= box.right + 1 ? offset : null;
  }
}
