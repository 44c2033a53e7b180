// How a grammar was read: its type, its symbols, its flaws and its shortest words.

import { button } from '../../components/controls.js';
import { h, setChildren } from '../../components/dom.js';
import { refusalLine } from '../../components/refusal-line.js';
import { sentence } from '../../components/sentence.js';
import { t } from '../../messages/index.js';

/** @import { GrammarSession } from '../../workers/grammar-session.js' */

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

/** @param {(word: string) => void} onWord */
export function createReading(onWord) {
  const [facts, words] = [h('div'), h('p', { class: 'shortest' })];
  return {
    element: h('div', { class: 'grammar-reading' }, facts, words),

    /** @param {ReturnType<GrammarSession['read']>} reading */
    show({ result, refusal }) {
      words.inert = true;
      if (!result) return setChildren(facts, refusalLine(refusal));
      const { chomskyType, reason, atFault, flaws, variables, terminals, hasBrackets } = result;
      const [rule, other] = atFault.map(({ text }) => ({
        text,
        style: /** @type {const} */ ('other'),
      }));
      setChildren(
        facts,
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
        ...flaws.map(({ flaw, name }) => h('p', { class: 'flaw' }, t(`flaw.${flaw}`, { name }))),
        symbols(t('grammar.variables'), variables, 'variable'),
        symbols(t('grammar.terminals'), terminals, 'terminal'),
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
