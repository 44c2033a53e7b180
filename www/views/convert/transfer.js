// The ways out of the Convert view: files, copies, and other views.

import { button } from '../../components/controls.js';
import { download } from '../../components/files.js';
import { createMenu } from '../../components/menu.js';
import { describeRefusal, t } from '../../messages/index.js';
import { drawingFile } from '../../paper/latex.js';
import { sidesOf, withOperand } from '../../state/reason.js';
import { languageTask } from '../../state/sheet.js';
import { createExportMenu } from '../export-menu.js';
import { placed } from '../positions.js';
import { choices, saveTex } from '../printing.js';
import {
  addTask,
  openGrammar,
  openManuscript,
  openReason,
  openSearch,
  replaceInput,
  taskItem,
} from '../send.js';

/** @import { Item } from '../../components/menu.js' */
/** @import { ConvertState } from '../../state/state.js' */
/** @import { Input } from '../../engine/convert-stages.js' */
/** @import { Services } from '../view.js' */

const FILE_ENDINGS = /** @type {const} */ ({
  jflap: 'jff',
  own: 'kleenoscope',
  tuple: 'txt',
  csv: 'csv',
  markdown: 'md',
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

/**
 * @param {Services} services
 * @param {() => Input} input
 * @param {{ workbench: () => import('../../components/workbench.js').Workbench, drawnSvg: () => string | undefined }} onShow
 * @param {() => ConvertState['syntax']} syntaxOfRegex as the pattern or a result is written
 */
export function createTransfer(services, input, { workbench, drawnSvg }, syntaxOfRegex) {
  const { store, engine, layouter, notices } = services;
  const [remote, manuscripts] = [
    engine.remote('convert', { isKept: true }),
    engine.remote('manuscripts', { isKept: true }),
  ];

  /** @param {keyof typeof FILE_ENDINGS | 'tikz'} format */
  async function save(format) {
    const {
      name,
      isOwn,
      hasAssertions,
      result: manuscript,
      refusal: tooLarge,
    } = await remote.manuscript(input());
    const { result, refusal } = manuscript
      ? await manuscripts.write(
          await placed(layouter, manuscript, isOwn ? input().layout : ''),
          format,
        )
      : { result: undefined, refusal: tooLarge };
    if (hasAssertions && !refusal) notices.show(t('export.resolved'));
    if (refusal) notices.show(describeRefusal(refusal));
    else if (format === 'tikz')
      saveTex('kleenoscope-automaton', drawingFile(result ?? '', choices.isWhole));
    else
      download(
        `kleenoscope-${isOwn ? 'automaton' : name}.${FILE_ENDINGS[format]}`,
        new Blob([result ?? '']),
      );
  }

  async function searchWith() {
    const { input: kind, regex, automaton } = input();
    openSearch(
      services,
      kind === 'regex'
        ? { mode: 'regex', pattern: regex, syntax: syntaxOfRegex() }
        : { mode: 'automaton', automaton },
    );
  }

  function operand() {
    const { input: kind, regex, syntax, regexOrigin, automaton } = input();
    const origin = regexOrigin && { ...regexOrigin };
    return kind === 'regex' ? { input: kind, regex, syntax, origin } : { input: kind, automaton };
  }

  function setAsTask() {
    const sigma = input().input === 'regex' ? input().sigma : '';
    addTask(services, languageTask({ ...withOperand('left', operand()), sigma }));
  }

  /** @param {import('../../state/reason.js').Side} side */
  function reasonWith(side) {
    const { input: kind, sigma } = input();
    const { reason } = store.state;
    const mode = sidesOf(reason).includes(side)
      ? reason.mode
      : side === 'answer'
        ? 'exercise'
        : 'compare';
    const alphabet = kind === 'regex' && sigma && side !== 'answer' ? { sigma } : {};
    openReason(services, { ...withOperand(side, operand()), ...alphabet, mode });
  }

  const formats = /** @type {(keyof typeof FILE_ENDINGS)[]} */ (Object.keys(FILE_ENDINGS));
  /** @type {Item[]} */
  const files = formats.map((format) => [`export.${format}`, () => save(format)]);
  const exportMenu = createExportMenu(services, {
    workbench,
    name: () => input().stage,
    work: () => ({ view: 'convert', input: input() }),
    dot: () => remote.dot(input()),
    drawing() {
      const svg = drawnSvg();
      return svg ? { svg, saveTikz: () => save('tikz') } : undefined;
    },
    files,
  });
  const sendMenu = createMenu(t('send.name'), [
    ['send.edit', async () => openManuscript(services, await remote.manuscript(input()), 'tree')],
    ['send.search', searchWith],
    ['send.left', () => reasonWith('left')],
    ['send.right', () => reasonWith('right')],
    ['send.answer', () => reasonWith('answer')],
    taskItem(services),
    ['send.languageTask', setAsTask],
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
          ? [
              [
                'board.grammar',
                () => openGrammar(services, text, text.startsWith('<') ? 'bnf' : 'plain'),
              ],
            ]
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
                  () =>
                    openSearch(services, { mode: 'regex', pattern: text, syntax: syntaxOfRegex() }),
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
