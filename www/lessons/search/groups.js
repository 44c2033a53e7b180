// The colours of groups, which are the same in the pattern, the text and the tables.

/** @import { Span } from '../../pkg/kleenoscope.js' */

/** Finding the groups of a longer match would hold up scrolling. */
export const LONGEST_COLOURED = 2000;
const TONES = 6;

/** @param {number} group from 1 */
export const toneOf = (group) => `tone-${((group - 1) % TONES) + 1}`;

/**
 * @param {[number, Span | undefined][]} groups
 * @returns {(Span & { className: string, group: number })[]}
 */
export const coloured = (groups) =>
  groups.flatMap(([group, span]) =>
    group > 0 && span && span.start < span.end
      ? [{ ...span, className: toneOf(group), group }]
      : [],
  );
