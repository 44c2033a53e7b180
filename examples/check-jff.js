// Checks each JFLAP file in a folder against a reference regex:
//
//   node check-jff.js submissions '(a|b)*abb'
//
// It ends with 0 if all are right, with 1 if some are not, and with 2 if it could not start.

import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { Automaton } from 'kleenoscope';

const USAGE = `Usage: node check-jff.js [--syntax NAME] FOLDER REGEX
In "textbook" a + means one or more; in "algebraic" it means union, as in JFLAP.`;

/** @param {string} word */
const quoted = (word) => (word === '' ? 'the empty word' : JSON.stringify(word));
/** @param {unknown} error */
const reason = (error) => /** @type {Error} */ (error).message;

/**
 * @param {string} file
 * @param {Automaton} reference
 */
function judge(file, reference) {
  try {
    const answer = Automaton.fromFile(readFileSync(file));
    const { relation, onlyLeft, onlyRight } = answer.compare(reference);
    const remarks = [...answer.notices];
    if (onlyRight !== null) remarks.unshift(`It should accept ${quoted(onlyRight)}.`);
    if (onlyLeft !== null) remarks.unshift(`It should reject ${quoted(onlyLeft)}.`);
    answer.free();
    return { verdict: relation === 'equal' ? 'right' : 'wrong', remarks };
  } catch (error) {
    return { verdict: 'unchecked', remarks: [reason(error)] };
  }
}

function main() {
  const { values, positionals } = parseArgs({
    options: { syntax: { type: 'string' }, help: { type: 'boolean' } },
    allowPositionals: true,
  });
  if (values.help || positionals.length !== 2) throw new Error(USAGE);
  const [folder, pattern] = positionals;
  if (!values.syntax && /\+\s*[^\s)|]/.test(pattern))
    throw new Error(`This + can be read in two ways, so name the syntax.\n${USAGE}`);
  const syntax = /** @type {import('kleenoscope').Syntax | undefined} */ (values.syntax);
  const reference = Automaton.fromRegex(pattern, { syntax });
  const names = readdirSync(folder, { encoding: 'utf8', recursive: true })
    .filter((name) => /\.jff$/i.test(name))
    .sort();
  if (names.length === 0) throw new Error(`There is no .jff file in ${folder}.`);
  for (const name of names) {
    const { verdict, remarks } = judge(path.join(folder, name), reference);
    console.log([`${name}: ${verdict}.`, ...remarks].join(' '));
    if (verdict !== 'right') process.exitCode = 1;
  }
}

try {
  main();
} catch (error) {
  console.error(reason(error));
  process.exitCode = 2;
}
