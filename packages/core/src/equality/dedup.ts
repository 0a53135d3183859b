/** The scratch tables of one query. They are mutable, and compare by value. */
import { isObject } from '../base/classify.js';
import { isShortText, MAX_TABLE_SIZE } from '../base/native-tables.js';
import { equals } from './equals.js';
import { hash } from './hash.js';
import { sketch } from './sketch.js';

/** In place of a member's number: unequal values have this sketch, so they go by their hashes. */
const CROWDED = -1;

/** A set that numbers its members in the order of their arrival. */
export class ValueIndex {
  readonly members: unknown[] = [];
  /** The numbers of the members that are short strings. */
  readonly texts: Map<string, number> = new Map();
  /** For plain data: the number of the one member with each sketch. */
  #sketches: Map<number, number> | undefined;
  /** For the rest, by open addressing: a hash, and a member's number plus one. Zero marks a free cell. */
  #cells = new Int32Array(16);
  #hashed = 0;
  readonly #hash: typeof hash;

  constructor(hasher: typeof hash = hash) {
    this.#hash = hasher;
  }

  /** The number of the member that equals `value`, or -1. */
  indexOf(value: unknown): number {
    return this.#find(value, false);
  }

  /** Adds `value` unless an equal one is there, and returns the member's number. */
  intern(value: unknown): number {
    return this.#find(value, true);
  }

  /** Adds `value`, and tells whether it was new. */
  add(value: unknown): boolean {
    const count = this.members.length;
    return this.#find(value, true) === count;
  }

  #find(value: unknown, adds: boolean): number {
    if (isShortText(value)) {
      return this.texts.get(value) ?? this.#claim(this.texts, value, value, adds);
    }
    return isObject(value) ? this.#findObject(value, adds) : this.#findHashed(value, adds);
  }

  /** A native table that is full stays so, and then all that it lacks goes by its hash. */
  #claim<Token>(table: Map<Token, number>, token: Token, value: unknown, adds: boolean): number {
    if (table.size === MAX_TABLE_SIZE) return this.#findHashed(value, adds);
    if (!adds) return -1;
    table.set(token, this.members.length);
    return this.members.push(value) - 1;
  }

  /** A member fails a comparison by its sketch at most once, which keeps the time linear. */
  #findObject(value: object, adds: boolean): number {
    const token = this.#hash === hash ? sketch(value) : undefined;
    if (token === undefined) return this.#findHashed(value, adds);
    this.#sketches ??= new Map();
    const number = this.#sketches.get(token);
    if (number === undefined) return this.#claim(this.#sketches, token, value, adds);
    if (number !== CROWDED) {
      const member = this.members[number];
      if (equals(member, value)) return number;
      this.#sketches.set(token, CROWDED);
      const hashed = hash(member);
      this.#fill(this.#locate(member, hashed), hashed, number);
    }
    return this.#findHashed(value, adds);
  }

  #findHashed(value: unknown, adds: boolean): number {
    const hashed = this.#hash(value);
    const cell = this.#locate(value, hashed);
    const known = (this.#cells[cell + 1] as number) - 1;
    if (known >= 0 || !adds) return known;
    const number = this.members.push(value) - 1;
    this.#fill(cell, hashed, number);
    return number;
  }

  #fill(cell: number, hashed: number, number: number): void {
    this.#cells[cell] = hashed;
    this.#cells[cell + 1] = number + 1;
    if (++this.#hashed * 4 > this.#cells.length) this.#grow();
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
    const cells = new Int32Array(old.length * 4);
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

/** A set that numbers nothing, and so takes one lookup for a string where an index takes two. */
export class ValueSet {
  readonly #texts = new Set<string>();
  #others: ValueIndex | undefined;

  /** Adds `value`, and tells whether it was new. */
  add(value: unknown): boolean {
    if (isShortText(value)) {
      const { size } = this.#texts;
      if (size < MAX_TABLE_SIZE) return this.#texts.add(value).size > size;
      if (this.#texts.has(value)) return false;
    }
    this.#others ??= new ValueIndex();
    return this.#others.add(value);
  }

  has(value: unknown): boolean {
    if (isShortText(value) && this.#texts.has(value)) return true;
    this.#others ??= new ValueIndex();
    return this.#others.indexOf(value) >= 0;
  }
}
