/** A piece of text that is to become a field. `undefined` is a blank, and `''` is empty text on purpose. */
export type Cell = string | undefined;

/** Why a cell cannot be read. Whoever knows the cell's place makes an error of it. */
export class Refusal {
  /** Follows the cell's text in the message. */
  readonly reason: string;
  /** The cell has two readings, so it must not pass as a union's next option either. */
  readonly isAmbiguous: boolean;
  /** For the person who filled in a form, where the kind of the field does not say enough. */
  readonly advice: string | undefined;

  constructor(reason: string, isAmbiguous = false, advice?: string) {
    this.reason = reason;
    this.isAmbiguous = isAmbiguous;
    this.advice = advice;
  }
}

const MAX_EXCERPT = 60;

/** Text from the input, fit for a message. */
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
