#!/usr/bin/env node
// `npx kleenoscope`: serves the built page, or marks submissions.

import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { serve } from './server.js';

const USAGE = `Usage: kleenoscope [--port NUMBER]
       kleenoscope mark (--regex REGEX | --reference FILE) [--syntax NAME]
                        [--form regex|nfa|dfa|complete|minimal] FILE-OR-FOLDER…

Serves the page on 127.0.0.1. The port is --port, else PORT, else 8080; a free one if that is taken.
This file is the same page, and needs no server:
${fileURLToPath(new URL('../dist/kleenoscope.html', import.meta.url))}

mark holds each file, and each one in a folder or a zip, against the solution, and prints CSV.
The reference may be an automaton, a regex or a saved sheet.`;

/** @param {string[]} args */
async function mark(args) {
  if (args.includes('--help') || args.includes('-h')) return console.log(USAGE);
  await import('./node.js');
  /** @type {typeof import('./mark.js')} */
  const built = await import(new URL('../www/pkg/mark.js', import.meta.url).href);
  // A reader such as `head` may leave early.
  process.stdout.on('error', (error) => {
    if (error.code !== 'EPIPE') throw error;
  });
  process.stdout.write(built.mark(args));
}

async function start() {
  const { values } = parseArgs({
    options: { port: { type: 'string' }, help: { type: 'boolean', short: 'h' } },
  });
  const port = values.port ?? (process.env.PORT || '8080');
  if (values.help) console.log(USAGE);
  else if (!/^\d+$/.test(port) || Number(port) > 65_535)
    throw new Error(`The port must be a number up to 65535, not "${port}".`);
  else {
    const { url } = await serve(fileURLToPath(new URL('../dist', import.meta.url)), Number(port));
    console.log(`Kleenoscope is at ${url} (Ctrl+C stops it)`);
  }
}

try {
  await (process.argv[2] === 'mark' ? mark(process.argv.slice(3)) : start());
} catch (error) {
  console.error(`${/** @type {Error} */ (error).message}\n\n${USAGE}`);
  process.exitCode = 2;
}
