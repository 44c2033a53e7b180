// Looking things up in a list of matches: start, end, start, end, …

/**
 * The number of matches that end at or before an offset.
 * @param {Uint32Array} matches
 * @param {number} offset
 */
export function countEndedBy(matches, offset) {
  let [low, high] = [0, matches.length / 2];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (matches[2 * middle + 1] <= offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * The match that holds the character at an offset.
 * @param {Uint32Array} matches
 * @param {number} offset
 */
export function matchAt(matches, offset) {
  const index = 2 * countEndedBy(matches, offset);
  return matches[index] <= offset ? { start: matches[index], end: matches[index + 1] } : undefined;
}
