// Running other programs. Set-up runs before `npm ci`, so this uses nothing but Node itself.

import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));
export const executableSuffix = process.platform === 'win32' ? '.exe' : '';
export const isRoot = process.getuid?.() === 0;

/** @typedef {Record<string, string>} Environment */

/**
 * @param {string} message
 * @returns {never}
 */
export function stop(message) {
  console.error(`\n${message}`);
  process.exit(1);
}

/**
 * Runs a program in the project's root with its output shown, and stops if it fails.
 * @param {string} program
 * @param {string[]} args
 * @param {Environment} [env] added to this process's environment
 */
export function run(program, args, env = {}) {
  const result = spawnSync(program, args, {
    cwd: root,
    env: { ...process.env, ...env },
    stdio: 'inherit',
  });
  if (result.status !== 0) {
    stop(`Failed: ${[program, ...args].join(' ')}\n${result.error?.message ?? ''}`);
  }
}

/**
 * What a program prints, or null if it is missing or fails.
 * @param {string} program
 * @param {string[]} args
 */
export function output(program, args) {
  const result = spawnSync(program, args, { cwd: root, encoding: 'utf8', maxBuffer: 1 << 26 });
  return result.status === 0 ? result.stdout.trim() : null;
}

/**
 * The full path of the first of these programs that is on PATH.
 * @param {...string} names
 */
export function findProgram(...names) {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  return names
    .flatMap((name) => folders.map((folder) => path.join(folder, name + executableSuffix)))
    .find((file) => existsSync(file));
}

/**
 * Runs a Node program that an npm package ships, without relying on a shell to find it.
 * @param {string} script its path inside node_modules
 * @param {string[]} args
 */
export function runPackage(script, args) {
  run(process.execPath, [path.join(root, 'node_modules', script), ...args]);
}
