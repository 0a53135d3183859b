/** Types for other libraries' containers. They are structural, so no library is imported. */

export type AnyFunction = (...values: never[]) => unknown;

/** A native Map or Set, an Immutable.js collection, `Headers` and their kind. */
export interface Entried<K, V> {
  has(key: never): boolean;
  entries(): Iterable<readonly [K, V]>;
}

/** An Immutable.js collection or Record. `Shallow` is an array or an object of its children. */
export interface ImmutableJs<Shallow> {
  toSeq(): unknown;
  toJSON(): Shallow;
}

/**
 * Types cannot always tell a class instance from a plain object. A literal's type is plain; an
 * interface or class counts as plain unless it has methods.
 */
export type IsPlain<T> = T extends AnyFunction | { readonly $$typeof: symbol }
  ? false
  : T extends { readonly [key: string]: unknown }
    ? true
    : true extends IsReactElement<T> | { [K in keyof T]-?: IsMethod<T[K]> }[keyof T]
      ? false
      : true;

/**
 * React's types leave out an element's `$$typeof`, so this goes by its exact keys. Data may have
 * those too, but then it spells out its `props`, and its `type` is no component.
 */
type IsReactElement<T> = T extends { type: infer Type; props: infer Props; key: infer Key }
  ? [keyof T, string | null] extends ['type' | 'props' | 'key', Key]
    ? unknown extends Props
      ? true
      : MayBeComponent<Type>
    : false
  : false;

type MayBeComponent<Type> = Type extends AnyFunction | (new (...values: never[]) => unknown)
  ? true
  : false;

type IsMethod<V> = unknown extends V ? false : [V] extends [AnyFunction] ? true : false;
