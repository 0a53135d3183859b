/**
 * Reads one step of a path. Only in paths do `7` and `'7'` name the same entry, and `-1` the last
 * item.
 */
import {
  hasImmutableBrand,
  hasOwn,
  hasOwnTracked,
  isMapOrSet,
  isPlain,
  isPropertyKey,
  isUntagged,
  type Properties,
  tagOf,
} from '../base/classify.js';
import { registeredTypeOf } from '../base/registry.js';
import { CONTAINER, type Container, isMissing, MISSING } from '../containers/protocol.js';

interface Lookup {
  has(key: unknown): boolean;
  get?(key: unknown): unknown;
}

/** The character code of `9`. A key that starts with a higher one is not read as a number. */
const NINE = 57;

/** A numeric key in its other form: `'7'` for `7`, and `7` for `'7'`. Otherwise `MISSING`. */
export function twinOf(key: unknown): unknown {
  if (typeof key === 'number') return `${key}`;
  return typeof key === 'string' && key.charCodeAt(0) <= NINE && `${+key}` === key ? +key : MISSING;
}

/** The position that `key` names in a list of `size`. Negative if it names none. */
export function indexIn(size: number, key: unknown): number {
  const index = (typeof key === 'number' ? key : twinOf(key)) as number;
  if (!Number.isInteger(index)) return -1;
  return index < 0 ? index + size : index;
}

/** What `node` holds at `key`, or `MISSING`. Only a class's own getter or method can throw. */
export function childOf(node: unknown, key: unknown): unknown {
  if (typeof node !== 'object' || node === null) return MISSING;
  if (Array.isArray(node)) {
    const index = indexIn(node.length, key);
    return index >= 0 && index < node.length ? node[index] : MISSING;
  }
  // A fast path for plain objects: reading the property is cheaper than checking the prototype.
  if (node.constructor === Object && typeof key === 'string' && isUntagged(node)) {
    if (hasOwn(node, key)) return (node as Properties)[key];
    if (!(key in node || 'has' in node)) return MISSING;
  }
  // Not `ownContainer`: V8 has seen every kind of value there, which makes its read slow.
  const container = (node as { [CONTAINER]?: Container })[CONTAINER];
  if (container !== undefined) return collectionChild(container, node, key);
  if (isMapOrSet(node)) return lookUp(node, node as Lookup, key);
  return isPlain(node) ? ownValue(node, key) : instanceChild(node, key);
}

function collectionChild(container: Container, node: object, key: unknown): unknown {
  if (container.kind === 'list')
    return container.get(node, indexIn(container.size(node), key), MISSING);
  const child = container.get(node, key, MISSING);
  if (!isMissing(child)) return child;
  const twin = twinOf(key);
  const found = twin === MISSING ? twin : container.get(node, twin, MISSING);
  return found === MISSING && container.kind === 'record' ? getterValue(node, key) : found;
}

function ownValue(node: object, key: unknown): unknown {
  return isPropertyKey(key) && hasOwnTracked(node, key) ? (node as Properties)[key] : MISSING;
}

function instanceChild(node: object, key: unknown): unknown {
  const methods = Object.getPrototypeOf(node) as Lookup;
  const type = registeredTypeOf(node);
  const hasLookup = typeof methods.has === 'function' && typeof methods.get === 'function';
  if (!hasLookup || (type && !type.toData)) {
    const own = ownValue(node, key);
    return own === MISSING ? getterValue(node, key) : own;
  }
  // Read the methods from the instance, for the sake of proxies, unless a field hides them.
  const isHidden = hasOwn(node, 'has') || hasOwn(node, 'get');
  return canHold(node, key) ? lookUp(node, isHidden ? methods : (node as Lookup), key) : MISSING;
}

/**
 * Whether `key` is safe to look up. Immutable.js would coerce a wrong key, and `Headers` and the
 * like would throw.
 */
function canHold(node: object, key: unknown): boolean {
  if (hasImmutableBrand(node, 'RECORD')) return isPropertyKey(key);
  if (hasImmutableBrand(node, 'INDEXED')) return indexIn((node as { size: number }).size, key) >= 0;
  const tag = tagOf(node);
  if (!/^(Headers|FormData|URLSearchParams)$/.test(tag)) return true;
  if (Object(key) === key || typeof key === 'symbol') return false;
  return tag !== 'Headers' || /^[\w!#-'*+.^`|~-]+$/.test(`${key}`);
}

function lookUp(node: object, { has, get }: Lookup, key: unknown): unknown {
  for (const name of [key, twinOf(key)]) {
    if (name !== MISSING && has.call(node, name)) return get ? get.call(node, name) : name;
  }
  return MISSING;
}

/** A class's getter: never a method, and nothing from `Object.prototype`. */
function getterValue(node: object, key: unknown): unknown {
  if (!isPropertyKey(key)) return MISSING;
  let owner = Object.getPrototypeOf(node);
  for (; Object.getPrototypeOf(owner); owner = Object.getPrototypeOf(owner)) {
    const found = Object.getOwnPropertyDescriptor(owner, key);
    if (found) return found.get ? found.get.call(node) : MISSING;
  }
  return MISSING;
}
