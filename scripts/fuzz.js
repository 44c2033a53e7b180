// Coverage-guided fuzzing: `npm run fuzz`, or `npm run fuzz -- --seconds 600 regex sed`.
// The corpus and any input that fails are kept in target/fuzz/.

import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { executableSuffix, output, root, run, stop } from './lib/process.js';

const { values, positionals } = parseArgs({
  options: { seconds: { type: 'string', default: '60' } },
  allowPositionals: true,
});
const [seeds, folder] = ['crate/fuzz/seeds', 'target/fuzz'].map((it) => path.join(root, it));
const known = [...readdirSync(seeds).map((it) => path.parse(it).name), 'link'];
const unknown = positionals.find((it) => !known.includes(it));
if (unknown) stop(`There is no target "${unknown}". The targets: ${known.join(', ')}.`);

function build() {
  // Naming the host as the target keeps the flags away from build scripts.
  const host = output('rustc', ['--print', 'host-tuple']) ?? stop('Rust is missing.');
  const coverage = ['level=4', 'inline-8bit-counters', 'pc-table', 'trace-compares'];
  const flags = coverage.map((it) => `-Cllvm-args=-sanitizer-coverage-${it}`);
  run(
    'cargo',
    [
      'build',
      '--locked',
      '--release',
      '--manifest-path',
      'crate/fuzz/Cargo.toml',
      '--target',
      host,
    ],
    {
      CARGO_TARGET_DIR: folder,
      RUSTFLAGS: ['--cfg', 'fuzzing', '-Cpasses=sancov-module', ...flags].join(' '),
    },
  );
  return path.join(folder, host, `release/fuzz${executableSuffix}`);
}

/** @param {string} name */
function fuzzInRust(name) {
  const corpus = path.join(folder, 'corpus', name);
  mkdirSync(corpus, { recursive: true });
  const samples = readFileSync(path.join(seeds, `${name}.txt`), 'utf8')
    .trimEnd()
    .split('\n----\n');
  for (const [index, sample] of samples.entries())
    writeFileSync(path.join(corpus, `seed-${index}`), sample);
  const limits = [`-max_total_time=${values.seconds}`, '-timeout=20', '-max_len=1200'];
  run(build(), [corpus, ...limits, `-artifact_prefix=${path.join(folder, name)}-`], {
    FUZZ_TARGET: name,
  });
}

for (const name of positionals.length ? positionals : known) {
  if (name === 'link')
    run(process.execPath, ['--test', 'tests/node/link-fuzz.test.js'], {
      FUZZ_SECONDS: values.seconds,
    });
  else fuzzInRust(name);
}
