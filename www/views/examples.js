// The Examples menu, and what each view opens on.

import { BLANK, MODE_INPUTS } from '../state/state.js';
import { remember } from './convert/history.js';
import { GRAMMAR_EXAMPLES } from './grammar/examples.js';
import { REASON_EXAMPLES } from './reason/examples.js';

/** @import { MessageKey } from '../messages/en.js' */
/** @import { Language } from '../messages/index.js' */
/** @import { ConvertState, SearchState, State } from '../state/state.js' */

/** @typedef {{ name: MessageKey, pattern: string, state: Partial<State> }} Example */

const PASCAL_RULES = String.raw`skip SPACE = \s+
skip COMMENT = \{[^}]*\}
KEYWORD = begin|end|if|then|while|do|var|array|of
NAME = [a-z][a-z0-9]*
INTEGER = [0-9]+
REAL = [0-9]+\.[0-9]+
ASSIGN = :=
RANGE = \.\.
SIGN = [-+*/=<>:;,.()[\]]|<=|>=|<>`;

const PASCAL_TEXT = `var a: array [1..10] of real;
begin { halve it }
  while x >= 2.5 do x := x / 2;
  if iffy then a[1] := x
end.`;

const TEXTS = {
  en: {
    prose:
      'The king was singing in the evening 🎶\nand nothing was missing but a café in Zürich.\nIn spring, bring the string and ring twice.',
    log: '2025-03-14 09:26 ada@example.org signed in\n2025-03-14 23:59 backup took 25:61 minutes\n2025-03-15 7:05 mail to grace.h@mail.example.com',
  },
  de: {
    prose:
      'Die Übung zur Vorlesung macht Hoffnung 🎶\nund die Lösung liegt in der Größenordnung.\nMehr Übungen bringen mehr Lösungen.',
    log: '2025-03-14 09:26 ada@example.org angemeldet\n2025-03-14 23:59 Sicherung dauerte 25:61 Minuten\n2025-03-15 7:05 Post an grace.h@mail.example.com',
  },
};

/**
 * @param {MessageKey} name
 * @param {string} regex
 * @param {string[]} words
 * @param {Partial<ConvertState>} [more]
 * @returns {Example}
 */
const convert = (name, regex, words, more) => ({
  name,
  pattern: regex,
  state: { view: 'convert', convert: { ...BLANK.convert, regex, words, ...more } },
});

const PARITY = 'δ    a   b\n→q0  q1  q2\nq1   q0  q3\nq2   q3  q0\n*q3  q2  q1\n';
const PARITY_LAYOUT = '[["q0",100,100],["q1",320,100],["q2",100,300],["q3",320,300]]';

/** Paying too much, like the C key, starts again. */
function ticketMachine() {
  const row = (/** @type {string[]} */ cells) =>
    `${cells
      .map((cell) => cell.padEnd(5))
      .join('')
      .trimEnd()}\n`;
  const rows = Array.from({ length: 10 }, (_, tens) => {
    const next = [1, 2, 5].map((coin) => String(tens + coin > 9 ? 0 : 10 * (tens + coin)));
    return row([`${tens === 0 ? '→' : tens === 9 ? '*' : ''}${10 * tens}`, ...next, '0']);
  });
  return row(['δ', '10', '20', '50', 'C']) + rows.join('');
}

/**
 * @param {MessageKey} name
 * @param {string} summary
 * @param {string} automaton
 * @param {string[]} words
 * @param {Partial<ConvertState>} [more]
 * @returns {Example}
 */
const given = (name, summary, automaton, words, more) => ({
  ...convert(name, '', words, { input: 'automaton', automaton, stage: 'tree', ...more }),
  pattern: summary,
});

/**
 * @param {MessageKey} name
 * @param {string} pattern
 * @param {string} text
 * @param {Partial<SearchState>} [more]
 * @returns {Example}
 */
const search = (name, pattern, text, more) => ({
  name,
  pattern:
    more?.mode === 'scanner'
      ? (pattern
          .match(/\w+(?= =)/g)
          ?.slice(-4)
          .join(' · ') ?? '')
      : pattern
          .split('\n')
          .slice(0, more?.mode === 'automaton' ? 1 : Infinity)
          .join(' · '),
  state: {
    view: 'search',
    search: { ...BLANK.search, [MODE_INPUTS[more?.mode ?? 'regex']]: pattern, text, ...more },
  },
});

