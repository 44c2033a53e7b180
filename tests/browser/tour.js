// One link for each kind of screen that the page has.

import { fixtureLink } from '../fixtures/index.js';
import { link } from './page.js';

const convert = (fields) => link({ view: 'convert', regex: '(a|b)*abb', words: 'ab', ...fields });
const search = (fields) => link({ view: 'search', text: 'ushers 12\nsee 3.5', step: 4, ...fields });
const reason = (fields) => link({ view: 'reason', left: 'a*b', right: '(a|b)*b', ...fields });
const grammar = (fields) => link({ view: 'grammar', text: 'S -> aS | b', word: 'aab', ...fields });

export const TOUR = {
  subsets: convert({ step: 5 }),
  practice: convert({ practice: 1 }),
  drawnAnswer: reason({
    mode: 'exercise',
    form: 'dfa',
    answerInput: 'automaton',
    answerAutomaton: '→p a *q',
  }),
  tree: convert({ stage: 'tree' }),
  railroad: convert({ stage: 'tree', railroad: 1 }),
  removal: convert({ stage: 'nfa', step: 9 }),
  pairs: convert({ stage: 'minimal', step: 4 }),
  elimination: convert({ stage: 'regex', step: 3 }),
  kleene: convert({ stage: 'regex', way: 'kleene', step: 20 }),
  code: convert({ stage: 'code' }),
  run: convert({ run: 'ab', step: 2 }),
  drawing: convert({ input: 'automaton', automaton: '→p a *q\nq b p', stage: 'tree' }),
  grep: search({ pattern: 's[a-z]+', onlyLines: 1 }),
  keywords: search({ mode: 'keywords', keywords: 'he\nshe' }),
  naive: search({ mode: 'keywords', keywords: 'she', method: 'naive' }),
  race: search({ mode: 'keywords', keywords: 'she', method: 'race' }),
  replace: search({ mode: 'replace', command: 's/\\(s\\)\\(.\\)/\\2\\1/g', step: 2 }),
  scanner: search({ mode: 'scanner', rules: 'N = [0-9]+\nW = [a-z]+\nskip S = \\s' }),
  compare: reason({}),
  combine: reason({ mode: 'combine', rightInput: 'automaton', rightAutomaton: '→p a *q' }),
  decide: reason({ mode: 'decide' }),
  nerode: reason({ mode: 'nerode' }),
  pump: reason({ mode: 'pump', word: 'aab' }),
  game: reason({ mode: 'game', gameWord: 'aaaabbbb' }),
  exercise: reason({ mode: 'exercise', answer: 'a' }),
  author: reason({ mode: 'author' }),
  derive: grammar({ step: 3 }),
  diagrams: grammar({ mode: 'diagrams' }),
  bnf: grammar({ mode: 'bnf', text: 'list = "a" { "," "a" } .' }),
  automaton: grammar({ mode: 'automaton' }),
  ...Object.fromEntries(
    ['write', 'solve', 'mark'].map((mode) => [mode, `${fixtureLink('sheet')}&mode=${mode}`]),
  ),
  presentation: convert({ present: 'diagram', step: 5 }),
};
