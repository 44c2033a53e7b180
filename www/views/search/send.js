// The Search view's automaton, on to another view.

import { createMenu } from '../../components/export-menu.js';
import { t } from '../../messages/index.js';
import { withOperand } from '../../state/reason.js';
import { replaceInput, writeDesign } from '../convert/open.js';

/** @import { Input } from '../../workers/search-session.js' */
/** @import { Services } from '../view.js' */

/**
 * @param {Services} services
 * @param {() => Input} input
 */
export function createSendMenu(services, input) {
  const { store, engine, address } = services;
  const remote = engine.remote('search');

  /** A pattern goes as it was typed, and keywords and rules go as their DFA. */
  async function subject() {
    const { mode, pattern: regex, automaton: own } = input();
    const { summary } = await remote.read(input());
    if (summary) return /** @type {const} */ ({ input: 'regex', regex, syntax: summary.syntax });
    const automaton =
      mode === 'automaton' ? own : await writeDesign(services, await remote.design(input()));
    return automaton === undefined
      ? undefined
      : /** @type {const} */ ({ input: 'automaton', automaton });
  }

  async function toConvert() {
    const sent = await subject();
    if (sent)
      replaceInput(
        services,
        sent.input === 'regex' ? { ...sent, sigma: '' } : { ...sent, layout: '', stage: 'enfa' },
      );
  }

  const toReason = (/** @type {'left' | 'right'} */ side) => async () => {
    const sent = await subject();
    if (!sent) return;
    const reason = { ...store.state.reason, ...withOperand(side, sent), run: null, step: null };
    address.open({ view: 'reason', reason: { ...reason, mode: 'compare' } });
  };

  return createMenu(t('send.name'), [
    ['send.convert', toConvert],
    ['send.left', toReason('left')],
    ['send.right', toReason('right')],
  ]);
}
