// Indices and the empty word, as both the page and the engine worker write and read them.

/** @type {(digits: string) => (number: number) => string} */
const inDigits = (digits) => (number) =>
  [...String(number)].map((it) => digits[Number(it)]).join('');

export const raised = inDigits('⁰¹²³⁴⁵⁶⁷⁸⁹');
export const lowered = inDigits('₀₁₂₃₄₅₆₇₈₉');
