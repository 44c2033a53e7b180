// Buttons, choices, switches and menus.

import { h, svg } from './dom.js';

/** @import { Attributes, Child } from './dom.js' */

const ICONS = {
  first: 'M3 3h2v10H3zM14 3v10L6 8z',
  back: 'M12 3v10L4 8z',
  play: 'M4 2.5v11L13.5 8z',
  pause: 'M3.5 3h3.2v10H3.5zM9.3 3h3.2v10H9.3z',
  next: 'M4 3v10l8-5z',
  last: 'M11 3h2v10h-2zM2 3v10l8-5z',
  fit: 'M2 2h5v1.5H3.5V7H2zM14 2v5h-1.5V3.5H9V2zM2 14V9h1.5v3.5H7V14zM14 14H9v-1.5h3.5V9H14z',
  onward: 'M6 2.5 4.6 3.9 8.7 8l-4.1 4.1L6 13.5 11.5 8z',
  more: 'M0.5 6.5h3v3h-3zM6.5 6.5h3v3h-3zM12.5 6.5h3v3h-3z',
  close: 'M4 3 3 4l4 4-4 4 1 1 4-4 4 4 1-1-4-4 4-4-1-1-4 4z',
};

/** @param {keyof typeof ICONS} name */
export const icon = (name) =>
  svg(
    'svg',
    { class: 'icon', viewBox: '0 0 16 16', 'aria-hidden': 'true' },
    svg('path', { d: ICONS[name] }),
  );

/**
 * @param {Attributes} attributes
 * @param {...Child} children
 */
export const button = (attributes, ...children) =>
  h('button', { type: 'button', ...attributes }, ...children);

/**
 * A button that shows a sign and says its name to screen readers and on hover.
 * @param {Child} sign
 * @param {string} name
 * @param {() => void} onclick
 * @param {string} [className]
 */
export const signButton = (sign, name, onclick, className = 'control square') =>
  button({ class: className, title: name, 'aria-label': name, onclick }, sign);

/**
 * A button that shows its name, or only an icon where room is short.
 * @param {keyof typeof ICONS} sign
 * @param {string} name
 * @param {() => void} onclick
 */
export const shrinkingButton = (sign, name, onclick) =>
  button(
    { class: 'quiet shrinks', title: name, 'aria-label': name, onclick },
    icon(sign),
    h('span', {}, name),
  );

/**
 * @template {string} Value
 * @param {string} name
 * @param {readonly Value[]} values
 * @param {(value: Value) => string} describe
 * @param {(value: Value) => void} onChoose
 * @param {string} [prefix] shown before the choice
 */
export function choice(name, values, describe, onChoose, prefix) {
  const options = values.map((value) => h('option', { value }, describe(value)));
  const select = h(
    'select',
    { 'aria-label': name, onchange: () => onChoose(values[select.selectedIndex]) },
    ...options,
  );
  // The native select lies invisibly on top, so that the control is as wide as its current choice.
  const shown = h('span', { class: 'chosen', 'aria-hidden': 'true' });
  const element = h(
    'div',
    { class: 'control choice', title: name },
    prefix && h('span', { class: 'muted' }, prefix),
    shown,
    select,
  );
  return {
    element,
    /**
     * @param {Value} value
     * @param {string} [label]
     */
    show(value, label = describe(value)) {
      select.value = value;
      shown.textContent = label;
    },
  };
}

/**
 * The choice that every view begins with. It keeps the focus when the view is made anew.
 * @template {string} Value
 * @param {string} name
 * @param {readonly Value[]} values
 * @param {(value: Value) => string} describe
 * @param {(value: Value) => void} onChoose
 */
export function modeChoice(name, values, describe, onChoose) {
  const made = choice(name, values, describe, onChoose);
  made.element.classList.add('mode');
  made.element.querySelector('select')?.setAttribute('data-keeps-focus', 'mode');
  return made;
}

/**
 * Shows whether a button of a row is the chosen one, and brings that into view if the row scrolls.
 * @param {HTMLButtonElement} element
 * @param {boolean} isPressed
 */
export function press(element, isPressed) {
  if (element.getAttribute('aria-pressed') === String(isPressed)) return;
  element.setAttribute('aria-pressed', String(isPressed));
  if (isPressed)
    requestAnimationFrame(() => {
      const row = element.parentElement;
      row?.scrollTo(element.offsetLeft - (row.clientWidth - element.offsetWidth) / 2, 0);
    });
}

/**
 * A row of buttons, one of which is pressed.
 * @template {string} Value
 * @param {string} name
 * @param {readonly Value[]} values
 * @param {(value: Value) => string} describe
 * @param {(value: Value) => void} onChoose
 */
export function segments(name, values, describe, onChoose) {
  const buttons = values.map((value) =>
    button({ class: 'control', onclick: () => onChoose(value) }, describe(value)),
  );
  return {
    element: h('div', { class: 'options segments', role: 'group', 'aria-label': name }, ...buttons),
    /** @param {Value} chosen */
    show(chosen) {
      for (const [index, it] of buttons.entries()) press(it, values[index] === chosen);
    },
  };
}

/**
 * @param {string} label
 * @param {(isOn: boolean) => void} onSwitch
 */
export function toggle(label, onSwitch) {
  const input = h('input', { type: 'checkbox', onchange: () => onSwitch(input.checked) });
  return { element: h('label', { class: 'toggle' }, input, label), input };
}

/**
 * A button that opens a sheet below it. A click on a button in the sheet closes it again, unless
 * that opens a further sheet.
 * @param {HTMLButtonElement} opener
 * @param {...Child} content
 */
export function dropdown(opener, ...content) {
  const sheet = h('div', { class: 'sheet', popover: 'auto' }, ...content);
  opener.popoverTargetElement = sheet;
  sheet.addEventListener('beforetoggle', () => {
    const { bottom, right } = opener.getBoundingClientRect();
    sheet.style.setProperty('--top', `${bottom + 6}px`);
    sheet.style.setProperty('--right', `${document.documentElement.clientWidth - right}px`);
  });
  // Not `autofocus`, which browsers refuse in a frame of another site.
  sheet.addEventListener('toggle', () =>
    /** @type {HTMLElement | null} */ (sheet.querySelector('input[type="text"]'))?.focus(),
  );
  sheet.addEventListener('click', ({ target }) => {
    const clicked = target instanceof Element && target.closest('button');
    if (clicked && !clicked.popoverTargetElement) sheet.hidePopover();
  });
  return h('div', { class: 'dropdown' }, opener, sheet);
}
