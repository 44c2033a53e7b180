// From a git URL, at the last commit. Each test builds from nothing, which takes minutes.

import assert from 'node:assert/strict';
import path from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { root } from '../../scripts/lib/process.js';
import { checkInstalled, cleanEnv, emptyProject } from '../node/install.js';

const repository = pathToFileURL(path.resolve(root)).href;

test('the npm package installs from git and works', async (t) => {
  const project = emptyProject(t);
  // Spares it the minutes that wasm-bindgen takes to compile.
  const PATH = path.join(root, '.tools/bin') + path.delimiter + cleanEnv.PATH;
  project.run('npm', ['install', '--no-audit', '--no-fund', `git+${repository}`], {
    ...cleanEnv,
    PATH,
  });
  await checkInstalled(t, project);
});

test('the crate is a plain Rust dependency', (t) => {
  const { write, run } = emptyProject(t);
  write(
    'Cargo.toml',
    `[package]\nname = "user"\nedition = "2024"\n[dependencies]\nkleenoscope.git = "${repository}"`,
  );
  write(
    'src/main.rs',
    `fn main() -> Result<(), kleenoscope::Error> {
      let nfa = kleenoscope::Automaton::from_regex("(a|b)*abb", &Default::default())?;
      Ok(print!("{}", nfa.determinize()?.state_count()))
    }`,
  );
  assert.equal(run('cargo', ['run', '--quiet']), '5');
});
