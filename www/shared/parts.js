// The ids of a diagram's parts.

/**
 * The id whose marks a part shares: a twin has its state's, and a caption or a later piece its box's.
 * @param {string} id
 */
export const ownerOf = (id) => id.replace(/^(?:t|same)(?=\d)/, 's').replace(/^[bc](\d+).*/, 'b$1');
