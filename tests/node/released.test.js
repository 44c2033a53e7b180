// Programs and links against the first release. They are never changed: every later one must run them.

import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import net from 'node:net';
import path from 'node:path';
import { test } from 'node:test';
import { serve } from '../../package/server.js';
import { root } from '../../scripts/lib/process.js';
import { readLink } from '../../www/state/link.js';
import { Automaton, Grammar, Haystack, simplify } from './engine.js';

const of = (pattern) => Automaton.fromRegex(pattern);
const bytes = (text) => new TextEncoder().encode(text);

test('each call of Automaton', () => {
  for (const style of ['thompson', 'linked', 'lean']) {
    const dfa = Automaton.fromRegex('(a+b)*abb', { syntax: 'algebraic', alphabet: 'abc', style })
      .removeEpsilon()
      .determinize();
    for (const method of ['hopcroft', 'pairs'])
      assert.equal(dfa.minimize({ method }).stateCount, 4);
    assert.equal(dfa.minimize().complete().stateCount, 5);
    assert.ok(dfa.accepts('abb') && dfa.toDot().startsWith('digraph'));
    assert.equal(dfa.steps(0, 1e4).filter((it) => it.kind).length, dfa.stepCount);
    dfa.free();
  }
  const [a, b, file] = [of('a|ab'), of('a|b'), Automaton.fromFile(bytes('→p a *q'))];
  assert.deepEqual(file.notices, []);
  for (const [made, meant] of [
    [a.union(b), 'a|ab|b'],
    [a.intersect(b), 'a'],
    [a.minus(b), 'ab'],
    [a.concat(file), 'aa|aba'],
    [a.reverse(), 'a|ba'],
    [file.complement(), 'ε|aaa*'],
    [file.power(2), 'aa'],
    [file.star(), 'a*'],
    [file.plus(), 'aa*'],
    ...['elimination', 'kleene'].map((method) => [
      of(a.toRegex({ method, syntax: 'textbook' })),
      'a|ab',
    ]),
  ])
    assert.equal(made.compare(of(meant)).relation, 'equal', meant);
  assert.deepEqual(a.compare(b), { relation: 'overlap', onlyLeft: 'ab', onlyRight: 'b' });
  const { result, steps } = simplify('a**', { syntax: 'textbook' });
  assert.deepEqual([result, steps.length], ['a*', 1]);
  for (const [pattern, kind] of [
    ['(a', 'syntax'],
    ['(a)\\1', 'unsupported'],
    ['a{1001}', 'limit'],
  ])
    assert.throws(
      () => Automaton.fromRegex(pattern, { syntax: 'js' }),
      (error) => error.kind === kind && error.span.end > error.span.start,
    );
  assert.throws(() => of(1), { kind: 'format' });
});

test('each call of Haystack and Grammar', () => {
  const text = Haystack.fromBytes(Buffer.from('ä He she', 'latin1'), { encoding: 'windows-1252' });
  assert.deepEqual(
    [text.encoding, text.toString()],
    ['windows-1252', String(new Haystack('ä He she'))],
  );
  for (const syntax of ['textbook', 'algebraic', 'ere', 'bre', 'js'])
    assert.deepEqual(
      text.find('he', { syntax, ignoreCase: true, wholeWord: true, wholeLine: false }),
      Uint32Array.of(2, 4),
    );
  assert.deepEqual([...new Haystack('a\na').find('^a$', { syntax: 'js' })], [0, 1, 2, 3]);
  assert.deepEqual(text.findKeywords(['x', 'SHE'], { ignoreCase: true }), Uint32Array.of(5, 8, 1));
  assert.equal(text.substitute('s/(e)/\\1\\1/g', { syntax: 'ere' }), 'ä Hee shee');
  const rules = {
    plain: 'S → aSb | ab',
    bnf: '<s> ::= a<s>b | ab',
    ebnf: '<s> ::= a[<s>]b',
    wirth: 's = "a" [s] "b".',
  };
  for (const grammar of [
    ...Object.entries(rules).map(([notation, it]) => Grammar.parse(it, { notation })),
    Grammar.fromFile(bytes(rules.plain)),
  ])
    assert.deepEqual(
      [grammar.type, grammar.accepts('aabb'), grammar.accepts('aab')],
      [2, true, false],
    );
});

