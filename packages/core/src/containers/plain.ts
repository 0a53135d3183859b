import {
  hasOwn,
  hasOwnTracked,
  inRange,
  isPropertyKey,
  type Properties,
  symbolKeys,
} from '../base/classify.js';
import { describe } from '../base/describe.js';
import { checkLength } from '../base/limits.js';
import { registeredTypeOf } from '../base/registry.js';
import { indexesUpTo } from './entries.js';
import type { Family, ListContainer, NamedContainer, SimpleContainer } from './protocol.js';

export const plainFamily: Family = {
  persistent: false,
  empty: (_, list) => (list ? [] : {}),
  adopt: (_, value) => value,
};

/** Assigns an own property, even `__proto__` or a name that a frozen prototype holds. */
export function putProperty(object: Properties, key: PropertyKey, value: unknown): void {
  if (key in Object.prototype) {
    Object.defineProperty(object, key, {
      value,
      writable: true,
      enumerable: true,
      configurable: true,
    });
  } else object[key] = value;
}

export function putAll(
  object: Properties,
  keys: readonly unknown[],
  values: readonly unknown[],
): Properties {
  for (let i = 0; i < keys.length; i++) putProperty(object, keys[i] as PropertyKey, values[i]);
  return object;
}

function withPrototypeOf(original: object, copy: Properties): Properties {
  const prototype = Object.getPrototypeOf(original);
  return prototype === Object.prototype ? copy : Object.setPrototypeOf(copy, prototype);
}

export function ownKeys(object: object): PropertyKey[] {
  const symbols = symbolKeys(object);
  return symbols.length ? [...Object.keys(object), ...symbols] : Object.keys(object);
}

/** From this many keys on, V8 keeps an object as a hash table. */
const LARGE = 128;

export const objectContainer: SimpleContainer<Properties> & { readonly kind: 'object' } = {
  kind: 'object',
  family: plainFamily,
  typeOf: () => 'object',
  size: (object) => ownKeys(object).length,
  get: (object, key, notSet) =>
    isPropertyKey(key) && hasOwnTracked(object, key) ? object[key] : notSet,
  walk(object, visit) {
    for (const key in object) {
      if (hasOwn(object, key) && visit(object[key], key) === false) return false;
    }
    return symbolKeys(object).every((key) => visit(object[key], key) !== false);
  },
  entries(object) {
    const keys: PropertyKey[] = Object.keys(object);
    // `Object.values` sorts the keys of a large object all over again.
    const values = keys.length < LARGE ? Object.values(object) : keys.map((key) => object[key]);
    const symbols = symbolKeys(object);
    if (symbols.length === 0) return [keys, values];
    return [keys.concat(symbols), values.concat(symbols.map((key) => object[key]))];
  },
  set(object, key, value) {
    const copy = { ...object };
    if (hasOwn(copy, key as string)) copy[key as string] = value;
    else putProperty(copy, key as string, value);
    return withPrototypeOf(object, copy);
  },
  setAll: (object, keys, values) => withPrototypeOf(object, putAll({ ...object }, keys, values)),
  remove(object, key) {
    const { [key as string]: _, ...rest } = object;
    return withPrototypeOf(object, rest);
  },
  build: (object, keys, values) => withPrototypeOf(object, putAll({}, keys, values)),
};

/** For the instances of a class that was registered with its fields as its data. */
export const instanceContainer: NamedContainer<Properties> = /* @__PURE__ */ (() => ({
  ...objectContainer,
  typeOf: Object.getPrototypeOf,
  nameOf: (instance) => registeredTypeOf(instance)?.name ?? describe(instance),
}))();

function setItems(
  array: unknown[],
  keys: readonly unknown[],
  values: readonly unknown[],
): unknown[] {
  const copy = array.slice(0, checkLength(array.length));
  for (let index = 0; index < keys.length; index++) copy[keys[index] as number] = values[index];
  return copy;
}

export const arrayContainer: ListContainer<unknown[]> = {
  kind: 'list',
  family: plainFamily,
  typeOf: () => 'array',
  size: (array) => checkLength(array.length),
  get: (array, index, notSet) => (inRange(index, array.length) ? array[index] : notSet),
  walk(array, visit) {
    checkLength(array.length);
    for (let index = 0; index < array.length; index++) {
      if (visit(array[index], index) === false) return false;
    }
    return true;
  },
  entries: (array) => [indexesUpTo(checkLength(array.length)), [...array]],
  set: (array, index, value) => setItems(array, [index], [value]),
  setAll: setItems,
  remove: (array, index) => array.slice(0, index as number).concat(array.slice(Number(index) + 1)),
  build: (_, __, values) => values,
  insert: (array, index, values) => array.slice(0, index).concat(values, array.slice(index)),
};
