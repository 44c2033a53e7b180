// What a typed text is taken to mean. Nothing here depends on what the page shows.

import { meaningAt } from '../lessons/meaning.js';
import { attempt } from '../lessons/refusal.js';
import { SyntaxTree } from '../lessons/stage.js';
import { PageGuess, PagePattern } from '../pkg/kleenoscope.js';

/** @import { Purpose, Syntax, Wishes } from '../pkg/kleenoscope.js' */

export const guessService = {
  /** @type {(text: string, purpose: Purpose, wishes: Wishes) => ReturnType<typeof attempt<ReturnType<typeof PageGuess.of>>>} */
  guess: (text, purpose, wishes) => attempt(() => PageGuess.of(text, purpose, wishes)),

  /** @type {(pattern: string, purpose: Purpose) => ReturnType<typeof PageGuess.usualSyntax>} */
  usualSyntax: (pattern, purpose) => PageGuess.usualSyntax(pattern, purpose),

  /** @type {(pattern: string, syntax: Syntax, forSearch: boolean, offset: number) => ReturnType<typeof meaningAt>} */
  meaning(pattern, syntax, forSearch, offset) {
    const tree = new SyntaxTree(pattern, new PagePattern(pattern, { syntax, forSearch }));
    const { result } = attempt(() => meaningAt(tree, offset, forSearch));
    tree.free();
    return result;
  },
};
