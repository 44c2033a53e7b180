// Files in and out: choosing one, dropping one, and saving one.

import { h } from './dom.js';

/**
 * Opens the browser's file chooser.
 * @param {(file: File) => void} onFile
 */
export function chooseFile(onFile) {
  const input = h('input', {
    type: 'file',
    onchange: () => input.files?.[0] && onFile(input.files[0]),
  });
  input.click();
}

/**
 * Takes files dropped on an element, before any editor inside it can read them as UTF-8.
 * @param {HTMLElement} element
 * @param {(file: File, target: EventTarget | null) => void} onFile
 */
export function acceptDrops(element, onFile) {
  /** @param {DragEvent} event */
  function handle(event) {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    event.stopPropagation();
    element.classList.toggle('takes-drop', event.type === 'dragover');
    if (event.type === 'drop' && event.dataTransfer.files[0])
      onFile(event.dataTransfer.files[0], event.target);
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
