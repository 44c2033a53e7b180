// Serves the built site, on loopback only.

import { readdir, readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import path from 'node:path';

/** @type {Record<string, string>} */
const contentTypes = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain; charset=utf-8',
  '.wasm': 'application/wasm',
  '.woff2': 'font/woff2',
};

/**
 * @param {string} folder holds no subfolders
 * @param {number} port 0 for any free one, which is also taken if this one cannot be had
 * @returns {Promise<{ url: string, close: () => void }>}
 */
export function serve(folder, port) {
  const server = createServer(async (request, response) => {
    const name = request.url?.split('?')[0].slice(1) || 'index.html';
    try {
      // Only names that the folder lists are served, so no path can lead out of it.
      if (!(await readdir(folder)).includes(name)) throw new Error('not listed');
      const body = await readFile(path.join(folder, name));
      const type = contentTypes[path.extname(name)] ?? 'application/octet-stream';
      response.writeHead(200, { 'Content-Type': type, 'Cache-Control': 'no-cache' }).end(body);
    } catch {
      response.writeHead(404).end('Not found');
    }
  });
  return new Promise((resolve, reject) => {
    server.on('error', (/** @type {NodeJS.ErrnoException} */ error) => {
      // Windows answers EACCES for a port that it has reserved.
      if (port === 0 || !['EADDRINUSE', 'EACCES'].includes(error.code ?? '')) return reject(error);
      port = 0;
      server.listen(port, '127.0.0.1');
    });
    server.on('listening', () => {
      const address = /** @type {import('node:net').AddressInfo} */ (server.address());
      resolve({ url: `http://127.0.0.1:${address.port}/`, close: () => server.close() });
    });
    server.listen(port, '127.0.0.1');
  });
}
