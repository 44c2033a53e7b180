// Finds each tool that the build and the tests need, and installs it if it is missing.

import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { executableSuffix, findProgram, isRoot, output, root, run, stop } from './process.js';

export const wasmTarget = 'wasm32-unknown-unknown';

/** @param {string} file relative to the project's root */
const read = (file) => readFileSync(path.join(root, file), 'utf8');

export function ensureNodeModules() {
  const stamp = 'node_modules/.installed-lock.json';
  const lock = read('package-lock.json');
  if (existsSync(path.join(root, stamp)) && read(stamp) === lock) return;
  console.log('Installing the npm packages.');
  const args = ['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'];
  // On Windows `npm` is a batch file, which only a shell can start.
  const npm = process.env.npm_execpath;
  if (npm) run(process.execPath, [npm, ...args]);
  else run('npm', args);
  writeFileSync(path.join(root, stamp), lock);
}

/** @param {string} name */
const hasDebianPackage = (name) =>
  output('dpkg-query', ['--show', '--showformat', `\${db:Status-Status}`, name]) === 'installed';

/**
 * @param {string[]} packages
 * @param {string} purpose
 */
function ensureDebianPackages(packages, purpose) {
  const missing = packages.filter((name) => !hasDebianPackage(name));
  if (missing.length === 0) return;
  const install = ['install', '-y', '--no-install-recommends', ...missing];
  if (!isRoot) {
    stop(
      `Packages are missing ${purpose}. Run this, then try again:\n\n` +
        `  sudo sh -c 'apt-get update && apt-get ${install.join(' ')}'`,
    );
  }
  console.log(`Installing ${missing.join(', ')} with apt-get, ${purpose}.`);
  run('apt-get', ['update']);
  run('apt-get', install, { DEBIAN_FRONTEND: 'noninteractive' });
}

function hasWasmTarget() {
  const folder = output('rustc', ['--print', 'target-libdir', '--target', wasmTarget]);
  return folder !== null && existsSync(folder);
}

function addWasmTarget() {
  if (!findProgram('rustup')) return false;
  console.log(`Trying: rustup target add ${wasmTarget}`);
  return output('rustup', ['target', 'add', wasmTarget]) !== null && hasWasmTarget();
}

/**
 * A cargo that builds for wasm, and the environment it needs. Where rustup cannot download the
 * target, Debian's Rust packages compile the standard library from source; RUSTC_BOOTSTRAP serves
 * only that.
 * @returns {{ cargo: string, env: import('./process.js').Environment }}
 */
export function ensureWasmToolchain() {
  if (!findProgram('cargo'))
    stop('Rust is missing. Install it from https://rustup.rs and try again.');
  const env = {
    CARGO_TARGET_DIR: path.join(root, 'target/wasm'),
    CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS: '-Ctarget-feature=+simd128',
  };
  if (hasWasmTarget()) return { cargo: 'cargo', env };

  const packages = ['rustc-web', 'cargo-web', 'rust-web-src', 'lld-22'];
  if (!packages.every(hasDebianPackage)) {
    if (addWasmTarget()) return { cargo: 'cargo', env };
    if (!findProgram('apt-get')) {
      stop(
        `Rust's wasm target is missing. Run this, then try again:\n\n  rustup target add ${wasmTarget}`,
      );
    }
    ensureDebianPackages(packages, 'to build for wasm');
  }
  /** @param {string} name */
  const debianProgram = (name) =>
    output('dpkg', ['-L', `${name}-web`])
      ?.split('\n')
      .find((file) => file.endsWith(`bin/${name}`)) ?? stop(`${name}-web holds no ${name}.`);
  return {
    cargo: debianProgram('cargo'),
    env: {
      ...env,
      RUSTC: debianProgram('rustc'),
      RUSTC_BOOTSTRAP: '1',
      CARGO_UNSTABLE_BUILD_STD: 'std,panic_abort',
      CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: 'wasm-ld-22',
    },
  };
}

