/** A spreadsheet runs a cell that starts like a formula, unless an apostrophe comes first. */

// Apostrophes that are there already get one more, so that `rearm` can tell them from ours.
const FORMULA = /^'*(?:[\t\r]|\s*[-=+@－＝＋＠])/;
/** A sign alone, or before a number or a percentage. */
const SIGNED_NUMBER = /^[-+](?:[.,]?\d[\d.,]*(?:e[-+]?\d+)?%?)?$/i;

export function defuse(text: string): string {
  return FORMULA.test(text) && !SIGNED_NUMBER.test(text) ? `'${text}` : text;
}

/** Undoes `defuse`. */
export function rearm(text: string): string {
  return text[0] === "'" && FORMULA.test(text) ? text.slice(1) : text;
}
