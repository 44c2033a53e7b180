// Runs in Chromium: the public calls of the engine against their peers. Each part gives a table.

import { DFA, JS, NFA } from 'refa';
import init, { Automaton, Haystack } from '../www/pkg/kleenoscope.js';
import { Crates, checkEqual, race } from './measure.js';

/** @typedef {(string | number)[][]} Table */

/** A table with more rows gets their mean. */
const SUMMED_FROM = 10;
const TEXT_BYTES = 10_000_000;
const NAMES = ['Ahab', 'Starbuck', 'Queequeg', 'Stubb', 'Ishmael'];
/** The pattern, and whether case is ignored. @type {Record<string, [string, boolean?][]>} */
const PATTERNS = {
  english: [
    ['Queequeg'],
    [NAMES.join('|')],
    ['[a-zA-Z]+ing'],
    ['[0-9]{4}'],
    ['[A-Z][a-z]+ [A-Z][a-z]+'],
    ['[a-z]+'],
    ['[a-q][^u-z]{13}x'],
    ['white whale', true],
    [NAMES.join('|'), true],
  ],
  german: [['Königstochter'], ['[A-ZÄÖÜ][a-zäöüß]+chen'], ['hänsel|gretel', true]],
};
/** Each is a table of its own, by the text that it is for. @type {Record<string, Record<string, [string, boolean?][]>>} */
const FURTHER = {
  'Other scripts': {
    russian: [['Пушкин'], ['Пушкин|Толстой|Чехов|Гоголь|Лермонтов', true], ['[а-я]+ость']],
    chinese: [['李白|杜甫|白居易|王维']],
  },
  // The kinds that the suites of the regex crate and of rebar search a novel for, with this one's names.
  'Patterns of other benchmarks': {
    english: [
      ['Captain Ahab'],
      ['Ahab', true],
      ['Captain\\s+Ahab'],
      ['Ahab|Street'],
      ['Que[a-z]+|Sta[a-z]+'],
      ['Que[a-z]+|Sta[a-z]+', true],
      ['zqj'],
      ['aei'],
      ['the'],
      ['the', true],
      ['the\\s+\\w+'],
      ['\\w+\\s+Ahab'],
      ['\\w+\\s+Ahab\\s+\\w+'],
      ['Ahab.{0,25}Stubb|Stubb.{0,25}Ahab'],
      ['[“‘][^“‘]{0,30}[?!.][”’]'],
      ['^Captain Ahab|Captain Ahab$'],
      ['\\b\\w+n\\b'],
      ['\\s[a-zA-Z]{0,12}ing\\s'],
      ['\\b\\w{12,}\\b'],
      ['[A-Za-z]{8,13}'],
      ['[A-Za-z]'],
      ['[\\w.+-]+@[\\w.-]+\\.[\\w.-]+'],
      ['\\w+://[^/\\s?#]+[^\\s?#]+'],
      ['(?:(?:25[0-5]|2[0-4][0-9]|[01]?[0-9][0-9])\\.){3}[0-9]+'],
      ['.{0,2}(?:Ahab|Stubb|Flask|Pip)'],
      ['Ahab.*whale|whale.*Ahab'],
    ],
  },
  'Dense matches and counts': {
    english: [['.+'], ['\\w+'], ['\\b\\w+\\b'], ['(?:[A-Z][a-z]+\\s*){10,100}']],
  },
};
/** The crate has no look-around. */
const WITH_LOOK_AROUND = [
  '\\w+(?=,)',
  '(?<=Captain )[A-Z]\\w+',
  '\\b(?!the\\b)[a-z]{3}\\b',
  '(?<![A-Za-z])\\d+(?!\\d*\\.)',
  '^(?=.*whale)(?=.*sea).+$',
];
const WITH_GROUPS = ['([A-Z]\\w+) ([A-Z]\\w+)', '(\\w+)(ing|ed)\\b', '“([^”]*)”'];
/** Kinds of pattern that suit a backtracking matcher, or have no letter to look for. @type {[string][]} */
const HARD = [['^.{75,}$'], ['Ahab.{0,200}whale'], ['.*[aeiou].{20}']];
const EVERYDAY = [
  '[a-z0-9._%+-]+@[a-z0-9.-]+\\.[a-z]{2,6}',
  '((25[0-5]|2[0-4]\\d|1?\\d?\\d)\\.){3}(25[0-5]|2[0-4]\\d|1?\\d?\\d)',
  '\\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\\d|3[01])T([01]\\d|2[0-3]):[0-5]\\d',
  '[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?',
  '[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}',
  'https?://[\\w.-]+(:\\d+)?(/[\\w./%-]*)?',
  'break|case|catch|class|const|continue|default|delete|else|export|finally|for|function',
];

