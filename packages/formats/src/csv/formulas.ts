/** A spreadsheet runs a cell that starts like a formula, unless an apostrophe comes first. */

// Text that already starts with apostrophes gets one more, so that `unescapeFormula` can always
// remove exactly one.
const FORMULA = /^'*(?:[\t\r]|\s*[-=+@－＝＋＠])/;
/** A sign alone, or before a number or a percentage. */
const SIGNED_NUMBER = /^[-+](?:[.,]?\d[\d.,]*(?:e[-+]?\d+)?%?)?$/i;

export function escapeFormula(text: string): string {
  return FORMULA.test(text) && !SIGNED_NUMBER.test(text) ? `'${text}` : text;
}

/** Undoes `escapeFormula`. */
export function unescapeFormula(text: string): string {
  return text[0] === "'" && FORMULA.test(text) ? text.slice(1) : text;
}
