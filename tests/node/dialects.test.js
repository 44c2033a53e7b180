// `python` and `pcre` against Python's `re` and `pcre2test`.

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import {
  assertSameGroups,
  assertSameLanguages,
  casesOf,
  SHORT_WORDS,
  withLookAround,
} from './dialects.js';

const SEED = Number(process.env.SEED ?? 1);
const run = (program, args, input) =>
  execFileSync(program, args, { input, encoding: 'utf8', maxBuffer: 1 << 28 });

const PYTHON = `
import json, re, sys
def units(text, at): return len(text[:at].encode('utf-16-le')) // 2 if at >= 0 else -1
def answer(pattern, texts, whole=False):
    try: compiled = re.compile(pattern)
    except re.error: return None
    if whole: return [bool(compiled.fullmatch(text)) for text in texts]
    return [[units(text, at) for found in compiled.finditer(text) for span in found.regs for at in span] for text in texts]
json.dump([answer(**case) for case in json.loads(sys.stdin.buffer.read())], sys.stdout)`;
const python = (cases) =>
  JSON.parse(run('python3', ['-W', 'ignore', '-c', PYTHON], JSON.stringify(cases)));

/** pcre2test prints each group and what follows it, which gives its place. */
function pcre(cases) {
  // After its check of UTF, PCRE2 10.42 takes the furthest that a look-behind reaches for the start of the text.
  const subject = (text) =>
    `${[...text].map((it) => `\\x{${it.codePointAt(0).toString(16)}}`).join('')}\\=no_utf_check,allcaptures`;
  const script = cases.map(({ pattern, texts, whole }) => {
    const modifiers = whole ? 'anchored,endanchored' : 'global,allaftertext';
    return `/${Buffer.from(pattern).toString('hex')}/hex,utf,${modifiers}\n${texts.map(subject).join('\n')}\n`;
  });
  const length = (printed) =>
    printed.replace(/\\x\{(\w+)\}/g, (_, code) => String.fromCodePoint(Number(`0x${code}`))).length;
  const blocks = run('pcre2test', ['-q'], script.join('\n'))
    .split(/^\/[\da-f]*\/hex.*\n/m)
    .slice(1);
  assert.equal(blocks.length, cases.length);
  return blocks.map((block, index) => {
    if (block.startsWith('Failed')) return null;
    const { texts, whole } = cases[index];
    return block
      .split(/^.*,allcaptures\n/m)
      .slice(1)
      .map((printed, place) => {
        if (whole) return printed.startsWith(' 0:');
        return [...printed.matchAll(/^ ?\d+: (.*)(?:\n ?\d+\+ (.*))?/gm)].flatMap(
          ([, group, rest = '']) => {
            const end = texts[place].length - length(rest);
            return group === '<unset>' ? [-1, -1] : [end - length(group), end];
          },
        );
      });
  });
}

for (const [syntax, original] of Object.entries({ python, pcre })) {
  test(`${syntax} finds the matches and groups that its original finds`, () => {
    const cases = casesOf(syntax, SEED, 2000);
    assertSameGroups(syntax, cases, original(cases));
  });

  test(`automata for ${syntax} with look-around accept what its original matches`, () => {
    const patterns = withLookAround(syntax, SEED + 1, 150);
    assertSameLanguages(
      syntax,
      patterns,
      original(patterns.map((pattern) => ({ pattern, texts: SHORT_WORDS, whole: true }))),
    );
  });
}
