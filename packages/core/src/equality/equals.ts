import {
  hasOwn,
  isEnumerable,
  isObject,
  isPlain,
  isPlainData,
  isValueObject,
  type Properties,
  symbolKeys,
  type ValueObject,
} from '../base/classify.js';
import { LimitError } from '../base/errors.js';
import { checkLength, MAX_DEPTH, tooDeep, tooMany } from '../base/limits.js';
import type { ValueType } from '../base/registry.js';
import { HEAVY_WORK } from '../base/walk.js';
import { currentOf, isDraft, isPlainArray } from '../containers/drafts.js';
import { MISSING, ownContainer } from '../containers/protocol.js';
import { valueTypeOf } from '../containers/value-types.js';
import { type Candidates, candidatesFor, type Entry, outline } from './candidates.js';
import { type CollectionReader, collectionReaderOf } from './collection-reader.js';
import { hashBelow } from './hash.js';
import { equalLeaves, sameValueZero } from './leaves.js';
import { timeOf } from './time-of.js';
import { withinLimits } from './value-objects.js';

/** Past this depth a cycle is likely, so pairs are taken as equal while they are compared. */
const CYCLE_DEPTH = 24;

/** Pairing cyclic members that look alike is trial and error, which can take exponential time. */
const MAX_RETRIES = 100_000;

// The state of the running call. An `equals` method that calls back in continues it.
let depth = 0;
let work = 0;
let retries = 0;
/**
 * Collections with cyclic keys. They are remembered, since it is slow to find that a hash fails.
 */
let cyclic: Set<object> | undefined;
/** Pairs that need no second look: heavy ones found equal, and deep ones being compared. */
let settled: Map<object, Set<object>> | undefined;
/** The settled pairs, oldest first. After a mismatch, those that assumed a match are removed. */
const trail: [partners: Set<object>, partner: object][] = [];

/**
 * Compares by value: plain data, native and persistent collections, dates and binary data. It
 * accepts cycles. O(n); between two versions of one collection, it costs only what changed.
 */
export function equals(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!isObject(a) || !isObject(b)) return Object.is(a, b);
  const outerDepth = depth;
  try {
    return equalChildren(a, b);
  } finally {
    depth = outerDepth;
    if (depth === 0) {
      if (settled) trail.length = 0;
      settled = cyclic = undefined;
      work = retries = 0;
    }
  }
}

function equalChildren(a: unknown, b: unknown): boolean {
  if (!isObject(a) || !isObject(b)) return sameValueZero(a, b);
  if (a === b || settled?.get(a)?.has(b)) return true;
  const workBefore = work++;
  const trailBefore = trail.length;
  if (++depth > CYCLE_DEPTH || cyclic) settle(a, b);
  const equal = equalObjects(a, b);
  depth--;
  if (equal) {
    if (work - workBefore > HEAVY_WORK) settle(a, b);
  } else if (trail.length > trailBefore) {
    withdraw(trailBefore);
  }
  return equal;
}

function settle(a: object, b: object): void {
  settled ??= new Map();
  const partners = settled.get(a) ?? new Set();
  settled.set(a, partners.add(b));
  trail.push([partners, b]);
}

/** A separate function keeps the recursive frame small, so deep values fit the stack. */
function withdraw(from: number): void {
  for (const [partners, partner] of trail.splice(from)) partners.delete(partner);
}

/**
 * Checks the depth on entering a container of `size` children. A leaf, such as a date, does not
 * count as a level.
 */
function enter(size: number): void {
  if (depth > MAX_DEPTH) throw tooDeep();
  work += size;
}

function equalObjects(a: object, b: object): boolean {
  if (isPlainArray(a) && isPlainArray(b)) return equalArrays(a, b);
  if (isSameTime(a, b)) return true;
  if (isPlainData(a) && isPlain(b) && !isValueObject(a)) return equalPlain(a, b);
  if (isDraft(a) || isDraft(b)) return equalChildren(currentOf(a), currentOf(b));
  const type = valueTypeOf(a);
  if (type !== valueTypeOf(b)) return false;
  if (type) return type.classOf(a) === type.classOf(b) && equalData(type, a, b);
  const left = collectionReaderOf(a);
  const right = collectionReaderOf(b);
  if (left || right) return !!left && !!right && equalCollections(left, a, right, b);
  if (!isValueObject(a)) return !isValueObject(b) && equalLeaves(a, b);
  enter(0);
  return isValueObject(b) && equalValueObjects(a, b);
}

function isSameTime(a: object, b: object): boolean {
  const time = timeOf(a);
  return time !== undefined && time === timeOf(b);
}

