import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compare, sortedOrder } from '../index.js';

const KINDS = [
  fc.integer({ min: -3, max: 3 }),
  fc.double({ noNaN: true }),
  fc.constantFrom(0, -0, 0.5, -0.5, Infinity, -Infinity, 2 ** 53, 5e-324),
  fc.string({ unit: 'binary', maxLength: 2 }),
  fc.constantFrom('', '10', '9', 'undefined', null, undefined, true, false),
  fc.constantFrom(1, 2n, Number.NaN, null, 'a', new Date(0), [1]),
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
