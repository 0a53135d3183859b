import { expect, test } from 'vitest';
import { span, thrownBy } from '../../test/collections.js';
import { Map, PathError } from '../index.js';

test('a Map keeps insertion order for numeric keys, and past eight keys', () => {
  const keys = ['z', 20, 3, ...span(0, 40).map((id) => `k${40 - id}`)];
  const map = keys.reduce((next, key) => next.set(key, 0), Map());
  expect([...map.set(20, 1).keys()]).toEqual(keys);
});

test('mapKeys and mapEntries refuse keys that collide', () => {
  const map = Map({ a: 1, b: 2, c: 2 });
  const error = thrownBy(() => map.mapKeys((_, value) => [value]));
  expect(error).toBeInstanceOf(PathError);
  expect(error.path).toEqual([[2]]);
  expect(() => map.mapEntries(([key, value]) => [value, key])).toThrow(PathError);
});
