/** The names of the arguments that a message takes. */
export const blanks = (template) =>
  [...new Set(template.match(/(?<=\{)[a-z]\w*(?=[|}])/gi))].sort();
