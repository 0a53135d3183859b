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

/**
 * Pieces are joined into a flat string after this many characters. With `+=` alone, the engine
 * would keep every piece in memory until the end.
 */
const BATCH = 16_384;

/** The base class of the writers: the text so far, and the current path for errors. */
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

  /** Enters a container at `depth`, and returns the entries to write. */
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
