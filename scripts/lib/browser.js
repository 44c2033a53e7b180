// The built site in headless Chromium, for tests and pictures.

import { chromium } from 'playwright-core';
import { serve } from '../../package/server.js';
import { findChromium, findHeadlessShell } from './setup.js';
import { siteFolder } from './site.js';

export async function launchSite() {
  const server = await serve(siteFolder, 0);
  const browser = await chromium.launch({ executablePath: findHeadlessShell() ?? findChromium() });
  return {
    url: server.url,
    /** @param {import('playwright-core').BrowserContextOptions} [options] */
    newPage: (options) =>
      browser.newPage({
        viewport: { width: 1280, height: 800 },
        locale: 'en',
        permissions: ['clipboard-read', 'clipboard-write'],
        ...options,
      }),
    async close() {
      await browser.close();
      server.close();
    },
  };
}

/**
 * Waits until the page is up and neither it nor a worker has anything to do.
 * @param {import('playwright-core').Page} page
 */
export async function settle(page) {
  // A locator would look only every half second after a while.
  await page.evaluate(
    (selector) =>
      new Promise((resolve, reject) => {
        const observer = new MutationObserver(look);
        const timer = setTimeout(() => reject(new Error('The page is still busy.')), 90_000);
        const isIdle = () => document.querySelector(selector) !== null;
        // Work may follow in a task of its own, or once a size has been observed.
        function look() {
          if (isIdle()) requestAnimationFrame(() => setTimeout(() => isIdle() && finish()));
        }
        function finish() {
          observer.disconnect();
          clearTimeout(timer);
          resolve(undefined);
        }
        observer.observe(document, {
          subtree: true,
          childList: true,
          attributeFilter: ['data-busy', 'data-reads'],
        });
        look();
      }),
    'body:not([data-busy], [data-reads]) .view',
  );
}
