// What the menus that put work on paper share.

import { toggle } from '../components/controls.js';
import { download } from '../components/files.js';
import { t } from '../messages/index.js';
import { Press, Unprintable } from '../paper/press.js';

/** @import { Services } from './view.js' */

/** Kept across views and languages. */
export const choices = { isWhole: false, byRows: false, resultsOnly: false };
let jobCount = 0;

/** @param {keyof typeof choices} name */
export function choiceToggle(name) {
  const { element, input } = toggle(t(`paper.${name}`), (isOn) => (choices[name] = isOn));
  input.checked = choices[name];
  return element;
}

export const detail = () => (choices.byRows ? 'rows' : 'steps');

/** @type {(name: string, text: string) => void} */
export const saveTex = (name, text) =>
  download(`${name}.tex`, new Blob([text], { type: 'application/x-tex' }));

/**
 * Neither new input nor another export cancels a job.
 * @param {Services} services
 * @param {ConstructorParameters<typeof Press>[2]} medium
 */
export function pressFor({ engine, layouter }, medium) {
  const channel = `paper ${++jobCount}`;
  return new Press(
    engine.remote('paper', { channel, isKept: true }),
    (dot, extent) => layouter.toGraph(channel, dot, extent),
    medium,
  );
}

/**
 * An action that says why, if its work cannot be put on paper.
 * @param {Services} services
 * @param {Parameters<typeof pressFor>[1]} medium
 * @param {(press: Press) => Promise<void>} job
 */
export const printing = (services, medium, job) => async () => {
  try {
    await job(pressFor(services, medium));
  } catch (error) {
    if (!(error instanceof Unprintable)) throw error;
    services.notices.show(error.message);
  }
};
