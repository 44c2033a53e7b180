// The page under the fingers, against Graphviz alone, and the size of the download.

import { once } from 'node:events';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { settle } from '../scripts/lib/browser.js';
import { siteFolder } from '../scripts/lib/site.js';

/** @import { Page } from 'playwright-core' */

const median = (/** @type {number[]} */ times) => times.sort((a, b) => a - b)[times.length >> 1];

/**
 * From a change of the pattern to that of an element, in ms.
 * @param {Page} page
 * @param {string} pattern
 */
async function timeToChange(page, pattern, selector = '[data-role="target"] .layer') {
  await page.locator('.pattern-input .cm-content').selectText();
  await page.locator(selector).evaluate((layer) => {
    const time = new Promise((resolve) => {
      addEventListener(
        'beforeinput',
        ({ timeStamp }) =>
          new MutationObserver(() => resolve(performance.now() - timeStamp)).observe(layer, {
            childList: true,
          }),
        { once: true, capture: true },
      );
    });
    Object.assign(globalThis, { time });
  });
  await page.keyboard.insertText(pattern);
  const time = await page.evaluate(() => Reflect.get(globalThis, 'time'));
  await settle(page);
  return /** @type {number} */ (time);
}

/**
 * Inputs that fill the page, each in its own way.
 * @param {string} book
 * @returns {Record<string, Record<string, string>>} the fields of their links
 */
const heavyInputs = (book) => ({
  'A DFA of 8,193 states': { view: 'convert', regex: '(a|b)*a(a|b){12}' },
  'The table of pairs for 33 states': {
    view: 'convert',
    regex: '(a|b)*a(a|b){4}',
    stage: 'minimal',
  },
  'An ε-NFA of 6,000 states': { view: 'convert', regex: '(a|b){1000}', stage: 'enfa' },
  '`[a-z]+ing` in 1 MB': { view: 'search', pattern: '[a-z]+ing', text: book.slice(0, 1e6) },
  '`s/[a-z]/<&>/g` in 1 MB': {
    view: 'search',
    mode: 'replace',
    command: 's/[a-z]/<&>/g',
    text: book.slice(0, 1e6),
  },
});

/**
 * Types, scrubs and plays, and returns how long each task over 50 ms took.
 * @param {Page} page
 * @param {Record<string, string>} fields
 */
async function longTasks(page, fields) {
  const link = Object.entries(fields).map(([name, it]) => `&${name}=${encodeURIComponent(it)}`);
  await page.evaluate((fragment) => location.assign(fragment), `#v=1${link.join('')}`);
  await page.waitForTimeout(500);
  await settle(page);
  const watch = await page.evaluateHandle(() => {
    const tasks = /** @type {number[]} */ ([]);
    const observer = new PerformanceObserver((list) =>
      tasks.push(...list.getEntries().map((it) => it.duration)),
    );
    observer.observe({ type: 'longtask' });
    return { tasks, observer };
  });
  await page.locator('.pattern-input .cm-content').focus();
  for (const key of ['End', 'a', 'b', 'Backspace', 'Backspace', 'Escape']) {
    await page.keyboard.press(key);
    await settle(page);
  }
  const scrubber = page.locator('.player input');
  const last = Number(await scrubber.getAttribute('max'));
  for (let share = 19; share >= 0; share--) {
    await scrubber.fill(String(Math.floor((last * share) / 20)));
    await settle(page);
  }
  await page.getByRole('combobox', { name: 'Speed' }).selectOption('8');
  await page.locator('.play').click();
  await page.waitForTimeout(3000);
  return watch.evaluate(({ tasks, observer }) => {
    observer.disconnect();
    return tasks;
  });
}

/**
 * @param {Page} page with the site open
 * @param {(pattern: string) => Promise<number>} timeLayout that of Graphviz alone, for the whole DFA
 * @param {string} book
 */
