/**
 * Mutable hash tables that compare by value. A query makes one to find duplicates, then drops it.
 */
import { isObject, tagOf } from '../base/classify.js';
import { isShortText, MAX_TABLE_SIZE } from '../base/native-tables.js';
import { noteHashed } from '../base/registry.js';
import { currentOf } from '../containers/drafts.js';
import { equals } from './equals.js';
import { hash, SEED } from './hash.js';
import { sketch } from './sketch.js';
import { timeOf } from './time-of.js';

/** Marks a sketch that unequal values share. Those values are looked up by their full hash. */
const COLLIDED = -1;

/** Integers up to this one are held unboxed by every engine. */
const SMALL_INTEGER = 2 ** 30 - 1;

/**
 * Scrambles an integer with the seed, since a native table hashes integers without one, and input
 * could be made to collide. Distinct small integers stay distinct.
 */
function shuffled(integer: number): number {
  return Math.imul(integer ^ SEED, SEED | 1) & SMALL_INTEGER;
}

/** The time of the ordinary Date that equals `value`, if any does. A Date of a subclass or of another realm may. */
function timeOfEqualDate(value: object): number | undefined {
  const date = currentOf(value) as Date;
  if (typeof date.getTime !== 'function' || tagOf(date) !== 'Date') return undefined;
  const ordinary = new Date(date.getTime());
  noteHashed(date);
  return equals(ordinary, date) ? timeOf(ordinary) : undefined;
}

/** A set that numbers its members in the order of their arrival. */
export class ValueIndex {
  readonly members: unknown[] = [];
  /** The numbers of the members that are short strings. */
  readonly texts: Map<string, number> = new Map();
  /** For Dates: an index of their times, and for each time the number of its Date in `members`. */
  #dates: { readonly times: ValueIndex; readonly numbers: number[] } | undefined;
  /** For plain data and records: the number of the one member with each sketch. */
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
    if (isShortText(value))
      return this.texts.get(value) ?? this.#claim(this.texts, value, value, adds);
    return isObject(value) ? this.#findObject(value, adds) : this.#findHashed(value, adds);
  }

  /**
   * Handles a `token` that `table` lacks. Once the table is full, such values are looked up by
   * hash.
   */
  #claim<Token>(table: Map<Token, number>, token: Token, value: unknown, adds: boolean): number {
    if (table.size === MAX_TABLE_SIZE) return this.#findHashed(value, adds);
    if (!adds) return -1;
    table.set(token, this.members.length);
    return this.members.push(value) - 1;
  }

  #findObject(value: object, adds: boolean): number {
    let time = timeOf(value);
    if (time === undefined) {
      const token = this.#hash === hash ? sketch(value) : undefined;
      if (token !== undefined) return this.#findSketched(value, shuffled(token), adds);
      time = timeOfEqualDate(value);
    }
    return time === undefined ? this.#findHashed(value, adds) : this.#findDate(value, time, adds);
  }

  #findDate(date: object, time: number, adds: boolean): number {
    if (!this.#dates) noteHashed(date);
    this.#dates ??= { times: new ValueIndex(), numbers: [] };
    const { times, numbers } = this.#dates;
    const place = times.#findHashed(time, adds);
    if (place === numbers.length) numbers.push(this.members.push(date) - 1);
    return place < 0 ? place : (numbers[place] as number);
  }

  /**
   * After one failed comparison a sketch is marked `COLLIDED`, which keeps the total time linear.
   */
  #findSketched(value: object, token: number, adds: boolean): number {
    this.#sketches ??= new Map();
    const number = this.#sketches.get(token);
    if (number === undefined) return this.#claim(this.#sketches, token, value, adds);
    if (number !== COLLIDED) {
      const member = this.members[number];
      if (equals(member, value)) return number;
      this.#sketches.set(token, COLLIDED);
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

/** The key for `value` in a native Set, if it is a short string or a small integer. */
function nativeKeyOf(value: unknown): string | number | undefined {
  if (typeof value !== 'number') return isShortText(value) ? value : undefined;
  return (value & SMALL_INTEGER) === value ? shuffled(value) : undefined;
}

/**
 * A set that compares by value. It does not number its members, so adding a string or an id takes
 * one lookup, where `ValueIndex` takes two.
 */
export class ValueSet {
  readonly #native = new Set<string | number>();
  #others: ValueIndex | undefined;

  /** Adds `value`, and tells whether it was new. */
  add(value: unknown): boolean {
    const key = nativeKeyOf(value);
    if (key !== undefined) {
      const { size } = this.#native;
      if (size < MAX_TABLE_SIZE) return this.#native.add(key).size > size;
      if (this.#native.has(key)) return false;
    }
    this.#others ??= new ValueIndex();
    return this.#others.add(value);
  }

  has(value: unknown): boolean {
    const key = nativeKeyOf(value);
    if (key !== undefined && this.#native.has(key)) return true;
    this.#others ??= new ValueIndex();
    return this.#others.indexOf(value) >= 0;
  }
}
