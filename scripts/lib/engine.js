// Builds the JavaScript API: the crate as wasm, and its bindings, in www/pkg/.

import { statSync } from 'node:fs';
import path from 'node:path';
import { root, run } from './process.js';
import { ensureWasmBindgen, ensureWasmToolchain, wasmTarget } from './setup.js';

export const wasmFlags = ['--locked', '--release', '--features', 'wasm', '--target', wasmTarget];

/** @param {string} file */
const modified = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

export function buildEngine() {
  const { cargo, env } = ensureWasmToolchain();
  const { bindgen } = ensureWasmBindgen();
  // Not in the manifest, where every test and every program that uses the crate would build it too.
  run(
    cargo,
    ['rustc', ...wasmFlags, '--package', 'kleenoscope', '--lib', '--crate-type', 'cdylib'],
    env,
  );

  const compiled = path.join(env.CARGO_TARGET_DIR, wasmTarget, 'release/kleenoscope.wasm');
  const folder = path.join(root, 'www/pkg');
  if (modified(compiled) < modified(path.join(folder, 'kleenoscope_bg.wasm'))) return;
  run(bindgen, [compiled, '--target', 'web', '--remove-name-section', '--out-dir', folder]);
}
