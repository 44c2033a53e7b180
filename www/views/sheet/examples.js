// The Sheets view's part of the Examples menu.

import { guessed } from '../../state/patterns.js';
import { BLANK_SHEET, languageTask } from '../../state/sheet.js';
import { blankLanguageTask, workFor } from './tasks.js';

/** @import { Language } from '../../messages/index.js' */
/** @import { SheetState, Task } from '../../state/sheet.js' */
/** @import { ExampleGroup } from '../examples.js' */

const TEXTS = {
  en: {
    title: 'Sheet 1: finite automata',
    language: 'Give a DFA for $L = \\{w \\in \\{a, b\\}^* \\mid w \\text{ ends in } ab\\}$.',
    subsets: 'Turn this NFA into a DFA.',
    pairs: 'Find the equivalent states of this DFA.',
  },
  de: {
    title: 'Blatt 1: Endliche Automaten',
    language:
      'Gesucht ist ein DEA für $L = \\{w \\in \\{a, b\\}^* \\mid w \\text{ endet auf } ab\\}$.',
    subsets: 'Gesucht ist ein DEA zu diesem NEA.',
    pairs: 'Welche Zustände dieses DEA sind äquivalent?',
  },
};
const NFA = '→q0 a,b q0\nq0 a q1\nq1 a,b *q2';
const DFA = '→q0 a q1\nq0 b q2\nq1 a *q3\nq1 b q2\nq2 a q1\nq2 b q0\nq3 a,b q3';

/** @param {Language} language */
function groupsFor(language) {
  const texts = TEXTS[language];
  /** @type {Task[]} */
  const tasks = [
    languageTask(
      { left: '(a|b)*ab', leftSyntax: 'textbook', leftOrigin: guessed(), form: 'dfa' },
      texts.language,
    ),
    { ...workFor('subsets', { text: NFA, second: '' }), text: texts.subsets },
    { ...workFor('pairs', { text: DFA, second: '' }), text: texts.pairs },
  ];
  /** @type {(sheet: Partial<SheetState>) => ExampleGroup['entries'][number]['state']} */
  const state = (sheet) => ({ view: 'sheet', sheet: { ...BLANK_SHEET, ...sheet } });
  return /** @type {ExampleGroup[]} */ ([
    {
      heading: 'view.sheet',
      entries: [
        {
          name: 'sheet.example',
          pattern: texts.title,
          state: state({ title: texts.title, tasks }),
        },
        { name: 'sheet.blank', pattern: '', state: state({ tasks: [blankLanguageTask()] }) },
      ],
    },
  ]);
}

/** Made once, since an example's tasks are told from typed ones by identity. */
export const SHEET_EXAMPLES = { en: groupsFor('en'), de: groupsFor('de') };
