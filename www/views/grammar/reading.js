// How a grammar was read: its type, what is in doubt, its symbols, its flaws and its shortest words.

import { button } from '../../components/controls.js';
import { h, setChildren } from '../../components/dom.js';
import { refusalLine } from '../../components/refusal-line.js';
import { sentence } from '../../components/sentence.js';
import { describeNotice, t } from '../../messages/index.js';

/** @import { GrammarDoubt, NoticeKind } from '../../pkg/kleenoscope.js' */
/** @import { GrammarSession } from '../../engine/grammar-session.js' */

/** @typedef {NonNullable<GrammarDoubt['other']>} Other */

/** Any other doubt offers another notation. @type {Partial<Record<NoticeKind, () => string>>} */
const OFFERS = {
  doubleBar: () => t('reading.quote'),
  grammarTranslated: () => t('reading.translation'),
  mayBeEmpty: () => t('reading.replace', { sign: 'ε' }),
  mayBeBar: () => t('reading.replace', { sign: '|' }),
};

/** @type {(label: string, names: string[], className: string) => HTMLElement} */
const symbols = (label, names, className) =>
  h(
    'p',
    {},
    h('span', { class: 'muted' }, label),
    ' ',
    ...names.flatMap((name) => [h('code', { class: className }, name), ' ']),
    names.length === 0 && '–',
  );

/** @type {(text: string) => import('../../lessons/types.js').Styled} */
const asRule = (text) => ({ text, style: 'other' });

/** @param {{ onWord: (word: string) => void, onOther: (other: Other) => void }} handlers */
export function createReading({ onWord, onOther }) {
  /** @type {(other: Other, kind?: NoticeKind) => HTMLElement} */
  const offer = (other, kind) =>
    button(
      { class: 'offer', onclick: () => onOther(other) },
      (kind && OFFERS[kind]?.()) ?? t('reading.as', { notation: t(`notation.${other[0]}`) }),
    );
  const [facts, words] = [h('div'), h('p', { class: 'shortest' })];
  // Only a narrow window needs this: it shows no more than the type and the warnings until asked.
  const unfold = button(
    {
      class: 'offer unfold',
      'aria-expanded': 'false',
      onclick() {
        unfold.setAttribute(
          'aria-expanded',
          String(unfold.getAttribute('aria-expanded') !== 'true'),
        );
      },
    },
    t('fold.details'),
  );
  return {
    element: h('div', { class: 'grammar-reading' }, unfold, facts, words),

    /** @param {ReturnType<GrammarSession['read']>} reading */
    show({ result, refusal, other: mending }) {
      words.inert = true;
      if (!result) return setChildren(facts, refusalLine(refusal), ' ', mending && offer(mending));
      const { chomskyType, reason, atFault, flaws, variables, terminals, hasBrackets } = result;
      const [rule, other] = atFault.map(({ text }) => asRule(text));
      const { doubts, liberties, whyEmpty, ignoresCase } = result;
      setChildren(
        facts,
        ...doubts.map(({ notice, other }) =>
          h(
            'p',
            { class: 'unsure' },
            describeNotice(notice),
            ' ',
            other && offer(other, notice.kind),
          ),
        ),
        h(
          'p',
          { class: 'headline' },
          t('chomsky.type', {
            type: chomskyType,
            name: t(`chomsky.${/** @type {0 | 1 | 2 | 3} */ (chomskyType)}`),
          }),
        ),
        h(
          'p',
          { class: 'why' },
          hasBrackets && `${t('chomsky.asBnf')} `,
          ...sentence({ key: `chomsky.${reason}`, args: { rule, other } }),
        ),
        liberties.length > 0 &&
          h(
            'p',
            { class: 'why wider' },
            t('chomsky.wider'),
            ...liberties.flatMap(({ liberty, text }) => [
              ' ',
              ...sentence({ key: `liberty.${liberty}`, args: { rule: asRule(text) } }),
            ]),
          ),
        whyEmpty &&
          h(
            'p',
            { class: 'why-empty' },
            t(`emptyLanguage.${whyEmpty.flaw}`, { name: whyEmpty.name }),
          ),
        ...flaws.map(({ flaw, name }) => h('p', { class: 'flaw' }, t(`flaw.${flaw}`, { name }))),
        symbols(t('grammar.variables'), variables, 'variable'),
        symbols(t('grammar.terminals'), terminals, 'terminal'),
        ignoresCase && h('p', { class: 'muted' }, t('reading.anyCase')),
      );
    },

    /** @param {ReturnType<GrammarSession['words']>} found */
    showWords({ words: all, labels, isAll, areShortest }) {
      words.inert = false;
      const lead = all.length
        ? isAll
          ? 'words.all'
          : areShortest
            ? 'words.shortest'
            : 'grammar.someWords'
        : isAll
          ? 'grammar.noWord'
          : 'grammar.noWordFound';
      const links = all.map((word, index) =>
        button(
          { class: 'witness', title: labels[index], onclick: () => onWord(word) },
          labels[index],
        ),
      );
      setChildren(words, t(lead), ' ', ...links, all.length > 0 && !isAll && '…');
    },
  };
}
