import {
  compare,
  containerOf,
  entriesOf,
  equals,
  hash,
  isDraft,
  isObject,
  leafContents,
  ownContainer,
  tagOf,
  type ValueType,
  valueTypeOf,
  Walk,
} from '#core';

let keysMade = 0;
let draftsMet = 0;

/** The keys of deeply immutable collections, so that each collection is read only once. */
const immutableKeys = /* @__PURE__ */ new WeakMap<object, CacheKey>();

/**
 * A copy of what an argument held at the time of a call, so that a later mutation cannot corrupt
 * the cache. Unlike in `equals`, the order of a Map or Set counts.
 */
export class CacheKey {
  readonly #type: unknown;
  readonly #parts: unknown[];
  readonly #hash: number;
  /** Keys that were found equal get the same id, so shared parts are compared only once. */
  #id = keysMade++;

  constructor(type: unknown, parts: unknown[]) {
    this.#type = type;
    this.#parts = parts;
    this.#hash = hash(parts);
  }

  hashCode(): number {
    return this.#hash;
  }

  equals(other: unknown): boolean {
    if (!(other instanceof CacheKey) || this.#hash !== other.#hash) return false;
    if (this.#id === other.#id) return true;
    if (this.#type !== other.#type || this.#parts.length !== other.#parts.length) return false;
    for (let index = 0; index < this.#parts.length; index++) {
      if (!equals(this.#parts[index], other.#parts[index])) return false;
    }
    this.#id = other.#id = Math.min(this.#id, other.#id);
    return true;
  }
}

/** A copy of what a built-in leaf holds, if it is compared by value. */
function contentsOf(leaf: object): unknown {
  const contents = leafContents(leaf);
  if (!ArrayBuffer.isView(contents)) return contents;
  return new Uint8Array(contents.buffer, contents.byteOffset, contents.byteLength).slice();
}

function keyOfLeaf(type: ValueType, leaf: object, walk: Walk<CacheKey>, depth: number): CacheKey {
  const data = type.toData?.(leaf);
  // The hash tells apart values that have no data of their own, such as React's contexts.
  if (!isObject(data)) return new CacheKey(type.classOf(leaf), [data, hash(leaf)]);
  const start = walk.enter(depth, 0);
  const key = new CacheKey(type.classOf(leaf), [keyOf(data, walk, depth + 1)]);
  return walk.leave(start, key, leaf);
}

/**
 * The key for `value` as it is now. A primitive, or an object that is compared by identity, is its
 * own key.
 */
function keyOf(value: unknown, outer?: Walk<CacheKey>, depth = 0): unknown {
  if (!isObject(value)) return value;
  if (isDraft(value)) {
    draftsMet++;
    return value;
  }
  const known = immutableKeys.get(value) ?? outer?.recall(value);
  if (known) return known;
  const container = containerOf(value);
  if (!container) {
    const type = valueTypeOf(value);
    if (type) return keyOfLeaf(type, value, outer ?? new Walk(), depth);
    const contents = contentsOf(value);
    return contents === undefined ? value : new CacheKey(tagOf(value), [contents]);
  }
  const [keys, values] = entriesOf(container, value);
  const { kind } = container;
  let parts = kind === 'map' ? keys.concat(values) : values;
  if (kind === 'object') {
    // The order of an object's keys does not count.
    keys.sort(compare);
    parts = keys.concat(keys.map((name) => container.get(value, name, undefined)));
  }
  const walk = outer ?? new Walk();
  const start = walk.enter(depth, parts.length);
  // Only varve's collections are sure to be immutable: Immutable.js has `asMutable`.
  let isImmutable = ownContainer(value)?.family.persistent;
  for (let index = 0; index < parts.length; index++) {
    const part = parts[index];
    walk.step(depth, keys[index % keys.length]);
    parts[index] = keyOf(part, walk, depth + 1);
    isImmutable &&= !isObject(part) || immutableKeys.has(part);
  }
  const key = new CacheKey(container.typeOf(value), parts);
  if (isImmutable) immutableKeys.set(value, key);
  return walk.leave(start, key, value);
}

/**
 * The cache key for a call, or `undefined` if an argument holds a draft. Such a call is not cached,
 * since its result may hold drafts, which are revoked when their recipe ends.
 */
export function keyOfCall(receiver: unknown, args: unknown[]): CacheKey | undefined {
  const before = draftsMet;
  const parts = args.map((arg) => keyOf(arg));
  return draftsMet === before ? new CacheKey(undefined, [receiver, ...parts]) : undefined;
}
