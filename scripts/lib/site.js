// Bundles www/ into dist/.

import { copyFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { buildEngine } from './engine.js';
import { root } from './process.js';
import { ensureNodeModules } from './setup.js';

export const siteFolder = path.join(root, 'dist');

export async function buildSite() {
  ensureNodeModules();
  buildEngine();
  // Imported late: on a fresh clone it was installed only just now.
  const esbuild = await import('esbuild');
  rmSync(siteFolder, { recursive: true, force: true });
  await esbuild.build({
    absWorkingDir: root,
    entryPoints: {
      main: 'www/main.js',
      style: 'www/styles/index.css',
      'engine-worker': 'www/workers/engine.js',
      'layout-worker': 'www/workers/layout.js',
    },
    outdir: siteFolder,
    bundle: true,
    format: 'iife',
    minify: true,
    target: 'es2022',
    loader: { '.woff2': 'file' },
    // Libraries read import.meta.url only to find files that the page hands them itself.
    logOverride: { 'empty-import-meta': 'silent' },
  });
  for (const file of ['index.html', 'icon.svg', 'pkg/kleenoscope_bg.wasm']) {
    copyFileSync(path.join(root, 'www', file), path.join(siteFolder, path.basename(file)));
  }
}
