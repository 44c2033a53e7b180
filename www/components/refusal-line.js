import { describeRefusal } from '../messages/index.js';
import { h } from './dom.js';

/**
 * What is wrong with an input. One that is merely still empty is no error.
 * @param {import('../lessons/refusal.js').Refusal} refusal
 */
export function refusalLine(refusal) {
  const isEmpty = refusal.problem === 'noStates' || refusal.problem === 'noRules';
  return h('span', { class: isEmpty ? 'muted' : 'error', role: 'alert' }, describeRefusal(refusal));
}