/** wasm-bindgen's programs, in exactly the version of the library in Cargo.lock. */
export function ensureWasmBindgen() {
  const version =
    read('Cargo.lock').match(/name = "wasm-bindgen"\s+version = "(.+)"/)?.[1] ??
    stop('Cargo.lock names no version of wasm-bindgen.');
  const tools = path.join(root, '.tools');
  const local = path.join(tools, 'bin', `wasm-bindgen${executableSuffix}`);
  let bindgen = [local, findProgram('wasm-bindgen')].find(
    (program) => program && output(program, ['--version'])?.split(' ')[1] === version,
  );
  if (!bindgen) {
    console.log(
      `Installing wasm-bindgen-cli ${version} into .tools; this takes a few minutes, once.`,
    );
    // Not --locked: its lock file pins versions that some registries lack. --debug compiles faster.
    run('cargo', [
      'install',
      'wasm-bindgen-cli',
      '--version',
      version,
      '--debug',
      '--force',
      '--root',
      tools,
    ]);
    bindgen = local;
  }
  const testRunner = path.join(
    path.dirname(bindgen),
    `wasm-bindgen-test-runner${executableSuffix}`,
  );
  return { bindgen, testRunner };
}

export function ensureRustLinters() {
  for (const [command, component] of [
    ['fmt', 'rustfmt'],
    ['clippy', 'clippy'],
  ]) {
    if (output('cargo', [command, '--version']) !== null) continue;
    console.log(`Installing ${component} with rustup.`);
    run('rustup', ['component', 'add', component]);
  }
}

/** Chromium or Chrome: the one that CHROMIUM names, else one on PATH or in its usual place. */
export function findChromium() {
  return (
    process.env.CHROMIUM ??
    findProgram('chromium', 'chromium-browser', 'google-chrome', 'chrome') ??
    [
      '/Applications/Chromium.app/Contents/MacOS/Chromium',
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      `${process.env.PROGRAMFILES}\\Google\\Chrome\\Application\\chrome.exe`,
    ].find((file) => existsSync(file))
  );
}

/** Chromium without its windows, which opens a page in two thirds of the time. */
export const findHeadlessShell = () =>
  process.env.CHROMIUM ? undefined : findProgram('chromium-headless-shell');

export function ensureBrowser() {
  const findDriver = () => process.env.CHROMEDRIVER ?? findProgram('chromedriver');
  if (!(findChromium() && findDriver()) && findProgram('apt-get')) {
    ensureDebianPackages(['chromium', 'chromium-driver'], 'to run the browser tests');
  }
  if (
    isRoot &&
    hasDebianPackage('chromium') &&
    !findHeadlessShell() &&
    output('apt-cache', ['show', 'chromium-headless-shell'])
  )
    ensureDebianPackages(['chromium-headless-shell'], 'to run the browser tests faster');
  const missing =
    'The tests need Chromium or Chrome and the matching chromedriver. ' +
    'Put both on PATH, or name them in CHROMIUM and CHROMEDRIVER.';
  return { chromium: findChromium() ?? stop(missing), driver: findDriver() ?? stop(missing) };
}

export const findFirefox = () =>
  process.env.FIREFOX ??
  findProgram('firefox-esr', 'firefox') ??
  [
    '/Applications/Firefox.app/Contents/MacOS/firefox',
    `${process.env.PROGRAMFILES}\\Mozilla Firefox\\firefox.exe`,
  ].find((file) => existsSync(file));

export function ensureFirefox() {
  if (!findFirefox() && findProgram('apt-get'))
    ensureDebianPackages(['firefox-esr'], 'to run the tests in Firefox');
  if (!findFirefox()) stop('The tests need Firefox. Put it on PATH, or name it in FIREFOX.');
}

export function ensureWebKit() {
  if (findProgram('apt-get'))
    ensureDebianPackages(['webkit2gtk-driver', 'xvfb', 'xauth'], 'to run the tests in WebKit');
}

/** The tests with flex are skipped without it. */
export function ensureOracles() {
  if (findProgram('apt-get') && isRoot)
    ensureDebianPackages(['flex', 'pcre2-utils', 'python3'], 'to compare with');
  const missing = ['python3', 'pcre2test'].find((it) => !findProgram(it));
  if (missing) stop(`The tests compare with ${missing}. Put it on PATH.`);
}

/** The folder with texts in Russian and Chinese. */
export function ensureFortunes() {
  if (findProgram('apt-get'))
    ensureDebianPackages(['fortunes-ru', 'fortunes-zh'], 'to search in other scripts');
  return '/usr/share/games/fortunes';
}

export function ensureLatex() {
  if (findProgram('apt-get'))
    ensureDebianPackages(
      ['texlive-latex-base', 'texlive-latex-recommended', 'texlive-pictures'],
      'to compile the LaTeX exports',
    );
  if (!findProgram('pdflatex'))
    stop('The tests need pdflatex with TikZ and Beamer. Put it on PATH.');
}
