import type { Layout } from '#core';
import type { Rule } from '../rules/rule.js';

export type UnknownKeys = 'ignore' | 'reject' | 'keep';

/** What a struct type and all its subclasses share. */
export interface Definition {
  readonly name: string;
  readonly layout: Layout;
  /** One for each of `layout.names`. */
  readonly rules: readonly Rule[];
  /** Each field's key in raw input: its name, unless `t.from` gives another. */
  readonly keys: readonly string[];
  readonly unknownKeys: UnknownKeys;
  /** The slot of a key of raw input. */
  readonly slotOfKey: (key: string) => number | undefined;
  readonly validate: ((value: object) => unknown) | undefined;
  /** Whether it has the option `keys: 'loose'`. */
  readonly isLoose: boolean;
  /** Made by `structFrom`: such a type is known by its name and fields, not by its class. */
  readonly isDynamic: boolean;
}

/** A key that is equal for `structFrom` types with the same name and the same fields. */
export function typeKeyOf({ name, layout }: Definition): string {
  return JSON.stringify([name, [...layout.names].sort()]);
}

export const DEFINITION: unique symbol = Symbol.for('varve.struct');

/** The definition behind a struct or a struct type. */
export function definitionOf(value: unknown): Definition | undefined {
  const holder = typeof value === 'function' ? value.prototype : value;
  return holder?.[DEFINITION];
}
