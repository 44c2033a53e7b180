// What goes wrong between a user and the workers loses nothing.

import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { test } from 'node:test';
import { scratch } from '../node/programs.js';
import { seeded } from '../node/random.js';
import { link, useSite } from './page.js';

const open = useSite();

/** Lets a test hold back calls of a method, make them fail, and make a worker die at its next call. */
function meddling() {
  const { postMessage } = Worker.prototype;
  Object.assign(window, { held: [], holds: '', fails: '', deaths: 0 });
  Worker.prototype.postMessage = function (call) {
    if (call.method === window.holds) window.held.push(() => postMessage.call(this, call));
    else if (
      call.method === window.fails ||
      (window.deaths > 0 && !/^(start|ready|set)/.test(call.method) && window.deaths--)
    )
      setTimeout(() => this.onmessage({ data: { crash: 'On purpose.' } }));
    else postMessage.call(this, call);
  };
}
const meddle = (user, settings) => user.page.evaluate((it) => Object.assign(window, it), settings);
async function release(user) {
  await user.page.evaluate(() => {
    window.holds = '';
    for (const send of window.held.splice(0)) send();
  });
  await user.settle();
}
const typed = (user, selector) =>
  user.page.$$eval(`${selector} .cm-line`, (all) =>
    all.map((it) => (it.querySelector('.cm-placeholder') ? '' : it.textContent)).join('\n'),
  );

test('a lone λ is the empty word unless the language names that letter', async (t) => {
  const user = await open(t);
  for (const [regex, isAccepted] of [
    ['[α-ω]', true],
    ['a?', true],
    ['.', false],
    ['[α-κ]', false],
    ['[α-ω]{2}|()', false],
  ]) {
    await user.follow(link({ view: 'convert', regex, syntax: 'ere', run: 'λ' }));
    assert.equal(/is accepted/.test(await user.sentence()), isAccepted, regex);
  }
});

test('what is typed while a drawing is being written stays', async (t) => {
  const user = await open(
    t,
    link({ view: 'convert', input: 'automaton', automaton: '→p a *q', stage: 'tree' }),
    { script: meddling },
  );
  await meddle(user, { holds: 'write' });
  await user.page.getByRole('button', { name: 'Table', exact: true }).click();
  await user.page.locator('.edit-stage .cm-content').fill('→r b *s');
  await release(user);
  assert.equal(await typed(user, '.edit-stage'), '→r b *s');
  assert.match(await user.text('.edit-stage .stage'), /r.*s/s);
});

test('a keystroke cancels no download, and a list that is opened offers the typed one back', async (t) => {
  const user = await open(t, link({ view: 'search', pattern: 'a', text: 'a\nb' }), {
    script: meddling,
  });
  await meddle(user, { holds: 'download' });
  await user.page.getByRole('button', { name: 'Download lines' }).click();
  await user.page.locator('.pattern-input .cm-content').fill('b');
  const [download] = await Promise.all([user.page.waitForEvent('download'), release(user)]);
  assert.equal(String(Buffer.concat(await (await download.createReadStream()).toArray())), 'a\n');

  await user.choose('Kind of search', 'keywords');
  await user.type('mine');
  await user.openFile({ name: 'list.txt', buffer: Buffer.from('theirs') }, /Open a list/);
  await user.page.locator('.pattern-input', { hasText: 'theirs' }).waitFor();
  await user.page.locator('.notice .offer').click();
  assert.match(await typed(user, '.pattern-input'), /^mine/);
});

test('a file that has changed on disk is named as that', async (t) => {
  const [user, file] = [
    await open(t, link({ view: 'search', pattern: 'a' })),
    scratch(t)('log.txt'),
  ];
  writeFileSync(file, 'a');
  await user.openFile(file);
  await user.page.locator('.match-count', { hasText: '1 match' }).waitFor();
  writeFileSync(file, 'a and more');
  await user.choose('Encoding', 'windows-1252');
  assert.match(await user.text('.file-problem'), /can no longer be read/);
});

test('a layout that fails leaves no old picture, and can be tried again', async (t) => {
  const user = await open(t, link({ view: 'convert', regex: 'a', stage: 'minimal' }), {
    script: meddling,
  });
  await meddle(user, { fails: 'render' });
  await user.type('abc');
  await user.page.locator('[data-role="target"]', { hasText: 'could not be drawn' }).waitFor();
  assert.deepEqual(await user.drawn('target', 'edge'), []);
  await meddle(user, { fails: '' });
  await user.page.locator('[data-role="target"] .offer').click();
  await user.settle();
  assert.deepEqual(await user.drawn('target', 'edge'), ['a', 'b', 'c']);
});

