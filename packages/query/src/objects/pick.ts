import {
  type Container,
  entriesOf,
  type Holds,
  type MapOf,
  MISSING,
  type Shaped,
  sameItems,
  toProperties,
  wrongType,
} from '#core';
import { keyedContainerOf } from '../arguments/keyed.js';

/** A Map of ours, a native one or one of Immutable.js; not a List or a Set. */
interface AnyMap<K = unknown> {
  has(key: never): boolean;
  entries(): Iterable<readonly [K, unknown]>;
  readonly push?: undefined;
  readonly add?: undefined;
}

type MapKey<M> = M extends AnyMap<infer K> ? K : never;

type AnyRecord<Fields> =
  Shaped<Fields, unknown> | { toSeq(): unknown; toObject(): Fields; readonly entries?: undefined };

/** Keeps a collection with a wrong key from passing for an object, whose keys are its methods. */
type NoCollection = { readonly '~fields'?: undefined; readonly [Symbol.iterator]?: undefined };

/** A Map made from a literal has typed fields, which would no longer all be there. */
type NoFields = { readonly '~fields'?: undefined };

type Without<T, K extends PropertyKey> = string extends K ? T : Omit<T, K>;

/** A record cannot lose fields, so it is read as a plain object. */
function open(source: unknown): [Container, object] {
  const container = keyedContainerOf(source);
  return container.kind === 'record'
    ? open(toProperties(...entriesOf(container, source as object)))
    : [container, source as object];
}

function subset(container: Container, node: object, keys: unknown[]): object {
  // Ignoring it would make lodash's `omit(user, ['password'])` keep the password.
  const list = container.kind === 'object' && keys.find(Array.isArray);
  if (list) throw wrongType('each key as an argument of its own', list);
  const present = keys.filter((key) => container.get(node, key, MISSING) !== MISSING);
  const values = present.map((key) => container.get(node, key, MISSING));
  const empty = container.build(node, [], []);
  return keyedContainerOf(empty).setAll(empty, present, values);
}

/**
 * Just the entries at `keys`, in that order, in a container of the same kind; a Record gives a
 * plain object. Keys are literal, and absent ones are skipped. O(n).
 */
export function pick<Fields, K extends keyof Fields>(
  map: Shaped<Fields, unknown> & Holds<'map', unknown, unknown>,
  ...keys: K[]
): MapOf<Pick<Fields, K>>;
export function pick<M extends AnyMap & NoFields>(map: M, ...keys: MapKey<M>[]): M;
export function pick<Fields, K extends keyof Fields>(
  record: AnyRecord<Fields>,
  ...keys: K[]
): Pick<Fields, K>;
export function pick<T extends object, K extends keyof T>(
  object: T & NoCollection,
  ...keys: K[]
): Pick<T, K>;
export function pick(source: unknown, ...keys: unknown[]): unknown {
  const [container, node] = open(source);
  const picked = subset(container, node, keys);
  const [pickedKeys] = entriesOf(keyedContainerOf(picked), picked);
  const unchanged =
    pickedKeys.length === container.size(node) &&
    sameItems(pickedKeys, entriesOf(container, node)[0]);
  return unchanged ? node : picked;
}

/**
 * All but the entries at `keys`, in a container of the same kind; a Record gives a plain object.
 * Keys are literal: for a nested one, write `deleteIn(x, 'a.b')`. O(n); on a persistent Map, it
 * costs only the keys.
 */
export function omit<Fields, K extends keyof Fields>(
  map: Shaped<Fields, unknown> & Holds<'map', unknown, unknown>,
  ...keys: K[]
): MapOf<Without<Fields, K>>;
export function omit<M extends AnyMap & NoFields>(map: M, ...keys: MapKey<M>[]): M;
export function omit<Fields, K extends keyof Fields>(
  record: AnyRecord<Fields>,
  ...keys: K[]
): Without<Fields, K>;
export function omit<T extends object, K extends keyof T>(
  object: T & NoCollection,
  ...keys: K[]
): Without<T, K>;
export function omit(source: unknown, ...keys: unknown[]): unknown {
  const [container, node] = open(source);
  const dropped = subset(container, node, keys);
  const inDropped = keyedContainerOf(dropped);
  const [droppedKeys] = entriesOf(inDropped, dropped);
  if (container.family.persistent || !droppedKeys.length) {
    return droppedKeys.reduce((rest: object, key) => container.remove(rest, key), node);
  }
  const [all] = entriesOf(container, node);
  const kept = all.filter((key) => inDropped.get(dropped, key, MISSING) === MISSING);
  return subset(container, node, kept);
}