/**
 * @param {Language} language
 * @returns {{ heading: MessageKey, entries: Example[] }[]}
 */
export function examples(language) {
  const { prose, log } = TEXTS[language];
  const minimal = /** @type {const} */ ({ stage: 'minimal' });
  const keywords = /** @type {const} */ ({ mode: 'keywords' });
  const replace = /** @type {const} */ ({ mode: 'replace' });
  return [
    ...REASON_EXAMPLES,
    ...GRAMMAR_EXAMPLES,
    {
      heading: 'examples.lecture',
      entries: [
        convert('example.abb', '(a|b)*abb', ['aabb', 'abab']),
        convert('example.fibonacci', 'a(a|bb)*', ['abba', 'aba']),
        convert('example.trap', 'a*ba', ['aaba', 'abb'], { trap: true }),
        convert('example.byFour', '0|(0|1)*00', ['1100', '110'], minimal),
        convert('example.secondLast', 'ε|(a|b)*b(a|b)', ['', 'aba', 'bab']),
        convert('example.oneKind', '0* ∪ 1*', ['000', '01'], { stage: 'enfa', style: 'lean' }),
        convert('example.noAaa', '(b|ab|aab)*(ε|a|aa)', ['aabaa', 'baaab'], minimal),
        convert('example.times', '([0-9]|1[0-9]|2[0-3]):[0-5][0-9]', ['23:59', '24:00'], minimal),
        convert('example.decimal', '0|[1-9][0-9]*', ['2048', '007'], minimal),
        convert('example.plusAsUnion', '(a+ba)*ba', ['aba', 'bab'], { syntax: 'algebraic' }),
      ],
    },
    {
      heading: 'examples.growth',
      entries: [
        convert('example.thirdLast', '(0 ∪ 1)*0(0 ∪ 1)(0 ∪ 1)', ['1011', '0100'], { from: 'nfa' }),
        convert('example.fourthLast', 'ε|(a|b|c)*a(a|b|c)(a|b|c)(a|b|c)', ['cabca', 'abc'], {
          ...minimal,
          method: 'hopcroft',
        }),
        convert('example.thirteenthLast', '(a|b)*a(a|b){12}', ['babbbbbbbbbbbb'], {
          ...minimal,
          method: 'hopcroft',
        }),
      ],
    },
    {
      heading: 'examples.automata',
      entries: [
        given('example.parity', 'aaba', PARITY, ['aaba', 'abab'], { layout: PARITY_LAYOUT }),
        given('example.ticket', '10, 20, 50, C', ticketMachine(), ['50 20 20', '50 50'], {
          stage: 'enfa',
        }),
        given('example.threeCycle', 'ab(aab)*', '→1 a 2\n2 b *3\n3 a 1\n', ['abaab'], {
          stage: 'regex',
          way: 'kleene',
        }),
        given('example.oddLength', 'a(aa)*', '→1 a *2\n2 a 1\n', ['aaa'], {
          stage: 'regex',
          way: 'kleene',
        }),
        given('example.endsIn0', '1*0(1*0)*', '→1 1 1\n1 0 *2\n2 0 2\n2 1 1\n', ['110'], {
          stage: 'regex',
        }),
        convert('example.simplify', '(a|εε*a)|(a|εε*a)(ε|aε*a)*(ε|aε*a)', ['aaa'], {
          stage: 'regex',
          way: 'simplify',
        }),
      ],
    },
    {
      heading: 'mode.regex',
      entries: [
        search(
          'example.words',
          language === 'de' ? '(Üb|Lös|ordn)ung(en)?' : '[krs]ing(ing)?',
          prose,
        ),
        search('example.endings', language === 'de' ? '\\w+ung\\b' : '\\w+ing\\b', prose),
        search('example.findTimes', '\\b([01]?[0-9]|2[0-3]):[0-5][0-9]', log),
        search('example.addresses', '[\\w.]+@\\w+(?:\\.\\w+)+', log),
        search('example.lazy', '<.+?>', 'x <em>one</em> and <b>two</b>'),
        search(
          'example.ownAutomaton',
          '→start [0-9] *whole\nwhole [0-9] whole\nwhole : colon\ncolon [0-9] *time\ntime [0-9] time',
          log,
          { mode: 'automaton' },
        ),
        search('example.longest', 'a|ab|abc', 'abcd ab a'),
        search('example.noDfa', '(a|b)*a(a|b){30}', `${'ab'.repeat(12)} ${'abb'.repeat(12)}`),
        search('example.blankLines', '^$', `${prose.replaceAll('\n', '\n\n')}\n`, {
          onlyLines: true,
        }),
      ],
    },
    {
      heading: 'mode.keywords',
      entries: [
        search(
          'example.ushers',
          'he\nshe\nhis\nhers',
          'the ushers saw his hat\non the floor',
          keywords,
        ),
        search('example.sessel', 'sessel', 'der sesselsessel im sessessel', {
          ...keywords,
          phase: 'build',
        }),
        search('example.ababaca', 'ababaca', 'abababacababaca', keywords),
        search('example.bach', 'BACH', 'PETER BAUER HOERT BACH UND SINGT', {
          ...keywords,
          method: 'naive',
        }),
        search('example.quadratic', `${'a'.repeat(19)}b`, `${'a'.repeat(59)}b`, {
          ...keywords,
          method: 'race',
        }),
      ],
    },
    {
      heading: 'mode.replace',
      entries: [
        search(
          'example.dates',
          String.raw`s/\([0-9]*\)-\([0-9]*\)-\([0-9]*\)/\3.\2.\1/`,
          log,
          replace,
        ),
        search(
          'example.powers',
          String.raw`s/\([0-9]\+\) \([0-9]\+\)/2^\1 - \2/g`,
          '8 5\n10 24',
          replace,
        ),
        search(
          'example.emphasis',
          String.raw`s/\\emph{\([^}]*\)}/<em>\1<\/em>/g`,
          String.raw`x \emph{one} and \emph{two}`,
          replace,
        ),
        search('example.emptyMatches', 's/a*/x/g', 'baaac', replace),
      ],
    },
    {
      heading: 'mode.scanner',
      entries: [
        search(
          'example.fallBack',
          'INTEGER = [0-9]+\nREAL = [0-9]+\\.[0-9]+\nRANGE = \\.\\.\nskip SPACE = \\s+',
          '3.14 1..10 42',
          { mode: 'scanner' },
        ),
        search('example.pascal', PASCAL_RULES, PASCAL_TEXT, { mode: 'scanner' }),
      ],
    },
  ];
}

