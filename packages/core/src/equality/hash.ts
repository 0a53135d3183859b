import {
  hasOwn,
  isObject,
  isPlainData,
  isValueObject,
  type Properties,
  tagOf,
} from '../base/classify.js';
import { checkLength, MAX_DEPTH, tooDeep } from '../base/limits.js';
import { noteHashed, type ValueType } from '../base/registry.js';
import { sharedState } from '../base/shared-state.js';
import { HEAVY_WORK } from '../base/walk.js';
import { currentOf, isDraft, isPlainArray } from '../containers/drafts.js';
import { ownContainer } from '../containers/protocol.js';
import { valueTypeOf } from '../containers/value-types.js';
import { type CollectionReader, collectionReaderOf } from './collection-reader.js';
import { leafContents } from './leaves.js';
import { timeOf } from './time-of.js';
import { withinLimits } from './value-objects.js';

/** All copies of varve in a realm share this, so that their `hashCode`s agree. */
const state = /* @__PURE__ */ (() =>
  sharedState('varve.hash', {
    seed: (Math.random() * 2 ** 30) | 0,
    identities: new WeakMap<object, number>(),
  }))();

/** Random for each process, so that colliding inputs cannot be prepared ahead. */
export const SEED: number = /* @__PURE__ */ (() => state.seed)();

const float = /* @__PURE__ */ new Float64Array(1);
const floatWords = /* @__PURE__ */ (() => new Int32Array(float.buffer))();

/** The hashes of large, deeply immutable collections. A WeakMap lets the collections be frozen. */
const immutableHashes = /* @__PURE__ */ new WeakMap<object, number>();

// The state of the running call. A `hashCode` method that calls back in continues it.
let depth = 0;
let work = 0;
let mutablesSeen = 0;
/** The hashes of large values that can change, kept only until the outermost call returns. */
let hashesOfThisCall: Map<object, number> | undefined;

/**
 * A 32-bit hash such that `equals(a, b)` implies `hash(a) === hash(b)`. It differs between
 * processes, so never store it. O(n); a large collection of immutable values is hashed only once.
 */
export function hash(value: unknown): number {
  return isObject(value) ? hashBelow(value, 0) : hashPrimitive(value);
}

/** `hash` for a caller that is itself `levels` deep, so that both together fit on the stack. */
export function hashBelow(value: unknown, levels: number): number {
  const outerDepth = depth;
  depth += levels;
  try {
    return hashChild(value);
  } finally {
    depth = outerDepth;
    if (depth === 0) {
      hashesOfThisCall = undefined;
      work = mutablesSeen = 0;
    }
  }
}

/** The seed goes between the two multiplications, so that no two inputs collide for every seed. */
function mix(hashed: number, word: number): number {
  const once = Math.imul(hashed ^ word, 0x9e3779b1);
  const twice = Math.imul((once ^ (once >>> 15)) + SEED, 0x85ebca6b);
  return twice ^ (twice >>> 13);
}

/** Each kind of value starts from its own state, so that no two kinds collide for every seed. */
const TEXT = /* @__PURE__ */ mix(SEED, 0);
const NUMBER = /* @__PURE__ */ mix(SEED, 1);
const CONSTANT = /* @__PURE__ */ mix(SEED, 2);
const STRINGIFIED = /* @__PURE__ */ mix(SEED, 3);
const ITEMS = /* @__PURE__ */ mix(SEED, 4);
const ENTRY = /* @__PURE__ */ mix(SEED, 5);
const IDENTITY = /* @__PURE__ */ mix(SEED, 6);

let identitiesMade = 0;

function hashText(text: string, start: number): number {
  const last = text.length - 1;
  let hashed = mix(start, last);
  let index = 0;
  for (; index < last; index += 2) {
    hashed = mix(hashed, text.charCodeAt(index) | (text.charCodeAt(index + 1) << 16));
  }
  return index === last ? mix(hashed, text.charCodeAt(index)) : hashed;
}

function hashPrimitive(value: unknown): number {
  if (typeof value === 'string') return hashText(value, TEXT);
  if (typeof value === 'number' && !Number.isNaN(value)) {
    if ((value | 0) === value) return mix(NUMBER, value);
    float[0] = value;
    return mix(mix(NUMBER, floatWords[0] as number), floatWords[1] as number);
  }
  if (value === null || typeof value === 'boolean')
    return mix(CONSTANT, value === null ? 2 : +value);
  return typeof value === 'function' ? hashIdentity(value) : hashText(String(value), STRINGIFIED);
}

