/**
 * The checks of `allowed.ts`, at the type level. It follows each given path instead of listing all
 * possible ones.
 */
import type { each, Holds, KeysOf, Shaped } from '#core';

/** `true` is among the results if `Keys` lead somewhere in a `T`, through structs and maps alone. */
type Reaches<T, Keys> = Keys extends readonly [infer K, ...infer Rest]
  ? ChildOf<T, K> extends infer Child
    ? Child extends [infer Value]
      ? Reaches<Value, Rest>
      : never
    : never
  : true;

type ChildOf<T, K> =
  T extends Shaped<infer Fields, unknown>
    ? FieldOf<Fields, K>
    : T extends Holds<'map', infer Key, infer Value>
      ? EntryOf<Key & (string | number), K, Value>
      : never;

type FieldOf<Fields, K> = K extends keyof Fields
  ? [Fields[K]]
  : IsOpen<K> extends true
    ? [Fields[keyof Fields]]
    : never;

type EntryOf<Key extends string | number, K, Value> = true extends
  | IsOpen<K>
  | (K extends string | number ? (`${K}` extends `${Key}` ? true : never) : never)
  ? [Value]
  : never;

/** Whether `K` may stand for any key, so that only run time can tell. */
type IsOpen<K> = K extends typeof each
  ? true
  : string extends K
    ? true
    : number extends K
      ? true
      : false;

/** The error that a wrong path in `allow` shows. */
interface Unsendable<Path> {
  readonly 'a patch cannot send this path': Path;
}

type CheckedPath<T, Path> = Path extends unknown
  ? true extends Reaches<T, KeysOf<Path>>
    ? Path
    : Unsendable<Path>
  : never;

/** `Paths`, if a patch of a `T` can send each; a compile error otherwise. */
export type AllowedPaths<T, Paths> = { readonly [I in keyof Paths]: CheckedPath<T, Paths[I]> };
