import { follow, type GetIn, isObject, wrongType } from '#core';

/**
 * An array of the values at `keys`, with `undefined` for a missing one. Keys are not paths.
 * O(number of keys).
 */
export function valuesAt<T extends object, const Keys extends readonly unknown[]>(
  source: T,
  ...keys: Keys
): { -readonly [I in keyof Keys]: GetIn<T, [Keys[I]]> };
export function valuesAt(source: unknown, ...keys: unknown[]): unknown {
  if (!isObject(source)) throw wrongType('a container', source);
  return keys.map((key) => follow(source, [key], undefined));
}
