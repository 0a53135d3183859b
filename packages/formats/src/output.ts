import {
  type Container,
  classNameOf,
  describe,
  type Entries,
  isObject,
  type NodeLimit,
  shownEntries,
  Walk,
} from '#core';
import { faultIn } from './faults.js';
import type { FormatError } from './format-error.js';
import { checkTextLength, checkWritable } from './output-limits.js';

/** How many characters are copied into one flat string. `+=` alone would keep every piece alive until the end. */
const BATCH = 16_384;

/** The text that a writer has made so far, and its place in the value. */
export class Output extends Walk<never> {
  #joined = '';
  #batch = '';

  constructor(value: unknown, options: NodeLimit | undefined) {
    super();
    checkWritable(value, options);
  }

  get text(): string {
    return this.#joined + this.#batch;
  }

  add(piece: string): void {
    const length = this.#batch.length + piece.length;
    checkTextLength(this.#joined.length + length);
    if (length < BATCH) this.#batch += piece;
    else {
      this.#joined += [this.#batch, piece].join('');
      this.#batch = '';
    }
  }

  /** The children to write, of a container at `depth`. */
  open(container: Container, node: unknown, depth: number): Entries {
    this.enter(depth, 0);
    return shownEntries(container, node as object);
  }

  fault(depth: number, message: string): FormatError {
    return faultIn(this.pathTo(depth), message);
  }

  /** The error for a value that the format has no form for. */
  unwritable(depth: number, format: string, value: unknown): FormatError {
    const className = isObject(value) && classNameOf(value);
    const got = className ? `an instance of ${className}` : `a ${describe(value)}`;
    return this.fault(depth, `Expected data that ${format} can hold, got ${got}`);
  }
}
