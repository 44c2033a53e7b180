// Random patterns in the three dialects of programmers, and the comparison with an original.

import assert from 'node:assert/strict';
import { Automaton, Haystack } from './engine.js';
import { seeded } from './random.js';

const COMMON =
  String.raw`a a a b b c A ä 1 \x20 \n . [ab] [^a] [a-c1] \d \w \W \s \S ^ $ \b \B (?:)`.split(' ');
const OWN = {
  js: String.raw`\p{L} \P{Ll} [^] \u{1F600} [\w--b] [\p{L}&&[^a]] [[ab]1]`,
  python: String.raw`\A \Z \U0001F600 \141 []a] [\b] a*+ [ab]++ b?+ (?#c) (?a:\w) (?a:\b)`,
  pcre: String.raw`\A \Z \z \h \H \R \N \v \x{1F600} \pL \p{Lu} \Qa.\E [[:alpha:]] [[:^digit:]b] a*+ [ab]++ b?+ (?#c) (?i) (?-i) (?U)`,
};
const REPEATS = ['*', '+', '?', '{2}', '{1,2}', '{0,2}', '{2,}'];
const SYMBOLS = [...'aaabbbcAä1 \n', '😀'];

/** Some are not valid, and then both sides must say so. */
export function casesOf(syntax, seed, count) {
  const { below, pick, string } = seeded(seed);
  const leaves = [...COMMON, ...COMMON.slice(0, 6), ...OWN[syntax].split(' ')];
  let names = 0;
  const flat = () => string(['a', 'b', '.', '\\d', '\\b', '(a)', '(?=a)', '(?<!b)', '(?:a|b)'], 2);
  function pattern(depth) {
    const inner = () => pattern(depth - 1);
    const opener = () =>
      pick(['(', '(', '(?:', `(?${syntax === 'python' ? 'P' : ''}<n${names++}>`]);
    if (depth === 0) return pick(leaves);
    return pick([
      () => pick(leaves),
      () => inner() + inner(),
      () => inner() + inner(),
      () => `${opener()}${inner()}|${below(5) ? inner() : ''})`,
      () => `${opener()}${inner()})${pick(REPEATS)}${pick(['', '', '?'])}`,
      () =>
        `${opener()}${inner()}|${below(3) ? inner() : ''})${pick(REPEATS)}${pick(['', '', '?'])}`,
      () => `${pick(['a', '.', '\\w', '[ab]'])}${pick(REPEATS)}${pick(['', '?'])}`,
      () => `(?${pick(['=', '!'])}${inner()})`,
      () => `(?<${pick(['=', '!'])}${syntax === 'js' ? inner() : flat()})`,
      () => `(?${pick(['i', 's', 'm', '-m', 'is', 'm-i'])}:${inner()})`,
    ])();
  }
  return Array.from({ length: count }, () => {
    const flags = syntax === 'js' ? '' : pick(['', '', '', '(?m)', '(?i)', '(?s)', '(?x) ']);
    return {
      pattern: flags + pattern(1 + below(4)),
      texts: Array.from({ length: 4 }, () => string(SYMBOLS, 9)),
    };
  });
}

export const SHORT_WORDS = [0, 1, 2, 3].flatMap(function words(length) {
  return length ? words(length - 1).flatMap((word) => [...'abA1\n'].map((it) => word + it)) : [''];
});

/**
 * `answers` has, for each case, null if the original refuses it, and else for each text what
 * `findGroups` must give. `prefix` goes before our pattern alone.
 */
export function assertSameGroups(syntax, cases, answers, prefix = '') {
  const wrong = [];
  for (const [index, { pattern, texts }] of cases.entries()) {
    for (const [place, text] of texts.entries()) {
      const [haystack, expected] = [new Haystack(text), answers[index]?.[place] ?? null];
      let [groups, matches] = [null, null];
      try {
        groups = [...haystack.findGroups(prefix + pattern, { syntax })];
        matches = [...haystack.find(prefix + pattern, { syntax })];
      } catch (error) {
        if (!error.kind) throw error;
      }
      haystack.free();
      const width = groups?.length ? (2 * groups.length) / matches.length : 2;
      const agrees =
        String(groups?.filter((_, at) => at % width < 2)) === String(matches ?? undefined);
      if (!agrees || JSON.stringify(groups) !== JSON.stringify(expected))
        wrong.push(
          `${pattern} on ${JSON.stringify(text)}: ${groups} (${matches}), not ${expected}`,
        );
    }
  }
  assert.deepEqual(
    wrong.sort((a, b) => a.length - b.length).slice(0, 8),
    [],
    `${wrong.length} differ`,
  );
  assert.ok(
    answers.filter((it) => it?.some((found) => found.length > 2)).length > cases.length / 3,
  );
}

/** `answers` has, for each pattern that the original takes, its verdict on each of `SHORT_WORDS`. */
export function assertSameLanguages(syntax, patterns, answers, prefix = '') {
  for (const [index, pattern] of patterns.entries()) {
    if (!answers[index]) continue;
    const first = Automaton.fromRegex(prefix + pattern, { syntax });
    const nfa = first.removeEpsilon();
    const dfa = nfa.determinize();
    for (const automaton of [first, nfa, dfa, dfa.minimize()]) {
      const wrong = SHORT_WORDS.filter(
        (word, at) => automaton.accepts(word) !== answers[index][at],
      );
      assert.deepEqual(wrong, [], pattern);
      automaton.free();
    }
  }
  assert.ok(answers.filter((it) => it?.includes(true)).length > patterns.length / 4);
}

export const withLookAround = (syntax, seed, count) =>
  casesOf(syntax, seed, 4 * count)
    .map(({ pattern }, index) => (index % 2 ? pattern : `${pattern}.*`))
    .filter((it) => /\(\?<?[=!]/.test(it))
    .slice(0, count);
