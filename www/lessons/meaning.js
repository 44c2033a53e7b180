// What the part of a pattern means that the user points at.

import { kindOf } from './syntax.js';
import { code, current, say } from './words.js';

/** @import { Subject } from '../pkg/kleenoscope.js' */
/** @import { SyntaxTree } from './stage.js' */
/** @import { Message } from './types.js' */

/** Of ASCII's word characters, with the two others that fold to one. */
const ASCII_WORD = 65;
const DIGITS = 10;
const ALL_SYMBOLS = 0x110000 - 0x800;

/** @type {(written: string, count: number) => Message['key']} */
function setKey(written, count) {
  const isAscii = { d: count <= DIGITS, w: count <= ASCII_WORD };
  if (written === '\\d') return isAscii.d ? 'meaning.digit' : 'meaning.anyDigit';
  if (written === '\\w') return isAscii.w ? 'meaning.word' : 'meaning.anyWord';
  if (written === '\\s') return 'meaning.space';
  if (written === '\\h') return 'meaning.blank';
  if (/^\\[DWSHP]/.test(written)) return 'meaning.opposite';
  if (written.startsWith('\\p')) return 'meaning.property';
  if (written === '.' || written === 'Σ')
    return count > ALL_SYMBOLS - DIGITS && count < ALL_SYMBOLS ? 'meaning.dot' : 'meaning.anything';
  if (written.startsWith('[^')) return 'meaning.negatedClass';
  return /^\p{L}$/u.test(written) ? 'meaning.cases' : 'meaning.class';
}

/** @type {(tree: SyntaxTree, subject: Subject, written: string) => Message[]} */
function sentenceOf(tree, subject, written) {
  const part = current(written);
  switch (subject.kind) {
    case 'aside':
      return [say(`meaning.${subject.aside}`, { part })];
    case 'anchor':
      return [
        say('meaning.anchor', {
          part,
          place: { parts: [say(`anchor.${subject.anchor}`)], style: 'formula' },
        }),
      ];
    case 'group': {
      const { number, name } = subject;
      const key = name ? 'meaning.namedGroup' : number ? 'meaning.group' : 'meaning.brackets';
      return [say(key, { part, number: number ?? 0, name: code(name ?? '') })];
    }
    case 'look': {
      const key = /** @type {const} */ (
        `meaning.${subject.isNegated ? 'not' : 'is'}${subject.isBehind ? 'Behind' : 'Ahead'}`
      );
      return [say(key, { part, body: code(tree.quote(subject.body)) })];
    }
    case 'node': {
      const { node, inner, symbolCount } = subject;
      const kind = kindOf(node);
      const [min = 0, max = 0, isLazy] = node.repeat ?? [];
      if (kind === 'symbol') return [say('meaning.symbol', { part, symbol: code(node.sign) })];
      if (kind === 'set') {
        const opposite = code(`\\${written[1]?.toLowerCase()}${written.slice(2)}`);
        return [say(setKey(written, symbolCount), { part, count: symbolCount, opposite })];
      }
      const args = {
        part,
        inner: code(inner ? tree.quote(inner) : ''),
        count: node.children.length,
        min,
        max,
      };
      const isWorded =
        kind === 'emptyWord' || kind === 'emptyLanguage' || kind === 'star' || kind === 'plus';
      return [
        say(isWorded ? `meaning.${kind}` : `syntax.${kind}`, args),
        ...(isLazy ? [say('meaning.lazy')] : []),
      ];
    }
  }
}

/**
 * @param {SyntaxTree} tree
 * @param {number} offset
 * @param {boolean} isSearch
 */
export function meaningAt(tree, offset, isSearch) {
  const found = tree.engine.explain(offset, isSearch);
  if (!found) return undefined;
  const { subject } = found;
  // A repetition that fills a group has the group's place.
  const inner =
    subject.kind === 'node' && subject.inner && subject.inner.start > found.span.start
      ? subject.inner
      : undefined;
  const span = inner
    ? {
        start: inner.start,
        end: tree.source.slice(0, found.span.end).replace(/[\s)]+$/, '').length,
      }
    : found.span;
  return { span, sentence: sentenceOf(tree, subject, tree.quote(span)) };
}
