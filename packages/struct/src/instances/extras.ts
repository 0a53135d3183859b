import { isKind, Map, type Properties, type Shaped, wrongType } from '#core';

/** An own property of a struct that has kept unknown keys. No field name can collide with it. */
export const EXTRAS: unique symbol = Symbol.for('varve.extras');

export type Extras = Map<string, unknown>;

export function extrasOf(record: object): Extras | undefined {
  return (record as Properties)[EXTRAS] as Extras | undefined;
}

/** The unknown keys that a struct has kept under `unknownKeys: 'keep'`, with their values. O(1). */
export function extras(value: Shaped<unknown, unknown>): Map<string, unknown> {
  if (!isKind(value, 'record')) throw wrongType('a struct', value);
  return extrasOf(value) ?? Map();
}
