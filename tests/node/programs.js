// Other programs as oracles and compilers.

import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { output } from '../../scripts/lib/process.js';

export const needs = (program, mark = '') => ({
  skip: !output(program, ['--version'])?.includes(mark) && `needs ${mark || program}`,
});

/** What a program prints. The status 1, for "nothing found", is allowed if nothing is said about it. */
export function run(program, args, input) {
  const result = spawnSync(program, args, {
    input,
    encoding: 'utf8',
    env: { ...process.env, LC_ALL: 'C.UTF-8' },
  });
  assert.ok(
    result.status === 0 || (result.status === 1 && !result.stderr),
    `${program} ${args.join(' ')}: ${result.stderr}`,
  );
  return result.stdout;
}

/** Gives the paths of files in a folder that goes when the test ends. */
export function scratch(test) {
  const folder = mkdtempSync(path.join(tmpdir(), 'kleenoscope-'));
  test.after(() => rmSync(folder, { recursive: true }));
  return (name) => path.join(folder, name);
}
