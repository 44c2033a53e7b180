// A switch for each flag that the pattern's syntax has.

import { t } from '../messages/index.js';
import { FLAGS, flagsOffered, readFlags, withFlagToggled } from '../shared/flags.js';
import { button } from './controls.js';
import { h } from './dom.js';
import { rare } from './fold.js';

/** @import { Syntax } from '../pkg/kleenoscope.js' */

/**
 * @param {boolean} isSearch which has a switch of its own for i
 * @param {(pattern: string, syntax: Syntax) => void} onChange
 */
export function createFlags(isSearch, onChange) {
  /** @type {{ pattern: string, syntax: Syntax }} */
  let shown = { pattern: '', syntax: 'textbook' };
  /** @param {import('../shared/flags.js').Flag} flag */
  const toggle = (flag) =>
    onChange(withFlagToggled(shown.pattern, shown.syntax, isSearch, flag), shown.syntax);
  const switches = FLAGS.map((flag) =>
    button(
      {
        class: 'control flag',
        title: t(`flagHint.${flag}`),
        onclick: () => toggle(flag),
      },
      h('code', {}, flag),
      h('span', { class: 'flag-name' }, t(`flag.${flag}`)),
    ),
  );
  const element = rare(
    h(
      'div',
      { class: 'flags', role: 'group', 'aria-label': t('flag.all'), hidden: true },
      ...switches,
    ),
  );
  return {
    element,
    toggle,
    /** Gives the flags that are on. @type {(pattern: string, syntax: Syntax) => string[]} */
    show(pattern, syntax) {
      shown = { pattern, syntax };
      const offered = flagsOffered(syntax);
      const { on } = readFlags(pattern, syntax, isSearch);
      element.hidden = offered.length === 0;
      for (const [index, flag] of FLAGS.entries()) {
        switches[index].hidden =
          !offered.includes(flag) || (isSearch && flag === 'i' && !on.includes(flag));
        switches[index].setAttribute('aria-pressed', String(on.includes(flag)));
      }
      return offered.filter((it) => on.includes(it));
    },
  };
}
