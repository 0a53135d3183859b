import { BoundedCache } from '../base/bounded-cache.js';
import { Warmup } from '../base/code-generation.js';
import type { MISSING } from '../containers/protocol.js';
import { compileRead, READ_ALL } from './compile-read.js';
import { follow } from './get-in.js';
import { keysOf } from './keys.js';
import { type Reader, readerOf } from './selector.js';

const MAX_CACHED_READERS = 256;

/** By path. The first table's readers give `undefined` for an absent value, and the second's `MISSING`. */
const cache = /* @__PURE__ */ new BoundedCache<Reader>(MAX_CACHED_READERS);
const cacheWithMissing = /* @__PURE__ */ new BoundedCache<Reader>(MAX_CACHED_READERS);

/** `readerOf`, for reading many items. A text path gets generated code, which later calls share. */
export function quickReaderOf(selector: unknown, notSet?: typeof MISSING): Reader {
  if (typeof selector !== 'string') return readerOf(selector, notSet);
  const readers = notSet ? cacheWithMissing : cache;
  const known = readers.get(selector);
  if (known) return known;
  if (!readers.hasRoomFor(selector)) return readerOf(selector, notSet);
  const keys = keysOf(selector);
  const warmup = new Warmup(() => {
    const compiled = compileRead(keys, notSet);
    if (compiled) readers.set(selector, compiled);
    return compiled;
  });
  const read: Reader = (item) => {
    const compiled = warmup.use();
    return compiled ? compiled(item) : follow(item, keys, notSet);
  };
  readers.set(selector, read);
  return read;
}

/** What `read` picks from each item. Unlike `map`, it takes a hole for `undefined`. */
export function readAll(items: readonly unknown[], read: Reader): unknown[] {
  const generated = (read as { [READ_ALL]?: (items: readonly unknown[]) => unknown[] })[READ_ALL];
  if (generated) return generated(items);
  const values = new Array<unknown>(items.length);
  for (let index = 0; index < items.length; index++) values[index] = read(items[index]);
  return values;
}
