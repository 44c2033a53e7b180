// The page under the fingers, against Graphviz alone, and the size of the download.

import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { settle } from '../scripts/lib/browser.js';
import { siteFolder } from '../scripts/lib/site.js';

/** @import { Page } from 'playwright-core' */

const median = (/** @type {number[]} */ times) => times.sort((a, b) => a - b)[times.length >> 1];

/**
 * From a change of the pattern to a diagram that shows it, in ms.
 * @param {Page} page
 * @param {string} pattern
 */
async function timeToPicture(page, pattern) {
  await page.locator('.pattern-input .cm-content').selectText();
  await page.evaluate(() => {
    const layer = /** @type {Element} */ (document.querySelector('[data-role="target"] .layer'));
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
 * @param {Page} page with the site open
 * @param {(pattern: string) => Promise<number>} timeLayout that of Graphviz alone, for the whole DFA
 */
export async function measurePage(page, timeLayout) {
  await page.evaluate(() => {
    const tasks = /** @type {number[]} */ ([]);
    new PerformanceObserver((list) =>
      tasks.push(...list.getEntries().map((it) => it.duration)),
    ).observe({ type: 'longtask' });
    Object.assign(globalThis, { tasks });
  });
  const rows = [];
  for (const [name, tail, rounds] of /** @type {const} */ ([
    ['9 states', 2, 5],
    ['17 states', 3, 5],
    ['129 states, as a neighbourhood', 6, 1],
  ])) {
    const [ours, bare] = /** @type {number[][]} */ ([[], []]);
    for (const symbol of 'cdefg'.slice(0, rounds)) {
      const pattern = `(a|${symbol})*a(a|${symbol}){${tail}}`;
      ours.push(await timeToPicture(page, pattern));
      bare.push(await timeLayout(pattern));
    }
    rows.push([name, Math.round(median(ours)), Math.round(median(bare))]);
  }
  await timeToPicture(page, '(a|b)*a(a|b){12}');
  for (let step = 0; step < 16_000; step += 400) {
    await page.locator('.player input').fill(String(step));
    await settle(page);
  }
  /** @type {number[]} */
  const tasks = await page.evaluate(() => Reflect.get(globalThis, 'tasks'));
  const kilobytes = (/** @type {RegExp} */ names) =>
    Math.round(
      readdirSync(siteFolder)
        .filter((it) => names.test(it))
        .reduce((sum, it) => sum + gzipSync(readFileSync(path.join(siteFolder, it))).length, 0) /
        1000,
    );
  return [
    [['Keystroke to diagram', 'Ours, ms', 'Graphviz alone, ms'], ...rows],
    [
      ['Main thread', 'Tasks over 50 ms', 'Longest, ms'],
      [
        'That typing, and scrubbing through 8,193 states',
        tasks.length,
        tasks.length ? Math.max(...tasks) : '–',
      ],
    ],
    [
      ['Download', 'KB gzipped'],
      ['Engine', kilobytes(/wasm$/)],
      ['Graphviz', kilobytes(/^layout/)],
      ['Whole site', kilobytes(/./)],
    ],
  ];
}
