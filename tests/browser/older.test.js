// Safari 16.4 and Firefox 115, by taking away what they lack; and a browser that is older still.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { siteFolder } from '../../scripts/lib/site.js';
import { useSite } from './page.js';
import { TOUR } from './tour.js';

const open = useSite();

function withoutNewFeatures() {
  const lacking = [
    [HTMLElement.prototype, 'popover showPopover hidePopover togglePopover'],
    [HTMLButtonElement.prototype, 'popoverTargetElement popoverTargetAction'],
    [
      Element.prototype,
      `checkVisibility ${Object.keys(Element.prototype)
        .filter((it) => it.startsWith('aria'))
        .join(' ')}`,
    ],
    [Object, 'groupBy'],
    [Map, 'groupBy'],
    [Promise, 'withResolvers try'],
    [Array, 'fromAsync'],
    [Set.prototype, 'union intersection difference isSubsetOf'],
    [Iterator.prototype, 'map filter take drop toArray some every find flatMap forEach reduce'],
    [window, 'ClipboardItem requestIdleCallback'],
  ];
  for (const [owner, names] of lacking) for (const name of names.split(' ')) delete owner[name];
}

test('the page works without popovers, light-dark(), :has(), nesting and the unit lh', async (t) => {
  const style = readFileSync(path.join(siteFolder, 'style.css'), 'utf8');
  assert.doesNotMatch(style, /light-dark\(|&/);
  assert.match(style, /-webkit-user-select:none/);
  const user = await open(t, '', { script: withoutNewFeatures, colorScheme: 'dark' });
  // The last rule undoes Chromium's own, which hides what it has not opened itself.
  const lacking = `${style.replaceAll(':has(', ':unknown(').replace(/(\d)lh\b/g, '$1unknown')} [class~=":popover-open"] { display: block }`;
  await user.page.route('**/style.css', (route) =>
    route.fulfill({
      contentType: 'text/css',
      body: lacking,
    }),
  );
  await user.page.reload();
  await user.settle();
  const look = (selector, property) =>
    user.page.$eval(selector, (it, name) => getComputedStyle(it)[name], property);
  assert.equal(await look('[data-role="target"] .node ellipse', 'fill'), 'rgb(29, 32, 39)');
  assert.equal(await look('[data-role="target"] .edge path', 'stroke'), 'rgb(233, 235, 240)');
  assert.notEqual(await look('.sentence', 'minHeight'), 'auto');
  assert.equal(await user.page.getAttribute('[data-stage="dfa"]', 'aria-pressed'), 'true');
  await user.click('Export');
  assert.match(String(await user.download('(TikZ)')), /tikzpicture/);
  assert.equal(await user.page.locator('.sheet:visible').count(), 0);
  for (const screen of ['grep', 'compare', 'derive', 'practice', 'solve']) {
    await user.follow(TOUR[screen]);
    assert.ok(await user.page.locator('.view').first().isVisible(), screen);
    assert.equal(
      await user.page.locator('.notice', { hasText: /wrong|error/i }).count(),
      0,
      screen,
    );
  }
});

test('an older browser gets a plain message', async (t) => {
  const { page } = await open(t);
  assert.equal(await page.locator('#too-old').isVisible(), false);
  await page.addInitScript(() => delete Array.prototype.toSorted);
  await page.reload();
  assert.match(
    await page.locator('#too-old:visible').textContent(),
    /too old.*Safari 16\.4.*zu alt/s,
  );
  assert.equal(await page.locator('.page').count(), 0);
});

test('a phone corrects nothing in a field for symbols', async (t) => {
  const user = await open(t);
  for (const screen of ['subsets', 'practice', 'derive', 'keywords']) {
    await user.follow(TOUR[screen]);
    const settings = await user.page.$$eval('input[type="text"], .cm-content', (all) =>
      all.map((it) =>
        ['autocapitalize', 'autocorrect', 'spellcheck'].map((name) => it.getAttribute(name)).join(),
      ),
    );
    assert.deepEqual([...new Set(settings)], ['off,off,false'], screen);
  }
});
