// In wasm, the tuned searches against the plain ones. The texts are a
// few blocks long, so that matches fall on every edge of a block.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Haystack, PageKeywords, PageMatcher, PagePattern, PageText } from './engine.js';
import { seeded } from './random.js';

const SYMBOLS = [...'aaaabbbc  AkKſsä😀€\n', '\r\n', '\r', '\u2028', '\0', 'K', 'abc'];
const LEAVES = [
  ...'aabbcksä😀 .',
  '[ab]',
  '[^a]',
  '\\w',
  '[ä€]',
  'abc',
  '(ab|cä)',
  '[a-cä]+',
  '.*',
  '[^b]*',
];

function plain(search, text, fields) {
  const haystack = new PageText(text);
  const run =
    search instanceof PageKeywords
      ? search.run('failure', haystack, () => {}, true)
      : search.run(haystack, () => {}, true);
  const findings = run.findings();
  const found = findings.slice(0, findings.count);
  for (const it of [findings, run, haystack, search]) it.free();
  return found.flatMap(({ start, end, tag }) => [start, end, tag].slice(0, fields));
}

function checkRegex(pattern, { syntax, ignoreCase = false, wholeWord = false }, text) {
  const read = new PagePattern(pattern, { syntax, ignoreCase, forSearch: true });
  const expected = plain(new PageMatcher(read, wholeWord, false, false), text, 2);
  const found = new Haystack(text).find(pattern, { syntax, ignoreCase, wholeWord });
  assert.deepEqual(
    [...found],
    expected,
    JSON.stringify([pattern, syntax, ignoreCase, wholeWord, text.slice(0, 400)]),
  );
}

test('a tuned regex search finds what the plain one finds', () => {
  const random = seeded(7);
  for (let round = 0; round < 6000; round++) {
    const syntax = round % 2 ? 'js' : 'ere';
    const part = () => random.pattern(LEAVES, 2);
    const joint = random.pick(['', '', '', '\\b', '|', syntax === 'js' ? '.*?' : '\\>']);
    const pattern =
      random.pick(['', '', '', '^']) + part() + joint + part() + random.pick(['', '', '$']);
    checkRegex(
      pattern,
      { syntax, ignoreCase: round % 5 === 0, wholeWord: round % 7 === 0 },
      random.string(SYMBOLS, 260),
    );
  }
});

test('so it does when its cache overflows, and when it gives up', () => {
  const random = seeded(8);
  const noise = Array.from({ length: 60_000 }, () => random.pick(['a', 'b'])).join('');
  checkRegex('(a|b)*a(a|b){17}', { syntax: 'ere' }, `${noise}\n${' '.repeat(2_000_000)}`);
  checkRegex('a*b|a', { syntax: 'ere' }, 'a'.repeat(20_000));
});

test('keywords that match almost everywhere are all found', () => {
  const keywords = ['a'.repeat(50), `${'a'.repeat(49)}b`, 'ab'];
  const found = new Haystack(`${'a'.repeat(100_000)}b`).findKeywords(keywords);
  assert.equal(found.length / 3, 100_000 - 49 + 2);
  assert.deepEqual([...found.slice(-6)], [99_951, 100_001, 1, 99_999, 100_001, 2]);
});

test('a tuned keyword search finds what the plain one finds', () => {
  const random = seeded(9);
  const letters = SYMBOLS.filter((it) => !/[\r\n]/.test(it));
  for (let round = 0; round < 1500; round++) {
    const least = random.pick([1, 2, 3, 5, 9, 30]);
    const word = () =>
      Array.from({ length: least + random.below(3) }, () => random.pick(letters)).join('');
    const ignoreCase = round % 3 === 0;
    const search = new PageKeywords(
      Array.from({ length: random.pick([1, 3, 20, 300]) }, word).join('\n'),
      ignoreCase,
    );
    // The page drops repeated keywords.
    const keywords = Array.from({ length: search.count }, (_, index) => search.keyword(index));
    const text = random.string([...SYMBOLS, ...keywords.slice(0, 8)], 120);
    const expected = plain(search, text, 3);
    assert.deepEqual(
      [...new Haystack(text).findKeywords(keywords, { ignoreCase })],
      expected,
      JSON.stringify([keywords, text]),
    );
  }
});

