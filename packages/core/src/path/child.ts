/** One step of a path. Here alone do `7` and `'7'` name one entry, and `-1` the last item. */
import {
  hasImmutableBrand,
  hasOwn,
  isPlain,
  isPropertyKey,
  type Properties,
  tagOf,
} from '../base/classify.js';
import { type Container, MISSING, ownContainer } from '../containers/protocol.js';

interface Lookup {
  has(key: unknown): boolean;
  get(key: unknown): unknown;
}

const NINE = 57;

/** The other spelling of a numeric key, or else `MISSING`. */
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

/** What `node` holds at `key`, or `MISSING`. It never throws because of the data. */
export function childOf(node: unknown, key: unknown): unknown {
  if (typeof node !== 'object' || node === null) return MISSING;
  // The commonest step goes first, since asking for the prototype costs more than taking it.
  if (typeof key === 'string' && node.constructor === Object && hasOwn(node, key)) {
    return (node as Properties)[key];
  }
  if (Array.isArray(node)) {
    const index = indexIn(node.length, key);
    return index >= 0 && index < node.length ? node[index] : MISSING;
  }
  const container = ownContainer(node);
  if (container !== undefined) return collectionChild(container, node, key);
  if (isPlain(node)) return isPropertyKey(key) && hasOwn(node, key) ? node[key] : MISSING;
  return instanceChild(node, key);
}

function collectionChild(container: Container, node: object, key: unknown): unknown {
  if (container.kind === 'list')
    return container.get(node, indexIn(container.size(node), key), MISSING);
  const child = container.get(node, key, MISSING);
  if (child !== MISSING) return child;
  const twin = twinOf(key);
  const found = twin === MISSING ? twin : container.get(node, twin, MISSING);
  return found === MISSING && container.kind === 'record' ? getterValue(node, key) : found;
}

function instanceChild(node: object, key: unknown): unknown {
  const { has, get } = Object.getPrototypeOf(node) as Partial<Lookup>;
  if (typeof has !== 'function' || (typeof get !== 'function' && tagOf(node) !== 'Set')) {
    return isPropertyKey(key) && hasOwn(node, key)
      ? (node as Properties)[key]
      : getterValue(node, key);
  }
  // Immutable.js would coerce the key.
  if (hasImmutableBrand(node, 'RECORD') && !isPropertyKey(key)) return MISSING;
  const indexed = hasImmutableBrand(node, 'INDEXED');
  if (indexed && indexIn((node as { size: number }).size, key) < 0) return MISSING;
  for (const name of [key, twinOf(key)]) {
    try {
      if (name !== MISSING && has.call(node, name)) return get ? get.call(node, name) : name;
    } catch {
      // Headers throws for a name that it could not hold. That is a miss like any other.
    }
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
