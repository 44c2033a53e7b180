// The benchmark: `npm run bench`, or `npm run bench -- book.txt` for a text of your own. With
// `--engine` it leaves the page out. It prints the tables of docs/performance.md.

import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { serve } from '../package/server.js';
import { testData } from './lib/data.js';
import { root, run, stop } from './lib/process.js';
import { ensureBrowser, ensureFortunes, ensureWasmToolchain, wasmTarget } from './lib/setup.js';
import { buildSite, siteFolder } from './lib/site.js';

const { values, positionals } = parseArgs({
  options: { engine: { type: 'boolean' } },
  allowPositionals: true,
});
const ownText = positionals[0] && path.resolve(process.env.INIT_CWD ?? '.', positionals[0]);
const folder = path.join(root, 'target/bench');
const inFolder = (/** @type {string} */ name) => path.join(folder, name);

function gatherTexts() {
  if (ownText) {
    copyFileSync(ownText, inFolder('english.txt'));
    const words = [...new Set(readFileSync(ownText, 'utf8').match(/\p{L}{8,}/gu))];
    return writeFileSync(inFolder('words.txt'), words.slice(0, 2663).join('\n'));
  }
  const texts = path.join(testData || stop('Name a text file: npm run bench -- book.txt'), 'text');
  const files = { english: 'moby-dick', german: 'grimm-maerchen-de', words: 'words-en-length-15' };
  for (const [name, source] of Object.entries(files))
    writeFileSync(inFolder(`${name}.txt`), readFileSync(path.join(texts, `${source}.txt`)));
  const fortunes = ensureFortunes();
  const russian = readdirSync(path.join(fortunes, 'ru'), { withFileTypes: true }).filter(
    (it) => it.isFile() && !it.name.endsWith('.dat'),
  );
  writeFileSync(
    inFolder('russian.txt'),
    russian.map((it) => readFileSync(path.join(fortunes, 'ru', it.name), 'utf8')).join(''),
  );
  writeFileSync(inFolder('chinese.txt'), readFileSync(path.join(fortunes, 'chinese')));
}

async function buildContestants() {
  await buildSite();
  const { cargo, env } = ensureWasmToolchain();
  const targetFolder = path.join(root, 'target/peers');
  run(
    cargo,
    [
      'build',
      '--locked',
      '--release',
      '--target',
      wasmTarget,
      '--manifest-path',
      'bench/peers/Cargo.toml',
    ],
    { ...env, CARGO_TARGET_DIR: targetFolder },
  );
  copyFileSync(path.join(targetFolder, wasmTarget, 'release/peers.wasm'), inFolder('peers.wasm'));
  copyFileSync(path.join(siteFolder, 'kleenoscope_bg.wasm'), inFolder('kleenoscope_bg.wasm'));
  const esbuild = await import('esbuild');
  const contents = "import './bench/engine.js'; import './bench/layout.js';";
  await esbuild.build({
    stdin: { contents, resolveDir: root },
    outfile: inFolder('bench.js'),
    bundle: true,
    format: 'esm',
  });
  writeFileSync(
    inFolder('index.html'),
    '<!doctype html><meta charset="utf-8"><script type="module" src="bench.js"></script>',
  );
}

/** @param {(string | number)[][]} table */
function print([heading, ...rows]) {
  const line = (/** @type {(string | number)[]} */ cells) =>
    `| ${cells.map((it) => it.toLocaleString('en').replaceAll('|', '\\|')).join(' | ')} |`;
  console.log(`\n${[heading, heading.map(() => '---'), ...rows].map(line).join('\n')}`);
}

mkdirSync(folder, { recursive: true });
gatherTexts();
ensureBrowser();
await buildContestants();
// Imported late: on a fresh clone their packages were installed only just now.
const { launchSite, settle } = await import('./lib/browser.js');
const { measureLargeSearch, measureLoading, measurePage } = await import('../bench/page.js');
const [site, server] = [await launchSite(), await serve(folder, 0)];
try {
  const arena = await site.newPage();
  await arena.goto(server.url);
  console.log(
    `${cpus().length} × ${cpus()[0].model}, Chromium ${arena.context().browser()?.version()}`,
  );
  for (const table of await arena.evaluate(
    (hasOthers) => Reflect.get(globalThis, 'run')(hasOthers),
    !ownText,
  ))
    print(table);
  if (!values.engine) {
    const page = await site.newPage();
    await page.goto(site.url);
    await settle(page);
    const timeLayout = (/** @type {string} */ pattern) =>
      arena.evaluate((it) => Reflect.get(globalThis, 'timeLayout')(it), pattern);
    const book = readFileSync(inFolder('english.txt'), 'utf8');
    for (const table of await measurePage(page, timeLayout, book)) print(table);
    await page.close();
    print(
      await measureLargeSearch(site, book, inFolder('large.txt'), (...args) =>
        arena.evaluate((it) => Reflect.get(globalThis, 'timeApi')(...it), args),
      ),
    );
    print(await measureLoading(site));
  }
} finally {
  await site.close();
  server.close();
}