const fetchText = async (/** @type {string} */ name) => (await fetch(name)).text();
const byteLength = (/** @type {string} */ text) => new TextEncoder().encode(text).length;
const rounded = (/** @type {number} */ number) => Number(number.toPrecision(number < 10 ? 2 : 3));
const repeated = (/** @type {string} */ text) =>
  text.repeat(Math.ceil(TEXT_BYTES / byteLength(text)));

/** @param {string} pattern */
function ourMinimal(pattern) {
  const nfa = Automaton.fromRegex(pattern, { syntax: 'js' });
  const minimal = nfa.minimize();
  const { stateCount } = minimal;
  for (const it of [nfa, minimal]) it.free();
  return stateCount;
}

/** @param {string} source */
function refaMinimal(source) {
  const { expression, maxCharacter } = JS.Parser.fromLiteral({ source, flags: '' }).parse();
  const dfa = DFA.fromFA(
    NFA.fromRegex(expression, { maxCharacter }),
    new DFA.LimitedNodeFactory(1e6),
  );
  dfa.minimize();
  return dfa.countNodes();
}

/** @returns {Table} */
function minimizing() {
  const cases = /** @type {const} */ ([
    ['`(a|b)*a(a|b){12}`', ['(a|b)*a(a|b){12}']],
    [`${EVERYDAY.length} everyday regexes, 20 times`, Array(20).fill(EVERYDAY).flat()],
  ]);
  return [
    ['Regex to minimal DFA', 'Ours, ms', 'refa, ms', 'Ratio'],
    ...cases.map(([name, patterns]) => {
      const contestants = [ourMinimal, refaMinimal].map((minimal) => () => patterns.map(minimal));
      checkEqual(
        name,
        contestants.map((it) => it()),
      );
      const [ours, refa] = race(contestants);
      return [name, ...[ours, refa, refa / ours].map(rounded)];
    }),
  ];
}

/**
 * @param {Crates} crates
 * @param {string} text
 * @param {[string, boolean?][]} patterns
 * @returns {Table}
 */
function searching(crates, text, patterns) {
  const [haystack, size] = [new Haystack(text), byteLength(text)];
  crates.load(text);
  let serial = 0;
  const rows = patterns.map(([pattern, ignoreCase]) => {
    function native() {
      // The browser keeps compiled patterns by their text, and compile time is to be included.
      const regExp = new RegExp(pattern + '(?:)'.repeat(serial++ % 40), ignoreCase ? 'gim' : 'gm');
      const offsets = [];
      for (let match = regExp.exec(text); match; match = regExp.exec(text))
        offsets.push(match.index, regExp.lastIndex);
      return offsets;
    }
    const ours = () => haystack.find(pattern, { syntax: 'js', ignoreCase });
    const inAscii = pattern.replaceAll('\\w', '[0-9A-Za-z_]').replaceAll('\\b', '(?-u:\\b)');
    const crate = () => crates.find('find_regex', `(?m${ignoreCase ? 'i' : ''})${inAscii}`);
    checkEqual(pattern, [ours(), native(), crates.inUtf16(crate(), 2)]);
    const speeds = race([ours, native, crate]).map((ms) => size / ms / 1000);
    return [
      `\`${pattern}\`${ignoreCase ? ', ignoring case' : ''}`,
      ...[...speeds, speeds[0] / Math.max(speeds[1], speeds[2])].map(rounded),
    ];
  });
  haystack.free();
  return rows;
}

