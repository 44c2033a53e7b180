// In a process of its own, since it measures the most memory that wasm has ever taken.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { testData } from '../../scripts/lib/data.js';
import {
  Haystack,
  memory,
  PageFile,
  PageMatcher,
  PagePattern,
  PageSubstitution,
} from './engine.js';

const MEGABYTE = 1 << 20;

test('200 MB are decoded, searched and replaced in less than three times their size', () => {
  const line = Buffer.from(
    `${'Grüße aus Köln, '.repeat(12)}Nr. 4711 end\r\n`.padStart(256),
    'latin1',
  );
  const slice = Buffer.alloc(4 * MEGABYTE, line);
  const file = new PageFile(200 * MEGABYTE);
  for (let i = 0; i < 50; i++) file.append(slice);
  const text = file.decode();
  const lineCount = (200 * MEGABYTE) / 256;

  const matcher = new PageMatcher(
    new PagePattern('[0-9]{4} end$', { forSearch: true }),
    false,
    false,
    false,
  );
  const findings = matcher.run(text, () => {}).findings();
  assert.deepEqual(
    [text.file().encoding, findings.count, findings.lines(false).count],
    ['windows-1252', lineCount, lineCount],
  );
  assert.deepEqual(text.place(findings.slice(lineCount - 1, 1)[0].start), [lineCount - 1, 246]);
  const after = new PageSubstitution('s/4711/1/', 'bre', text, () => {}).after().text();
  assert.equal(after.length, text.length - 3 * lineCount);
  assert.ok(memory.buffer.byteLength < 600 * MEGABYTE, `${memory.buffer.byteLength / MEGABYTE} MB`);
});

test('a whole dictionary works as keywords', {
  skip: !testData && 'needs the public test data',
}, () => {
  const words = readFileSync(`${testData}/text/words-en.txt`, 'utf8').split('\n').filter(Boolean);
  const text = readFileSync(`${testData}/text/moby-dick.txt`, 'utf8').slice(30_000, 130_000);
  const known = new Set(words);
  const longest = words.reduce((most, word) => Math.max(most, word.length), 0);
  const expected = [];
  for (let end = 1; end <= text.length; end++) {
    for (let start = Math.max(0, end - longest); start < end; start++) {
      if (known.has(text.slice(start, end)))
        expected.push(`${start} ${end} ${text.slice(start, end)}`);
    }
  }
  const found = new Haystack(text).findKeywords(words);
  assert.equal(words.length, 123_115);
  assert.deepEqual(
    Array.from(
      { length: found.length / 3 },
      (_, i) => `${found[3 * i]} ${found[3 * i + 1]} ${words[found[3 * i + 2]]}`,
    ),
    expected,
  );
});
