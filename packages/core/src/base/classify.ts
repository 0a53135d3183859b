/** An object read as a bag of properties. */
export type Properties = { [key: PropertyKey]: unknown };

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** True for object literals, of any realm, and for objects without a prototype. */
export function isPlain(value: object): value is Properties {
  const prototype = Object.getPrototypeOf(value);
  return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype);
}

/** A React element, context, memo or the like. JSON cannot forge one, since it has no symbols. */
export function isReactObject(value: object): boolean {
  return typeof (value as Properties).$$typeof === 'symbol';
}

/**
 * A native Map or Set, or an imitation: a reactive proxy, or Valtio's `proxyMap` and `proxySet`.
 */
export function isMapOrSet(value: object): boolean {
  const tag = (value as Properties)[Symbol.toStringTag];
  return (tag === 'Map' || tag === 'Set') && 'has' in value;
}

/** Whether `value` has no `Symbol.toStringTag` or built-in tag. Quick only if that is true. */
export function isUntagged(value: object): boolean {
  return Object.prototype.toString.call(value) === '[object Object]';
}

/** A plain object that holds data: not a React element, and not an imitation Map or Set. */
export function isPlainData(value: object): value is Properties {
  return isPlain(value) && !isReactObject(value) && (isUntagged(value) || !isMapOrSet(value));
}

export function isPropertyKey(key: unknown): key is PropertyKey {
  return typeof key === 'string' || typeof key === 'number' || typeof key === 'symbol';
}

export function inRange(index: unknown, size: number): index is number {
  return typeof index === 'number' && index >>> 0 === index && index < size;
}

/** Unlike `Object.hasOwn`, this form costs nothing inside `for...in`. */
export function hasOwn(object: object, key: PropertyKey): boolean {
  // biome-ignore lint/suspicious/noPrototypeBuiltins: the engine optimises just this spelling
  return Object.prototype.hasOwnProperty.call(object, key);
}

/**
 * Like `hasOwn`, but a reactive store notices a missing key: Vue, MobX and Solid track only `in`.
 */
export function hasOwnTracked(object: object, key: PropertyKey): boolean {
  return hasOwn(object, key) || (key in object && hasOwn(object, key));
}

export function isEnumerable(object: object, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(object, key);
}

export function symbolKeys(object: object): symbol[] {
  const symbols = Object.getOwnPropertySymbols(object);
  return symbols.length ? symbols.filter((symbol) => isEnumerable(object, symbol)) : symbols;
}

/** The built-in type's name, such as `Map` or `Date`. Unlike `instanceof`, it crosses realms. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** The name of the class that made `value`, or `''`. It ignores a field named `constructor`. */
export function classNameOf(value: object): string {
  const name: unknown = Object.getPrototypeOf(value)?.constructor?.name;
  return typeof name === 'string' ? name : '';
}

export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof (value as Iterable<unknown> | undefined)?.[Symbol.iterator] === 'function';
}

/**
 * Whether `value` has one of the marks that Immutable.js puts on its classes. It looks at the
 * prototype, so that data with such a key is never mistaken for an Immutable.js value.
 */
export function hasImmutableBrand(value: object, brand: string): boolean {
  return Object.getPrototypeOf(value)[`@@__IMMUTABLE_${brand}__@@`] === true;
}

/**
 * The kind of an Immutable.js collection or Record. A lazy `Seq` has none, since it may be endless.
 */
export function immutableBrandOf(value: object): string | undefined {
  // Every Date and class instance comes here, so the keys are constants and not built on each call.
  const prototype = Object.getPrototypeOf(value);
  if (prototype['@@__IMMUTABLE_MAP__@@'] === true) return 'MAP';
  if (prototype['@@__IMMUTABLE_LIST__@@'] === true) return 'LIST';
  if (prototype['@@__IMMUTABLE_SET__@@'] === true) return 'SET';
  if (prototype['@@__IMMUTABLE_RECORD__@@'] === true) return 'RECORD';
  if (prototype['@@__IMMUTABLE_STACK__@@'] === true) return 'STACK';
  return undefined;
}

/** Immutable.js's protocol for values that know their own equality. */
export interface ValueObject {
  equals(other: unknown): boolean;
  hashCode(): number;
}

export function isValueObject(value: object): value is ValueObject {
  const { equals } = value as Properties;
  return typeof equals === 'function' && typeof (value as Properties).hashCode === 'function';
}
