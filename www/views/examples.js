// The Examples menu, and what each view opens on.

import { BLANK } from '../state/state.js';

/** @import { MessageKey } from '../messages/en.js' */
/** @import { Language } from '../messages/index.js' */
/** @import { ConvertState, SearchState, State } from '../state/state.js' */

/** @typedef {{ name: MessageKey, pattern: string, state: Partial<State> }} Example */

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

/**
 * @param {MessageKey} name
 * @param {string} pattern
 * @param {string} text
 * @param {Partial<SearchState>} [more]
 * @returns {Example}
 */
const search = (name, pattern, text, more) => ({
  name,
  pattern,
  state: { view: 'search', search: { ...BLANK.search, pattern, text, ...more } },
});

/**
 * @param {Language} language
 * @returns {{ heading: MessageKey, entries: Example[] }[]}
 */
export function examples(language) {
  const { prose, log } = TEXTS[language];
  const minimal = /** @type {const} */ ({ stage: 'minimal' });
  return [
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
      heading: 'view.search',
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
        search('example.longest', 'a|ab|abc', 'abcd ab a'),
        search('example.noDfa', '(a|b)*a(a|b){30}', `${'ab'.repeat(12)} ${'abb'.repeat(12)}`),
      ],
    },
  ];
}

/**
 * @param {Language} language
 * @returns {State}
 */
export function openingState(language) {
  const [lecture, , searches] = examples(language);
  return { ...BLANK, ...searches.entries[0].state, ...lecture.entries[0].state, view: 'convert' };
}
