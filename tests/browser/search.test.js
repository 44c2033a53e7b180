import assert from 'node:assert/strict';
import { test } from 'node:test';
import { link, useSite } from './page.js';

const open = useSite();
const search = (fields) => link({ view: 'search', ...fields });
const TEXT = '😀 Grüße aus Köln\r\nsüße 🎶 Füße';

test('all matches in a pasted text are marked at once', async (t) => {
  const user = await open(t);
  await user.click('Search');
  assert.ok((await user.texts('.text-editor .match')).length > 0);
  await user.paste(TEXT);
  await user.type('\\w+üße|🎶');
  assert.deepEqual(await user.texts('.text-editor .match'), ['Grüße', 'süße', '🎶', 'Füße']);
  assert.equal(await user.text('.match-count'), '4 matches, 2 lines');
  await user.type('KÖLN$');
  assert.equal(await user.text('.match-count'), '0 matches, 0 lines');
  await user.page.getByLabel('Ignore case').check();
  await user.settle();
  assert.deepEqual(await user.texts('.text-editor .match'), ['Köln']);
});

test('the cursor visits each character once, and matches appear behind it', async (t) => {
  const user = await open(t, search({ pattern: 'üße' }));
  await user.paste(TEXT);
  const [read, edges, appeared] = [[], [], []];
  await user.walk(async () => {
    read.push(...(await user.texts('.tape .current')));
    edges.push(...(await user.drawn('target', 'edge', 'next')));
    appeared.push((await user.texts('.text-editor .match:not(.ahead)')).length);
  });
  assert.equal(read.join(''), '😀␣Grüße␣aus␣Köln⏎süße␣🎶␣Füße');
  assert.equal(edges.join(''), 'üßeüßeüße');
  assert.deepEqual(
    [6, 7, 20, 21, 27, 28].map((step) => appeared[step]),
    [0, 1, 1, 2, 2, 3],
  );
});

test('a click in the text goes on from there, and Play runs to the end', async (t) => {
  const user = await open(t, search({ pattern: 'F.ße', text: TEXT }));
  await user.page.locator('.text-editor .match').click({ position: { x: 16, y: 8 } });
  await user.settle();
  assert.equal(await user.text('.position'), 'Line 2, column 9');
  assert.equal(await user.text('.text-editor .cursor'), 'ü');
  assert.deepEqual(await user.drawn('target', 'node', 'current'), ['1']);
  assert.deepEqual(await user.drawn('target', 'node', 'next'), ['2']);
  assert.match((await user.playToEnd('.sentence')).join(), /Füße matches/);
  assert.equal(await user.text('.position'), 'End of text');
});

test('ere takes the longest match and js the first', async (t) => {
  const user = await open(t, search({ pattern: 'a|ab|abc', text: 'abcd' }));
  assert.deepEqual(await user.texts('.text-editor .match'), ['abc']);
  await user.choose('Syntax', 'js');
  assert.deepEqual(await user.texts('.text-editor .match'), ['a']);
});

test('a pattern whose DFA is too large is searched and played on its NFA', async (t) => {
  const user = await open(t, search({ pattern: '(a|b)*a(a|b){30}', text: `c${'a'.repeat(33)}c` }));
  assert.deepEqual(await user.texts('.text-editor .match'), ['a'.repeat(33)]);
  assert.match(await user.text('.note'), /linear in the text/);
  await user.press('Home', 'ArrowRight', 'ArrowRight', 'ArrowRight');
  assert.ok((await user.drawn('target', 'node', 'next')).length > 2);
});

test('a long text keeps only what is in view in the page, and any step is at hand', async (t) => {
  const user = await open(t, search({ pattern: 'ä+' }));
  await user.paste('bär 😀 määh\n'.repeat(100_000));
  assert.equal(await user.text('.match-count'), '200,000 matches, 100,000 lines');
  assert.ok((await user.texts('.text-editor .match')).length < 1000);
  await user.page.locator('.player input').fill('1000002');
  await user.settle();
  assert.equal(await user.text('.position'), 'Line 90,910, column 3');
  await user.page.locator('.notice', { hasText: 'too long for a link' }).waitFor();
});
