import { containerOf, itemsFrom, type List } from '#core';

type Wrapped<T> = T extends null | undefined
  ? never[]
  : T extends readonly unknown[] | (Iterable<unknown> & { push: unknown; toJS: unknown })
    ? T
    : T extends Iterable<infer Member> & { add: unknown; has: unknown }
      ? Member[]
      : T[];

/**
 * Merges a union of array types, so that `string | string[] | undefined` gives `string[]`, and
 * `boolean` gives `boolean[]`.
 */
type Joined<Lists> = [Exclude<Lists, unknown[]>] extends [never]
  ? (Lists extends (infer Item)[] ? Item : never)[]
  : Lists;

/**
 * Turns one value or many into a list. `null` and `undefined` give `[]`, an array or List is
 * returned as it is, and a Set gives an array of its members. Anything else, including a string or
 * a Map, gives `[value]`. O(1), or O(n) for a Set.
 */
export function wrap<T>(
  value: T,
): unknown extends T ? unknown[] | List<unknown> : Joined<Wrapped<T>>;
export function wrap(value: unknown): unknown {
  if (value == null) return [];
  if (Array.isArray(value)) return value;
  const kind = containerOf(value)?.kind;
  return kind === 'list' ? value : kind === 'set' ? itemsFrom(value) : [value];
}
