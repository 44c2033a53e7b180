// Every check, the quick ones first. `npm test -- rust wasm` runs only the parts named.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, openSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { constants, setPriority } from 'node:os';
import path from 'node:path';
import { testData } from './lib/data.js';
import { wasmFlags } from './lib/engine.js';
import { isRoot, root, run, runPackage, stop } from './lib/process.js';
import {
  ensureBrowser,
  ensureFirefox,
  ensureLatex,
  ensureNodeModules,
  ensureOracles,
  ensureRustLinters,
  ensureWasmBindgen,
  ensureWasmToolchain,
  ensureWebKit,
} from './lib/setup.js';
import { buildSite } from './lib/site.js';

/** @type {Promise<void> | undefined} */
let built;
const ensureSite = () => (built ??= buildSite());

/** The tests that take long: parts of the names of Rust's, and files of `tests/node/`. */
const SLOW = {
  rust: [
    'exhaustive::',
    'fuzz::',
    'practice::',
    'properties::',
    'limit',
    '::search::',
    '::to_regex::',
    'long_',
    '_too_long',
    'every_state',
    'keep_names',
    'operations_',
  ],
  node: [
    'code',
    'dialects',
    'differential',
    'fast',
    'large',
    'latex',
    'lessons',
    'limits',
    'link-fuzz',
    'package',
  ],
};

/**
 * @param {string} folder
 * @param {string[]} [skipped]
 */
function runNodeTests(folder, skipped = []) {
  const files = readdirSync(path.join(root, folder)).filter(
    (name) => name.endsWith('.test.js') && !skipped.includes(path.basename(name, '.test.js')),
  );
  const flags = ['--test', '--test-reporter=spec', '--test-concurrency=2'];
  run(process.execPath, [...flags, ...files.map((name) => path.join(folder, name))]);
}

/** @type {Record<string, () => void | Promise<void>>} */
const parts = {
  lint() {
    ensureRustLinters();
    run('cargo', ['fmt', '--all', '--check']);
    run('cargo', ['clippy', '--locked', '--all-targets', '--all-features', '--', '-D', 'warnings']);
    // These two are workspaces of their own.
    for (const crate of ['bench/peers', 'crate/fuzz']) {
      const manifest = ['--manifest-path', `${crate}/Cargo.toml`];
      run('cargo', ['fmt', ...manifest, '--check']);
      run(
        'cargo',
        ['clippy', '--locked', '--no-default-features', ...manifest, '--', '-D', 'warnings'],
        {
          CARGO_TARGET_DIR: path.join(root, 'target/lint'),
          RUSTFLAGS: '--cfg fuzzing',
        },
      );
    }
    runPackage('@biomejs/biome/bin/biome', ['ci', '--error-on-warnings']);
  },
  async types() {
    await ensureSite();
    runPackage('typescript/bin/tsc', ['--project', 'tsconfig.json']);
  },
  rust() {
    run('cargo', ['test', '--locked', ...(testData ? ['--', '--include-ignored'] : [])]);
  },
  wasm() {
    const { cargo, env } = ensureWasmToolchain();
    const { chromium, driver } = ensureBrowser();
    const args = [
      '--disable-background-networking',
      '--disable-component-update',
      '--no-first-run',
    ];
    if (isRoot) args.push('--no-sandbox');
    const settings = path.join(root, 'target/webdriver.json');
    mkdirSync(path.dirname(settings), { recursive: true });
    writeFileSync(settings, JSON.stringify({ 'goog:chromeOptions': { binary: chromium, args } }));
    run(cargo, ['test', ...wasmFlags, '--test', 'wasm'], {
      ...env,
      CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUNNER: ensureWasmBindgen().testRunner,
      CHROMEDRIVER: driver,
      WASM_BINDGEN_TEST_WEBDRIVER_JSON: settings,
      WASM_BINDGEN_TEST_TIMEOUT: '300',
    });
  },
  async node() {
    ensureOracles();
    ensureLatex();
    await ensureSite();
    runNodeTests('tests/node');
  },
  async browser() {
    ensureBrowser();
    ensureFirefox();
    ensureWebKit();
    await ensureSite();
    runNodeTests('tests/browser');
  },
  async quick() {
    await parts.lint();
    await parts.types();
    const skipped = SLOW.rust.flatMap((name) => ['--skip', name]);
    // Unoptimized, these run for less time than optimizing would take.
    run('cargo', ['test', '--locked', '--lib', '--profile', 'dev', '--', '--quiet', ...skipped]);
    runNodeTests('tests/node', SLOW.node);
  },
  git: () => runNodeTests('tests/git'),
};

// `git` builds everything twice more and `quick` adds nothing, so they run only when named.
const usual = Object.keys(parts).filter((name) => name !== 'git' && name !== 'quick');
const chosen = process.argv.length > 2 ? process.argv.slice(2) : usual;
const unknown = chosen.find((name) => !Object.hasOwn(parts, name));
if (unknown) stop(`There is no part "${unknown}". The parts: ${Object.keys(parts).join(', ')}.`);

/**
 * Runs parts in another process, with the time that this one leaves. Its output comes at the end.
 * @param {string[]} names
 */
function runBeside(names) {
  const log = path.join(root, 'target/beside.log');
  const file = openSync(log, 'w');
  const child = spawn(process.execPath, [process.argv[1], ...names], {
    stdio: ['ignore', file, file],
  });
  if (child.pid) setPriority(child.pid, constants.priority.PRIORITY_BELOW_NORMAL);
  process.on('exit', () => child.kill());
  const ended = once(child, 'exit');
  return async () => {
    const [status] = await ended;
    console.log(readFileSync(log, 'utf8'));
    if (status !== 0) process.exitCode = 1;
  };
}

ensureNodeModules();
// These two need no site, and so cannot disturb the parts that use it.
const beside = chosen.includes('browser')
  ? chosen.filter((it) => ['rust', 'wasm'].includes(it))
  : [];
/** @type {(() => Promise<void>) | undefined} */
let awaitBeside;
for (const name of chosen.filter((it) => !beside.includes(it))) {
  if (beside.length > 0 && !awaitBeside && (name === 'node' || name === 'browser')) {
    // Two processes must not both install.
    ensureBrowser();
    await ensureSite();
    awaitBeside = runBeside(beside);
  }
  console.log(`\n=== ${name} ===`);
  await parts[name]();
}
await awaitBeside?.();
