import { hash, SEED } from '../value/hash.js';

/** What a key is known by in a hint table. It is never an object, so it keeps none alive. */
export type Token = string | number;

const SMALL_INTEGER = 2 ** 30 - 1;
/** V8 hashes a longer string by its length alone. */
const MAX_DIRECT_LENGTH = 16_383;
/** V8's limit for a native Map. */
const MAX_TABLE_SIZE = 2 ** 24 - 1;
/** How many times its first size a table may reach, and so what an old version can keep alive. */
const MAX_GROWTH = 4;

/** Whether a key is its own token. */
export function isDirect(key: unknown): key is Token {
  if (typeof key === 'string') return key.length <= MAX_DIRECT_LENGTH;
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
  /** Keys, in slot order, that are entered at the first lookup: many maps never see one. */
  #unread: readonly Token[] | undefined;
  // Consecutive integers in consecutive slots need no table.
  #runStart = 0;
  #runEnd = 0;
  #runOffset = 0;
  #capacity = MAX_TABLE_SIZE;
  #exact = 0;
  #credit = 0;

  constructor(unread?: readonly Token[]) {
    this.#unread = unread;
  }

  /** Ends the filling by the first version, before any other can see the table. */
  seal(size: number, count: number): this {
    this.#capacity = Math.min(size * MAX_GROWTH + 16, MAX_TABLE_SIZE);
    this.#exact = count;
    return this;
  }

  /** Every sharer descends from the first version, so its slots hold its keys or tombstones. */
  isExact(slot: number): boolean {
    return slot < this.#exact;
  }

  get(token: Token): number | undefined {
    if (this.#unread !== undefined) this.#read(this.#unread);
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

  /** Whether the table is full mostly of one version's keys, rather than of other branches'. */
  isOutgrownBy(size: number): boolean {
    return size * 2 > this.#capacity && (this.#table?.size ?? 0) >= this.#capacity;
  }

  /** Every insert and delete, on any sharer, saves up for the next rebuild. */
  earn(): void {
    this.#credit++;
  }

  /**
   * Pays for O(`slots`) work, if enough is saved. So a caller who repeats an operation on one
   * version pays O(1) on average. The price is low enough for the writes that made a rebuild due to
   * pay for it twice: a result that is thrown away does not starve the one that is kept.
   */
  spend(slots: number): boolean {
    const price = slots >>> 2;
    if (this.#credit < price) return false;
    this.#credit -= price;
    return true;
  }

  #read(keys: readonly Token[]): void {
    this.#unread = undefined;
    for (let slot = 0; slot < keys.length; slot++) this.add(keys[slot] as Token, slot);
  }
}
