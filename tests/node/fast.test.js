// In wasm, the tuned searches of the API against the plain ones that the page plays. The texts are a
// few blocks long, so that matches fall on every edge of a block.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Haystack, PageKeywords, PageMatcher, PagePattern, PageText } from './engine.js';
import { seeded } from './random.js';

const SYMBOLS = [...'aaaabbbc  AkKſsä😀€\n', '\r\n', '\r', '\u2028', '\0', 'K', 'abc'];
const LEAVES = [...'aabbcksä😀 .', '[ab]', '[^a]', '\\w', '[ä€]', 'abc', '(ab|cä)'];

function plain(search, text, fields) {
  const haystack = new PageText(text);
  const run =
    search instanceof PageKeywords
      ? search.run('failure', haystack, () => {})
      : search.run(haystack, () => {});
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
