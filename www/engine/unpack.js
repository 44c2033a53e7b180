// The submissions in a zip file, as Moodle and ILIAS export them.

import { unzipSync } from 'fflate';
import { say } from '../lessons/words.js';
import { isClutter, isZip, LIMITS, MEGABYTE } from '../shared/submissions.js';

/** @import { UnzipFileInfo } from 'fflate' */
/** @import { Message } from '../lessons/types.js' */

/** `problem` takes the place of the content. @typedef {{ name: string, bytes?: Uint8Array, problem?: Message }} Submission */

const DEEPEST = 3;
/** The letters of code page 437, which Windows writes names in, from 0x80. */
const OLD_LETTERS = 'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑ';

/** A name that is not flagged as UTF-8 comes as one character for each byte. @param {string} name */
function decoded(name) {
  if (/[^\0-\xFF]/.test(name)) return name;
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(
      Uint8Array.from(name, (it) => it.charCodeAt(0)),
    );
  } catch {
    const isOld = /[\x80-\xA5]/.test(name);
    return isOld
      ? name.replace(/[\x80-\xA5\xE1]/g, (it) => OLD_LETTERS[it.charCodeAt(0) - 0x80] ?? 'ß')
      : name;
  }
}

/**
 * @template Result
 * @param {() => Result} work
 */
function unlessDamaged(work) {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/**
 * The library unpacks no more of an entry than its header says, so the limits hold for a zip that lies.
 * @param {string} name
 * @param {Uint8Array} zip
 * @param {{ files: number, bytes: number }} [left] shared with the zips inside it
 * @param {number} [depth]
 * @returns {Submission[]}
 */
export function unpack(
  name,
  zip,
  left = { files: LIMITS.files, bytes: LIMITS.unpacked },
  depth = 1,
) {
  /** @type {UnzipFileInfo[]} */
  const entries = [];
  const list = (/** @type {UnzipFileInfo} */ entry) => {
    if (entries.length <= left.files && !/[/\\]$/.test(entry.name) && !isClutter(entry.name))
      entries.push(entry);
    return false;
  };
  if (!unlessDamaged(() => unzipSync(zip, { filter: list })))
    return [{ name, problem: say('marks.badZip') }];
  if (entries.length === 0) return [{ name, problem: say('marks.emptyZip') }];
  const isInner = (/** @type {UnzipFileInfo} */ it) => isZip(it.name) && depth < DEEPEST;
  const sizeOf = (/** @type {UnzipFileInfo} */ it) => Math.max(it.size, it.originalSize);
  const isWanted = (/** @type {UnzipFileInfo} */ it) =>
    sizeOf(it) <= (isInner(it) ? LIMITS.innerZip : LIMITS.file);
  const size = entries.filter(isWanted).reduce((sum, it) => sum + sizeOf(it), 0);
  if (entries.length > left.files)
    return [{ name, problem: say('marks.tooManyFiles', { most: LIMITS.files }) }];
  if (size > left.bytes)
    return [{ name, problem: say('marks.zipTooLarge', { most: LIMITS.unpacked / MEGABYTE }) }];
  left.files -= entries.length;
  left.bytes -= size;

  const wanted = new Set(entries.filter(isWanted).map((it) => it.name));
  const all = unlessDamaged(() =>
    unzipSync(zip, { filter: (it) => wanted.has(it.name) && isWanted(it) }),
  );
  return entries.flatMap((entry) => {
    const path = (depth > 1 ? `${name}/` : '') + decoded(entry.name).normalize('NFC');
    if (!isWanted(entry))
      return [
        {
          name: path,
          problem: say('marks.tooLarge', {
            most: (isInner(entry) ? LIMITS.innerZip : LIMITS.file) / MEGABYTE,
          }),
        },
      ];
    // One damaged entry must not take the others with it.
    const bytes = (all ??
      unlessDamaged(() =>
        unzipSync(zip, { filter: (it) => it.name === entry.name && isWanted(it) }),
      ))?.[entry.name];
    if (!bytes) return [{ name: path, problem: say('marks.badZip') }];
    return isInner(entry) ? unpack(path, bytes, left, depth + 1) : [{ name: path, bytes }];
  });
}
