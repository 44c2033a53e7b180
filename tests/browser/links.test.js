import assert from 'node:assert/strict';
import { test } from 'node:test';
import { link, useSite } from './page.js';

const open = useSite();

test('a reload keeps the input of both views, and the language', async (t) => {
  const user = await open(t);
  await user.type('0* ∪ 1*');
  await user.stage('minimal');
  await user.click('Search');
  await user.paste('süß 😀');
  await user.page.getByRole('button', { name: 'DE', exact: true }).click();
  await user.type('😀');
  await user.page.waitForURL(/pattern=%F0%9F%98%80/);
  await user.page.reload();
  await user.settle();
  assert.equal(await user.text('.match-count'), '1 Treffer, 1 Zeile');
  await user.click('Umwandeln');
  assert.equal(await user.text('.pattern-input'), '0* ∪ 1*');
  assert.equal((await user.drawn('target', 'node')).length, 3);
});

test('a copied link opens on the same step', async (t) => {
  const user = await open(t);
  await user.type('a*ba');
  await user.press('Home', 'ArrowRight');
  await user.click('Copy link');
  const { hash } = new URL(await user.page.evaluate(() => navigator.clipboard.readText()));
  const other = await open(t, hash);
  assert.equal(await other.text('.pattern-input'), 'a*ba');
  assert.equal(await other.sentence(), await user.sentence());
});

test('a damaged or newer link gets a message and changes nothing', async (t) => {
  const user = await open(t, link({ view: 'convert', regex: 'ab' }));
  for (const [hash, message] of [
    ['#v=1&view=convert&regex=%E2%8', /damaged/],
    ['#v=9&view=convert', /newer/],
  ]) {
    await user.page.evaluate((it) => location.assign(it), hash);
    await user.page.locator('.notice', { hasText: message }).waitFor();
    assert.equal(await user.text('.pattern-input'), 'ab');
  }
});

test('the Examples menu opens its examples, in German for a German browser', async (t) => {
  const user = await open(t, '', { locale: 'de-AT' });
  await user.click('Beispiele');
  await user.click(/^Uhrzeiten \(/);
  assert.equal((await user.counts())[3], '7');
  await user.click('Suchen');
  await user.click('Beispiele');
  await user.click('Mailadressen');
  assert.deepEqual(await user.texts('.text-editor .match'), [
    'ada@example.org',
    'grace.h@mail.example.com',
  ]);
  await user.page.goBack();
  await user.page.locator('.pattern-input', { hasText: 'ung(en)?' }).waitFor();
});
