// Links and saved files, damaged at random. With FUZZ_SECONDS it goes on for that long.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readLink, writeLink } from '../../www/state/link.js';
import { readSaved, writeSaved } from '../../www/state/saved.js';
import { BLANK, VIEWS } from '../../www/state/state.js';
import { FIXTURES } from '../fixtures/index.js';
import { seeded } from './random.js';

const PIECES = [
  ...'&=%#+.,:"[]{}\\0-9ä😀\uD800',
  '%00',
  '%0D',
  '%ED%A0%80',
  'null',
  '1e9',
  '&step=',
];
const NAMES = ['__proto__', 'constructor', 'view', 'v', 'omitted', 'search.', 'file', 'present'];
const seconds = Number(process.env.FUZZ_SECONDS ?? 0);

function fuzz(samples, read, write) {
  const random = seeded(seconds ? Date.now() % 2 ** 31 : 11);
  const deadline = Date.now() + 500 * seconds;
  let opened = 0;
  for (let round = 0; round < 8000 || Date.now() < deadline; round++) {
    let text = random.pick(samples);
    for (let edits = 1 + random.below(3); edits > 0; edits--) {
      const [at, other] = [random.below(text.length + 1), random.pick(samples)];
      const stretch = other.slice(random.below(other.length)).slice(0, random.below(30));
      const piece = random.pick(['', random.pick(PIECES), random.pick(NAMES), stretch]);
      text = text.slice(0, at) + piece + text.slice(at + random.below(4));
    }
    const { state, problem } = read(text);
    if (!state) {
      assert.match(problem, /^(damaged|newer)$/, text);
      continue;
    }
    opened++;
    for (const view of VIEWS.filter((it) => state[it])) {
      assert.deepEqual(Object.keys(state[view]), Object.keys(BLANK[view]), text);
      for (const [name, blank] of Object.entries(BLANK[view]))
        if (blank !== null) assert.equal(typeof state[view][name], typeof blank, text);
    }
    // Writing may mend a lone surrogate, but only once.
    const again = read(write({ ...BLANK, ...state })).state;
    assert.deepEqual(read(write({ ...BLANK, ...again })).state, again, text);
  }
  assert.ok(opened > 1000, `only ${opened} opened`);
}

test('any link opens as a whole state or is refused', () => {
  const links = FIXTURES.map(({ link }) => link);
  fuzz(links, readLink, (state) => writeLink(state, []).fragment);
});

test('so does any saved file', () => {
  const files = FIXTURES.map(({ saved }) => saved);
  fuzz(files, readSaved, (state) => writeSaved(state).text);
});
