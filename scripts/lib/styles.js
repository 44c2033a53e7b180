// Rewrites the style sheet for the oldest browsers that the page supports.

const version = (/** @type {number} */ major, minor = 0) => (major << 16) | (minor << 8);
const OLDEST = {
  safari: version(16, 4),
  ios_saf: version(16, 4),
  firefox: version(115),
  chrome: version(111),
};
/** In em. Firefox 115 has no unit for it. */
const USUAL_LINE = 1.4;

/** @param {Uint8Array} code */
export async function forOldestBrowsers(code) {
  // Imported late: on a fresh clone it was installed only just now.
  const { transform } = await import('lightningcss');
  const lowered = String(
    transform({ filename: 'style.css', code, minify: true, targets: OLDEST }).code,
  );
  return lowered.replace(
    /[\w-]+:[^;{}]*\dlh\b[^;{}]*/g,
    (declaration) =>
      `${declaration.replace(/([\d.]+)lh\b/g, (_, lines) => `${(lines * USUAL_LINE).toFixed(1)}em`)};${declaration}`,
  );
}
