import type { FormatError } from '../format-error.js';
import type { Row } from './rows.js';

/**
 * Collects the rows that cannot be read. Several stages of the reader find them, so they are
 * reported at the end: in file order, and only if the file as a whole could be read.
 */
export class BadRows {
  readonly #onInvalidRow: ((error: FormatError) => void) | undefined;
  readonly #found: [line: number, makeError: () => FormatError][] = [];

  constructor(onInvalidRow: ((error: FormatError) => void) | undefined) {
    this.#onInvalidRow = onInvalidRow;
  }

  /** Whether bad rows are skipped and reported. If not, `add` throws at the first one. */
  get areLeftOut(): boolean {
    return this.#onInvalidRow !== undefined;
  }

  /**
   * The error is created only when it is reported, since its stack trace can be larger than the
   * row.
   */
  add({ line }: Row, makeError: () => FormatError): void {
    if (!this.areLeftOut) throw makeError();
    this.#found.push([line, makeError]);
  }

  report(): void {
    const onInvalidRow = this.#onInvalidRow;
    for (const [, makeError] of this.#found.sort(([a], [b]) => a - b)) onInvalidRow?.(makeError());
  }
}
