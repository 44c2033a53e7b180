// Bundles www/ into dist/.

import { copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { buildEngine } from './engine.js';
import { hostedPage, singleFile } from './html.js';
import { licences } from './licences.js';
import { root } from './process.js';
import { ensureNodeModules } from './setup.js';
import { forOldestBrowsers } from './styles.js';

export const siteFolder = path.join(root, 'dist');

export async function buildSite() {
  ensureNodeModules();
  buildEngine();
  // Imported late: on a fresh clone it was installed only just now.
  const esbuild = await import('esbuild');
  rmSync(siteFolder, { recursive: true, force: true });
  const { metafile } = await esbuild.build({
    absWorkingDir: root,
    entryPoints: {
      main: 'www/main.js',
      style: 'www/styles/index.css',
      'engine-worker': 'www/engine/worker.js',
      'layout-worker': 'www/workers/layout.js',
    },
    outdir: siteFolder,
    bundle: true,
    format: 'iife',
    minify: true,
    metafile: true,
    target: 'es2022',
    loader: { '.woff2': 'file' },
    // Libraries read import.meta.url only to find files that the page hands them itself.
    logOverride: { 'empty-import-meta': 'silent' },
  });
  await esbuild.build({
    absWorkingDir: root,
    entryPoints: ['www/supported.js'],
    outdir: siteFolder,
    bundle: true,
    minify: true,
    target: 'es2015',
  });
  await esbuild.build({
    absWorkingDir: root,
    entryPoints: ['package/mark.js'],
    outfile: 'www/pkg/mark.js',
    bundle: true,
    format: 'esm',
    platform: 'node',
    // The engine lies beside it, and the command has started it.
    plugins: [
      {
        name: 'engine',
        setup: (build) =>
          build.onResolve({ filter: /pkg\/kleenoscope\.js$/ }, () => ({
            path: './kleenoscope.js',
            external: true,
          })),
      },
    ],
  });
  for (const file of ['icon.svg', 'pkg/kleenoscope_bg.wasm']) {
    copyFileSync(path.join(root, 'www', file), path.join(siteFolder, path.basename(file)));
  }
  /** @type {(name: string, content: string) => void} */
  const write = (name, content) => writeFileSync(path.join(siteFolder, name), content);
  write('style.css', await forOldestBrowsers(readFileSync(path.join(siteFolder, 'style.css'))));
  write('licences.txt', await licences(Object.keys(metafile.inputs)));
  write('index.html', hostedPage());
  write('kleenoscope.html', singleFile(siteFolder));
}
