// The site's two pages: index.html with its files beside it, and kleenoscope.html with them inside.

import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { root, stop } from './process.js';

/** Those that www/resources.js loads. */
const RESOURCES = ['kleenoscope_bg.wasm', 'engine-worker.js', 'layout-worker.js', 'licences.txt'];

/**
 * Workers start from blobs, and so inherit this. Styles may be inline, as the editor's are.
 * @param {string} scripts
 * @param {string} files where all else may come from
 */
const policy = (scripts, files) =>
  [
    "default-src 'none'",
    `script-src ${scripts} 'wasm-unsafe-eval'`,
    'worker-src blob:',
    `style-src ${files} 'unsafe-inline'`,
    `img-src ${files} blob:`,
    `font-src ${files}`,
    `connect-src ${files}`,
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');

/** @param {Record<'policy' | 'head' | 'body', string>} parts */
const page = (parts) =>
  readFileSync(path.join(root, 'www/index.html'), 'utf8').replace(
    /<!-- (head|body) -->|%(policy)%/g,
    (_, comment, attribute) => Reflect.get(parts, comment ?? attribute),
  );

export const hostedPage = () =>
  page({
    policy: policy("'self'", "'self'"),
    head: '<link rel="icon" href="icon.svg"><link rel="stylesheet" href="style.css">',
    body: '<script src="supported.js"></script><script src="main.js"></script>',
  });

/** @param {string} folder the built site */
export function singleFile(folder) {
  const read = (/** @type {string} */ name) => readFileSync(path.join(folder, name));
  /** @type {(name: string, type: string) => string} */
  const dataUrl = (name, type) => `data:${type};base64,${read(name).toString('base64')}`;
  const style = String(read('style.css')).replace(/(?:\.\/)?([\w-]+\.woff2)/g, (_, name) =>
    dataUrl(name, 'font/woff2'),
  );
  const scripts = ['supported.js', 'main.js'].map((it) => String(read(it)));
  if (/<\/script|<!--/i.test(scripts.join()))
    stop('A script holds markup that would end it inline.');
  const hashes = scripts.map(
    (it) => `'sha256-${createHash('sha256').update(it).digest('base64')}'`,
  );
  const packed = RESOURCES.map(
    (name) =>
      `<script type="text/plain" id="${name}">${gzipSync(read(name)).toString('base64')}</script>`,
  );
  return page({
    policy: policy(hashes.join(' '), 'data:'),
    head: `<link rel="icon" href="${dataUrl('icon.svg', 'image/svg+xml')}"><style>${style}</style>`,
    body: [...packed, ...scripts.map((it) => `<script>${it}</script>`)].join('\n'),
  });
}
