// Files in and out: choosing one, dropping one, and saving one.

import { h } from './dom.js';

/** `name` has the folders that it lies in. @typedef {{ name: string, file: File }} NamedFile */

/**
 * Opens the browser's file chooser.
 * @param {'file' | 'files' | 'folder'} what
 * @param {(files: NamedFile[]) => void} onFiles
 */
export function chooseFiles(what, onFiles) {
  const input = h('input', {
    type: 'file',
    class: 'chooser',
    hidden: true,
    multiple: what === 'files',
    webkitdirectory: what === 'folder',
  });
  input.addEventListener('change', () => {
    const files = Array.from(input.files ?? [], (file) => ({
      name: file.webkitRelativePath || file.name,
      file,
    }));
    if (files.length) onFiles(files);
  });
  // iOS may discard an input that is not in the document while its chooser is open.
  document.querySelector('.chooser')?.remove();
  document.body.append(input);
  input.click();
}

/** @param {(file: File) => void} onFile */
export const chooseFile = (onFile) => chooseFiles('file', ([{ file }]) => onFile(file));

/**
 * @param {FileSystemEntry} entry
 * @returns {Promise<NamedFile[]>}
 */
async function filesBelow(entry) {
  const name = entry.fullPath.slice(1);
  if (entry.isFile) {
    const file = await new Promise((resolve) =>
      /** @type {FileSystemFileEntry} */ (entry).file(resolve, () => resolve(new File([], name))),
    );
    return [{ name, file }];
  }
  const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
  /** @type {NamedFile[]} */
  const files = [];
  // A reader gives a hundred at a time.
  for (;;) {
    /** @type {FileSystemEntry[]} */
    const batch = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return files;
    files.push(...(await Promise.all(batch.map(filesBelow))).flat());
  }
}

/**
 * All that is dropped, with what its folders hold. To be called during the drop.
 * @param {DataTransfer} transfer
 */
export async function droppedFiles({ items }) {
  const each = [...items].map((item) => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    return entry?.isDirectory ? filesBelow(entry) : file ? [{ name: file.name, file }] : [];
  });
  return (await Promise.all(each)).flat();
}

/**
 * Takes files dropped on an element, before any editor inside it can read them as UTF-8.
 * @param {HTMLElement} element
 * @param {(transfer: DataTransfer, target: EventTarget | null) => void} onDrop
 */
export function acceptDrops(element, onDrop) {
  /** @param {DragEvent} event */
  function handle(event) {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    event.stopPropagation();
    element.classList.toggle('takes-drop', event.type === 'dragover');
    if (event.type === 'drop' && event.dataTransfer.files[0])
      onDrop(event.dataTransfer, event.target);
  }
  for (const type of /** @type {const} */ (['dragover', 'dragleave', 'drop']))
    element.addEventListener(type, handle, true);
}

/**
 * @param {string} name
 * @param {Blob} content
 */
export function download(name, content) {
  const href = URL.createObjectURL(content);
  h('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
