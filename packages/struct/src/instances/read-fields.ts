/** Finding a struct's fields in its input, before any is checked. */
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

export interface Found {
  /** By slot. `MISSING` or `undefined` for a field that was not given. */
  readonly values: unknown[];
  /** By slot, what an issue calls the field. */
  readonly keys: readonly string[];
  readonly extras: Extras | undefined;
}

export function ownValue(input: object, name: string): unknown {
  return hasOwnTracked(input, name) ? (input as Properties)[name] : undefined;
}

/** A plain object, or an instance of someone else's class. */
export function isObjectLike(input: unknown): input is object {
  const container = containerOf(input);
  return container ? container.kind === 'object' : tagOf(input) === 'Object';
}

/** `undefined` for what has no fields. */
export function entriesIn(input: unknown, takesRecords: boolean): Entries | undefined {
  const container = containerOf(input);
  if (container?.kind === 'map' || (container?.kind === 'record' && takesRecords)) {
    return entriesOf(container, input as object);
  }
  return isObjectLike(input) ? [Object.keys(input), Object.values(input)] : undefined;
}

/** A number as a Map's key names what it would in a plain object. */
export function asText(key: unknown): unknown {
  return typeof key === 'number' ? `${key}` : key;
}

/** `undefined` if `input` has no fields. */
export function readFields(
  definition: Definition,
  input: unknown,
  takesRecords: boolean,
  unknownKeys: UnknownKeys,
  run: Run,
  depth: number,
): Found | undefined {
  const { layout, keys, isLoose } = definition;
  if (run.raw && unknownKeys === 'ignore' && !isLoose && isObjectLike(input)) {
    return { values: keys.map((key) => ownValue(input, key)), keys, extras: undefined };
  }
  const entries = entriesIn(input, takesRecords);
  if (!entries) return undefined;
  // A record has its fields under their names, whatever they were sent under.
  const isRecord = isKind(input, 'record');
  const slotOf = (key: unknown): number | undefined => {
    if (!run.raw || typeof key !== 'string') return layout.slotOf(key);
    return (isRecord ? layout.slotOf(key) : undefined) ?? definition.slotOfKey(key);
  };
  const called = run.raw && !isRecord ? keys : layout.names;
  return sortEntries(definition, entries, slotOf, [...called], unknownKeys, run, depth);
}

/** Puts each value in its field's slot, and keeps or refuses the other entries. */
function sortEntries(
  { layout }: Definition,
  [given, givenValues]: Entries,
  slotOf: (key: unknown) => number | undefined,
  keys: string[],
  unknownKeys: UnknownKeys,
  run: Run,
  depth: number,
): Found {
  const values: unknown[] = keys.map(() => MISSING);
  let extras: Extras | undefined;
  for (let index = 0; index < given.length && !run.isFull; index++) {
    const key = asText(given[index]);
    const slot = slotOf(key);
    if (slot !== undefined) {
      if (values[slot] !== MISSING) {
        const first = given.find((other) => slotOf(asText(other)) === slot);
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

/** Whether a struct would look for fields in `value`, so that it makes sense to miss a tag. */
export function hasFields(value: unknown): boolean {
  return (
    isObject(value) &&
    (isObjectLike(value) || (isKeyed(containerOf(value)) && !isKind(value, 'record')))
  );
}
