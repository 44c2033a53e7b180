// The built site in headless Chromium, for tests and pictures.

import { chromium } from 'playwright-core';
import { serve } from '../../package/server.js';
import { findChromium } from './setup.js';
import { siteFolder } from './site.js';

export async function launchSite() {
  const server = await serve(siteFolder, 0);
  const browser = await chromium.launch({ executablePath: findChromium() });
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
  await page
    .locator('body:not([data-busy], [data-reads]) .view')
    .waitFor({ state: 'attached', timeout: 90_000 });
}
