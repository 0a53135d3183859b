import { BoundedCache } from '#core';

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the ones that JSON escapes
const MAY_NEED_ESCAPE = /["\\\u0000-\u001f\ud800-\udfff]/;

/** From this length on, the engine's own scan is quicker than the pattern's. */
const LONG = 64;
const MAX_CACHED_KEYS = 1024;

/** `JSON.stringify` for a string. For a short one, that call costs more than the work. */
export function quote(text: string): string {
  return text.length >= LONG || MAY_NEED_ESCAPE.test(text) ? JSON.stringify(text) : `"${text}"`;
}

/**
 * Quotes keys, each between `before` and `after`. Keys recur, and a lookup costs less than quoting.
 */
export class KeyQuoter {
  readonly #cache = new BoundedCache<string>(MAX_CACHED_KEYS, LONG - 1);
  readonly #before: string;
  readonly #after: string;

  constructor(before: string, after: string) {
    this.#before = before;
    this.#after = after;
  }

  quote(key: string): string {
    return this.#cache.get(key) ?? this.#quoteNew(key);
  }

  #quoteNew(key: string): string {
    // `join` makes one flat string, which is quicker to copy than the parts that `+` would keep.
    const text = [this.#before, quote(key), this.#after].join('');
    this.#cache.set(key, text);
    return text;
  }
}