const SYNTAXES = 'auto textbook algebraic ere bre js';
const operand = (side) => ({
  [side]: 'a*',
  [`${side}Input`]: 'regex automaton',
  [`${side}Syntax`]: SYNTAXES,
  [`${side}Automaton`]: '→p',
});
/** Words are what the state holds too. Other values come with that. */
const FIELDS = {
  convert: {
    regex: 'a+b',
    syntax: SYNTAXES,
    input: 'regex automaton',
    automaton: '→p',
    layout: '[["p",1,2]]',
    sigma: 'ab',
    stage: 'tree enfa nfa dfa minimal regex grammar code',
    style: 'thompson linked lean',
    from: 'enfa nfa',
    trap: { 1: true, 0: false },
    fromMinimal: { 1: true },
    railroad: { 1: true },
    method: 'pairs hopcroft',
    way: 'elimination kleene simplify',
    order: { p: ['p'] },
    words: { ab: ['ab'] },
    run: 'ab',
    language: 'cSwitch cGoto cTable rust python javascript arrays',
    step: { 3: 2 },
  },
  search: {
    mode: 'regex automaton keywords replace scanner',
    pattern: 'a',
    automaton: '→p',
    keywords: 'a',
    command: 's/a/b/',
    rules: 'A=a',
    text: 'a',
    syntax: SYNTAXES,
    sedSyntax: 'auto bre ere',
    method: 'naive failure dfa race',
    phase: 'build run',
    machine: 'dfa nfa',
    ...Object.fromEntries(
      ['ignoreCase', 'wholeWord', 'wholeLine', 'invert', 'onlyLines', 'rootLinks'].map((it) => [
        it,
        { 1: true },
      ]),
    ),
  },
  reason: {
    mode: 'compare combine decide nerode pump game exercise author',
    ...operand('left'),
    ...operand('right'),
    ...operand('answer'),
    sigma: 'ab',
    run: 'a',
    method: 'product pairs',
    operation: 'union intersection difference concatenation complement reversal power star plus',
    exponent: { 0: 0, 1000: 1000 },
    question: 'empty universal finite',
    length: { 0: 0, 10000: 10000 },
    first: 'a',
    second: 'b',
    word: 'a',
    k: { 0: 0, 12: 12 },
    language: 'anbn equalCounts brackets palindromes twice anbncn squares',
    n: { 3: 3, 8: 8 },
    gameWord: 'ab',
    gameK: { 12: 12 },
    prefixes: { 1: 1, 10: 10 },
    exercise: 'startsAndEnds',
    task: 'a',
    draft: 'a',
  },
  grammar: {
    text: 'S→a',
    word: 'a',
    notation: 'auto plain bnf ebnf wirth',
    mode: 'derive diagrams bnf automaton',
    strategy: 'leftmost rightmost bottomUp',
    tree: { 1: 1 },
  },
};

test('each value of each field of a link', () => {
  for (const [view, fields] of Object.entries(FIELDS)) {
    for (const [field, values] of Object.entries(fields)) {
      const pairs =
        typeof values === 'string'
          ? values.split(' ').map((it) => [it, it])
          : Object.entries(values);
      for (const [written, meant] of pairs) {
        const link = `#v=1&view=${view}&${field}=${encodeURIComponent(written)}&unknown=1&present=table`;
        const { state } = readLink(link);
        assert.deepEqual(
          [state?.view, state?.present, state?.[view][field]],
          [view, 'table', meant],
          link,
        );
      }
    }
  }
  assert.equal(readLink('#v=1&view=convert&search.pattern=a').state.search.pattern, 'a');
});

test('the command serves the page, with its licences', async (t) => {
  const command = path.join(root, 'package/cli.js');
  for (const flag of ['--help', '-h'])
    assert.match(String(spawnSync(process.execPath, [command, flag]).stdout), /--port/);
  for (const [args, env] of [
    [['--port', '0'], {}],
    [[], { PORT: '0' }],
  ]) {
    const server = spawn(process.execPath, [command, ...args], { env });
    t.after(() => server.kill());
    const [url] = /http\S+/.exec((await once(server.stdout, 'data'))[0]);
    assert.match(await (await fetch(url)).text(), /<title>Kleenoscope/);
    assert.match(
      await (await fetch(`${url}licences.txt`)).text(),
      /designs developed by Cynthia Brewer/,
    );
  }
});

test('a port that the system has reserved gives way to a free one', async (t) => {
  const { listen } = net.Server.prototype;
  t.mock.method(net.Server.prototype, 'listen', function (port, host) {
    return port ? this.emit('error', { code: 'EACCES' }) : listen.call(this, port, host);
  });
  const { url, close } = await serve(root, 80);
  close();
  assert.match(url, /:\d{4,}\//);
});
