/** The writers that handle many items at once, and so change their own copies in place. */
import { expect, test } from 'vitest';
import { assertItems, span } from '../../test/collections.js';
import { checkMap } from '../../test/invariants.js';
import { fromJS, Map } from '../index.js';
import { indexOfDistinct } from './key-index.js';
import { sequenceOf } from './sequence.js';
import { itemsOf } from './sequence-walk.js';
import { liveValues } from './slot-walk.js';
import { setValues, tableOf } from './table.js';

const ids = span(0, 200);
const identity = () => Map(ids.map((id) => [id, id]));
/** Every key once, each in another leaf than the one before. */
const scattered = ids.map((id) => (id * 37) % ids.length);

test('a batch that returns to many leaves changes none of the original', () => {
  const map = identity();
  const changed = map.merge(scattered.map((id) => [id, id + 1]));
  assertItems(changed.values(), span(1, 201));
  assertItems(map.values(), ids);
});

test('a batch copies each leaf once', () => {
  const { data } = identity();
  const { slice } = Array.prototype;
  let copies = 0;
  Array.prototype.slice = function (...range) {
    copies++;
    return slice.apply(this, range);
  };
  try {
    setValues(data, scattered, ids.map(String));
  } finally {
    Array.prototype.slice = slice;
  }
  // Seven leaves, and the path to each.
  expect(copies).toBeGreaterThanOrEqual(7);
  expect(copies).toBeLessThan(20);
});

test('a batch appends to a tail of any length', () => {
  for (const size of span(0, 66)) {
    for (const count of [2, 30, 31, 32, 33, 70]) {
      const pairs = span(0, size + count).map((id) => [id, id]);
      const map = Map(pairs.slice(0, size)).merge(pairs.slice(size));
      checkMap(map);
      assertItems(map.values(), span(0, size + count));
    }
  }
});

test.each([3, 32, 40])(
  'nodes do not keep the array of %i items that they are made from',
  (size) => {
    const items = span(0, size);
    const [sequence, table] = [sequenceOf(items), tableOf(indexOfDistinct(span(0, size)), items)];
    items.fill(-1);
    assertItems(itemsOf(sequence), span(0, size));
    assertItems(liveValues(table), span(0, size));
  },
);

test.each([
  [7, true],
  [8, false],
])('after %i other shapes, a conversion remembers the first: %s', (others, remembered) => {
  const list = fromJS([{ a: 1 }, ...span(0, others).map((id) => ({ [`k${id}`]: 0 })), { a: 2 }]);
  expect(list.first().data.keys === list.last().data.keys).toBe(remembered);
});