/** @type {(rows: Table, column: number) => Table[number]} */
const geometricMean = (rows, column) => [
  'Geometric mean',
  ...Array(column - 1).fill(''),
  rounded(
    Math.exp(rows.reduce((sum, row) => sum + Math.log(Number(row[column])), 0) / rows.length),
  ),
];

/** @type {(text: string) => Table} */
function lookingAround(text) {
  const [haystack, size] = [new Haystack(text), byteLength(text)];
  const rows = [...WITH_LOOK_AROUND, ...WITH_GROUPS].map((pattern) => {
    const hasGroups = WITH_GROUPS.includes(pattern);
    function native() {
      const [regExp, offsets] = [
        new RegExp(pattern, hasGroups ? 'dgm' : 'gm'),
        /** @type {number[]} */ ([]),
      ];
      for (let match = regExp.exec(text); match; match = regExp.exec(text))
        for (const span of match.indices ?? [[match.index, regExp.lastIndex]])
          offsets.push(span?.[0] ?? -1, span?.[1] ?? -1);
      return offsets;
    }
    const ours = () => haystack[hasGroups ? 'findGroups' : 'find'](pattern, { syntax: 'js' });
    checkEqual(pattern, [ours(), native()]);
    const [mine, theirs] = race([ours, native]).map((ms) => size / ms / 1000);
    return [`\`${pattern}\``, ...[mine, theirs, mine / theirs].map(rounded)];
  });
  haystack.free();
  return [
    ['Look-around and groups', 'Ours, MB/s', 'RegExp', 'Ratio'],
    ...rows,
    geometricMean(rows, 3),
  ];
}

/**
 * @param {Crates} crates
 * @param {string} text
 * @param {Record<string, string[]>} lists by their kind of word
 * @returns {Table}
 */
function keywords(crates, text, lists) {
  const [haystack, size] = [new Haystack(text), byteLength(text)];
  crates.load(text);
  const rows = Object.entries(lists).map(([kind, list]) => {
    const [ours, crate] = [
      () => haystack.findKeywords(list),
      () => crates.find('find_keywords', list.join('\n')),
    ];
    checkEqual(`${list.length} keywords`, [ours(), crates.inUtf16(crate(), 3)]);
    const [mine, theirs] = race([ours, crate]).map((ms) => size / ms / 1000);
    return [`${list.length} ${kind}`, ...[mine, theirs, mine / theirs].map(rounded)];
  });
  haystack.free();
  return [['Keywords', 'Ours, MB/s', 'aho-corasick', 'Ratio'], ...rows];
}

/**
 * @param {string} text
 * @param {string[]} words
 * @returns {Table}
 */
function growth(text, words) {
  /** @type {(text: string, search: (haystack: Haystack) => unknown) => () => unknown} */
  const on = (text, search) => {
    const haystack = new Haystack(text);
    return () => search(haystack);
  };
  const every = (/** @type {number} */ count) => words.filter((_, index) => index % count === 0);
  /** @type {[string, (times: number) => () => unknown][]} */
  const cases = [
    ['Loading 1 MB', (times) => () => new Haystack(text.slice(0, 1e6 * times)).free()],
    [
      'Loading it and a first search',
      (times) => () => {
        const haystack = new Haystack(text.slice(0, 1e6 * times));
        haystack.find('Queequeg');
        haystack.free();
      },
    ],
    ['`[a-z]+` in 1 MB', (times) => on(text.slice(0, 1e6 * times), (it) => it.find('[a-z]+'))],
    ['`a*b|a` in 100,000 a', (times) => on('a'.repeat(1e5 * times), (it) => it.find('a*b|a'))],
    [
      '`(?<=\\s)\\w+(?=,)` in 1 MB',
      (times) => on(text.slice(0, 1e6 * times), (it) => it.find('(?<=\\s)\\w+(?=,)')),
    ],
    [
      '`(?<=^a*)a(?=a*$)` in 100,000 a',
      (times) => on('a'.repeat(1e5 * times), (it) => it.find('(?<=^a*)a(?=a*$)')),
    ],
    [
      `${every(10).length} keywords in 1 MB`,
      (times) => on(text.slice(0, 1e6), (it) => it.findKeywords(every(10 / times))),
    ],
    ['A minimal DFA of 10,001 states', (times) => () => ourMinimal(`([ab]{1000}){${10 * times}}`)],
  ];
  return [
    ['Growth', 'ms', 'At ten times the size', 'Factor'],
    ...cases.map(([name, prepare]) => {
      const [small, large] = race([prepare(1), prepare(10)]);
      return [name, ...[small, large, large / small].map(rounded)];
    }),
  ];
}

