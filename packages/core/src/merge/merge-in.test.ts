import { describe, expect, test } from 'vitest';
import { thrownBy } from '../../test/hostile.js';
import { each, equals, fromJS, mergeDeepIn, mergeIn, Record } from '../index.js';

const Point = Record({ a: 0, b: 0, c: 0 }, 'Point');

describe.each([
  ['plain data', (value) => value],
  ['its fromJS', fromJS],
])('at a path, on %s', (_, from) => {
  const expectResult = (actual, expected) => expect(equals(actual, from(expected))).toBe(true);

  test('a running table keeps its earlier rows', () => {
    const table = from({ unit: { a: 'pass' } });
    expectResult(mergeIn(table, 'unit', { b: 'fail' }), { unit: { a: 'pass', b: 'fail' } });
    expectResult(mergeDeepIn(table, 'ui.home', { c: [1] }), {
      unit: { a: 'pass' },
      ui: { home: { c: [1] } },
    });
    expectResult(mergeIn(from([{}, {}]), [each], { on: 1 }), [{ on: 1 }, { on: 1 }]);
  });

  test('nothing to merge makes no container', () => {
    const root = from({ a: null });
    expect(mergeIn(root, 'a', {})).toBe(root);
    expect(mergeDeepIn(root, 'b.c', { d: undefined })).toBe(root);
  });

  test('a leaf is a PathError', () => {
    const error = thrownBy(() => mergeDeepIn(from({ a: { b: 5 } }), 'a.b', { c: 1 }));
    expect(error).toMatchObject({ name: 'PathError', path: ['a', 'b'] });
  });

  test("a Record's refusal has the whole path", () => {
    const error = thrownBy(() => mergeIn(from({ a: [Point()] }), 'a[0]', { z: 1 }));
    expect(error).toMatchObject({ name: 'ValidationError', path: ['a', 0, 'z'] });
  });
});