/**
 * @param {Language} language
 * @returns {State}
 */
export function openingState(language) {
  const all = examples(language).flatMap(({ entries }) => entries.map(({ state }) => state));
  return Object.assign({ ...BLANK }, ...all.reverse(), { view: 'convert', present: 'off' });
}

/**
 * A mode opens on its first example until it has an input of its own, and brings that example's
 * text along unless the text is the user's.
 * @param {SearchState} state
 * @param {SearchState['mode']} mode
 * @param {Language} language
 * @returns {Partial<SearchState>}
 */
export function enteringMode(state, mode, language) {
  const all = examples(language).flatMap(({ entries }) =>
    entries.flatMap((entry) => entry.state.search ?? []),
  );
  const field = MODE_INPUTS[mode];
  const example = all.find(
    (it) => it.mode === mode && (state[field] === '' || state[field] === it[field]),
  );
  if (!example) return { mode };
  const isUsers = state.text !== '' && !all.some(({ text }) => text === state.text);
  return { mode, [field]: example[field], text: isUsers ? state.text : example.text };
}

/**
 * Either kind of input opens on an example until it has one of its own.
 * @param {ConvertState} state
 * @param {ConvertState['input']} input
 * @returns {Partial<ConvertState>}
 */
export function enteringInput(state, input) {
  if (input === 'regex') return { input, regex: state.regex || '(a|b)*abb' };
  return state.automaton
    ? { input, stage: 'tree' }
    : { input, stage: 'tree', automaton: PARITY, layout: PARITY_LAYOUT };
}

/**
 * An example leaves the user's automaton where it is or, if it brings its own, one Undo away.
 * @param {Partial<State>} example
 * @param {State} state
 * @returns {Partial<State>}
 */
export function keepingWork(example, { convert: { automaton, layout } }) {
  if (example.convert?.input === 'regex')
    return { ...example, convert: { ...example.convert, automaton, layout } };
  if (example.convert) remember({ automaton, layout });
  return example;
}
