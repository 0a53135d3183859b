import {
  hasOwn,
  isEnumerable,
  isObject,
  isPlain,
  isValueObject,
  type Properties,
  symbolKeys,
  tagOf,
} from './classify.js';
import { LimitError } from './errors.js';
import { hash } from './hash.js';
import { equalLeaves } from './leaves.js';
import { checkLength, MAX_DEPTH, tooDeep } from './limits.js';
import { type Container, MISSING, ownContainer } from './protocol.js';
import { HEAVY_WORK } from './walk.js';

/** Past this depth a cycle is likely, so pairs are taken as equal while they are compared. */
const CYCLE_DEPTH = 24;

// The state of the running call. A key lookup or `equals` method that calls back in continues it.
let depth = 0;
let work = 0;
/** Pairs that need no second look: heavy ones found equal, and deep ones being compared. */
let settled: Map<object, Set<object>> | undefined;
/** The settled pairs in order. A mismatch withdraws those that may have relied on it. */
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
      settled = undefined;
      work = 0;
    }
  }
}

function equalChildren(a: unknown, b: unknown): boolean {
  if (!isObject(a) || !isObject(b)) return a === b || Object.is(a, b);
  if (a === b || settled?.get(a)?.has(b)) return true;
  if (++depth > MAX_DEPTH) throw tooDeep();
  const workBefore = work++;
  const trailBefore = trail.length;
  if (depth > CYCLE_DEPTH) settle(a, b);
  const equal = equalObjects(a, b);
  depth--;
  if (equal) {
    if (work - workBefore > HEAVY_WORK) settle(a, b);
  } else if (trail.length > trailBefore) {
    for (const [partners, partner] of trail.splice(trailBefore)) partners.delete(partner);
  }
  return equal;
}

function settle(a: object, b: object): void {
  settled ??= new Map();
  const partners = settled.get(a) ?? new Set();
  settled.set(a, partners.add(b));
  trail.push([partners, b]);
}

function equalObjects(a: object, b: object): boolean {
  if (Array.isArray(a)) return Array.isArray(b) && equalArrays(a, b);
  const plain = isPlain(a);
  if (plain !== isPlain(b)) return false;
  if (!plain) {
    const left = ownContainer(a);
    const right = ownContainer(b);
    if (left || right) return !!left && !!right && equalCollections(left, a, right, b);
  }
  if (isValueObject(a)) return isValueObject(b) && !!a.equals(b);
  if (plain) return equalPlain(a, b as Properties);
  if (isValueObject(b)) return false;
  const tag = tagOf(a);
  if (tag !== 'Map' && tag !== 'Set') return equalLeaves(a, b);
  return tag === tagOf(b) && equalNatives(a as Set<unknown>, b as Set<unknown>);
}

function equalArrays(a: readonly unknown[], b: readonly unknown[]): boolean {
  if (a.length !== b.length) return false;
  work += checkLength(a.length);
  for (let index = 0; index < a.length; index++) {
    if (a[index] !== b[index] && !equalChildren(a[index], b[index])) return false;
  }
  return true;
}

function equalPlain(a: Properties, b: Properties): boolean {
  // Keys mostly come in one order, and then no property of `b` has to be looked up by name.
  const keys = Object.keys(b);
  const values = Object.values(b);
  let count = 0;
  work += keys.length;
  for (const key in a) {
    if (!hasOwn(a, key)) continue;
    const other = keys[count] === key ? values[count] : propertyOf(b, key);
    if (a[key] !== other && !equalChildren(a[key], other)) return false;
    count++;
  }
  if (count !== keys.length) return false;
  const symbols = symbolKeys(a);
  if (symbols.length !== symbolKeys(b).length) return false;
  for (const key of symbols) if (!equalChildren(a[key], propertyOf(b, key))) return false;
  return true;
}

function propertyOf(object: Properties, key: PropertyKey): unknown {
  return isEnumerable(object, key) ? object[key] : MISSING;
}

function equalCollections(left: Container, a: object, right: Container, b: object): boolean {
  if (left.typeOf(a) !== right.typeOf(b) || left.size(a) !== right.size(b)) return false;
  const matches = (child: unknown, key: unknown): boolean => {
    work++;
    const other = right.get(b, key, MISSING);
    return left.kind === 'set' ? other !== MISSING : equalChildren(child, other);
  };
  return left.walk(a, matches, b);
}

/** Native keys are distinct only by identity, so equal ones must be paired off one to one. */
function equalNatives(a: Set<unknown> | Map<unknown, unknown>, b: typeof a): boolean {
  if (a.size !== b.size) return false;
  work += a.size;
  const keyed = 'get' in b;
  const unpaired = new Map<number, unknown[]>();
  for (const entry of b.entries()) {
    if (!isObject(entry[0])) continue;
    const item = keyed ? entry : entry[0];
    const bucket = hashUnlessCyclic(item);
    if (!unpaired.get(bucket)?.push(item)) unpaired.set(bucket, [item]);
  }
  for (const entry of a.entries()) {
    const [key, value] = entry;
    if (isObject(key)) {
      if (!pairOff(keyed ? entry : key, unpaired)) return false;
    } else if (!b.has(key) || (keyed && !equalChildren(value, b.get(key)))) return false;
  }
  return true;
}

function pairOff(item: unknown, unpaired: Map<number, unknown[]>): boolean {
  const candidates = unpaired.get(hashUnlessCyclic(item)) ?? [];
  // From the end, so that a run of equal items is paired off in linear time.
  for (let index = candidates.length; index--; ) {
    if (equalChildren(item, candidates[index])) {
      candidates.splice(index, 1);
      return true;
    }
  }
  return false;
}

function hashUnlessCyclic(value: unknown): number {
  try {
    return hash(value);
  } catch (error) {
    if (error instanceof LimitError) return 0;
    throw error;
  }
}
