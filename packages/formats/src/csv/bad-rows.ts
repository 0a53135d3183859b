import type { FormatError } from '../format-error.js';
import type { Row } from './rows.js';

/**
 * The rows that cannot be read. Each stage of the reader finds some, so they are reported at the end:
 * in file order, and only if the file as a whole could be read.
 */
export class BadRows {
  readonly #onInvalidRow: ((error: FormatError) => void) | undefined;
  readonly #found: [line: number, makeError: () => FormatError][] = [];

  constructor(onInvalidRow: ((error: FormatError) => void) | undefined) {
    this.#onInvalidRow = onInvalidRow;
  }

  /** Otherwise `add` throws. */
  get areLeftOut(): boolean {
    return this.#onInvalidRow !== undefined;
  }

  /** The error is made only when it is reported, since its stack can be far larger than its row. */
  add({ line }: Row, makeError: () => FormatError): void {
    if (!this.areLeftOut) throw makeError();
    this.#found.push([line, makeError]);
  }

  report(): void {
    const onInvalidRow = this.#onInvalidRow;
    for (const [, makeError] of this.#found.sort(([a], [b]) => a - b)) onInvalidRow?.(makeError());
  }
}
