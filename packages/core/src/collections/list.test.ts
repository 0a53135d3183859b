import fc from 'fast-check';
import { expect, test } from 'vitest';
import { List } from '../index.js';

test('move agrees with two splices, also in withMutations', () => {
  const property = fc.property(
    fc.integer({ min: 1, max: 99 }),
    fc.nat(),
    fc.nat(),
    (size, a, b) => {
      const items = [...Array(size).keys()];
      const list = List(items);
      const [from, to] = [a % size, b % size];
      items.splice(to, 0, ...items.splice(from, 1));
      expect(list.move(from, to - size).toArray()).toEqual(items);
      expect(list.withMutations((mutable) => mutable.move(from, to)).toArray()).toEqual(items);
    },
  );
  fc.assert(property);
  expect(() => List([1]).move(0, 1)).toThrow(RangeError);
});

test('zip reads no more of an endless iterable than it needs', () => {
  function* endless() {
    for (let n = 0; ; n++) yield n;
  }
  expect(List(['a', 'b']).zip(endless()).toArray().join()).toBe('a,0,b,1');
});
