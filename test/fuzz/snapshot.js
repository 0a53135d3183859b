/** Sees any change to a value without the help of `equals`, and at any depth. */
import Immutable from 'immutable';
import { List, Map as PersistentMap, Set as PersistentSet } from 'varve';

const ITERATED = [Map, Set, URLSearchParams, List, PersistentMap, PersistentSet];

function pushParts(node, parts) {
  // The nodes of a collection hold caches, which may change. Its contents may not.
  if (ITERATED.some((type) => node instanceof type) || isForeign(node)) {
    for (const [key, value] of node.entries()) parts.push(key, value);
  } else if (node instanceof Date) parts.push(node.getTime());
  else {
    // A lazy field keeps what it resolved to in its rule.
    for (const key of Reflect.ownKeys(node)) if (key !== '~rule') parts.push(key, node[key]);
  }
}

const isForeign = (node) => node instanceof Immutable.Collection;

/** Every key and value that `root` leads to, by identity. A shared part is opened once. */
export function snapshot(root) {
  const parts = [root];
  const prototypes = [];
  const opened = new Set();
  for (const part of parts) {
    if (typeof part !== 'object' || part === null || opened.has(part)) continue;
    opened.add(part);
    prototypes.push(Object.getPrototypeOf(part));
    pushParts(part, parts);
  }
  return parts.concat(prototypes);
}

const PROTOTYPES = [Object, Array, Function, String, Number, Error, Date, ...ITERATED].flatMap(
  (type) => [type, type.prototype],
);

export function snapshotOfPrototypes() {
  const parts = [];
  for (const holder of PROTOTYPES) {
    parts.push(Object.getPrototypeOf(holder));
    for (const key of Reflect.ownKeys(holder)) {
      const { value, get } = Object.getOwnPropertyDescriptor(holder, key);
      parts.push(key, get ?? value);
    }
  }
  return parts;
}

export function isSame(before, after) {
  return before.length === after.length && before.every((part, at) => Object.is(part, after[at]));
}
