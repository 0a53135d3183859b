import { expect, test } from 'vitest';
import { fromImmutable, toImmutable } from './index.js';

test.each([
  [null, 'Expected an object of options, got null'],
  [{ records: 1 }, 'Expected an iterable, got number'],
  [{ records: [1] }, 'Expected an iterable, got number'],
  [{ records: [null] }, 'Expected an Immutable.js Record class first in each pair, got undefined'],
])('the options %j are refused', (options, message) => {
  expect(() => fromImmutable([], options)).toThrow(new TypeError(message));
  expect(() => toImmutable([], options)).toThrow(new TypeError(message));
});
