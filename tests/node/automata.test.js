// The API for automata from files, for the way back to a regex, and for grammars.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { instance } from '@viz-js/viz';
import { Automaton, Grammar, simplify } from './engine.js';

const fromText = (text, encoding) => Automaton.fromFile(Buffer.from(text, encoding));
const jflap = (inside, type = 'fa') =>
  `<structure><type>${type}</type><automaton>${inside}</automaton></structure>`;

test('a table is read in any encoding, and leads back to a regex', () => {
  const table = 'Ungerade Länge;\r\n\r\n;a\r\n->p;q\r\n*q;p\r\n';
  for (const automaton of [
    fromText(table),
    fromText(table, 'latin1'),
    fromText(`\uFEFF${table}`, 'utf16le'),
  ]) {
    assert.deepEqual(
      ['', 'a', 'aa', 'aaa'].map((word) => automaton.accepts(word)),
      [false, true, false, true],
    );
    assert.match(automaton.notices[0], /Ungerade Länge/);
    for (const method of ['kleene', 'elimination'])
      assert.match(automaton.toRegex({ method }), /^(a\(aa\)\*|\(aa\)\*a)$/);
  }
  assert.equal(fromText('→p a *q\np b·c q').toRegex({ syntax: 'algebraic' }), 'a+bc');
});

test('a file that is no finite automaton is a format error that says why', () => {
  for (const [text, message] of [
    [jflap('<state id="0"/>'), /no start/],
    [jflap('', 'pda'), /pushdown/],
    [jflap('', 'turing'), /Turing/],
    [
      jflap('<state id="0"><initial/></state><transition><from>0</from><to>7</to></transition>'),
      /7/,
    ],
    ['→p a q\np a b c d', /Line 2/],
  ]) {
    assert.throws(() => fromText(text), { kind: 'format', message });
  }
});

test('simplify names its laws', () => {
  const { result, steps } = simplify('(ε|a)*∅|bε');
  assert.equal(result, 'b');
  assert.ok(steps.length >= 2 && steps.every(({ law }) => typeof law === 'string'));
});

test('Graphviz reads our DOT, and finds the names as they were typed', async () => {
  const names = ['a"b', '<b>&amp;', '\\N', '{p|q}', 'node', '😀'];
  const quoted = names.map((name) => JSON.stringify(name));
  const lines = quoted.map((name, i) => `${name} ${name} ${quoted[(i + 1) % names.length]}`);
  const dot = fromText(`start: ${quoted[0]}\n${lines.join('\n')}`).toDot();
  const svg = (await instance()).renderString(dot, { format: 'svg' });
  const ENTITIES = { quot: '"', lt: '<', gt: '>', amp: '&' };
  const drawn = [...svg.matchAll(/class="node".*?<text[^>]*>([^<]*)/gs)].map((it) =>
    it[1].replace(/&(\w+);/g, (_, name) => ENTITIES[name]),
  );
  assert.deepEqual(drawn, names);
});

test('a grammar has a type, and accepts, rejects or does not know', () => {
  const brackets = Grammar.parse('S -> () | (S) | SS');
  assert.deepEqual(
    [brackets.type, brackets.accepts('(())'), brackets.accepts('(()')],
    [2, true, false],
  );
  const endless = Grammar.parse('S -> SA | A\nAA -> A\nAAA -> bb');
  assert.deepEqual([endless.type, endless.accepts('bb'), endless.accepts('b')], [0, true, null]);
  assert.equal(Grammar.parse('<S> ::= [a]', { notation: 'bnf' }).accepts('[a]'), true);
  assert.throws(() => Grammar.parse('<😀a> ::= a', { notation: 'x' }), { kind: 'format' });
  assert.throws(() => Grammar.parse('<S> ::= "😀" [a'), {
    kind: 'syntax',
    span: { start: 13, end: 14 },
  });
  assert.throws(() => Grammar.parse(`<S> ::= ${'['.repeat(5000)}`), { kind: 'limit' });
  const file =
    '<structure><type>grammar</type><production><left>S</left><right>|S</right></production><production><left>S</left><right/></production></structure>';
  assert.equal(Grammar.fromFile(Buffer.from(file)).accepts('||'), true);
});
