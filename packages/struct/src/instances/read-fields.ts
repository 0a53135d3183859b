/** Finds the values of a struct's fields in its input, before any of them is checked. */
import {
  containerOf,
  type Entries,
  entriesOf,
  hasOwnTracked,
  isKeyed,
  isKind,
  isObject,
  MISSING,
  Map as PersistentMap,
  type Properties,
  tagOf,
} from '#core';
import type { Run } from '../rules/run.js';
import type { Definition, UnknownKeys } from './definition.js';
import type { Extras } from './extras.js';

export interface FoundFields {
  /** By slot. `MISSING` or `undefined` for a field that was not given. */
  readonly values: unknown[];
  /** By slot, the key that an issue reports the field under. */
  readonly keys: readonly string[];
  readonly extras: Extras | undefined;
}

export function ownValue(input: object, name: string): unknown {
  return hasOwnTracked(input, name) ? (input as Properties)[name] : undefined;
}

/** Whether `input` is a plain object, or an instance of a class that varve does not know. */
export function isObjectLike(input: unknown): input is object {
  const container = containerOf(input);
  return container ? container.kind === 'object' : tagOf(input) === 'Object';
}

/** The entries of an object or a Map, or of a record with `takesRecords`. Otherwise `undefined`. */
export function entriesIn(input: unknown, takesRecords: boolean): Entries | undefined {
  const container = containerOf(input);
  if (container?.kind === 'map' || (container?.kind === 'record' && takesRecords)) {
    return entriesOf(container, input as object);
  }
  return isObjectLike(input) ? [Object.keys(input), Object.values(input)] : undefined;
}

/** Turns a number key into a string, as a plain object would. */
export function normalizedKey(key: unknown): unknown {
  return typeof key === 'number' ? `${key}` : key;
}

/** Returns `undefined` if `input` is not something that fields can be read from. */
export function readFields(
  definition: Definition,
  input: unknown,
  takesRecords: boolean,
  unknownKeys: UnknownKeys,
  run: Run,
  depth: number,
): FoundFields | undefined {
  const { layout, keys, isLoose } = definition;
  if (run.raw && unknownKeys === 'ignore' && !isLoose && isObjectLike(input)) {
    return { values: keys.map((key) => ownValue(input, key)), keys, extras: undefined };
  }
  const entries = entriesIn(input, takesRecords);
  if (!entries) return undefined;
  // A record holds each field under its name, not under its key in raw input.
  const isRecord = isKind(input, 'record');
  const slotOf = (key: unknown): number | undefined => {
    if (!run.raw || typeof key !== 'string') return layout.slotOf(key);
    return (isRecord ? layout.slotOf(key) : undefined) ?? definition.slotOfKey(key);
  };
  const called = run.raw && !isRecord ? keys : layout.names;
  return assignToSlots(definition, entries, slotOf, [...called], unknownKeys, run, depth);
}

/** Puts each value in its field's slot, and keeps or refuses the other entries. */
function assignToSlots(
  { layout }: Definition,
  [given, givenValues]: Entries,
  slotOf: (key: unknown) => number | undefined,
  keys: string[],
  unknownKeys: UnknownKeys,
  run: Run,
  depth: number,
): FoundFields {
  const values: unknown[] = keys.map(() => MISSING);
  let extras: Extras | undefined;
  for (let index = 0; index < given.length && !run.isFull; index++) {
    const key = normalizedKey(given[index]);
    const slot = slotOf(key);
    if (slot !== undefined) {
      if (values[slot] !== MISSING) {
        const first = given.find((other) => slotOf(normalizedKey(other)) === slot);
        run.fail(depth, `expected one key for this field, got also "${first}"`, [key]);
      }
      values[slot] = givenValues[index];
      if (keys[slot] !== layout.names[slot]) keys[slot] = key as string;
    } else if (
      unknownKeys === 'keep' &&
      typeof key === 'string' &&
      layout.slotOf(key) === undefined
    ) {
      if (extras?.has(key)) run.fail(depth, 'expected distinct keys', [key]);
      extras = (extras ?? PersistentMap()).set(key, givenValues[index]);
    } else if (unknownKeys !== 'ignore') run.fail(depth, 'unknown field', [key]);
  }
  return { values, keys, extras };
}

/** Whether `value` is an object or a Map, which a nested struct can read its fields from. */
export function hasFields(value: unknown): boolean {
  return (
    isObject(value) &&
    (isObjectLike(value) || (isKeyed(containerOf(value)) && !isKind(value, 'record')))
  );
}
