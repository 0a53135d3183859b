import { expect, test } from 'vitest';
import { BoundedCache } from './bounded-cache.js';

test('a full cache takes no new key, but still updates those that it has', () => {
  const cache = new BoundedCache(2);
  for (const key of 'abc') cache.set(key, 1);
  cache.set('a', 2);
  expect([...'abc'].map((key) => cache.get(key))).toEqual([2, 1, undefined]);
  expect([cache.hasRoomFor('a'), cache.hasRoomFor('c')]).toEqual([true, false]);
});

test('a key that is too long is not cached', () => {
  const cache = new BoundedCache(9, 2);
  for (const key of ['ab', 'abc']) cache.set(key, 1);
  expect([cache.get('ab'), cache.get('abc')]).toEqual([1, undefined]);
});
