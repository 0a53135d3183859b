/** The text for one field. `undefined` is a blank cell, and `''` is an explicit empty string. */
export type Cell = string | undefined;

/**
 * Why a cell cannot be read. The caller, which knows the cell's position, turns it into an error.
 */
export class Refusal {
  /** The end of the error message, after the cell's text: "is not a number". */
  readonly reason: string;
  /** The cell can be read in two ways. A union must then fail, and not try its next option. */
  readonly isAmbiguous: boolean;
  /**
   * A message for the person who filled in a form. It replaces the default for the field's type.
   */
  readonly advice: string | undefined;

  constructor(reason: string, isAmbiguous = false, advice?: string) {
    this.reason = reason;
    this.isAmbiguous = isAmbiguous;
    this.advice = advice;
  }
}

const MAX_EXCERPT = 60;

/** Quotes and shortens input text for an error message. */
export function excerpt(text: string): string {
  return JSON.stringify(text.length > MAX_EXCERPT ? `${text.slice(0, MAX_EXCERPT)}...` : text);
}

export function isBlank(cell: Cell): boolean {
  return cell === undefined || cell.trim() === '';
}

/** Whether trimmed text is one of the usual ways to say that there is no value. */
export function isMissingMarker(text: string): boolean {
  return /^(?:#?n\/?a|n\.a\.|null|none|nan|[-–—]|)$/i.test(text);
}
