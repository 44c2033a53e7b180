// Every LaTeX export goes through pdflatex. LATEX_FOLDER keeps the files there, to be looked at.

import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { after, test } from 'node:test';
import { setLanguage } from '../../www/messages/index.js';
import { blocksOf } from '../../www/paper/document.js';
import { gridOf } from '../../www/paper/grid.js';
import { drawingFile, tableFile, tikzFile, toArticle, toSlides } from '../../www/paper/latex.js';
import { blocksOfSheet } from '../../www/paper/sheet.js';
import { METHODS, STYLES, WAYS } from '../../www/shared/stages.js';
import { languageTask } from '../../www/state/sheet.js';
import { SHEET_EXAMPLES } from '../../www/views/sheet/examples.js';
import { PageManuscript } from './engine.js';
import { pressFor, work } from './press.js';

const kept = process.env.LATEX_FOLDER;
const folder = kept ?? mkdtempSync(path.join(tmpdir(), 'kleenoscope-'));
mkdirSync(folder, { recursive: true });
after(() => kept || rmSync(folder, { recursive: true }));

/** Fails on an error or an overfull box, and gives the log. */
async function compile(name, tex) {
  writeFileSync(path.join(folder, `${name}.tex`), tex);
  const flags = [
    '-interaction=batchmode',
    '-halt-on-error',
    '-no-shell-escape',
    ...(kept ? [] : ['-draftmode']),
  ];
  const error = await new Promise((resolve) =>
    execFile('pdflatex', [...flags, `${name}.tex`], { cwd: folder }, resolve),
  );
  const log = readFileSync(path.join(folder, `${name}.log`), 'latin1');
  assert.deepEqual(log.match(/^(!|Overfull|Missing character).*(\n.*){0,3}/gm), null, name);
  assert.equal(error, null, name);
  return log;
}

const convert = (fields) => work('convert', { regex: 'a*b', ...fields });
const own = (fields) =>
  convert({ input: 'automaton', automaton: '→q0 a q1\nq1 b q0\nq1 a *q2\nq0 b q0', ...fields });
const two = (fields) => work('reason', { left: 'a*b', right: '(a|b)*a', ...fields });
const search = (fields) => work('search', { text: 'she', ...fields });
const grammar = (fields) => work('grammar', { text: 'S -> aS | b', word: 'ab', ...fields });
const named = (names, make) => Object.fromEntries(names.map((it) => [it, make(it)]));

const CONSTRUCTIONS = {
  tree: convert({ stage: 'tree' }),
  railroad: convert({ stage: 'tree', railroad: true }),
  ...named(STYLES, (style) => convert({ stage: 'enfa', style })),
  removal: own({ stage: 'nfa', automaton: '→p ε q\nq a *r' }),
  subsets: convert({ regex: '(a|b)*abb' }),
  ...named(METHODS, (method) => own({ stage: 'minimal', method })),
  ...named(WAYS, (way) =>
    convert({ stage: 'regex', way, regex: way === 'simplify' ? '(a*)*|∅' : 'a*b' }),
  ),
  toGrammar: own({ stage: 'grammar' }),
  run: own({ stage: 'enfa', run: 'aa' }),
  product: two({ mode: 'combine', operation: 'intersection' }),
  complement: two({ mode: 'combine', operation: 'complement' }),
  concatenation: two({ mode: 'combine', operation: 'concatenation' }),
  compare: two({ method: 'pairs' }),
  decide: two({ mode: 'decide', question: 'finite' }),
  nerode: two({ mode: 'nerode' }),
  pump: two({ mode: 'pump', word: 'ab' }),
  failure: search({ mode: 'keywords', keywords: 'he\nshe', phase: 'build' }),
  keywords: search({ mode: 'keywords', keywords: 'he' }),
  grep: search({ pattern: 'h[a-e]' }),
  derivation: grammar({}),
  fromGrammar: grammar({ mode: 'automaton' }),
};