function equalData({ toData }: ValueType, a: object, b: object): boolean {
  if (!toData) return equalPlain(a as Properties, b as Properties);
  const data = toData(a);
  if (isObject(data)) enter(0);
  return equalChildren(data, toData(b));
}

/** A separate function, since a closure in `equalObjects` would allocate on every comparison. */
function equalValueObjects(a: ValueObject, b: object): boolean {
  return !!withinLimits(a, () => a.equals(b));
}

function equalArrays(a: readonly unknown[], b: readonly unknown[]): boolean {
  if (a.length !== b.length) return false;
  enter(checkLength(a.length));
  for (let index = 0; index < a.length; index++) {
    if (a[index] !== b[index] && !equalChildren(a[index], b[index])) return false;
  }
  return true;
}

function equalPlain(a: Properties, b: Properties): boolean {
  // Both objects usually have their keys in the same order, which saves looking them up in `b`.
  const keys = Object.keys(b);
  const values = Object.values(b);
  let count = 0;
  enter(keys.length);
  for (const key in a) {
    if (!hasOwn(a, key)) continue;
    const other = keys[count] === key ? values[count] : propertyOf(b, key);
    const value = a[key];
    if (value !== other && !equalChildren(value, other)) return false;
    count++;
  }
  if (count !== keys.length) return false;
  const hasSymbols =
    Object.getOwnPropertySymbols(a).length + Object.getOwnPropertySymbols(b).length;
  return hasSymbols === 0 || equalSymbols(a, b);
}

function equalSymbols(a: Properties, b: Properties): boolean {
  const symbols = symbolKeys(a);
  if (symbols.length !== symbolKeys(b).length) return false;
  for (const key of symbols) if (!equalChildren(a[key], propertyOf(b, key))) return false;
  return true;
}

function propertyOf(object: Properties, key: PropertyKey): unknown {
  return isEnumerable(object, key) ? object[key] : MISSING;
}

function equalCollections(
  left: CollectionReader,
  a: object,
  right: CollectionReader,
  b: object,
): boolean {
  if (left.typeOf(a) !== right.typeOf(b) || left.size(a) !== right.size(b)) return false;
  enter(0);
  // Nested objects are compared after the walk, so that its frames are off the stack by then.
  const pairs: unknown[] = [];
  const objectKeyed: Entry[] = [];
  const visit = (child: unknown, key: unknown): unknown => {
    work++;
    if (isObject(key)) return objectKeyed.push([key, child]);
    const other = right.get(b, key, MISSING, true);
    return isObject(child) ? pairs.push(child, other) : sameValueZero(child, other);
  };
  if (!left.walk(a, visit, b)) return false;
  for (let index = 0; index < pairs.length; index += 2) {
    if (!equalChildren(pairs[index], pairs[index + 1])) return false;
  }
  return objectKeyed.length === 0 || pairOff(objectKeyed, a, right, b);
}

/**
 * Matches each entry of `a` with an equal entry of `b`, one to one. A lookup by key would not work:
 * it uses many stack frames for each level, and a native Map or Set can hold several keys that are
 * equal by value.
 */
function pairOff(entries: Entry[], a: object, right: CollectionReader, b: object): boolean {
  const groups = candidatesIn(entries, a, right, b);
  for (let index = 0; index < entries.length; index++) {
    const entry = entries[index] as Entry;
    const group = groups[index] ?? [];
    // From the end, so that a run of equal entries is paired off in linear time.
    let at = group.length;
    while (at--) {
      const other = group[at] as Entry;
      // A set's key is its value: comparing both would double the work at every level.
      const keysOnly = entry[0] === entry[1] && other[0] === other[1];
      if (equalChildren(entry[0], other[0]) && (keysOnly || equalChildren(entry[1], other[1])))
        break;
      if (cyclic?.has(b) && ++retries > MAX_RETRIES)
        throw tooMany(MAX_RETRIES, 'tries to pair cyclic keys');
    }
    if (at < 0) return false;
    group.splice(at, 1);
  }
  return true;
}

function candidatesIn(entries: Entry[], a: object, right: CollectionReader, b: object): Candidates {
  const others: Entry[] = [];
  right.walk(b, (child, key) => !isObject(key) || others.push([key, child]), a);
  if (!cyclic?.has(b)) {
    // Only a native Map can have equal keys, so only there are the values hashed too.
    const byValue = !ownContainer(b) && 'get' in b;
    try {
      return candidatesFor(entries, others, (entry) =>
        hashBelow(byValue ? entry : entry[0], depth),
      );
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      cyclic = (cyclic ?? new Set()).add(b);
    }
  }
  return candidatesFor(entries, others, outline);
}