const JFLAP =
  '<structure><type>fa</type><state id="0" name="p"><initial/><final/></state><transition><from>0</from><to>0</to><read>0,1</read></transition></structure>';

test('what was said about a file outlasts a reload', async (t) => {
  const user = await open(t);
  await user.drop('.view', 'a.jff', Buffer.from(JFLAP));
  await user.page.waitForSelector('.remarks li');
  const remarks = await user.texts('.remarks li');
  await user.page.waitForURL(/input=automaton/);
  await user.page.reload();
  await user.settle();
  assert.deepEqual(await user.texts('.remarks li'), remarks);
});

test('a random walk loses no input, and ends each time on the screen of its own link', async (t) => {
  const [user, fresh, random] = [
    await open(t, link({ view: 'convert', regex: 'a' }), { script: meddling }),
    await open(t),
    seeded(Number(process.env.SEED ?? 3)),
  ];
  const { page } = user;
  const field = '.view :is(.pattern-input, .rules .text-editor)';
  const inputs = { Convert: 'a' };
  let view = 'Convert';
  const own = () =>
    page
      .locator(field)
      .first()
      .locator('.cm-line')
      .allTextContents()
      .then((it) => it.join('\n'));
  async function replace() {
    const text = random.pattern(['a', 'b', 'ε'], 2).replaceAll('+', '*');
    inputs[view] = view === 'Grammar' ? `S → aS | ${random.string(['a', 'b'], 3)}b` : text;
    await page.locator(`${field} .cm-content`).first().fill(inputs[view]);
  }
  const moves = {
    replace,
    async typeAndUndo() {
      await page.locator(`${field} .cm-content`).first().focus();
      // Edits that follow each other closely are undone together, unless the caret has moved.
      await user.press('ControlOrMeta+Home', 'ControlOrMeta+End', 'b', 'ControlOrMeta+z');
    },
    async switchView() {
      view = random.pick(['Convert', 'Search', 'Reason', 'Grammar']);
      await page.locator('nav').getByRole('button', { name: view }).click();
      await user.settle();
      if (!(view in inputs)) await replace();
    },
    async step() {
      await page.evaluate(() => document.activeElement.blur());
      await user.press('Home', 'ArrowRight');
    },
    async openAndGoBack() {
      await user.drop(
        '.header',
        'work.kleenoscope.json',
        Buffer.from('{"format":"kleenoscope","v":"1","view":"convert","regex":"zz"}'),
      );
      await page.locator(field, { hasText: 'zz' }).waitFor();
      await page.goBack();
      await page.locator(field, { hasText: 'zz' }).waitFor({ state: 'detached' });
    },
    async reload() {
      await page.waitForTimeout(600);
      await page.reload();
    },
    async killWorker() {
      await meddle(user, { deaths: 1 });
      await replace();
    },
  };
  const screen = (it) =>
    Promise.all([
      it.texts('.view .sentence'),
      it.texts('.view .diagram[data-role="target"]:visible .node text'),
      it.texts('.match-count, .headline'),
    ]);
  const done = [];
  for (let move = 1; move <= 42; move++) {
    done.push(random.pick(Object.keys(moves)));
    await moves[done.at(-1)]();
    await user.settle();
    assert.equal(await own(), inputs[view], done.join());
    if (move % 7) continue;
    await user.click('Copy link');
    const { hash } = new URL(await page.evaluate(() => navigator.clipboard.readText()));
    await fresh.page.goto(`about:blank`);
    await fresh.page.goto(new URL(hash, page.url()).href);
    await fresh.settle();
    assert.deepEqual(await screen(user), await screen(fresh), done.join());
    assert.equal(await page.locator('.notice', { hasText: 'On purpose' }).count(), 0);
  }
  assert.deepEqual(new Set(done), new Set(Object.keys(moves)));
});

test('a count that is out of date is dimmed, and a pasted flag that is switched off is named', async (t) => {
  const user = await open(t, link({ view: 'search', pattern: 'b', text: 'a A' }), {
    script: meddling,
  });
  await meddle(user, { holds: 'run' });
  await user.page.locator('.pattern-input .cm-content').fill('/a/gi');
  await user.page.waitForFunction(
    () => getComputedStyle(document.querySelector('.match-count')).opacity < 0.5,
  );
  await release(user);
  assert.equal(await user.page.locator('.searching').count(), 0);
  assert.doesNotMatch(await user.text('.translation'), /switched off/);
  await user.page.getByLabel('Ignore case').uncheck();
  await user.settle();
  assert.match(await user.text('.translation'), /asks to ignore case, but that is switched off/);
});
