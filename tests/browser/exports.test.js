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
  assert.match(await exported(user, 'Table (LaTeX)'), /\\begin\{tabular\}\{l\|lll\}/);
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

test('an export is the step on show, with its highlights and its working table', async (t) => {
  const user = await open(t, link({ view: 'convert', regex: '(a|b)*abb', step: 3 }));
  // The Dragon Book's example 3.36: from A, b leads to C = {1, 2, 4, 5, 6, 7}.
  const tikz = await exported(user, /TikZ/);
  assert.doesNotMatch(tikz, /documentclass/);
  assert.match(tikz, /\\node\[state, initial, current\] \(s0\) at .* \{\$A\$\};/);
  assert.match(tikz, /\\node\[state, next\] \(s2\) at .* \{\$C\$\};/);
  assert.match(tikz, /\\node\[state, ghost\] \(s3\)/);
  assert.match(
    await exported(user, 'Table (LaTeX)'),
    /\$C\$\} & \\\{1, 2, 4, 5, 6, 7\\\} & +& +\\\\\n\\end/,
  );
  assert.match(await exported(user, /SVG/), /fill="#fde8c6"/);

  await user.press('End');
  await user.click('Export');
  await user.page.getByLabel('LaTeX as a whole document').check();
  const whole = String(await user.download(/TikZ/));
  assert.match(whole, /^\\documentclass/);
  assert.doesNotMatch(whole, /ghost|current/);
  assert.equal(whole.match(/\\node\[state/g).length, 5);

  await user.follow(
    link({ view: 'search', mode: 'keywords', keywords: 'he\nshe', phase: 'build' }),
  );
  assert.match(await exported(user, 'Table (CSV)'), /^5,she,–,2,"she, he"\r$/m);
});

test('a model solution comes as an article, as slides and as a page that prints alone', async (t) => {
  const user = await open(t, link({ view: 'convert', regex: '(a|b)*abb' }), { locale: 'de' });
  const steps = (tex) => tex.match(/\\textbf\{\d+\. \}/g).length;
  // The start, and then two cells in each of five rows.
  assert.equal(steps(await exported(user, 'Artikel')), 11);
  assert.equal((await exported(user, 'Folien')).match(/\\only</g).length, 12);
  await user.click('Export');
  await user.page.getByLabel('je Zeile oder Runde').check();
  assert.equal(steps(String(await user.download('Artikel'))), 5);

  await user.click('Export');
  await user.click('Drucken');
  await user.page.waitForSelector('.paper');
  assert.deepEqual(await user.texts('.paper :is(h1, h2)'), [
    'Potenzmengenkonstruktion',
    'Gegeben',
    'Schritte',
    'Ergebnis',
  ]);
  await user.page.emulateMedia({ media: 'print' });
  assert.ok((await user.page.isHidden('.page')) && (await user.page.isVisible('.paper table')));
  assert.ok(String(await user.page.pdf()).match(/\/Type \/Page\b/g).length > 1);
});
