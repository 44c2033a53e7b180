// What must work once the package is installed in a project of someone else's.

import assert from 'node:assert/strict';
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { root } from '../../scripts/lib/process.js';

/** Without what `npm test` has set, which would point npm back at the checkout. */
export const cleanEnv = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(?!config_(registry|cache|userconfig))|NODE_TEST)/.test(name),
  ),
);

export function emptyProject(t) {
  const cwd = mkdtempSync(path.join(tmpdir(), 'kleenoscope-user-'));
  t.after(() => rmSync(cwd, { recursive: true }));
  const write = (name, content) => {
    mkdirSync(path.dirname(path.join(cwd, name)), { recursive: true });
    writeFileSync(path.join(cwd, name), content);
  };
  write('package.json', '{ "type": "module" }');
  const run = (program, args, env = cleanEnv) =>
    execFileSync(program, args, { cwd, env, encoding: 'utf8' });
  return { cwd, write, run };
}

const jff = (transitions) =>
  `<structure><type>fa</type><state id="0"><initial/></state><state id="1"><final/></state>${transitions
    .map(
      ([from, read, to]) =>
        `<transition><from>${from}</from><to>${to}</to><read>${read}</read></transition>`,
    )
    .join('')}</structure>`;

export async function checkInstalled(t, { cwd, write, run }, env = cleanEnv) {
  const node = (...args) => spawnSync(process.execPath, args, { cwd, env, encoding: 'utf8' });

  write(
    'use.ts',
    `import init, { Automaton, Haystack } from 'kleenoscope';
    await init();
    export const count: number = Automaton.fromRegex('a', { syntax: 'ere' }).stateCount;
    export const found: Uint32Array = new Haystack('a').find('a');
    // @ts-expect-error
    Automaton.fromRegex('a', { syntax: 'perl' });`,
  );
  const strictly = '--noEmit --strict --module nodenext --target es2022 --lib es2022'.split(' ');
  const checked = node(path.join(root, 'node_modules/typescript/bin/tsc'), ...strictly, 'use.ts');
  assert.deepEqual([checked.stdout, checked.status], ['', 0]);

  const program = `import init, { Automaton } from 'kleenoscope'; await init();
    console.log(Automaton.fromRegex('(a|b)*abb').minimize().stateCount);`;
  assert.equal(node('--input-type=module', '-e', program).stdout, '4\n');

  copyFileSync(
    path.join(cwd, 'node_modules/kleenoscope/examples/check-jff.js'),
    path.join(cwd, 'check.js'),
  );
  write('in/good.jff', jff(['0a0', '0b1']));
  write('in/late/more.JFF', jff(['0a0', '0b1', '1b1']));
  write('in/cut.jff', '<structure><type>fa');
  const { stdout, status } = node('check.js', 'in', 'a*b');
  const [cut, good, more] = stdout.split('\n');
  assert.match(cut, /^cut\.jff: unchecked\. \w/);
  assert.equal(good, 'good.jff: right.');
  assert.match(more, /more\.JFF: wrong\. It should reject "bb"\.$/);
  assert.equal(status, 1);
  assert.match(node('check.js', 'in', 'b+aa*b').stderr, /name the syntax/);
  assert.match(node('check.js', '--syntax', 'algebraic', 'in', 'b+aa*b').stdout, /good.jff: right/);

  const marked = run('npx', ['--no', '--', 'kleenoscope', 'mark', '--regex', 'a*b', 'in'], env);
  assert.deepEqual(marked.match(/(?<=,)(right|wrong|unreadable)(?=,)/g), [
    'unreadable',
    'right',
    'wrong',
  ]);

  assert.match(run('npx', ['--no', '--', 'kleenoscope', '--help'], env), /^Usage/);
  const command = path.join(cwd, 'node_modules/.bin/kleenoscope');
  assert.match(node(command, '--port', 'x').stderr, /must be a number/);
  const server = spawn(process.execPath, [command, '--port', '0'], { cwd, env });
  t.after(() => server.kill());
  const [url] = String(await once(server.stdout, 'data')).match(/http\S+/);
  for (const name of ['', 'main.js', 'kleenoscope_bg.wasm', 'kleenoscope.html', 'licences.txt'])
    assert.equal((await fetch(url + name, { method: 'HEAD' })).status, 200, name);
}
