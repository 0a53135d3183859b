// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the ones that JSON escapes
const MAY_NEED_ESCAPE = /["\\\u0000-\u001f\ud800-\udfff]/;

/** From this length on, the engine's own scan is quicker than the pattern's. */
const LONG = 64;
const MAX_CACHED_KEYS = 1024;

/** `JSON.stringify` for a string. For a short one, that call costs more than the work. */
export function quote(text: string): string {
  return text.length >= LONG || MAY_NEED_ESCAPE.test(text) ? JSON.stringify(text) : `"${text}"`;
}

/** Quotes keys, each between `before` and `after`. Keys recur, and a lookup costs less than quoting. */
export function keyQuoter(before: string, after: string): (key: string) => string {
  const cache = new Map<string, string>();
  return (key) => {
    let text = cache.get(key);
    if (text === undefined) {
      // `join` makes one flat string, which is quicker to copy than the parts that `+` would keep.
      text = [before, quote(key), after].join('');
      if (cache.size < MAX_CACHED_KEYS && key.length < LONG) cache.set(key, text);
    }
    return text;
  };
}
