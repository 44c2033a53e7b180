// The Search view's automaton, on to another view.

import { createMenu } from '../../components/menu.js';
import { t } from '../../messages/index.js';
import { withOperand } from '../../state/reason.js';
import { openReason, replaceInput, taskItem, writeManuscript } from '../send.js';

/** @import { Input } from '../../engine/search-session.js' */
/** @import { Services } from '../view.js' */

/**
 * @param {Services} services
 * @param {() => Input} input
 */
export function createSendMenu(services, input) {
  const { engine } = services;
  const remote = engine.remote('search', { isKept: true });

  /** A pattern goes as it was typed, and keywords and rules go as their DFA. */
  async function subject() {
    const { mode, pattern: regex, automaton: own } = input();
    const { summary } = await remote.read(input());
    if (summary) return /** @type {const} */ ({ input: 'regex', regex, syntax: summary.syntax });
    const automaton =
      mode === 'automaton'
        ? own
        : await writeManuscript(services, await remote.manuscript(input()));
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
    openReason(services, { ...withOperand(side, sent), mode: 'compare' });
  };

  return createMenu(t('send.name'), [
    ['send.convert', toConvert],
    ['send.left', toReason('left')],
    ['send.right', toReason('right')],
    taskItem(services),
  ]);
}
