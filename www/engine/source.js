// Reading files in the engine worker, and writing what is downloaded.

import { PageFile } from '../pkg/kleenoscope.js';

/** @import { Encoding, LineEnding } from '../pkg/kleenoscope.js' */

const SLICE_BYTES = 4 << 20;

/** Browsers refuse a file that has changed since it was chosen. @param {Blob} file */
export function bytesOf(file) {
  try {
    // Only workers have it, and so the page's own types lack it.
    return new Uint8Array(
      new (Reflect.get(globalThis, 'FileReaderSync'))().readAsArrayBuffer(file),
    );
  } catch (error) {
    if (error instanceof DOMException) PageFile.lost();
    throw error;
  }
}

/**
 * @param {Blob} file
 * @param {Encoding | 'auto'} encoding
 * @param {(share: number) => void} [onProgress]
 */
export function readFile(file, encoding, onProgress) {
  const bytes = new PageFile(file.size);
  for (let start = 0; start < file.size; start += SLICE_BYTES) {
    try {
      bytes.append(bytesOf(file.slice(start, start + SLICE_BYTES)));
    } catch (error) {
      bytes.free();
      throw error;
    }
    onProgress?.(start / file.size);
  }
  return bytes.decode(encoding === 'auto' ? undefined : encoding);
}

/**
 * A UTF-8 file, made a piece at a time so that no string holds all of it.
 * @param {number} total
 * @param {number} stride
 * @param {(from: number, count: number) => string} piece
 * @param {LineEnding} lineEnding
 */
export function writeFile(total, stride, piece, lineEnding) {
  const ending = { lf: '\n', crLf: '\r\n', cr: '\r' }[lineEnding];
  const parts = [];
  for (let from = 0; from < total; from += stride) {
    parts.push(new Blob([piece(from, stride).replaceAll('\n', ending)]));
  }
  return new Blob(parts, { type: 'text/plain;charset=utf-8' });
}
