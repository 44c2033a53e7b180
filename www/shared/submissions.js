// What is taken for a submission, in the page and in the command.

export const MEGABYTE = 1 << 20;
/** In bytes, but for the number of a zip's files. */
export const LIMITS = {
  file: 2 * MEGABYTE,
  innerZip: 20 * MEGABYTE,
  zip: 500 * MEGABYTE,
  unpacked: 200 * MEGABYTE,
  files: 5000,
};

/** What operating systems and Git leave in folders. @param {string} path */
export const isClutter = (path) =>
  /(^|[/\\])(__MACOSX|\.git|\.DS_Store|\._[^/\\]*|Thumbs\.db|desktop\.ini)([/\\]|$)/i.test(path);

/** By its name, since a Word file is a zip too. @param {string} path */
export const isZip = (path) => /\.zip$/i.test(path);

/** @param {string} path */
export const largestFor = (path) => (isZip(path) ? LIMITS.zip : LIMITS.file);

export const byName = new Intl.Collator('en', { numeric: true }).compare;
