// `kleenoscope mark`. The build bundles this file with the page's own marking, as www/pkg/mark.js.

import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { Marking } from '../www/engine/marking.js';
import { readSubmission } from '../www/engine/submission.js';
import { unpack } from '../www/engine/unpack.js';
import { say } from '../www/lessons/words.js';
import { setLanguage } from '../www/messages/index.js';
import { flawOfTask, linesOf, reasonOf } from '../www/paper/marks.js';
import { PageGuess } from '../www/pkg/kleenoscope.js';
import { toCsv } from '../www/shared/csv.js';
import { WRITTEN_SYNTAXES } from '../www/shared/stages.js';
import { byName, isClutter, isZip, largestFor, MEGABYTE } from '../www/shared/submissions.js';
import { withOperand } from '../www/state/reason.js';
import { isLanguageTask, languageTask } from '../www/state/sheet.js';

/** @import { Submission } from '../www/engine/unpack.js' */
/** @import { Syntax } from '../www/pkg/kleenoscope.js' */
/** @import { Task } from '../www/state/sheet.js' */

const FORMS = /** @type {const} */ ({
  regex: 'regex',
  nfa: 'nfa',
  dfa: 'dfa',
  complete: 'completeDfa',
  minimal: 'minimalDfa',
});

/**
 * @template {string} Value
 * @param {string} flag
 * @param {string | undefined} value
 * @param {readonly Value[]} choices
 */
function oneOf(flag, value, choices) {
  const found = choices.find((it) => it === value);
  if (value !== undefined && !found)
    throw new Error(`--${flag} is one of ${choices.join(', ')}, not "${value}".`);
  return found;
}

/** @type {(text: string, syntax: Syntax | undefined) => Task} */
function taskOfRegex(text, syntax) {
  const { pattern: left, syntax: leftSyntax, question } = PageGuess.of(text, 'convert', { syntax });
  if (question && !syntax) {
    const [taken, other] = question.readings;
    console.error(
      `The + in the reference is read as ${taken.meaning}. For ${other.meaning}, add --syntax ${other.syntax}.`,
    );
  }
  return languageTask({ left, leftSyntax });
}

/** @type {(file: string, syntax: Syntax | undefined) => Task[]} */
function tasksOfFile(file, syntax) {
  const { sheet, operand, typed, problem, refusal, notices } = readSubmission(
    file,
    readFileSync(file),
    undefined,
  );
  const remarks = reasonOf({
    verdict: 'unreadable',
    reasons: problem ? [problem] : [],
    refusal,
    notices,
  });
  if (sheet) return sheet.tasks;
  if (!operand) throw new Error(`${file}: ${remarks}`);
  if (remarks) console.error(`${file}: ${remarks}`);
  return [
    typed === undefined ? languageTask(withOperand('left', operand)) : taskOfRegex(typed, syntax),
  ];
}

/**
 * Links to folders are not followed, since they may lead in a circle.
 * @param {string} name
 * @returns {string[]}
 */
const filesIn = (name) =>
  readdirSync(name, { withFileTypes: true })
    .filter((it) => !isClutter(it.name))
    .flatMap((it) => (it.isDirectory() ? filesIn : Array.of)(path.join(name, it.name)));

/** @type {(name: string) => Submission[]} */
function submissionsIn(name) {
  try {
    const stats = statSync(name);
    if (!stats.isFile()) return [{ name, problem: say('marks.notRead') }];
    if (stats.size > largestFor(name))
      return [{ name, problem: say('marks.tooLarge', { most: largestFor(name) / MEGABYTE }) }];
    const bytes = readFileSync(name);
    if (!isZip(name)) return [{ name, bytes }];
    const inside = unpack(name, bytes).map((it) =>
      it.name === name ? it : { ...it, name: `${name}/${it.name}` },
    );
    return inside.sort((a, b) => byName(a.name, b.name));
  } catch {
    return [{ name, problem: say('marks.notRead') }];
  }
}

/**
 * The CSV. Throws if marking cannot start.
 * @param {string[]} args
 */
export function mark(args) {
  setLanguage('en');
  const text = /** @type {const} */ ({ type: 'string' });
  const { values, positionals } = parseArgs({
    args,
    options: { regex: text, reference: text, syntax: text, form: text },
    allowPositionals: true,
  });
  const syntax = oneOf('syntax', values.syntax, WRITTEN_SYNTAXES);
  const form = oneOf(
    'form',
    values.form,
    /** @type {(keyof typeof FORMS)[]} */ (Object.keys(FORMS)),
  );
  if ((values.regex === undefined) === (values.reference === undefined))
    throw new Error('Give the solution, either with --regex or with --reference.');
  if (positionals.length === 0) throw new Error('Name the files or folders to mark.');
  const missing = [values.reference, ...positionals].find(
    (it) => it !== undefined && !existsSync(it),
  );
  if (missing !== undefined) throw new Error(`There is no file or folder "${missing}".`);
  const given =
    values.reference === undefined
      ? [taskOfRegex(values.regex ?? '', syntax)]
      : tasksOfFile(values.reference, syntax);
  const tasks = given.map((it) =>
    form && isLanguageTask(it) ? languageTask({ ...it.input, form: FORMS[form] }, it.text) : it,
  );
  const marking = new Marking();
  const broken = marking.check(tasks);
  if (broken) throw new Error(flawOfTask(broken));

  const files = positionals.flatMap((it) =>
    statSync(it).isDirectory() ? filesIn(it).sort(byName) : [it],
  );
  const others = files.filter(
    (it) =>
      !values.reference ||
      path.resolve(it) !== path.resolve(values.reference) ||
      positionals.includes(it),
  );
  if (others.length === 0) throw new Error(`There is no file in ${positionals.join(', ')}.`);
  const rows = others.flatMap((file) =>
    submissionsIn(file).flatMap((it) => marking.mark(it, tasks, 0)),
  );
  return toCsv(linesOf(rows), ',').replaceAll('\r\n', '\n');
}
