import { equals } from './equals.js';
import { hash } from './hash.js';

/**
 * A mutable set that compares by value and numbers its members in the order of their arrival.
 * It is the scratch table of one query: open addressing, with no allocation for a member.
 */
export class ValueIndex {
  readonly members: unknown[] = [];
  /** Pairs of a hash and a member's number plus one. Zero marks a free cell. */
  #cells = new Int32Array(16);
  readonly #hash: typeof hash;

  constructor(hasher: typeof hash = hash) {
    this.#hash = hasher;
  }

  /** The number of the member that equals `value`, or -1. */
  indexOf(value: unknown): number {
    return (this.#cells[this.#locate(value, this.#hash(value)) + 1] as number) - 1;
  }

  /** Adds `value` unless an equal one is there, and returns the member's number. */
  intern(value: unknown): number {
    const hashed = this.#hash(value);
    const cell = this.#locate(value, hashed);
    const cells = this.#cells;
    if (cells[cell + 1]) return (cells[cell + 1] as number) - 1;
    const count = this.members.push(value);
    cells[cell] = hashed;
    cells[cell + 1] = count;
    if (count * 4 > cells.length) this.#grow();
    return count - 1;
  }

  /** Adds `value`, and tells whether it was new. */
  add(value: unknown): boolean {
    const count = this.members.length;
    return this.intern(value) === count;
  }

  #locate(value: unknown, hashed: number): number {
    const cells = this.#cells;
    const mask = cells.length - 2;
    for (let cell = hashed & mask; ; cell = (cell + 2) & mask) {
      const number = cells[cell + 1];
      if (!number || (cells[cell] === hashed && equals(this.members[number - 1], value)))
        return cell;
    }
  }

  #grow(): void {
    const old = this.#cells;
    const cells = new Int32Array(old.length * 2);
    const mask = cells.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (!old[from + 1]) continue;
      let cell = (old[from] as number) & mask;
      while (cells[cell + 1]) cell = (cell + 2) & mask;
      cells[cell] = old[from] as number;
      cells[cell + 1] = old[from + 1] as number;
    }
    this.#cells = cells;
  }
}
