/**
 * A cache by text that stops taking new keys once it is full. The keys may come from outside, so
 * their number and their length can both be limited. docs/limits.md lists each cache.
 */
export class BoundedCache<Value> {
  readonly #entries = new Map<string, Value>();
  readonly #maxSize: number;
  readonly #maxKeyLength: number;

  constructor(maxSize: number, maxKeyLength = Infinity) {
    this.#maxSize = maxSize;
    this.#maxKeyLength = maxKeyLength;
  }

  get(key: string): Value | undefined {
    return this.#entries.get(key);
  }

  /** Whether `set` would store a value for `key`. A key that is already cached always has room. */
  hasRoomFor(key: string): boolean {
    if (key.length > this.#maxKeyLength) return false;
    return this.#entries.size < this.#maxSize || this.#entries.has(key);
  }

  /** Stores `value` if there is room. */
  set(key: string, value: Value): void {
    if (this.hasRoomFor(key)) this.#entries.set(key, value);
  }
}
