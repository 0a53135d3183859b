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

let snapshotsMade = 0;
let draftsMet = 0;

/** Snapshots of collections in which nothing can change, so that each is read only once. */
const lasting = /* @__PURE__ */ new WeakMap<object, Snapshot>();

/** What a value held at one moment. Unlike the value, it is equal only to the same order. */
export class Snapshot {
  readonly #type: unknown;
  readonly #parts: unknown[];
  readonly #hash: number;
  /** Two that were found equal share this, so that shared parts are compared once. */
  #id = snapshotsMade++;

  constructor(type: unknown, parts: unknown[]) {
    this.#type = type;
    this.#parts = parts;
    this.#hash = hash(parts);
  }

  hashCode(): number {
    return this.#hash;
  }

  equals(other: unknown): boolean {
    if (!(other instanceof Snapshot) || this.#hash !== other.#hash) return false;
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

function snapshotOfData(
  type: ValueType,
  leaf: object,
  walk: Walk<Snapshot>,
  depth: number,
): Snapshot {
  const data = type.toData?.(leaf);
  // The hash tells apart those whose data says nothing, such as React's contexts.
  if (!isObject(data)) return new Snapshot(type.classOf(leaf), [data, hash(leaf)]);
  const start = walk.enter(depth, 0);
  const snapshot = new Snapshot(type.classOf(leaf), [snapshotOf(data, walk, depth + 1)]);
  return walk.leave(start, snapshot, leaf);
}

/** Stands for `value` as it is now. What is compared by identity stands for itself. */
function snapshotOf(value: unknown, outer?: Walk<Snapshot>, depth = 0): unknown {
  if (!isObject(value)) return value;
  if (isDraft(value)) {
    draftsMet++;
    return value;
  }
  const known = lasting.get(value) ?? outer?.recall(value);
  if (known) return known;
  const container = containerOf(value);
  if (!container) {
    const type = valueTypeOf(value);
    if (type) return snapshotOfData(type, value, outer ?? new Walk(), depth);
    const contents = contentsOf(value);
    return contents === undefined ? value : new Snapshot(tagOf(value), [contents]);
  }
  const [keys, values] = entriesOf(container, value);
  const { kind } = container;
  // The order of an object's keys is no part of its value.
  const parts =
    kind === 'object'
      ? keys.sort(compare).concat(keys.map((key) => container.get(value, key, undefined)))
      : kind === 'map'
        ? keys.concat(values)
        : values;
  const walk = outer ?? new Walk();
  const start = walk.enter(depth, parts.length);
  // Only ours can tell: a collection of Immutable.js may have been made mutable.
  let fixed = ownContainer(value)?.family.persistent;
  for (let index = 0; index < parts.length; index++) {
    const part = parts[index];
    walk.step(depth, keys[index % keys.length]);
    parts[index] = snapshotOf(part, walk, depth + 1);
    fixed &&= !isObject(part) || lasting.has(part);
  }
  const snapshot = new Snapshot(container.typeOf(value), parts);
  if (fixed) lasting.set(value, snapshot);
  return walk.leave(start, snapshot, value);
}

/** The key for a call. There is none if it holds a draft: the result may too, and drafts end with their recipe. */
export function keyOfCall(receiver: unknown, args: unknown[]): Snapshot | undefined {
  const before = draftsMet;
  const parts = args.map((arg) => snapshotOf(arg));
  return draftsMet === before ? new Snapshot(undefined, [receiver, ...parts]) : undefined;
}
