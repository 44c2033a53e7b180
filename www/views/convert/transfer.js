// Automata and regexes into the Convert view and out of it: files, copies, and the way to Search.

import { button } from '../../components/controls.js';
import { createExportMenu, createMenu } from '../../components/export-menu.js';
import { download } from '../../components/files.js';
import { describeRefusal, t } from '../../messages/index.js';
import { sidesOf, withOperand } from '../../state/reason.js';
import { openGrammar, openGrammarFile } from '../grammar/open.js';
import { remember } from './history.js';
import { placed, writeLayout } from './positions.js';

/** @import { Item } from '../../components/export-menu.js' */
/** @import { Refusal } from '../../lessons/refusal.js' */
/** @import { Design, Notice } from '../../pkg/kleenoscope.js' */
/** @import { ConvertState } from '../../state/state.js' */
/** @import { Input } from '../../workers/convert-stages.js' */
/** @import { Services } from '../view.js' */

const FILE_ENDINGS = /** @type {const} */ ({
  tikz: 'tex',
  jflap: 'jff',
  own: 'kleenoscope',
  tuple: 'txt',
  csv: 'csv',
  markdown: 'md',
  latex: 'table.tex',
});
const CODE_ENDINGS = {
  cSwitch: 'c',
  cGoto: 'c',
  cTable: 'c',
  rust: 'rs',
  python: 'py',
  javascript: 'mjs',
  arrays: 'txt',
};

/** What there is to say about the file opened last, while its automaton is unchanged. @type {{ file?: File, text?: string, notices: Notice[] }} */
export const lastImport = { notices: [] };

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
 * @param {{ result?: Design, refusal?: Refusal }} made
 */
export async function writeDesign({ engine, notices }, made) {
  const { result, refusal } = made.result
    ? await engine.remote('designs', { isKept: true }).write(made.result, 'list')
    : { ...made, result: undefined };
  if (refusal) notices.show(describeRefusal(refusal));
  return result;
}

/**
 * Opens a computed automaton in Convert.
 * @param {Services} services
 * @param {{ result?: Design, refusal?: Refusal }} made
 * @param {ConvertState['stage']} stage
 */
export async function openDesign(services, made, stage) {
  const automaton = await writeDesign(services, made);
  if (automaton !== undefined)
    replaceInput(services, { input: 'automaton', automaton, layout: '', stage });
}

/**
 * A file that cannot be read changes nothing.
 * @param {Services} services
 * @param {File} file
 * @param {boolean} [splitsCommas]
 */
export async function openFile(services, file, splitsCommas = false) {
  const {
    refusal,
    regex,
    design,
    text,
    notices = [],
  } = await services.engine.remote('designs', { isKept: true }).open(file, splitsCommas);
  if (refusal?.problem === 'grammarFile') return openGrammarFile(services, file);
  if (refusal) return services.notices.show(`${file.name}: ${describeRefusal(refusal)}`);
  if (!design)
    return replaceInput(services, { input: 'regex', regex, syntax: 'algebraic', sigma: '' });
  Object.assign(lastImport, { file, text, notices });
  replaceInput(services, {
    input: 'automaton',
    automaton: text,
    layout: writeLayout(design),
    stage: 'tree',
  });
}

/**
 * @param {Services} services
 * @param {() => Input} input
 * @param {() => string | undefined} ownSvg
 * @param {() => ConvertState['syntax']} syntaxOfRegex as the pattern or a result is written
 */
export function createTransfer(services, input, ownSvg, syntaxOfRegex) {
  const { store, engine, layouter, notices, address } = services;
  const [remote, designs] = [engine.remote('convert'), engine.remote('designs', { isKept: true })];

  /** @param {keyof typeof FILE_ENDINGS} format */
  async function save(format) {
    const { name, isOwn, result: design, refusal: tooLarge } = await remote.design(input());
    const { result, refusal } = design
      ? await designs.write(await placed(layouter, design, isOwn ? input().layout : ''), format)
      : { result: undefined, refusal: tooLarge };
    if (refusal) notices.show(describeRefusal(refusal));
    else
      download(
        `kleenoscope-${isOwn ? 'automaton' : name}.${FILE_ENDINGS[format]}`,
        new Blob([result ?? '']),
      );
  }

  /** @param {Partial<import('../../state/state.js').SearchState>} search */
  const openSearch = (search) =>
    address.open({ view: 'search', search: { ...store.state.search, step: null, ...search } });
  async function searchWith() {
    const { input: kind, regex, automaton } = input();
    openSearch(
      kind === 'regex'
        ? { mode: 'regex', pattern: regex, syntax: syntaxOfRegex() }
        : { mode: 'automaton', automaton },
    );
  }

  /** @param {import('../../state/reason.js').Side} side */
  function reasonWith(side) {
    const { input: kind, regex, syntax, sigma, automaton } = input();
    const operand = kind === 'regex' ? { input: kind, regex, syntax } : { input: kind, automaton };
    const { reason } = store.state;
    const mode = sidesOf(reason).includes(side)
      ? reason.mode
      : side === 'answer'
        ? 'exercise'
        : 'compare';
    const alphabet = kind === 'regex' && sigma && side !== 'answer' ? { sigma } : {};
    address.open({
      view: 'reason',
      reason: {
        ...reason,
        ...withOperand(side, operand),
        ...alphabet,
        mode,
        run: null,
        step: null,
      },
    });
  }

  const formats = /** @type {(keyof typeof FILE_ENDINGS)[]} */ (Object.keys(FILE_ENDINGS));
  /** @type {Item[]} */
  const files = formats.map((format) => [`export.${format}`, () => save(format)]);
  const exportMenu = createExportMenu(
    services,
    (drawn) => remote.export(input(), drawn),
    files,
    ownSvg,
  );
  const sendMenu = createMenu(t('send.name'), [
    ['send.edit', async () => openDesign(services, await remote.design(input()), 'tree')],
    ['send.search', searchWith],
    ['send.left', () => reasonWith('left')],
    ['send.right', () => reasonWith('right')],
    ['send.answer', () => reasonWith('answer')],
  ]);

  return {
    menus: [sendMenu, exportMenu],

    /**
     * What can be done with a finished regex or with code.
     * @param {string} text
     */
    actionsFor(text) {
      const { stage, language } = input();
      /** @type {Item[]} */
      const actions =
        stage === 'grammar'
          ? [['board.grammar', () => openGrammar(services, text, 'bnf')]]
          : stage === 'code'
            ? [
                [
                  'board.save',
                  () => download(`automaton.${CODE_ENDINGS[language]}`, new Blob([text])),
                ],
              ]
            : [
                [
                  'board.convert',
                  () =>
                    replaceInput(services, {
                      input: 'regex',
                      regex: text,
                      syntax: syntaxOfRegex(),
                      sigma: '',
                      stage: 'enfa',
                    }),
                ],
                [
                  'board.search',
                  () => openSearch({ mode: 'regex', pattern: text, syntax: syntaxOfRegex() }),
                ],
              ];
      actions.unshift([
        'board.copy',
        () => notices.copying(() => navigator.clipboard.writeText(text)),
      ]);
      return actions.map(([key, onclick]) => button({ class: 'control', onclick }, t(key)));
    },
  };
}
