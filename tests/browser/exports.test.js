// Results on their way out of a view: as files, by the clipboard, and to other views.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { link, useSite } from './page.js';
import { TOUR } from './tour.js';

const open = useSite();

async function exported(user, name) {
  await user.click('Export');
  return String(await user.download(name));
}

test('each view exports its own subject', async (t) => {
  const user = await open(t, link({ view: 'convert', regex: 'ab*', stage: 'minimal' }));
  assert.match(await exported(user, 'Table (LaTeX)'), /\\begin\{tabular\}\{r\|cc\}/);
  await user.click('Export');
  await user.click('Copy the picture');
  await user.page.locator('.notice', { hasText: 'Copied' }).waitFor();
  assert.deepEqual(
    await user.page.evaluate(async () => (await navigator.clipboard.read())[0].types),
    ['image/png'],
  );

  await user.follow(TOUR.scanner);
  assert.match(await exported(user, 'Scanner in C'), /#include/);
  await user.follow(TOUR.compare);
  assert.match(await exported(user, /DOT/), /label="p0,q0"/);
  await user.follow(TOUR.derive);
  assert.deepEqual(
    (await exported(user, /SVG/))
      .match(/(?<=>)\w(?=<\/text)/g)
      .sort()
      .join(''),
    'SSSaab',
  );
});

test('a search goes to Reason, and a result from there to a grammar', async (t) => {
  const user = await open(t, link({ view: 'search', pattern: 'ab+', text: 'abb' }));
  await user.click('Send');
  await user.click('To Reason, as L₂');
  assert.equal(await user.text('[data-side="right"] .pattern-input'), 'ab+');

  await user.follow(link({ view: 'reason', mode: 'combine', operation: 'reversal', left: 'ab' }));
  await user.click('Send');
  await user.click('as a grammar');
  await user.page.waitForSelector('.board pre');
  await user.click('Open in Grammar');
  assert.deepEqual(await user.texts('.grammar-reading .witness'), ['ba']);
});

test('an operand comes from a file, and can be drawn and arranged', async (t) => {
  const user = await open(
    t,
    link({ view: 'reason', mode: 'decide', leftInput: 'automaton', leftAutomaton: '→p' }),
  );
  await user.openFile({ name: 'a.txt', buffer: Buffer.from('→p x q\nq y *r') }, /From a file/);
  await user.page.locator('.answer .witness', { hasText: 'xy' }).first().waitFor();
  await user.click(/^Draw$/);
  await user.click('Auto-layout');
  const places = await user.page.$$eval('.canvas [data-state]', (all) =>
    all.map((it) => it.getBoundingClientRect().x),
  );
  assert.ok(places.length === 3 && places[0] < places[1] && places[1] < places[2], String(places));
});
