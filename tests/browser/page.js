// Opens the built site in Chromium. Any error in the page or its workers fails the test.

import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { after, before } from 'node:test';
import { launchSite, settle } from '../../scripts/lib/browser.js';

export function useSite() {
  let site;
  before(async () => {
    site = await launchSite();
  });
  after(() => site.close());

  return async function open(test, fragment = '', { url, script, expectsErrors, ...options } = {}) {
    const page = await site.newPage(options);
    const user = new User(page);
    if (script) await page.addInitScript(script);
    page.on('request', (request) => user.requests.push(request.url()));
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    test.after(async () => {
      await page.context().close();
      if (!expectsErrors) assert.deepEqual(errors, []);
    });
    await page.goto((url ?? site.url) + fragment);
    await settle(page);
    return user;
  };
}

export const link = (fields) =>
  `#v=1&${Object.entries(fields)
    .flatMap(([name, value]) => [value].flat().map((it) => `${name}=${encodeURIComponent(it)}`))
    .join('&')}`;

/** Does what a user does, waits for the page to answer, and reads what a user sees. */
class User {
  requests = [];

  constructor(page) {
    this.page = page;
  }

  settle = () => settle(this.page);

  /** Opens a link in the page as it is. */
  async follow(fragment) {
    await this.page.evaluate(
      (it) =>
        new Promise((resolve) => {
          addEventListener('popstate', () => setTimeout(resolve), { once: true });
          location.assign(it);
        }),
      fragment,
    );
    await this.settle();
  }

  async click(name) {
    await this.page.getByRole('button', { name }).first().click();
    await this.settle();
  }

  async stage(name) {
    await this.page.click(`[data-stage="${name}"]`);
    await this.settle();
  }

  async choose(label, value) {
    await this.page.getByRole('combobox', { name: label }).selectOption(value);
    await this.settle();
  }

  async type(pattern) {
    await this.page.click('.pattern-input .cm-content:visible');
    await this.page.keyboard.press('ControlOrMeta+a');
    await this.page.keyboard.type(pattern);
    await this.page.keyboard.press('Enter');
    await this.settle();
  }

  async paste(text) {
    await this.page.evaluate((it) => navigator.clipboard.writeText(it), text);
    await this.page.getByRole('textbox', { name: 'Text', exact: true }).focus();
    await this.page.keyboard.press('ControlOrMeta+a');
    await this.page.keyboard.press('ControlOrMeta+v');
    await this.page.keyboard.press('Escape');
    await this.settle();
  }

  /** `file` is a path, or a name with a buffer. */
  async openFile(file, button = /^Open$/) {
    const [chooser] = await Promise.all([
      this.page.waitForEvent('filechooser'),
      this.page.getByRole('button', { name: button }).click(),
    ]);
    await chooser.setFiles(typeof file === 'string' ? file : { mimeType: 'text/plain', ...file });
  }

  async drop(selector, name, bytes) {
    const dataTransfer = await this.page.evaluateHandle(
      ([name, bytes]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([Uint8Array.from(bytes)], name));
        return transfer;
      },
      [name, [...bytes]],
    );
    await this.page.dispatchEvent(selector, 'drop', { dataTransfer });
    await this.settle();
  }

  /** Clicks a button and returns the file that it saves. */
  async download(name) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), this.click(name)]);
    return readFile(await download.path());
  }

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
    await this.settle();
  }

  /** The sentence of every step, from the first to the last. */
  async walk(visit = () => {}) {
    await this.press('Home');
    const count = Number(await this.page.getAttribute('.player input', 'max')) + 1;
    const sentences = [];
    for (let step = 0; step < count; step++) {
      sentences.push(await this.sentence());
      await visit(step);
      await this.press('ArrowRight');
    }
    return sentences;
  }

  /** Presses Play, waits until the player stops by itself, and returns all that an element said. */
  async playToEnd(selector) {
    await this.page.$eval(selector, (element) => {
      window.said = [];
      new MutationObserver(() => window.said.push(element.textContent)).observe(element, {
        childList: true,
      });
    });
    await this.click(/^Play/);
    await this.page.locator('.play', { hasText: 'Play' }).waitFor();
    await this.settle();
    return this.page.evaluate(() => window.said);
  }

  text = (selector) => this.page.textContent(selector);
  texts = (selector) => this.page.locator(selector).allTextContents();
  sentence = () => this.text('.sentence');
  counts = () => this.texts('.stages .count:not(:empty)');

  /** The labels of the states or edges in one diagram, all or those with a mark. */
  async drawn(role, kind, mark) {
    const marked = mark ? `[data-mark~="${mark}"]` : '';
    const labels = await this.texts(`[data-role="${role}"] .${kind}${marked}:not(.caption) text`);
    return labels
      .map((it) => it.trim())
      .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
  }

  rows = (within = '.lesson') =>
    this.page.$$eval(`${within} tbody tr`, (rows) =>
      rows.map((row) => [...row.cells].map((cell) => cell.textContent)),
    );
}