export async function measurePage(page, timeLayout, book) {
  // The browser optimizes wasm as it runs, so both sides warm up.
  for (const symbol of 'stuvwxyz') {
    const pattern = `(a|${symbol})*a(a|${symbol}){3}`;
    await timeToChange(page, pattern);
    await timeLayout(pattern);
  }
  const rows = [];
  for (const [name, tail, rounds] of /** @type {const} */ ([
    ['9 states', 2, 9],
    ['17 states', 3, 9],
    ['129 states', 6, 3],
  ])) {
    const [ours, bare] = /** @type {number[][]} */ ([[], []]);
    for (const symbol of 'cdefghijk'.slice(0, rounds)) {
      const pattern = `(a|${symbol})*a(a|${symbol}){${tail}}`;
      ours.push(await timeToChange(page, pattern));
      bare.push(await timeLayout(pattern));
    }
    rows.push([name, Math.round(median(ours)), Math.round(median(bare))]);
  }
  const busy = [];
  for (const [name, fields] of Object.entries(heavyInputs(book))) {
    const tasks = await longTasks(page, fields);
    busy.push([name, tasks.length, tasks.length ? Math.max(...tasks) : '–']);
  }
  const kilobytes = (/** @type {RegExp} */ names) =>
    Math.round(
      readdirSync(siteFolder)
        .filter((it) => names.test(it))
        .reduce((sum, it) => sum + gzipSync(readFileSync(path.join(siteFolder, it))).length, 0) /
        1000,
    );
  return [
    [['Keystroke to diagram', 'Ours, ms', 'Graphviz alone, ms'], ...rows],
    [['Typing, scrubbing and playing', 'Tasks over 50 ms', 'Longest, ms'], ...busy],
    [
      ['Download', 'KB gzipped'],
      ['Engine', kilobytes(/wasm$/)],
      ['Graphviz', kilobytes(/^layout/)],
      ['Whole site', kilobytes(/^(?!kleenoscope\.html|licences)/)],
    ],
  ];
}

/** @typedef {Awaited<ReturnType<typeof import('../scripts/lib/browser.js').launchSite>>} Site */

const LARGE_BYTES = 100e6;

/**
 * From a keystroke until the count of matches is on show.
 * @param {Site} site
 * @param {string} book
 * @param {string} file where the large text can be written
 * @param {(times: number, searches: (string | string[])[]) => Promise<number[]>} timeApi
 */
export async function measureLargeSearch(site, book, file, timeApi) {
  const times = Math.round(LARGE_BYTES / Buffer.byteLength(book));
  writeFileSync(file, book.repeat(times));
  const searches = {
    regex: ['[a-z]+ness', '[a-z]+less', '[a-z]+ment'],
    keywords: ['Queequeg', 'Starbuck', 'harpoon'],
  };
  const rows = [];
  for (const [mode, inputs] of Object.entries(searches)) {
    const page = await site.newPage();
    await page.goto(`${site.url}#v=1&view=search&mode=${mode}&pattern=Ahab&keywords=Ahab`);
    await settle(page);
    const [chooser] = await Promise.all([
      page.waitForEvent('filechooser'),
      page.getByRole('button', { name: 'Open', exact: true }).click(),
    ]);
    await chooser.setFiles(file);
    await page.locator('.match-count', { hasText: /\d,\d{3}/ }).waitFor();
    const own = [];
    for (const input of [...inputs, ...inputs, ...inputs]) {
      await settle(page);
      own.push(await timeToChange(page, input, '.match-count'));
    }
    await page.close();
    const api = await timeApi(
      times,
      inputs.map((it) => (mode === 'regex' ? it : [it])),
    );
    rows.push([
      `\`${inputs[0]}\` and the like, as ${mode}`,
      Math.round(median(own)),
      Math.round(median(api)),
    ]);
  }
  rmSync(file);
  return [['Keystroke to count, in 100 MB', 'Page, ms', 'API, ms'], ...rows];
}

/** From a host that compresses. @param {Site} site */
export async function measureLoading(site) {
  const files = new Map(
    readdirSync(siteFolder).map((it) => [
      `/${it}`,
      gzipSync(readFileSync(path.join(siteFolder, it))),
    ]),
  );
  const types = { '.html': 'text/html', '.css': 'text/css', '.js': 'text/javascript' };
  const server = createServer(({ url = '' }, response) => {
    response.writeHead(200, {
      'content-encoding': 'gzip',
      'content-type': Reflect.get(types, path.extname(url)) ?? 'application/octet-stream',
    });
    response.end(files.get(url));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  const times = [];
  for (let round = 0; round < 3; round++) {
    const page = await site.newPage();
    const session = await page.context().newCDPSession(page);
    await session.send('Network.enable');
    await session.send('Network.emulateNetworkConditions', {
      offline: false,
      latency: 20,
      downloadThroughput: 10e6 / 8,
      uploadThroughput: -1,
    });
    await page.goto(`http://127.0.0.1:${port}/index.html`, { waitUntil: 'commit' });
    const shown = await page.waitForFunction(
      () => document.querySelector('[data-role="target"] .node') && performance.now(),
    );
    times.push(Number(await shown.jsonValue()));
    await page.context().close();
  }
  server.close();
  return [
    ['First diagram', 'ms'],
    ['At 10 Mbit/s and 20 ms', Math.round(median(times))],
  ];
}
