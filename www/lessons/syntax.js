// The syntax tree, from the leaves up.

import { keptForRoom } from './arrangement.js';
import { code, current, range, say } from './words.js';

/** @import { NodeView } from '../pkg/kleenoscope.js' */
/** @import { SyntaxTree } from './stage.js' */
/** @import { Lesson, Message, Role, TableSource } from './types.js' */

/** @param {NodeView} node */
export function kindOf({ kind, repeat: [min, max] = [0, undefined, false] }) {
  if (kind !== 'repeat') return kind;
  if (max === undefined) return min === 0 ? 'star' : min === 1 ? 'plus' : 'atLeast';
  if (min === max) return 'exactly';
  return min === 0 && max === 1 ? 'optional' : 'between';
}

/** @type {(tree: SyntaxTree, role: Role, rowCount: number, focusRow?: number) => TableSource} */
export const nodeTable = (tree, role, rowCount, focusRow) => ({
  name: 'table.nodes',
  of: tree,
  rowCount,
  focusRow,
  window: (from, count) => ({
    columns: [{ content: say('table.subexpression') }, { content: say('table.kind') }],
    rows: range(from, count).map((id) => {
      const node = tree.engine.node(id);
      return {
        cells: [
          { content: tree.quote(node.span), isCode: true },
          { content: say(`node.${kindOf(node)}`) },
        ],
        mark: id === focusRow ? 'current' : undefined,
        pointer: { role, state: id },
      };
    }),
  }),
});

/**
 * @param {SyntaxTree} tree
 * @returns {Lesson}
 */
export function syntaxLesson(tree) {
  const { nodeCount } = tree.summary;
  const title = say('title.syntax');
  const caption = say('stage.tree');

  return {
    count: nodeCount + 1,
    sketch(index) {
      if (index === nodeCount) {
        const root = code(tree.engine.node(nodeCount - 1).sign);
        const sentence = [
          nodeCount === 1
            ? say('syntax.onlyLeaf', { root })
            : say('syntax.done', { count: nodeCount, root }),
        ];
        return {
          title,
          sentence,
          target: { drawable: tree, caption },
          tables: [nodeTable(tree, 'target', nodeCount)],
        };
      }
      const node = tree.engine.node(index);
      const [min = 0, max = 0, isLazy] = node.repeat ?? [];
      const inner = node.repeat ? tree.quote(tree.engine.node(node.children[0]).span) : '';
      const args = {
        part: current(tree.quote(node.span)),
        inner: code(inner),
        count: node.children.length,
        min,
        max,
      };
      /** @type {Message[]} */
      const sentence = [
        say(`syntax.${kindOf(node)}`, args),
        ...(isLazy ? [say('syntax.lazy')] : []),
      ];
      return {
        title,
        sentence,
        span: node.span,
        target: {
          drawable: tree,
          caption,
          builtUpTo: index,
          states: { current: [index] },
          arrows: { current: node.children.map((child) => [index, child]) },
        },
        tables: [nodeTable(tree, 'target', index + 1, index)],
      };
    },
  };
}

/**
 * @param {SyntaxTree} tree
 * @returns {Lesson}
 */
export function railroadLesson(tree) {
  const railroad = keptForRoom((room) => tree.engine.railroad(room));
  return {
    count: 1,
    sketch: () => ({
      title: say('railroad.name'),
      sentence: [say('railroad.regex')],
      railroad,
      tables: [],
    }),
  };
}
