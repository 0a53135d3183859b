import Immutable from 'immutable';
import { describe, expect, test } from 'vitest';
import {
  equals,
  fromJS,
  getIn,
  LimitError,
  List,
  Map as PMap,
  Set as PSet,
  pointer,
  Record,
  toJS,
} from '#core';
import { noOutsideData, readOutside } from '../../../test/outside-data.js';
import { cyclic, deepFreeze, nested, thrownBy } from '../../core/test/hostile.js';
import { applyPatch, PatchError, toJSONPatch } from './index.js';

const add = (path, value) => ({ op: 'add', path, value });
const copy = (from, path) => ({ op: 'copy', from, path });
const move = (from, path) => ({ op: 'move', from, path });
const remove = (path) => ({ op: 'remove', path });

describe.each([
  ['plain data', (value) => value],
  ['its fromJS', fromJS],
  ['Immutable.js', Immutable.fromJS],
])('on %s', (_, from) => {
  function expectPatched(document, patch, expected) {
    const result = applyPatch(from(deepFreeze(document)), deepFreeze(patch));
    expect(toJS(result)).toEqual(expected);
    expect(equals(result, from(expected))).toBe(true);
  }

  test.skipIf(noOutsideData).each(['spec_tests', 'tests'])('the JSON Patch suite: %s', (name) => {
    const records = JSON.parse(readOutside(`json-patch/${name}.json`)).filter((r) => !r.disabled);
    expect(records.length).toBeGreaterThan(10);
    for (const { doc, patch, expected = doc, error } of records) {
      if (error) expect(() => applyPatch(from(doc), patch), error).toThrow(PatchError);
      else expectPatched(doc, patch, expected);
    }
  });

  test('a patch can build on what it added, and stays as it was', () => {
    const patch = [add('/a', []), add('/a/-', { b: 1 }), copy('/a', '/c'), add('/c/0/b', 2)];
    for (const _ of [1, 2]) expectPatched({}, patch, { a: [{ b: 1 }], c: [{ b: 2 }] });
  });

  test('an item keeps its edits when its list shifts', () => {
    const patch = [
      add('/1/x', 1),
      add('/0', 'new'),
      add('/2/y', 2),
      remove('/1'),
      move('/1', '/0'),
    ];
    expectPatched(['old', {}], patch, [{ x: 1, y: 2 }, 'new']);
  });

  test('a patch that changes nothing gives the document', () => {
    const root = from({ a: { b: [1] } });
    const patch = [{ op: 'test', path: '/a/b/0', value: 1 }, add('/a/b', [1]), move('/a', '/a')];
    expect(applyPatch(root, patch)).toBe(root);
  });

  test('untouched parts are shared', () => {
    const root = from({ a: { b: [1] }, c: {} });
    expect(getIn(applyPatch(root, [add('/a/x', 1)]), 'a.b')).toBe(getIn(root, 'a.b'));
  });

  test.each([
    [add('/a/01', 0), ['a', '01']],
    [add('/a/-1', 0), ['a', '-1']],
    [add(['a', -1], 0), ['a', -1]],
    [add(['a', '0'], 0), ['a', '0']],
    [add('/a/3', 0), ['a', '3']],
    [add('/a/0/x', 0), ['a', '0', 'x']],
    [add('/constructor/prototype/x', 0), ['constructor', 'prototype', 'x']],
    [add('/__proto__/x', 0), ['__proto__', 'x']],
    [remove('/a/-'), ['a', '-']],
    [remove('/a/length'), ['a', 'length']],
    [remove(''), []],
    [move('/a', '/a/0'), ['a', '0']],
    [copy('/nothing', '/b'), ['nothing']],
    [{ op: 'test', path: '/a/0', value: '1' }, ['a', '0']],
    [{ op: 'add', path: '/b' }, ['b']],
    [{ op: 'toString', path: '/b' }, ['b']],
    [add('a', 0), []],
    [add(7, 0), []],
    [null, []],
  ])('%j is a PatchError with its index and path', (operation, path) => {
    const error = thrownBy(() => applyPatch(from({ a: [1, 2] }), [add('/z', 0), operation]));
    expect(error).toBeInstanceOf(PatchError);
    expect(error).toMatchObject({
      index: 1,
      path,
      message: expect.stringMatching(/^Operation 1 /),
    });
  });

  test('copies that double the document are a LimitError', () => {
    const doubling = (times) => Array.from({ length: times }, () => copy('', '/-'));
    expect(() => applyPatch(from([0]), doubling(60))).toThrow(LimitError);
    expect(() => applyPatch(from([0]), doubling(8), { maxNodes: 100 })).toThrow(LimitError);
    expect(toJS(applyPatch(from([0]), doubling(8)))).toHaveLength(9);
  });
});

