// Markup from any source stays text, in the page and in every export.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { link, useSite } from './page.js';

const open = useSite();

const MARKUP = '<img/id=x><b>&amp;';
const LITERAL = MARKUP.replace('/', '\\/');
const AUTOMATON = `→"${MARKUP}" a *"=1+1"\n"=1+1" "${MARKUP}" "\\input{x}%*/"`;
const base64url = (value) => Buffer.from(JSON.stringify(value)).toString('base64url');

async function assertShownAsText({ page }, context) {
  assert.equal(await page.locator('#x, img:not(.cm-widgetBuffer)').count(), 0, context);
  assert.ok((await page.textContent('body')).includes(MARKUP), context);
}

test('in every field of every view, and in the name of a file', async (t) => {
  const user = await open(t);
  const solution = base64url({
    input: 'regex',
    regex: 'a',
    syntax: 'auto',
    automaton: '',
    sigma: '',
  });
  for (const fields of [
    { view: 'convert', regex: MARKUP, sigma: MARKUP, words: MARKUP, run: MARKUP },
    ...['tree', 'dfa', 'regex', 'grammar', 'code'].map((stage) => ({
      view: 'convert',
      input: 'automaton',
      automaton: AUTOMATON,
      stage,
    })),
    { view: 'convert', regex: MARKUP, present: 'table' },
    { view: 'search', pattern: MARKUP, text: MARKUP, onlyLines: 1 },
    { view: 'search', mode: 'keywords', keywords: MARKUP, text: MARKUP, phase: 'build' },
    { view: 'search', mode: 'replace', command: `s/a/${LITERAL}/`, text: `a ${MARKUP}` },
    { view: 'search', mode: 'scanner', rules: `T = ${MARKUP}\n${MARKUP} = a`, text: MARKUP },
    { view: 'reason', left: MARKUP, rightInput: 'automaton', rightAutomaton: AUTOMATON },
    { view: 'reason', mode: 'exercise', task: MARKUP, solution, answer: MARKUP },
    ...['derive', 'diagrams', 'bnf'].map((mode) => ({
      view: 'grammar',
      mode,
      text: `s = "${MARKUP}" .`,
      word: MARKUP,
    })),
  ]) {
    await user.follow(link(fields));
    await assertShownAsText(user, JSON.stringify(fields));
  }
  await user.follow(link({ view: 'convert' }));
  await user.drop('.view', MARKUP, [0, 1, 2]);
  await user.page.waitForSelector('.notice');
  await assertShownAsText(user, 'a file name');
});

test('in every export of an automaton', async (t) => {
  const user = await open(
    t,
    link({ view: 'convert', input: 'automaton', automaton: AUTOMATON, stage: 'enfa' }),
  );
  async function exported(name) {
    await user.click('Export');
    return String(await user.download(name));
  }
  const asXml = (text) =>
    user.page.evaluate((it) => {
      const { documentElement: root } = new DOMParser().parseFromString(it, 'text/xml');
      const names = [...root.querySelectorAll('[name]')].map((state) => state.getAttribute('name'));
      return {
        foreign: root.querySelectorAll('parsererror, img, b').length,
        text: root.textContent + names,
      };
    }, text);

  for (const stage of ['enfa', 'tree']) {
    await user.stage(stage);
    const { foreign, text } = await asXml(await exported(/SVG/));
    assert.deepEqual([foreign, text.includes('<img/id=x>')], [0, true], stage);
  }
  for (const name of [/TikZ/, 'Table (LaTeX)'])
    assert.doesNotMatch(await exported(name), /\\input|[^\\]%\*|[^\\]&amp/);
  for (const name of ['Table (Markdown)', 'Transitions as Markdown'])
    assert.doesNotMatch(await exported(name), /(?<!\\)<(img|b)/);
  for (const name of ['Table (CSV)', 'Transitions as CSV'])
    assert.doesNotMatch(await exported(name), /(^|[,;])"?=/m);
  assert.match(await exported(/DOT/), /label="<img\/id=x><b>&amp;amp;"/);

  await user.follow(
    link({ view: 'convert', input: 'automaton', automaton: `→"${MARKUP}" < *q`, stage: 'enfa' }),
  );
  const { foreign, text } = await asXml(await exported(/JFLAP/));
  assert.deepEqual([foreign, text.includes(MARKUP)], [0, true]);
});
