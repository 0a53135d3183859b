import Immutable from 'immutable';
import { expect, test } from 'vitest';
import { List, Map as PMap, Set as PSet } from '#core';
import { wrap } from '../index.js';

test('wrap', () => {
  for (const nothing of [null, undefined]) expect(wrap(nothing)).toEqual([]);
  for (const list of [[], [1], List([1]), Immutable.List([1])]) expect(wrap(list)).toBe(list);
  for (const make of [(x) => new Set(x), PSet, Immutable.Set]) expect(wrap(make([1]))).toEqual([1]);
  for (const one of ['ab', '', 0, false, { length: 0 }, new Map([[1, 2]]), PMap({ a: 1 })]) {
    expect(wrap(one)).toHaveLength(1);
    expect(wrap(one)[0]).toBe(one);
  }
});
