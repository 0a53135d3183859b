/** Keys and assertions for the tests of Map, Set and List. */
import { fail } from 'node:assert';
import fc from 'fast-check';

/** The integers from `from` up to, but not including, `to`. */
export const span = (from, to) => Array.from({ length: to - from }, (_, index) => from + index);

/** Like `toEqual` on a flat list, by `Object.is`, and fast enough to run after every step. */
export function assertItems(actual, expected) {
  const items = [...actual];
  if (items.length !== expected.length) fail(`${items.length} items, not ${expected.length}`);
  const at = items.findIndex((item, index) => !Object.is(item, expected[index]));
  if (at >= 0) fail(`item ${at} is ${String(items[at])}, not ${String(expected[at])}`);
}

export class Colliding {
  constructor(id) {
    this.id = id;
  }
  equals(other) {
    return other instanceof Colliding && other.id === this.id;
  }
  hashCode() {
    return 7;
  }
}

const LONG = 'x'.repeat(16_383);
const ODD = [Number.NaN, null, undefined, true, '', '1', 1n, -1, 2 ** 30, Symbol('key'), () => {}];

/**
 * Each turns an id into a key. Keys are equal just when their ids are, so a native Map of ids can
 * model them. A key that is an object is made afresh each time.
 */
export const KEY_KINDS = {
  'dense integers': (id) => id,
  'sparse integers': (id) => (id - 20) * 7_654_321,
  strings: (id) => `key${id}`,
  doubles: (id) => id + 0.5,
  tuples: (id) => [id >> 2, { low: id & 3 }],
  dates: (id) => new Date(id),
  'colliding hashes': (id) => (id % 3 ? id : new Colliding(id)),
  'mixed keys': (id) => {
    if (id % 3 === 1 && id < ODD.length * 3) return ODD[(id - 1) / 3];
    if (id === 5 || id === 8) return LONG + id;
    return id === 0 ? -0 : [id, `key${id}`, [id], id / 7 + 0.01][id % 4];
  },
};

export const MAX_ID = 160;
export const anId = fc.oneof(fc.nat(20), fc.nat(MAX_ID - 1));
export const someIds = fc.oneof(
  fc.array(anId, { maxLength: 6 }),
  fc.tuple(anId, fc.nat(MAX_ID)).map(([from, count]) => span(from, Math.min(from + count, MAX_ID))),
);

/** Steps that each start from a version: mostly the newest, sometimes any. */
export function history(operations, fields, maxLength = 30) {
  const step = fc.record({
    operation: fc.constantFrom(...Object.keys(operations)),
    back: fc.oneof({ arbitrary: fc.constant(0), weight: 2 }, { arbitrary: fc.nat(50), weight: 1 }),
    other: fc.nat(50),
    ...fields,
  });
  return fc.array(step, { maxLength, size: 'max' });
}

export const versionAt = (versions, back) => versions.at(-1 - (back % versions.length));

/** Freezes all that reflection can reach. */
export function deepFreeze(value) {
  if (typeof value !== 'object' || value === null || Object.isFrozen(value)) return value;
  Object.freeze(value);
  for (const key of Reflect.ownKeys(value)) deepFreeze(value[key]);
  return value;
}

export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  return fail('expected an error');
}
