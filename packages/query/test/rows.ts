// Generated rows, and naive versions of the queries to check the real ones against.
import fc from 'fast-check';
import { equals, getIn } from '#core';
import { deepFreeze } from '../../core/test/hostile.js';

export const has = (items, item) => items.some((other) => equals(item, other));

export const distinct = (items) => items.filter((item, index) => !has(items.slice(0, index), item));

export const naiveGroups = (items, read) =>
  distinct(items.map(read)).map((key) => [key, items.filter((item) => equals(read(item), key))]);

const cell = fc.constantFrom(0, 1, '1', 'z', null, undefined, [1], { n: 1 });

export const rows = fc
  .array(fc.record({ a: cell, b: cell }, { requiredKeys: [], noNullPrototype: true }))
  .map((items) => deepFreeze(items.map((row, id) => ({ ...row, id }))));

export const somePath = fc.constantFrom('a', 'b', 'a.n', 'b[0]');

export const reader = (path) => (row) => getIn(row, path);
