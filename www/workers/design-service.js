// Designs from files and to text. Nothing here depends on what the page shows.

import { attempt } from '../lessons/refusal.js';
import { PageDesign } from '../pkg/kleenoscope.js';
import { readFile } from './source.js';

/** @import { Design, ExportFormat } from '../pkg/kleenoscope.js' */

/**
 * An automaton's text form, read. An automaton that only lacks a start still has its design.
 * @param {string} text
 * @param {boolean} [splitsCommas]
 */
export function readDesign(text, splitsCommas = false) {
  const { result: opened, refusal } = attempt(() => PageDesign.read(text, splitsCommas));
  const design = opened?.design;
  const examined = design && attempt(() => PageDesign.examine(design));
  const [structure, notices = []] = examined?.result ?? [];
  return {
    ...opened,
    structure,
    notices: [...(opened?.notices ?? []), ...notices],
    refusal: refusal ?? examined?.refusal,
  };
}

export const designService = {
  /**
   * @param {Blob} file
   * @param {boolean} splitsCommas
   */
  open(file, splitsCommas) {
    const { result: text, refusal } = attempt(() => readFile(file, 'auto'));
    if (!text) return { refusal };
    const read = readDesign(text.slice(0, text.length), splitsCommas);
    text.free();
    // Any table at all can be read as edges, but one with no mark of either kind is no automaton.
    const isUnfinished =
      read.refusal?.problem === 'noStart' &&
      (read.form === 'jflap' ||
        read.form === 'dot' ||
        read.design?.states.some((it) => it.isAccepting));
    if (read.refusal && !isUnfinished) return { refusal: read.refusal };
    const { design, regex, notices, form } = read;
    return {
      design,
      regex,
      notices,
      text: design && PageDesign.write(design, form === 'table' ? 'table' : 'list'),
    };
  },

  /**
   * @param {Design} design
   * @param {ExportFormat} format
   */
  write: (design, format) => attempt(() => PageDesign.write(design, format)),

  /** @param {string} typed */
  label: (typed) => attempt(() => PageDesign.label(typed)),
};
