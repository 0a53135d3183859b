import type { Holds, Shaped } from '../value/protocol.js';

export type AnyFunction = (...values: never[]) => unknown;

/** Types cannot tell a class instance from a plain object, but one with methods is most likely. */
export type HasMethods<T> = true extends {
  [K in keyof T]-?: 0 extends 1 & T[K]
    ? false
    : [T[K]] extends [never]
      ? false
      : T[K] extends AnyFunction
        ? true
        : false;
}[keyof T]
  ? true
  : false;

/** What `toJS` makes of a `T`. */
export type ToJS<T> =
  T extends Shaped<infer Fields, unknown>
    ? { -readonly [K in keyof Fields]: ToJS<Fields[K]> }
    : T extends Holds<'list' | 'set', unknown, infer V>
      ? ToJS<V>[]
      : T extends Holds<'map', unknown, infer V>
        ? { [key: string]: ToJS<V> }
        : T extends readonly unknown[]
          ? { [K in keyof T]: ToJS<T[K]> }
          : T extends AnyFunction
            ? T
            : T extends object
              ? HasMethods<T> extends true
                ? T
                : { [K in keyof T]: ToJS<T[K]> }
              : T;
