import { containerOf, itemsFrom, type List } from '#core';

type Wrapped<T> = T extends null | undefined
  ? never[]
  : T extends readonly unknown[] | (Iterable<unknown> & { push: unknown; toJS: unknown })
    ? T
    : T extends Iterable<infer Member> & { add: unknown; has: unknown }
      ? Member[]
      : T[];

/** So that `string | string[] | undefined` gives `string[]`, and `boolean` gives `boolean[]`. */
type Joined<Lists> = [Exclude<Lists, unknown[]>] extends [never]
  ? (Lists extends (infer Item)[] ? Item : never)[]
  : Lists;

/**
 * One value or many, as a list. `null` and `undefined` give `[]`, an array or List stays, a Set
 * gives its members, and anything else, a string or Map too, gives `[value]`. O(1) but for a Set.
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
