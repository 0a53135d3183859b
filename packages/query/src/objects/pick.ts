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

/** A varve, native or Immutable.js Map. It excludes Lists and Sets. */
interface AnyMap<K = unknown> {
  has(key: never): boolean;
  entries(): Iterable<readonly [K, unknown]>;
  readonly push?: undefined;
  readonly add?: undefined;
}

type MapKey<M> = M extends AnyMap<infer K> ? K : never;

type AnyRecord<Fields> =
  Shaped<Fields, unknown> | { toSeq(): unknown; toObject(): Fields; readonly entries?: undefined };

/** Stops a collection with a mistyped key from matching the overload for plain objects. */
type NoCollection = { readonly '~fields'?: undefined; readonly [Symbol.iterator]?: undefined };

/** Excludes a Map with typed fields, whose type must change when fields are dropped. */
type NoFields = { readonly '~fields'?: undefined };

type Without<T, K extends PropertyKey> = string extends K ? T : Omit<T, K>;

/** `source` with its container. A record cannot lose fields, so it becomes a plain object. */
function asKeyed(source: unknown): [Container, object] {
  const container = keyedContainerOf(source);
  return container.kind === 'record'
    ? asKeyed(toProperties(...entriesOf(container, source as object)))
    : [container, source as object];
}

function subset(container: Container, node: object, keys: unknown[]): object {
  // Refuse lodash's array of keys. If it were ignored, `omit(user, ['password'])` would keep the
  // password.
  const list = container.kind === 'object' && keys.find(Array.isArray);
  if (list) throw wrongType('each key as an argument of its own', list);
  const present = keys.filter((key) => container.get(node, key, MISSING) !== MISSING);
  const values = present.map((key) => container.get(node, key, MISSING));
  const empty = container.build(node, [], []);
  return keyedContainerOf(empty).setAll(empty, present, values);
}

/**
 * A copy with only the entries at `keys`, in that order. It is the same kind of container, except
 * that a Record gives a plain object. Keys are not paths, and missing ones are skipped. O(n).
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
  const [container, node] = asKeyed(source);
  const picked = subset(container, node, keys);
  const [pickedKeys] = entriesOf(keyedContainerOf(picked), picked);
  const unchanged =
    pickedKeys.length === container.size(node) &&
    sameItems(pickedKeys, entriesOf(container, node)[0]);
  return unchanged ? node : picked;
}

/**
 * A copy without the entries at `keys`. It is the same kind of container, except that a Record
 * gives a plain object. Keys are not paths: for a nested one, write `deleteIn(x, 'a.b')`. O(n), or
 * O(number of keys) on a persistent Map.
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
  const [container, node] = asKeyed(source);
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
