// Seeded random choices, so that a failure can be repeated.

export function seeded(seed) {
  let state = seed;
  const below = (bound) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
  const pick = (choices) => choices[below(choices.length)];
  const string = (pieces, longest) =>
    Array.from({ length: below(longest + 1) }, () => pick(pieces)).join('');

  /** In the part of the syntax that ERE, JavaScript and flex share. */
  function pattern(leaves, depth) {
    const inner = () => pattern(leaves, depth - 1);
    const kind = depth === 0 ? 0 : below(7);
    if (kind === 0) return pick(leaves);
    if (kind <= 3) return inner() + inner();
    return kind === 4
      ? `(${inner()}|${inner()})`
      : `(${inner()})${pick(['*', '+', '?', '{2}', '{1,2}'])}`;
  }
  return { below, pick, string, pattern };
}
