// The top of the Convert view: a regex to type, or what there is to say about the user's automaton.

import { button } from '../../components/controls.js';
import { h, setChildren } from '../../components/dom.js';
import { PatternBar } from '../../components/pattern-bar.js';
import { refusalLine } from '../../components/refusal-line.js';
import { remarkList } from '../../components/remarks.js';
import { createSigmaControl } from '../../components/sigma-control.js';
import { t } from '../../messages/index.js';
import { history } from '../../state/history.js';
import { lastImport } from '../../state/imported.js';
import { createEditStage } from '../edit-stage.js';
import { openFile, openRegex } from '../send.js';

/** @import { Pointer } from '../../lessons/types.js' */
/** @import { Span } from '../../pkg/kleenoscope.js' */
/** @import { ConvertState } from '../../state/state.js' */
/** @import { ConvertSession } from '../../engine/convert-session.js' */
/** @import { Services } from '../view.js' */

/**
 * @typedef {object} InputPart
 * @property {HTMLElement} element
 * @property {HTMLElement} line its first line, which has room for more controls
 * @property {ReturnType<typeof createEditStage>} [editStage]
 * @property {(state: ConvertState) => void} show
 * @property {(reading: ReturnType<ConvertSession['read']>) => boolean} showReading tells whether there is an automaton
 * @property {(layer: 'current' | 'linked', spans: (Span | undefined)[]) => void} light
 * @property {() => ConvertState['syntax']} syntax the one that regexes are written in
 * @property {() => void} destroy
 */

/** @typedef {(services: Services, kindChoice: Node, change: (change: Partial<ConvertState>) => void, point: (pointer: Pointer | null) => void) => InputPart} Create */

/** @type {Create} */
function regex({ engine }, kindChoice, change, point) {
  const sigma = createSigmaControl(change);
  const bar = new PatternBar({
    engine,
    purpose: 'convert',
    hint: t('convert.hint'),
    offersSigns: true,
    before: kindChoice,
    extra: sigma.element,
    onEntry: ({ pattern, syntax, origin }) =>
      change({ regex: pattern, syntax, regexOrigin: origin }),
    onPoint: (offset) => point(offset === null ? null : { offset }),
  });
  return {
    element: bar.element,
    line: bar.line,
    show(state) {
      bar.show({ pattern: state.regex, syntax: state.syntax, origin: state.regexOrigin });
      sigma.show(state.sigma);
    },
    showReading({ pattern }) {
      if (!pattern || !bar.showReading(pattern.summary, pattern.refusal)) return false;
      sigma.showMembers(pattern.summary.sigma);
      return true;
    },
    light: (layer, spans) => bar.light(layer, spans),
    syntax: () => bar.summary?.syntax ?? 'auto',
    destroy: () => bar.input.editor.destroy(),
  };
}

/** @type {Create} */
function automaton(services, kindChoice, change) {
  const { store } = services;
  const reading = h('div', { class: 'reading' });
  const editStage = createEditStage(services, {
    current: () => store.state.convert,
    change,
    history,
    onRegex: (file, regex, notices) => openRegex(services, file, regex, notices),
  });
  const line = h('div', { class: 'bar scanner-bar' }, kindChoice, reading);
  const remarkPlace = h('div');
  return {
    element: h('div', {}, line, remarkPlace),
    line,
    editStage,
    show: (state) => editStage.show(state, state.stage === 'tree'),
    showReading({ automaton }) {
      if (!automaton) return false;
      const { manuscript, structure, sigma, refusal, likelyStart } = automaton;
      editStage.showReading(automaton);
      const { file, text, notices } = lastImport();
      const imported = text === store.state.convert.automaton ? notices : [];
      const remarks = [...imported, ...automaton.notices];
      const members = sigma === undefined ? 'Unicode' : sigma ? `{${sigma}}` : '∅';
      const summary =
        structure &&
        t('given.summary', {
          structure: t(`structure.${structure}`),
          count: manuscript?.states.length ?? 0,
          sigma: members,
        });
      setChildren(
        reading,
        refusal ? refusalLine(refusal) : h('span', { class: 'lead summary' }, summary),
        manuscript &&
          likelyStart !== undefined &&
          button(
            { class: 'offer', onclick: () => editStage.markStart(manuscript, likelyStart) },
            t('import.start', { name: manuscript.states[likelyStart].name }),
          ),
      );
      const hasCommas = imported.some(({ kind }) => kind === 'commas');
      const hasRanges = imported.some(({ kind }) => kind === 'oneRange' || kind === 'emptyRange');
      const looser = hasCommas ? (hasRanges ? 'both' : 'split') : hasRanges && 'classes';
      const offer =
        file &&
        looser &&
        button(
          { class: 'offer', onclick: () => openFile(services, file, true) },
          t(`import.${looser}`),
        );
      setChildren(remarkPlace, remarkList(remarks, offer));
      return structure !== undefined;
    },
    light() {},
    syntax: () => (store.state.convert.syntax === 'auto' ? 'textbook' : store.state.convert.syntax),
    destroy: editStage.destroy,
  };
}

export const inputs = { regex, automaton };
