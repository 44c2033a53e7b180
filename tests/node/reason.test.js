import assert from 'node:assert/strict';
import { test } from 'node:test';
import { EXERCISES } from '../../www/state/reason.js';
import { Automaton } from './engine.js';

const regex = (pattern) => Automaton.fromRegex(pattern);

test('compare gives the relation and a word or null for each side', () => {
  for (const [left, right, relation, onlyLeft, onlyRight] of [
    ['(a|b)*', '(a*b)*a*', 'equal', null, null],
    ['a+', 'a*', 'subset', null, ''],
    ['a|b', '∅', 'superset', 'a', null],
    ['b|a', 'c', 'disjoint', 'a', 'c'],
    ['(a|b)*ab', 'a(a|b)*', 'overlap', 'bab', 'a'],
  ]) {
    assert.deepEqual(regex(left).compare(regex(right)), { relation, onlyLeft, onlyRight });
  }
});

test('each operation gives its language, and leaves its operands usable', () => {
  const [a, b] = [regex('ab|b'), regex('b|c')];
  for (const [result, expected] of [
    [a.union(b), 'ab|b|c'],
    [a.intersect(b), 'b'],
    [a.minus(b), 'ab'],
    [a.minus(a), '∅'],
    [a.concat(b), 'abb|abc|bb|bc'],
    [a.reverse(), 'ba|b'],
    [a.power(0), 'ε'],
    [a.power(2), 'abab|abb|bab|bb'],
    [a.star(), '(a?b)*'],
    [a.plus(), '(a?b)+'],
    [a.complement(), 'ε|a|aa|ba|bb|(a|b){3,}'],
  ]) {
    assert.equal(result.compare(regex(expected)).relation, 'equal', expected);
  }
  for (const count of [-1, 1.5, '2', undefined])
    assert.throws(() => a.power(count), { kind: 'format' });
  assert.throws(() => a.power(1e9), { kind: 'limit' });
});

test('the solution of each exercise has the words that its task asks for', () => {
  const count = (word, part) =>
    word.split(new RegExp(`(?=${part})`)).length - (word.startsWith(part) ? 0 : 1);
  const tasks = {
    startsAndEnds: (word) => word.startsWith('a') && word.endsWith('b'),
    evenZeros: (word) => word.replaceAll('1', '').length % 2 === 0,
    containsAba: (word) => word.includes('aba'),
    noDoubleOne: (word) => !word.includes('11'),
    thirdLast: (word) => word.at(-3) === 'a',
    sameEnds: (word) => word !== '' && word[0] === word.at(-1),
    no101: (word) => !word.includes('101'),
    evenBoth: (word) => word.length % 2 === 0 && word.replaceAll('a', '').length % 2 === 0,
    abaTwice: (word) => count(word, 'aba') >= 2,
    byThree: (word) => Number.parseInt(word, 2) % 3 === 0,
  };
  assert.deepEqual(Object.keys(EXERCISES), Object.keys(tasks));
  for (const [name, [sigma, pattern]] of Object.entries(EXERCISES)) {
    const solution = regex(pattern);
    for (let number = 1; number < 2048; number++) {
      const word = number
        .toString(2)
        .slice(1)
        .replace(/./g, (digit) => sigma.split(', ')[digit]);
      assert.equal(solution.accepts(word), tasks[name](word), `${name}: ${word}`);
    }
  }
});