test('__proto__ is an ordinary key', () => {
  const result = applyPatch({}, [add('/__proto__', {}), add('/__proto__/admin', true)]);
  expect(JSON.stringify(result)).toBe('{"__proto__":{"admin":true}}');
  expect(result.admin).toBeUndefined();
});

test('key arrays match exactly and convert nothing; pointers find numeric keys', () => {
  const value = { plain: true };
  const map = PMap([[7, 'number']]);
  expect([...applyPatch(map, [add(['7'], value), add([[1, 2]], 0)])]).toStrictEqual([
    [7, 'number'],
    ['7', value],
    [[1, 2], 0],
  ]);
  for (const path of ['/7', pointer('/7')]) {
    expect(equals(applyPatch(map, [add(path, [1])]), PMap([[7, List([1])]]))).toBe(true);
  }
});

test('a Set gains and loses members', () => {
  const set = PSet([[1], 'a']);
  expect([...applyPatch(set, [remove([[1]]), add([2], 2)])]).toEqual(['a', 2]);
  expect(() => applyPatch(set, [add('/-', 2)])).toThrow(PatchError);
  expect(() => applyPatch(set, [add([[1], 0], 2)])).toThrow(PatchError);
});

test('a Record keeps its type, and refuses an unknown field', () => {
  const User = Record({ name: 'nobody', tags: List() }, 'User');
  const user = User({ name: 'A' });
  expect(
    applyPatch(user, [remove('/name'), add('/tags/-', 1)]).equals(User({ tags: List([1]) })),
  ).toBe(true);
  expect(applyPatch(user, [add('', { tags: [1] })]).equals(User({ tags: List([1]) }))).toBe(true);
  const error = thrownBy(() => applyPatch({ user }, [add('/user/age', 3)]));
  expect(error).toMatchObject({ name: 'ValidationError', path: ['user', 'age'] });
});

test('a patch may itself be persistent data', () => {
  expect(applyPatch({}, fromJS([add('/a', 1)]))).toEqual({ a: 1 });
});

test('many operations copy a plain container once', () => {
  let reads = 0;
  const wide = Object.defineProperty({}, 'counted', { enumerable: true, get: () => ++reads });
  const patch = Array.from({ length: 100 }, (_, n) => add([n % 2 ? 'wide' : 'other', `k${n}`], n));
  expect(Object.keys(applyPatch({ wide, other: {} }, patch).wide)).toHaveLength(51);
  expect(reads).toBe(1);
});

test('a patch that forces a large array to be copied without end is a LimitError', () => {
  const round = [add('/a/0', 1), move('/a', '/b'), move('/b', '/a')];
  const patch = Array(100).fill(round).flat();
  expect(() => applyPatch({ a: Array(1_000_000).fill(0) }, patch)).toThrow(LimitError);
});

test('depth is limited', () => {
  const path = Array(1000).fill(0);
  const result = applyPatch(nested(1000), [{ op: 'replace', path, value: 1 }]);
  expect(getIn(result, path)).toBe(1);
  for (const operation of [add(path, [[]]), add([...path, 0], 1), add([0], cyclic())]) {
    expect(() => applyPatch(nested(1000), [operation])).toThrow(LimitError);
  }
});

test('a call of the wrong shape is a TypeError or RangeError', () => {
  for (const patch of [undefined, '[]', add('/a', 1)]) {
    expect(() => applyPatch({}, patch)).toThrow(TypeError);
  }
  expect(() => applyPatch({}, [], { maxNodes: Number.NaN })).toThrow(RangeError);
});

test('the wire form has pointers and plain values', () => {
  const patch = [add(['a/b', 0, '~'], fromJS({ s: new Set([1]) })), move(['x'], []), remove([''])];
  expect(toJSONPatch(patch)).toStrictEqual([
    add('/a~1b/0/~0', { s: [1] }),
    move('/x', ''),
    remove('/'),
  ]);
  expect(toJSONPatch([add([], new Map([['k', 1]]))])).toEqual([add('', { k: 1 })]);
  for (const operation of [add([[1, 2]], 1), add(['a'], undefined)]) {
    expect(() => toJSONPatch([operation])).toThrow(PatchError);
  }
});

test('a test with a pointer compares wire forms, and fails on a value that has none', () => {
  const root = { ranks: new Map([['a', new Set([1])]]), odd: PMap([[{}, 1]]) };
  const patch = toJSONPatch([{ op: 'test', path: ['ranks'], value: root.ranks }]);
  expect(applyPatch(root, patch)).toBe(root);
  expect(() => applyPatch(root, [{ op: 'test', path: '/odd', value: {} }])).toThrow(PatchError);
  expect(() => toJSONPatch(null)).toThrow('Expected a list of operations, got null');
});
