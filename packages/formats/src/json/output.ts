import {
  type Container,
  containerOf,
  describe,
  type Entries,
  isObject,
  type NodeLimit,
  nodeLimit,
  shownEntries,
  tooMany,
  Walk,
} from '#core';
import type { FormatError } from '../format-error.js';
import { faultIn } from './faults.js';

/** Just under the longest string of the least generous engine. */
const MAX_TEXT = 500_000_000;
/** Pieces are joined in batches, since `+=` would keep every one of them alive until the end. */
const BATCH = 4096;

/** The text that a writer has made so far, and its place in the value. */
export class Output extends Walk<never> {
  #joined = '';
  #pieces: string[] = [];
  #length = 0;

  /** Refuses a value that is too large or cyclic, before any of it is written. */
  constructor(value: unknown, options: NodeLimit | undefined) {
    super();
    const limit = nodeLimit(options);
    if (countShown(value, new Walk(), 0) > limit) throw tooMany(limit, 'nodes (maxNodes)');
  }

  get text(): string {
    return this.#joined + this.#pieces.join('');
  }

  add(piece: string): void {
    this.#length += piece.length;
    if (this.#length > MAX_TEXT) throw tooMany(MAX_TEXT, 'characters of output');
    if (this.#pieces.push(piece) < BATCH) return;
    this.#joined = this.text;
    this.#pieces = [];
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
    const className = isObject(value) && Object.getPrototypeOf(value)?.constructor?.name;
    const got = className ? `an instance of ${className}` : `a ${describe(value)}`;
    return this.fault(depth, `Expected data that ${format} can hold, got ${got}`);
  }
}

/** Unlike `countNodes`, it stays out of transient fields, which may well be huge or cyclic. */
function countShown(value: unknown, walk: Walk<number>, depth: number): number {
  const container = containerOf(value);
  if (!container) return 1;
  const known = walk.recall(value);
  if (known !== undefined) return known;
  const [keys, values] = shownEntries(container, value as object);
  const start = walk.enter(depth, values.length);
  let count = 1;
  for (let index = 0; index < values.length; index++) {
    const key = keys[index];
    walk.step(depth, key);
    count += isObject(values[index]) ? countShown(values[index], walk, depth + 1) : 1;
    if (container.kind === 'map' && isObject(key)) count += countShown(key, walk, depth + 1);
  }
  return walk.leave(start, count, value);
}
