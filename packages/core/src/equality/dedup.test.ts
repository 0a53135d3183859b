import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { equalPair, valuesWithRepeats } from '../../test/arbitraries.js';
import { anyDate } from '../../test/dates.js';
import { nested } from '../../test/hostile.js';
import { ValueIndex, ValueSet } from './dedup.js';
import { equals } from './equals.js';
import { sketch } from './sketch.js';

/** They differ only where a sketch does not look. */
const alike = (id) => ({ deep: { text: `${id}`.padEnd(20, '-') } });

test('equal values have one sketch, or both none', () => {
  fc.assert(
    fc.property(equalPair, ([a, b]) => sketch([a]) === sketch([b])),
    { numRuns: 1000 },
  );
  const wide = () => Object.fromEntries(Array.from({ length: 6000 }, (_, n) => [`k${n}`, n]));
  expect([sketch(nested(40)), sketch(wide()), sketch(new Date(0))]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});

test.each([
  ['depth', [30, 31, 32, 33, 34].map((depth) => nested(depth))],
  ['size', [4995, 4996, 4997, 4998, 4999].map((length) => Array(length).fill(0))],
])('the order of keys does not change a sketch near the limit of its %s', (_, values) => {
  for (const large of values) {
    expect(sketch({ large, small: [1] })).toBe(sketch({ small: [1], large }));
  }
});

test('a sketch reads no item of an array that is too long for it', () => {
  const read = vi.fn();
  const items = Object.defineProperty(Array(6000), 0, { get: read });
  expect(sketch(items)).toBeUndefined();
  expect(read).not.toHaveBeenCalled();
});

test('an index and a set find what a search with equals finds', () => {
  const number = fc.constantFrom(
    0,
    -0,
    1,
    -1,
    0.5,
    2 ** 30 - 1,
    2 ** 30,
    2 ** 32,
    1n,
    '1',
    Number.NaN,
  );
  const keys = fc.array(fc.oneof(number, anyDate, fc.tuple(anyDate)), { size: 'medium' });
  const property = fc.property(valuesWithRepeats, keys, (...lists) => {
    const [index, set, members] = [new ValueIndex(), new ValueSet(), []];
    for (const value of lists.flat()) {
      const found = members.findIndex((member) => equals(member, value));
      expect([index.indexOf(value), set.has(value)]).toEqual([found, found >= 0]);
      const number = found < 0 ? members.push(value) - 1 : found;
      expect([index.intern(value), set.add(value)]).toEqual([number, found < 0]);
    }
  });
  fc.assert(property, { numRuns: 100 });
});

test('values with one sketch keep their numbers, whether a lookup or an insert meets the clash', () => {
  expect(sketch(alike(1))).toBe(sketch(alike(2)));
  const index = new ValueIndex();
  expect([index.intern(alike(0)), index.indexOf(alike(1)), index.indexOf(alike(0))]).toEqual([
    0, -1, 0,
  ]);
  expect([1, 2, 0, 1].map((id) => index.intern(alike(id)))).toEqual([1, 2, 0, 1]);
});

test('a member is not read again for each value that has its sketch', () => {
  let reads = 0;
  const counted = (id) =>
    Object.defineProperty(alike(id), 'n', { enumerable: true, get: () => void reads++ });
  const index = new ValueIndex();
  index.add(counted(0));
  for (let id = 1; id < 1000; id++) index.add({ ...alike(id), n: undefined });
  expect([index.members.length, reads < 5]).toEqual([1000, true]);
});

test('values with different hashes are not compared', () => {
  const isEqual = vi.fn(() => false);
  const index = new ValueIndex((value) => value.id * 1024);
  for (const id of [1, 2, 3]) index.add({ id, hashCode: () => id, equals: isEqual });
  expect(index.members).toHaveLength(3);
  expect(isEqual).not.toHaveBeenCalled();
});
