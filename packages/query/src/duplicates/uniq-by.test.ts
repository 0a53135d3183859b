import { createRequire } from 'node:module';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { equals, fromJS, getIn, hasIn, List, PathError, path, pointer, toJS } from '#core';
import { deepFreeze } from '../../../core/test/hostile.js';
import { uniqBy } from '../index.js';

test('agrees with a naive version, on plain rows and on their fromJS', () => {
  const cell = fc.constantFrom(1, '1', null, undefined, [1], { n: 1 });
  const rows = fc.array(fc.record({ a: cell, b: cell }, { requiredKeys: [] }));
  const paths = fc.subarray(['a', 'b', 'a.n'], { minLength: 1 });
  fc.assert(
    fc.property(rows, paths, (items, selectors) => {
      const keyOf = (row) => selectors.map((p) => (hasIn(row, p) ? [getIn(row, p)] : []));
      const naive = items.filter(
        (row, index) =>
          !selectors.some((p) => hasIn(row, p)) ||
          items.findIndex((other) => equals(keyOf(row), keyOf(other))) === index,
      );
      expect(uniqBy(deepFreeze(items), ...selectors)).toEqual(naive);
      expect(toJS(uniqBy(fromJS(items), ...selectors))).toEqual(naive);
    }),
    { numRuns: 300 },
  );
});

test('a selector may give a fresh tuple', () => {
  const row = () => ({ x: 1, y: 2 });
  expect(uniqBy([row(), row()], (r) => [r.x, r.y])).toEqual([row()]);
});

test('takes a function or any form of path, alone or mixed', () => {
  const rows = [1, 1, 2].map((id, n) => ({ user: { id }, n }));
  const forms = ['user.id', ['user', 'id'], path('user.id'), pointer('/user/id'), (r) => r.user.id];
  for (const selector of forms) {
    expect(uniqBy(rows, selector)).toEqual([rows[0], rows[2]]);
    expect(uniqBy(rows, selector, (r) => r.n)).toBe(rows);
  }
});

test('a typo drops no rows, but a stored undefined is a value', () => {
  const rows = [{ id: undefined }, { id: undefined }, null, null];
  expect(uniqBy(rows, 'di')).toBe(rows);
  expect(uniqBy(rows, 'di', 'constructor')).toBe(rows);
  expect(uniqBy(rows, 'id')).toEqual([{ id: undefined }, null, null]);
  expect(uniqBy(rows, () => undefined)).toHaveLength(1);
});

test('a List gives a List, and any other iterable an array', () => {
  expect(equals(uniqBy(List([1, -1, 2]), Math.abs), List([1, 2]))).toBe(true);
  expect(uniqBy(new Set([1, -1, 2]), Math.abs)).toEqual([1, 2]);
});

test('calls a selector once for each item, with the item alone', () => {
  const calls = [];
  uniqBy(['a', 'b', 'a'], (...args) => calls.push(args));
  expect(calls).toEqual([['a'], ['b'], ['a']]);
});

test('checks its selectors even without items', () => {
  expect(() => uniqBy([])).toThrow(TypeError);
  expect(() => uniqBy([], undefined)).toThrow(TypeError);
  expect(() => uniqBy([], 'a[')).toThrow(PathError);
});

test('finds the distinct senders of real webhooks', () => {
  const events = createRequire(import.meta.url)('@octokit/webhooks-examples');
  const payloads = events.flatMap((event) => event.examples).filter(({ sender }) => sender);
  const logins = (rows) => rows.map(({ sender }) => sender.login);
  expect(logins(uniqBy(payloads, 'sender.login'))).toEqual([...new Set(logins(payloads))]);
});
