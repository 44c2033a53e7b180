import assert from 'node:assert/strict';
import { existsSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { findProgram, root } from '../../scripts/lib/process.js';
import { checkInstalled, cleanEnv, emptyProject } from './install.js';

test('the tarball installs and works on a machine without Rust', async (t) => {
  const [project, tools] = [emptyProject(t), emptyProject(t)];
  const tarball = project
    .run('npm', ['pack', root, '--ignore-scripts', '--silent'])
    .trim()
    .split('\n')
    .at(-1);
  for (const name of ['node', 'npm', 'npx', 'sh'])
    symlinkSync(findProgram(name), path.join(tools.cwd, name));
  const env = { ...cleanEnv, PATH: tools.cwd };
  project.run('npm', ['install', '--offline', '--no-audit', '--no-fund', `./${tarball}`], env);
  assert.ok(!existsSync(path.join(project.cwd, 'node_modules/kleenoscope/crate')));
  await checkInstalled(t, project, env);
});
