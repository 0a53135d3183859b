import { expect, test } from 'vitest';
import { compare, equals, hash, sortedOrder, ValueSet, valueType } from '../index.js';

test('once Date is registered, its toData decides, also after earlier comparisons', () => {
  expect(compare(new Date(11), new Date(20))).toBe(-1);
  valueType(Date, { toData: (date) => date.getTime() % 10 });

  const [a, b] = [new Date(11), new Date(21)];
  expect([compare(a, new Date(20)), equals(a, b), hash(a)]).toEqual([1, true, hash(b)]);
  const seen = new ValueSet();
  expect([seen.add(a), seen.add(b)]).toEqual([true, false]);
  const values = Array.from({ length: 100 }, (_, time) => new Date(time));
  expect(sortedOrder([{ values }], 100).slice(0, 3)).toEqual([0, 10, 20]);
});
