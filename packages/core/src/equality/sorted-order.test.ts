import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyValue } from '../../test/arbitraries.js';
import { anyDate } from '../../test/dates.js';
import { Box } from '../../test/registered.js';
import { compare, List, Record, sortedOrder } from '../index.js';
import { sortKeysOf } from './sort-keys.js';

const Pair = Record({ left: null, right: null });

class Moment {
  constructor(time) {
    this.valueOf = () => time;
  }
}

class Backwards extends Box {
  compareTo(other) {
    return compare(other.open(), this.open());
  }
}

const small = fc.integer({ min: -2, max: 2 });
const simple = fc.oneof(
  small,
  fc.constantFrom('a', 'b', true, null, undefined, Number.NaN),
  anyDate,
);
const bigintsNear = (base) => small.map((n) => base + BigInt(n));

const KINDS = [
  fc.integer({ min: -3, max: 3 }),
  fc.double({ noNaN: true }),
  fc.constantFrom(0, -0, 0.5, -0.5, Infinity, -Infinity, 2 ** 53, 5e-324),
  fc.string({ unit: 'binary', maxLength: 2 }),
  fc.constantFrom('', '10', '9', 'undefined', null, undefined, true, false),
  fc.constantFrom(1, 2n, Number.NaN, null, 'a', new Date(0), [1]),
  fc.oneof(small, ...[0n, 2n ** 60n, -(2n ** 60n)].map(bigintsNear), fc.constant(2 ** 60)),
  fc.oneof(...[3n ** 200n, 2n ** 2000n].map(bigintsNear)),
  bigintsNear(3n ** 200n),
  small.map((n) => new Date(n)),
  anyDate,
  simple,
  fc.tuple(small, simple),
  fc.option(fc.tuple(fc.tuple(small, small), fc.option(small))),
  fc.array(small, { maxLength: 2 }),
  fc
    .tuple(
      fc.constantFrom(
        (pair) => pair,
        List,
        ([left, right]) => Pair({ left, right }),
      ),
      small,
      small,
    )
    .map(([make, ...pair]) => make(pair)),
  simple.map((data) => new Box(data)),
  fc.tuple(small, small).map((data) => new Box(data)),
  fc.tuple(fc.constantFrom(Box, Backwards, Moment), small).map(([Class, n]) => new Class(n)),
  anyValue,
];

test('any columns sort as a stable sort by compare does', () => {
  const tables = fc.constantFrom(0, 5, 47, 48, 300).chain((count) => {
    const values = fc.oneof(
      ...KINDS.map((kind) => fc.array(kind, { minLength: count, maxLength: count })),
    );
    return fc.array(fc.record({ values, isDescending: fc.boolean() }), {
      minLength: 1,
      maxLength: 3,
    });
  });
  const property = fc.property(tables, (columns) => {
    const positions = [...columns[0].values.keys()];
    const byColumns = (a, b) =>
      columns.reduce(
        (result, { values, isDescending }) =>
          result || compare(values[a], values[b]) * (isDescending ? -1 : 1),
        0,
      );
    expect(sortedOrder(columns, positions.length)).toEqual(positions.sort(byColumns));
  });
  fc.assert(property, { numRuns: 400 });
});

test.each([
  ['Dates', [new Date(1), new (class extends Date {})(0), new Date(Number.NaN)]],
  ['numbers with gaps', [1, null, undefined]],
  ['64-bit ids', [2n ** 63n + 1n, 2n]],
  ['tuples and Records', [['a', 1], Pair({ left: 'b' })]],
  ['leaves', [new Box(1), new Box([2, 3])]],
])('%s need no comparator', (_, values) => {
  expect(sortKeysOf(values)).toBeDefined();
});

test('a value that cannot be read fails a sort only if it has to be compared', () => {
  class Broken extends Box {
    open() {
      throw new RangeError('broken');
    }
  }
  const cyclic = [];
  cyclic.push(cyclic);
  const ids = Array.from({ length: 100 }, (_, id) => id);
  for (const make of [() => new Broken(), () => cyclic]) {
    expect(sortedOrder([{ values: ids.map((id) => [id, make()]) }], 100)).toEqual(ids);
  }
  expect(() => sortedOrder([{ values: ids.map(() => new Broken()) }], 100)).toThrow('broken');
});