for (const [index, [name, subject]] of Object.entries(CONSTRUCTIONS).entries()) {
  test(`the article and the slides of ${name} compile, with one overlay for each step`, async () => {
    setLanguage(index % 2 ? 'de' : 'en');
    const article = toArticle(
      blocksOf(await pressFor('page').solution(subject, index % 3 ? 'steps' : 'rows')),
    );
    const slides = toSlides(await pressFor('slide').solution(subject, 'steps'));
    const [[{ count }]] = (await pressFor('slide').frames(subject, 'step')).groups;
    assert.doesNotMatch(article + slides, /U\+|undefined|NaN/);
    const [, log] = await Promise.all([compile(name, article), compile(`${name}-slides`, slides)]);
    // TeX logs each page that it ships, and the first has the input.
    const pages = Array.from(log.replaceAll('\n', '').matchAll(/\[(\d+)\s*[\]{]/g), ([, it]) =>
      Number(it),
    );
    assert.equal(Math.max(...pages), count + 1);
  });
}

test('pasted figures and tables fit a text width of 12 cm, with labels of at least 7 pt', async () => {
  setLanguage('en');
  const subjects = [
    convert({ regex: '(a|b)*abb', stage: 'enfa' }),
    convert({ regex: '(0|1(01*0)*1)*(ab|ba)+', stage: 'enfa', step: 12 }),
    convert({ regex: '(a|b)*a(a|b)(a|b)', step: 9 }),
    convert({ regex: '(a|b)*abb', stage: 'minimal', step: 4 }),
    convert({ regex: '(a|b)*abb', stage: 'regex', way: 'kleene', step: 70 }),
    convert({
      regex: '[a-z]+@[a-z]+\\.(com|org|de)',
      syntax: 'ere',
      stage: 'tree',
      railroad: true,
    }),
    search({ mode: 'keywords', keywords: 'he\nshe\nhis\nhers', phase: 'build' }),
    grammar({ text: 'E -> E+E | a', word: 'a+a+a' }),
  ];
  const parts = [];
  for (const subject of subjects) {
    const press = pressFor('pasted');
    const [[frame]] = (await press.frames(subject, 'step', { step: subject.input.step })).groups;
    const tikz = tikzFile(await press.pictures(frame), false);
    for (const [, scale] of tikz.matchAll(/scale=([\d.]+)/g))
      assert.ok(scale >= 0.7, `${scale} ${subject.input.regex}`);
    parts.push(tikz, ...(frame.tables ?? []).map((it) => tableFile(gridOf(it), false)));
  }
  const { manuscript } = PageManuscript.read('→a x b\nb x c\nc x d\nd x e\ne x f\nf x *g', false);
  for (const [index, state] of manuscript.states.entries()) state.position = [200 * index, 0];
  parts.push(drawingFile(PageManuscript.write(manuscript, 'tikz'), false));
  const needs = new Set(parts.flatMap((it) => it.match(/(?<=^% +)\\use.*/gm)));
  await compile(
    'pasted',
    `\\documentclass{article}\\setlength{\\textwidth}{12cm}\n${[...needs].join('\n')}\n\\begin{document}\n${parts.join('\n')}\n\\end{document}`,
  );
});

test('what users write stays text, however odd or long', async () => {
  const signs = '\\input{x} %&#_^~$ "<>|[a]* -- ,, ßÐőą€ 😀 Ж';
  const automaton = `→"${signs.replace(/[\\"]/g, '\\$&')}" "%","#","\\\\","{" *"[x]"\n"[x]" "*","&" "*y"`;
  const subject = own({ automaton, stage: 'regex' });
  const text = `${signs}\n$\\input{x}$ $a^b^c_d'^e$ $\\text{50% & #}$ $\\frac12$ ${'w'.repeat(300)} $${'a'.repeat(200)}$`;
  const tasks = [
    languageTask({ left: 'ab'.repeat(60), sigma: 'a, b, %' }, text),
    { ...subject, text },
  ];
  const sheet = toArticle(
    await blocksOfSheet(pressFor('page'), { title: signs.repeat(3), tasks }, 'steps'),
  );
  const slides = toSlides(await pressFor('slide').solution(subject, 'rows'));
  assert.doesNotMatch(sheet + slides, /\\input|\\frac/);
  await Promise.all([compile('odd', sheet), compile('odd-slides', slides)]);
});

test('a sheet compiles with its solutions, and has none without', async () => {
  setLanguage('de');
  const [{ entries }] = SHEET_EXAMPLES.de;
  const [plain, solved] = await Promise.all(
    [undefined, 'rows'].map(async (it) =>
      toArticle(await blocksOfSheet(pressFor('page'), entries[0].state.sheet, it)),
    ),
  );
  assert.doesNotMatch(plain, /Lösung|tabular/);
  assert.equal(plain.match(/begin\{tikzpicture/g).length, 2);
  assert.equal(solved.match(/Lösung/g).length, 3);
  await Promise.all([compile('sheet', plain), compile('sheet-solved', solved)]);
});
