// `js` with flags, set operations and look-around, against the browser's RegExp.

import { test } from 'node:test';
import {
  assertSameGroups,
  assertSameLanguages,
  casesOf,
  SHORT_WORDS,
  withLookAround,
} from '../node/dialects.js';
import { useSite } from './page.js';

const SEED = Number(process.env.SEED ?? 1);
const open = useSite();

test('js finds the matches and groups that RegExp finds', async (t) => {
  const { page } = await open(t);
  const cases = casesOf('js', SEED, 2000);
  // V8 also tries between the halves of a surrogate pair, against the standard.
  const answers = await page.evaluate(
    (all) =>
      all.map(({ pattern, texts }) =>
        texts.map((text) =>
          [...text.matchAll(new RegExp(pattern, 'dgmv'))]
            .filter(({ index }) => text.slice(index).isWellFormed())
            .flatMap(({ indices }) => indices.flatMap((it) => it ?? [-1, -1])),
        ),
      ),
    cases,
  );
  assertSameGroups('js', cases, answers, '(?v)');
});

test('automata for js with look-around accept what RegExp matches', async (t) => {
  const { page } = await open(t);
  const patterns = withLookAround('js', SEED + 1, 150);
  const answers = await page.evaluate(
    ([all, words]) =>
      all.map((it) => words.map((word) => new RegExp(`^(?:${it})$`, 'v').test(word))),
    [patterns, SHORT_WORDS],
  );
  assertSameLanguages('js', patterns, answers, '(?v)');
});