/** In an instance of its own, whose memory nothing else has grown. @returns {Promise<Table>} */
async function largest() {
  const { memory } = await init({ module_or_path: 'kleenoscope_bg.wasm' });
  const start = performance.now();
  const states = ourMinimal('(a|b)*a(a|b){19}');
  return [
    ['Largest DFA', 'ms', 'Memory, MB'],
    [
      `${states} states`,
      rounded(performance.now() - start),
      rounded(memory.buffer.byteLength / 2 ** 20),
    ],
  ];
}

/** @param {boolean} hasOthers whether there are texts in other languages */
async function run(hasOthers) {
  const first = await largest();
  const crates = new Crates(
    (await WebAssembly.instantiate(await (await fetch('peers.wasm')).arrayBuffer())).instance
      .exports,
  );
  const english = repeated(await fetchText('english.txt'));
  const rows = [
    ...searching(crates, english, PATTERNS.english),
    ...(hasOthers
      ? searching(crates, repeated(await fetchText('german.txt')), PATTERNS.german)
      : []),
  ];
  const further = [];
  for (const [name, texts] of Object.entries(FURTHER)) {
    /** @type {Table} */
    const table = [[name, 'Ours, MB/s', 'RegExp', 'regex crate', 'Ratio']];
    for (const [file, patterns] of Object.entries(texts).filter(
      ([it]) => hasOthers || it === 'english',
    ))
      table.push(
        ...searching(
          crates,
          repeated((await fetchText(`${file}.txt`)).replaceAll('\r', '')),
          patterns,
        ),
      );
    further.push(table.length > SUMMED_FROM ? [...table, geometricMean(table.slice(1), 4)] : table);
  }
  const long = (await fetchText('words.txt')).split(/\s+/).filter(Boolean);
  // A spread of the text's own words, from the common to the rare.
  const own = [...new Set(english.slice(0, 300_000).match(/\p{L}{5,}/gu))];
  const some = Array.from({ length: 34 }, (_, index) => own[Math.floor((index * own.length) / 34)]);
  return [
    minimizing(),
    first,
    [
      ['Regex search', 'Ours, MB/s', 'RegExp', 'regex crate', 'Ratio'],
      ...rows,
      geometricMean(rows, 4),
    ],
    ...further.filter((it) => it.length > 1),
    lookingAround(english),
    [
      ['Hard patterns, in 1 MB', 'Ours, MB/s', 'RegExp', 'regex crate', 'Ratio'],
      // The crate takes no carriage return for a line break.
      ...searching(crates, english.slice(0, 1e6).replaceAll('\r', ''), HARD),
    ],
    keywords(crates, english, {
      names: NAMES,
      'words of the text': some,
      'long words': long,
      'words of any length': [...new Set(english.match(/\p{L}{2,}/gu)?.slice(5000, 5500))],
    }),
    growth(english, long),
  ];
}

/** The API's time for what the page is timed on. @type {(times: number, searches: (string | string[])[]) => Promise<number[]>} */
async function timeApi(times, searches) {
  const haystack = new Haystack((await fetchText('english.txt')).repeat(times));
  const all = race(
    searches.map(
      (it) => () => (typeof it === 'string' ? haystack.find(it) : haystack.findKeywords(it)),
    ),
  );
  haystack.free();
  return all;
}

Object.assign(globalThis, { run, timeApi });
