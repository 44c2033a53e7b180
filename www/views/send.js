// The way into each view, from files and from other views. Back undoes each.

import { describeNotice, describeRefusal, language, t } from '../messages/index.js';
import { remember } from '../state/history.js';
import { noteImport } from '../state/imported.js';
import { writeLayout } from '../state/layout.js';
import { BLANK_SHEET, isLanguageTask, languageTask, MOST_TASKS, workOf } from '../state/sheet.js';

/** @import { Refusal } from '../lessons/refusal.js' */
/** @import { Manuscript, Notice } from '../pkg/kleenoscope.js' */
/** @import { ConvertState, GrammarState, SearchState } from '../state/state.js' */
/** @import { ReasonState } from '../state/reason.js' */
/** @import { Services } from './view.js' */

/**
 * Replaces the input in a way that both Undo and Back take back.
 * @param {Services} services
 * @param {Partial<ConvertState>} input
 */
export function replaceInput({ store, address }, input) {
  if (input.automaton !== undefined) remember(store.state.convert);
  address.open({
    view: 'convert',
    convert: { ...store.state.convert, run: null, step: null, order: [], ...input },
  });
}

/**
 * A computed automaton in the text form, or a notice of why that cannot be had.
 * @param {Services} services
 * @param {{ result?: Manuscript, refusal?: Refusal }} made
 */
export async function writeManuscript({ engine, notices }, made) {
  const { result, refusal } = made.result
    ? await engine.remote('manuscripts', { isKept: true }).write(made.result, 'list', language())
    : { ...made, result: undefined };
  if (refusal) notices.show(describeRefusal(refusal));
  return result;
}

/**
 * Opens a computed automaton in Convert.
 * @param {Services} services
 * @param {{ result?: Manuscript, refusal?: Refusal }} made
 * @param {ConvertState['stage']} stage
 */
export async function openManuscript(services, made, stage) {
  const automaton = await writeManuscript(services, made);
  if (automaton !== undefined)
    replaceInput(services, { input: 'automaton', automaton, layout: '', stage });
}

/**
 * A regex from a JFLAP file. Its only remark is on spaces.
 * @param {Services} services
 * @param {File} file
 * @param {string | undefined} regex
 * @param {Notice[]} notices
 */
export function openRegex(services, file, regex, [notice]) {
  replaceInput(services, { input: 'regex', regex, syntax: 'algebraic', sigma: '' });
  if (notice)
    services.notices.offer(describeNotice(notice), t('import.spaces'), () =>
      openFile(services, file, true),
    );
}

/**
 * A file that cannot be read changes nothing.
 * @param {Services} services
 * @param {File} file
 * @param {boolean} [readsLoosely] takes a JFLAP file as it looks, and not as JFLAP does
 */
export async function openFile(services, file, readsLoosely = false) {
  const {
    refusal,
    regex,
    manuscript,
    text,
    notices = [],
  } = await services.engine
    .remote('manuscripts', { isKept: true })
    .open(file, readsLoosely, language());
  if (refusal?.problem === 'grammarFile') return openGrammarFile(services, file);
  if (refusal) return services.notices.show(`${file.name}: ${describeRefusal(refusal)}`);
  if (!manuscript) return openRegex(services, file, regex, notices);
  noteImport({ file, text, notices });
  replaceInput(services, {
    input: 'automaton',
    automaton: text,
    layout: writeLayout(manuscript),
    stage: 'tree',
  });
}

/** @type {(services: Services, search: Partial<SearchState>) => void} */
export const openSearch = ({ store, address }, search) =>
  address.open({ view: 'search', search: { ...store.state.search, step: null, ...search } });

/** @type {(services: Services, reason: Partial<ReasonState>) => void} */
export const openReason = ({ store, address }, reason) =>
  address.open({
    view: 'reason',
    reason: { ...store.state.reason, run: null, step: null, ...reason },
  });

/** @type {(services: Services, text: string, notation: GrammarState['notation']) => void} */
export const openGrammar = ({ store, address }, text, notation) =>
  address.open({
    view: 'grammar',
    grammar: { ...store.state.grammar, text, notation, guessed: undefined, step: null },
  });

/**
 * A file that cannot be read changes nothing.
 * @param {Services} services
 * @param {File} file
 */
export async function openGrammarFile(services, file) {
  const { result, refusal } = await services.engine.remote('grammar', { isKept: true }).open(file);
  if (refusal) services.notices.show(`${file.name}: ${describeRefusal(refusal)}`);
  else openGrammar(services, result.text, result.notation ?? 'auto');
}

/**
 * Appends a task to the lecturer's sheet, and shows it there.
 * @param {Services} services
 * @param {import('../state/sheet.js').Task} task
 */
export function addTask({ store, address, notices }, task) {
  const sheet = store.state.sheet.handout ? BLANK_SHEET : store.state.sheet;
  if (sheet.tasks.length >= MOST_TASKS) return notices.show(t('sheet.full', { most: MOST_TASKS }));
  const change = {
    view: /** @type {const} */ ('sheet'),
    practice: false,
    problem: '',
    sheet: {
      ...sheet,
      mode: /** @type {const} */ ('write'),
      tasks: [...sheet.tasks, task],
      task: sheet.tasks.length,
    },
  };
  if (sheet !== store.state.sheet) return address.open(change);
  // Nothing is replaced, so there is nothing to offer back.
  address.open({});
  store.set(change);
}

/** The item of every Send menu that makes a task of what is on show. @type {(services: Services) => import('../components/menu.js').Item} */
export const taskItem = (services) => [
  'send.task',
  () => {
    const work = workOf(services.store.state);
    const task = isLanguageTask(work)
      ? languageTask(work.input, work.input.draft)
      : { ...work, input: { ...work.input, step: null }, text: '' };
    addTask(services, /** @type {import('../state/sheet.js').Task} */ (task));
  },
];
