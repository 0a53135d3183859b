import { expect as jestExpect } from 'expect';
import { describe, expect, test } from 'vitest';
import { List, Map, Set } from '#core';
import { HOLDERS, shared } from '../../core/test/hostile.js';
import { equalityTester, snapshotSerializer } from '../src/testing/index.js';
import { Point, rich, Task, task } from './models.js';
import { nearMisses } from './near-misses.js';

describe.each([
  ['Vitest', expect],
  ['Jest', jestExpect],
])('in %s', (_, expect) => {
  expect.addEqualityTesters([equalityTester]);

  test('equal values pass, whatever their order or history', () => {
    expect({ at: [Map({ a: 1, b: 2 })] }).toEqual({ at: [Map({ b: 2, a: 1 })] });
    expect(Set([1, 2, 3]).delete(3)).toStrictEqual(Set([2, 1]));
    expect(List([0, 1, -0]).shift()).toEqual(List([1, 0]));
    expect([rich()]).toContainEqual(rich());
    expect(shared(HOLDERS.List)).toEqual(shared(HOLDERS.List));
  });

  test.each(Object.entries(nearMisses))('%s fail', (_, [a, b]) => {
    expect({ value: a }).not.toEqual({ value: b });
    expect(b).not.toEqual(a);
  });

  test('inside our values, equals decides', () => {
    expect(List([{ a: undefined }])).not.toEqual(List([{}]));
    expect(Point()).not.toEqual({ x: 0, y: 0 });
  });

  test('around them, the matcher does', () => {
    const actual = { id: 1, gone: undefined, task: task(), list: List([1]) };
    expect(actual).toEqual({ id: expect.any(Number), task: expect.any(Task), list: List([1]) });
    expect(actual).toEqual(expect.objectContaining({ list: List([1]) }));
    expect(actual).not.toEqual(expect.objectContaining({ list: List([2]) }));
    expect(task()).toEqual(expect.objectContaining({ title: 'write' }));
  });
});

test('Vitest takes snapshotSerializer', () => {
  expect.addSnapshotSerializer(snapshotSerializer);
  expect(Map([[[1], Point()]])).toMatchInlineSnapshot(`
    PersistentMap {
      [
        1,
      ] => Point {
        "x": 0,
        "y": 0,
      },
    }
  `);
});
