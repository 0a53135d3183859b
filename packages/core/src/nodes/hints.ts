import { isShortText, MAX_TABLE_SIZE } from '../base/native-tables.js';
import { hash, SEED } from '../equality/hash.js';

/** Represents a key in a hint table. It is never an object, so the table keeps no key alive. */
export type Token = string | number;

const SMALL_INTEGER = 2 ** 30 - 1;
/** How many times its first size a table may reach. This limits what an old version keeps alive. */
const MAX_GROWTH = 4;

/** Whether a key is its own token. */
export function isDirect(key: unknown): key is Token {
  if (typeof key === 'string') return isShortText(key);
  return typeof key === 'number' && (key & SMALL_INTEGER) === key;
}

/** Hashed tokens are negative, so that none is taken for a direct key. */
export function tokenOf(key: unknown): Token {
  return isDirect(key) ? key : ~(hash(key) & SMALL_INTEGER);
}

/**
 * A guess at each key's slot, shared by related versions of a collection. Hints are only ever
 * added, and a version believes one only if its own slot holds that key, so no version can observe
 * another. All state is private, which hides it from freezing and from mutation checks.
 */
export class Hints {
  #table: Map<Token, number> | undefined;
  /**
   * Fills the table at the next lookup. Many versions are never looked up, and so skip that work.
   */
  #fill: (() => void) | undefined;
  /** A second guess, for keys that were deleted and added again, or added by two branches. */
  #seconds: Hints | undefined;
  // Consecutive integers in consecutive slots need no table.
  #runStart = 0;
  #runEnd = 0;
  #runOffset = 0;
  #capacity = MAX_TABLE_SIZE;
  #exact = -1;
  #credit = 0;

  /** A deep clone, such as Valtio's, has the prototype but none of the state. */
  isClone(): boolean {
    return !(#table in this);
  }

  /** For distinct keys in slot order, no more than a table holds. */
  static deferred(keys: readonly Token[]): Hints {
    const hints = new Hints();
    hints.#fill = () => hints.#addAll(keys);
    return hints;
  }

  /** Takes over a table from each key to its slot. */
  static of(table: Map<string, number>): Hints {
    const hints = new Hints();
    hints.#table = table;
    return hints;
  }

  /** For keys in slot order, unless one of them repeats. */
  static ifDistinct(keys: readonly Token[]): Hints | undefined {
    const hints = new Hints();
    hints.#addAll(keys);
    // A repeated key either overwrites its entry in the table, or is both in the table and in the
    // run.
    const run = hints.#runEnd - hints.#runStart;
    if (run + (hints.#table?.size ?? 0) < keys.length) return undefined;
    const isMixed = run > 0 && run < keys.length;
    return isMixed && keys.some((key, slot) => hints.get(key) !== slot) ? undefined : hints;
  }

  /**
   * Moves the table to a successor that may grow further, which is quicker than filling a new one.
   * If the older versions are read again, they get a copy of the table as it is now.
   */
  handOver(): Hints {
    this.#load();
    const next = new Hints();
    const table = this.#table;
    next.#table = table;
    next.#runStart = this.#runStart;
    next.#runEnd = this.#runEnd;
    next.#runOffset = this.#runOffset;
    next.#exact = this.#exact;
    next.#seconds = this.#seconds?.handOver();
    this.#table = undefined;
    this.#fill = table && this.#restorer([...table.keys()], [...table.values()]);
    return next;
  }

  /** A method of its own, so that the closure keeps nothing else alive. */
  #restorer(tokens: Token[], slots: number[]): () => void {
    return () => {
      this.#table = new Map(tokens.map((token, index) => [token, slots[index] as number]));
    };
  }

  /** Fixes the capacity and the exact slots. Call it before a second version shares the table. */
  seal(size: number, count: number): this {
    this.#capacity = Math.min(size * MAX_GROWTH + 16, MAX_TABLE_SIZE);
    // Set only once: a table that was handed over may hold later hints from other branches.
    if (this.#exact < 0) this.#exact = count;
    return this;
  }

  /**
   * Whether a hint to `slot` needs no check. All versions that share this table descend from its
   * first one, so in that one's slots they have the same keys, or tombstones.
   */
  isExact(slot: number): boolean {
    return slot < this.#exact;
  }

  get(token: Token): number | undefined {
    if (this.#fill !== undefined) this.#load();
    if (typeof token === 'string') return this.#table?.get(token);
    if (token >= this.#runStart && token < this.#runEnd) return token - this.#runOffset;
    // V8 hashes integers without a seed, so colliding ones could be prepared.
    return this.#table?.get(token ^ SEED);
  }

  /** Notes the slot of a token that has no hint. Returns false if the table is full. */
  add(token: Token, slot: number): boolean {
    if (typeof token === 'number') {
      if (this.#runEnd === 0 && token >= 0) {
        this.#runStart = this.#runEnd = token;
        this.#runOffset = token - slot;
      }
      if (token === this.#runEnd && token - slot === this.#runOffset) {
        this.#runEnd++;
        return true;
      }
      token ^= SEED;
    }
    this.#table ??= new Map();
    if (this.#table.size >= this.#capacity) return false;
    this.#table.set(token, slot);
    return true;
  }

  second(token: Token): number | undefined {
    return this.#seconds?.get(token);
  }

  /** Notes another slot for a token that has a hint. Returns false if it has two already. */
  addSecond(token: Token, slot: number): boolean {
    if (this.get(token) === slot) return true;
    this.#seconds ??= new Hints();
    this.#seconds.#capacity = this.#capacity;
    const known = this.#seconds.get(token);
    return known === undefined ? this.#seconds.add(token, slot) : known === slot;
  }

  /** Whether a table is full mostly of one version's keys, rather than of other branches'. */
  isOutgrownBy(size: number): boolean {
    if (size * 2 <= this.#capacity) return false;
    return (this.#table?.size ?? 0) >= this.#capacity || !!this.#seconds?.isOutgrownBy(size);
  }

  /** Adds credit for the next rebuild. Every insert and delete calls it, in any version. */
  earn(): void {
    this.#credit++;
  }

  /**
   * Takes the credit for O(`slots`) work, or returns false if there is too little. So repeating an
   * operation on one version costs O(1) on average. The writes that make a rebuild necessary earn
   * enough for two, so a result that is thrown away leaves enough for the one that is kept.
   */
  spend(slots: number): boolean {
    const price = slots >>> 2;
    if (this.#credit < price) return false;
    this.#credit -= price;
    return true;
  }

  #load(): void {
    this.#fill?.();
    this.#fill = undefined;
  }

  #addAll(keys: readonly Token[]): void {
    for (let slot = 0; slot < keys.length; slot++) this.add(keys[slot] as Token, slot);
  }
}