function hashIdentity(value: object): number {
  let hashed = state.identities.get(value);
  if (hashed === undefined) {
    // Not `Math.random()`, which Next.js forbids while it prerenders. The seed hides the count.
    hashed = mix(IDENTITY, identitiesMade++);
    state.identities.set(value, hashed);
  }
  return hashed;
}

function hashChild(value: unknown): number {
  work++;
  return isObject(value) ? hashObject(value) : hashPrimitive(value);
}

function hashObject(value: object): number {
  const known = hashesOfThisCall?.get(value);
  if (known !== undefined) {
    mutablesSeen++;
    return known;
  }
  depth++;
  const workBefore = work;
  const mutablesBefore = mutablesSeen;
  const hashed = hashContents(value);
  depth--;
  if (work - workBefore > HEAVY_WORK) {
    if (mutablesSeen === mutablesBefore) immutableHashes.set(value, hashed);
    else hashesOfThisCall = (hashesOfThisCall ?? new Map()).set(value, hashed);
  }
  return hashed;
}

function hashContents(value: object): number {
  if (isPlainArray(value)) {
    enter(false);
    return hashItems(value, checkLength(value.length));
  }
  const time = timeOf(value);
  if (time !== undefined) return hashDate(value, time);
  if (isPlainData(value) && !isValueObject(value)) return hashPlain(value);
  if (isDraft(value)) return hashDraft(value);
  if (!ownContainer(value)) {
    noteHashed(value);
    const type = valueTypeOf(value);
    if (type) return hashData(type, value);
  }
  const reader = collectionReaderOf(value);
  return reader ? (immutableHashes.get(value) ?? hashCollection(reader, value)) : hashLeaf(value);
}

/** A fast path for an ordinary Date. It gives the same hash as `hashLeaf`. */
function hashDate(date: object, time: number): number {
  noteHashed(date);
  mutablesSeen++;
  return hashText('Date', hashPrimitive(time));
}

function hashDraft(draft: object): number {
  mutablesSeen++;
  const value = currentOf(draft);
  const hashed = hashContents(value);
  // `currentOf` makes a new copy of a changed instance each time. If that is compared by identity,
  // only the draft has a stable hash.
  return state.identities.has(value) && value !== currentOf(draft) ? hashIdentity(draft) : hashed;
}

/** Checks the depth on entering a container. A leaf, such as a date, does not count as a level. */
function enter(persistent: boolean | undefined): void {
  if (depth > MAX_DEPTH) throw tooDeep();
  if (!persistent) mutablesSeen++;
}

/** A sum, so that the order of entries does not matter. */
function addEntry(sum: number, keyHash: number, valueHash: number): number {
  return (sum + mix(mix(ENTRY, keyHash), valueHash)) | 0;
}

function hashItems(items: ArrayLike<unknown>, length: number): number {
  let hashed = ITEMS;
  for (let index = 0; index < length; index++) hashed = mix(hashed, hashChild(items[index]));
  return hashed;
}

function hashPlain(object: Properties): number {
  enter(false);
  let sum = 0;
  for (const key in object) {
    if (hasOwn(object, key)) sum = addEntry(sum, hashText(key, TEXT), hashChild(object[key]));
  }
  return mix(ENTRY, sum);
}

function hashData({ classOf, toData }: ValueType, value: object): number {
  const Class = classOf(value);
  const start = isObject(Class) ? hashIdentity(Class) : hashPrimitive(Class);
  if (!toData) return mix(start, hashPlain(value as Properties));
  const data = toData(value);
  if (isObject(data)) enter(false);
  mutablesSeen++;
  return mix(start, hashChild(data));
}

function hashCollection(reader: CollectionReader, collection: object): number {
  const own = ownContainer(collection);
  enter(own?.family.persistent);
  // Children are hashed after the walk, so that its frames are off the stack by then.
  const entries: unknown[] = [];
  reader.walk(collection, (child, key) => entries.push(key, child));
  let sum = 0;
  for (let index = 0; index < entries.length; index += 2) {
    const keyHash = hashChild(entries[index]);
    const child = entries[index + 1];
    // A set's key is its member: hashing both would double the work at every level.
    sum = addEntry(sum, keyHash, child === entries[index] ? keyHash : hashChild(child));
  }
  return hashText(own?.kind ?? tagOf(collection), sum);
}

function hashLeaf(leaf: object): number {
  if (isValueObject(leaf)) {
    enter(false);
    return hashPrimitive(Number(withinLimits(leaf, () => leaf.hashCode())));
  }
  const contents = leafContents(leaf);
  if (contents === undefined) return hashIdentity(leaf);
  mutablesSeen++;
  return hashText(
    tagOf(leaf),
    isObject(contents) ? hashItems(contents, contents.length) : hashPrimitive(contents),
  );
}
