/** Values that break careless code: reserved keys, frozen inputs, deep nesting, heavy sharing. */
import { List, Map as PersistentMap, Set as PersistentSet, Record } from '../src/index.js';
import { Entity } from './registered.js';

/** Keys that the language, this library or Immutable.js gives a meaning to. */
export const RESERVED_KEYS = [
  '__proto__',
  'constructor',
  'prototype',
  'toString',
  'valueOf',
  'hasOwnProperty',
  'toJSON',
  'length',
  'size',
  'get',
  'has',
  'equals',
  'hashCode',
  'compareTo',
  '@@__IMMUTABLE_RECORD__@@',
  '@@__IMMUTABLE_MAP__@@',
  '@@__IMMUTABLE_ITERABLE__@@',
];

/** Freezes all that own properties and native collections lead to, so that a mutation throws. */
export function deepFreeze(root) {
  const seen = new Set([root]);
  for (const node of seen) {
    if (typeof node !== 'object' || node === null || ArrayBuffer.isView(node)) continue;
    Object.freeze(node);
    for (const key of Reflect.ownKeys(node)) seen.add(node[key]);
    if (node instanceof Map || node instanceof Set) {
      for (const [key, value] of node.entries()) seen.add(key).add(value);
    }
  }
  return root;
}

const Fork = Record({ 0: null, 1: null }, 'Fork');

/** For each kind that has places, a container that holds the given children at keys 0 and 1. */
export const HOLDERS = {
  array: (...children) => children,
  object: (...children) => ({ ...children }),
  'native Map': (...children) => new Map(children.entries()),
  List: (...children) => List(children),
  Map: (...children) => PersistentMap(children.entries()),
  Record: (...children) => Fork({ ...children }),
  'registered instance': (...children) => new Entity(children),
};

/** The containers that hold their children as members or keys. A wrapper keeps a second apart. */
export const KEY_HOLDERS = {
  'native Set': (...children) => new Set(apart(children)),
  Set: (...children) => PersistentSet(apart(children)),
  'native Map keys': (...children) => new Map(apart(children).map((key) => [key, 0])),
  'Map keys': (...children) => PersistentMap(apart(children).map((key) => [key, 0])),
};

function apart(children) {
  return children.map((child, index) => (index ? List.of(child) : child));
}

/** `leaf` inside `depth` containers. */
export function nested(depth, hold = HOLDERS.array, leaf = 0) {
  let node = leaf;
  for (let level = 0; level < depth; level++) node = hold(node);
  return node;
}

/** A few containers that stand for 2^`depth` leaves, since each holds the next one twice. */
export function shared(hold = HOLDERS.array, leaf = 0, depth = 40) {
  return nested(depth, (child) => hold(child, child), leaf);
}

/** A container that holds itself, by way of an array. */
export function cyclic(hold = HOLDERS.object, ...siblings) {
  const link = [];
  const root = hold(link, ...siblings);
  link.push(root);
  return root;
}

/** 2^`blocks` strings that all collide under the usual `31 * h + code` hash. */
export function collidingStrings(blocks) {
  return Array.from({ length: 2 ** blocks }, (_, n) =>
    Array.from({ length: blocks }, (_, bit) => ((n >> bit) & 1 ? 'Aa' : 'BB')).join(''),
  );
}

/** The error that `action` throws, or `undefined`. */
export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
}