const PROSE = (() => {
  const random = seeded(10);
  const words =
    'the a whale Ahab sea, singing kindness 42 Größe Пушкин ЧЕХОВ радость 李白 😀 \n \r\n'.split(
      ' ',
    );
  return Array.from({ length: 9000 }, () => random.pick(words)).join(' ');
})();

/** The tuning that must find the matches, and a pattern with its syntax or some keywords. */
const CASES = [
  ['fingerprint', '[a-z]+ness', 'ere'],
  ['fingerprint', '\\b\\w+\\b', 'python'],
  ['fingerprint', '.+', 'js'],
  ['fingerprint', '(?i)пушкин|чехов', 'pcre'],
  ['fingerprint', '\\w+(?=,)', 'js'],
  ['fingerprint', '(?s)Ahab.*李白', 'python'],
  ['fingerprint', '(?:[A-Z][a-z]+\\s*){2,100}', 'js'],
  ['landmark', '^.{30,}$', 'ere'],
  ['landmark', '(?m)^\\s*\\w*', 'pcre'],
  ['landmark', '\\A.*', 'python'],
  ['landmark', '(?<=Größe )\\S+', 'js'],
  ['everyPlace', '[a-z]*', 'ere'],
  ['everyPlace', '\\w*?', 'python'],
  ['bitParallel', '.*[aeiou].{20}', 'js'],
  ['bitParallel', '.*?[aeiou].{20}a', 'pcre'],
  ['bitParallel', '(.|ab)*[aeiou].{20}(a|he)*', 'ere'],
  [undefined, '(?s)(.*\\u0000|a)', 'python'],
  ['fingerprint', ['Пушкин', 'kindness']],
  [
    'grams',
    Array.from({ length: 120 }, (_, index) => `whale${' '.repeat(index % 2)}${index}`).concat(
      'ing kind',
    ),
  ],
  [
    'flatDfa',
    Array.from({ length: 120 }, (_, index) =>
      PROSE.slice(7 * index, 7 * index + 1 + (index % 9))
        .toWellFormed()
        .replace(/[\r\n]/g, 'e'),
    ),
  ],
];

for (const [tuning, input, syntax] of CASES) {
  test(`${syntax ? input : `${input.length} keywords`}: ${tuning ?? 'the plain search'} finds the matches, and any step is as the plain search takes it`, () => {
    const [text, quiet] = [new PageText(PROSE), () => {}];
    const pattern = syntax && new PagePattern(input, { syntax, forSearch: true });
    const engines = syntax
      ? [false, true].map(
          (onNfa) => (isPlain) =>
            new PageMatcher(pattern, false, false, onNfa).run(text, quiet, isPlain),
        )
      : ['failure', 'dfa'].map(
          (method) => (isPlain) =>
            new PageKeywords(input.join('\n'), false).run(method, text, quiet, isPlain),
        );
    for (const run of engines) {
      const [tuned, slow] = [run(false), run(true)];
      assert.deepEqual([tuned.tuning(), slow.tuning()], [tuning, undefined]);
      const matches = slow.findings().slice(0, 1e6);
      assert.ok(matches.length > 0);
      assert.deepEqual(tuned.findings().slice(0, 1e6), matches);
      assert.equal(tuned.stepCount, slow.stepCount);
      if (syntax)
        assert.deepEqual(
          [...new Haystack(PROSE).find(input, { syntax })],
          matches.flatMap((it) => [it.start, it.end]),
        );
      for (const share of [1, 0.71, 0.13, 0.5, 0]) {
        const [step, offset] = [
          Math.max(0, Math.floor(share * slow.stepCount) - 20),
          Math.floor(share * PROSE.length),
        ];
        assert.deepEqual(tuned.steps(step, 30), slow.steps(step, 30));
        assert.equal(tuned.stepsBefore(offset), slow.stepsBefore(offset));
      }
    }
  });
}
