// CSV in which no cell becomes a formula.

/** A spreadsheet also splits at a separator that the file does not use, so what follows one counts too. */
const FORMULA = /(^\s*|[,;\t\r\n]\s*"?)(?=[=+\-@＝＋－＠])/g;

/**
 * @param {string[][]} lines
 * @param {',' | ';'} separator
 */
export function toCsv(lines, separator) {
  const cell = (/** @type {string} */ text) => {
    const safe = text.replace(FORMULA, "$1'");
    return /[",;\t\r\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
  };
  return lines.map((cells) => `${cells.map(cell).join(separator)}\r\n`).join('');
}

/**
 * With the byte-order mark that tells Excel of UTF-8.
 * @type {(lines: string[][], separator: ',' | ';') => Blob}
 */
export const csvFile = (lines, separator) =>
  new Blob(['\uFEFF', toCsv(lines, separator)], { type: 'text/csv;charset=utf-8' });
