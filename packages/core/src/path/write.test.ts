import { runInNewContext } from 'node:vm';
import Immutable from 'immutable';
import { describe, expect, test } from 'vitest';
import { deepFreeze, RESERVED_KEYS, thrownBy } from '../../test/hostile.js';
import {
  appendIn,
  deleteIn,
  equals,
  fromJS,
  getIn,
  List,
  PathError,
  Map as PMap,
  Set as PSet,
  path,
  pointer,
  Record,
  setIn,
  toJS,
  updateIn,
  ValidationError,
} from '../index.js';

const prune = { prune: true };

describe.each([
  ['plain data', deepFreeze],
  ['our collections', fromJS],
  ['Immutable.js', Immutable.fromJS],
])('on %s', (_, from) => {
  /** `equals` tells the families apart, so this also checks the kind of each container. */
  function expectResult(actual, expected) {
    expect(toJS(actual)).toStrictEqual(expected);
    expect(equals(actual, from(expected))).toBe(true);
  }

  test.each([
    [{ a: { b: 1, c: 2 } }, 'a.b', { a: { b: 9, c: 2 } }],
    [{ a: [1, 2] }, 'a[-1]', { a: [1, 9] }],
    [{ a: [1, 2] }, 'a.0', { a: [9, 2] }],
    [{ a: [1, 2] }, 'a[2]', { a: [1, 2, 9] }],
    [{ 7: { a: 1 } }, [7, 'b'], { 7: { a: 1, b: 9 } }],
    [{}, ['users', '5000'], { users: { 5000: 9 } }],
    [{ user: null }, 'user.name', { user: { name: 9 } }],
    [{ user: undefined }, 'user.name', { user: { name: 9 } }],
    [[], '[0].a', [{ a: 9 }]],
    [{}, 'rows[0][0].a', { rows: [[{ a: 9 }]] }],
    [{}, path(path('rows[0]')), { rows: [9] }],
    [{}, 'rows.0', { rows: { 0: 9 } }],
    [{}, 'rows[007]', { rows: { '007': 9 } }],
    [{}, pointer('/rows/0'), { rows: { 0: 9 } }],
    [{}, 'toString.note', { toString: { note: 9 } }],
  ])('setIn(%j, %s, 9)', (root, where, expected) => {
    expectResult(setIn(from(root), where, 9), expected);
  });

  test('a number in a list of keys makes no list', () => {
    for (const where of [['rows', 0], path(['rows', 0]), List(['rows', 0])]) {
      expect(toJS(setIn(from({}), where, 9))).toStrictEqual({ rows: { 0: 9 } });
    }
  });

  test.each([
    [{ a: 1 }, 'a.b.c', ['a', 'b'], /at a: expected a container, got number/],
    [{ a: '' }, 'a[0]', ['a', 0], /got string/],
    [{ a: false }, 'a.b', ['a', 'b'], /got boolean/],
    [{ a: new Date(0) }, 'a.b', ['a', 'b'], /class instance/],
    [{ a: [1] }, 'a[2]', ['a', 2], /index from -1 to 1/],
    [{ a: [1] }, 'a[-2].b', ['a', -2], /index from -1 to 1/],
    [{ a: [1] }, 'a.length', ['a', 'length'], /index/],
    [[], ['5000000'], ['5000000'], /index from 0 to 0/],
    [{}, 'rows[1]', ['rows', 1], /index/],
  ])('setIn(%j, %s) is a PathError', (root, where, failed, message) => {
    const error = thrownBy(() => setIn(from(root), where, 9));
    expect(error).toBeInstanceOf(PathError);
    expect(error.path).toEqual(failed);
    expect(error.message).toMatch(message);
  });

  test('a write that changes nothing returns its input', () => {
    const root = from({ a: { n: Number.NaN, list: [1], nil: null } });
    for (const result of [
      setIn(root, 'a.n', Number.NaN),
      updateIn(root, 'a.list', (list) => list),
      updateIn(root, 'x.y', (value) => value),
      updateIn(root, 'a.nil.y', 5, (value) => value),
      appendIn(root, 'a.list'),
      appendIn(root, 'x.y'),
      deleteIn(root, 'x.y', prune),
      deleteIn(root, 'a.nil.y', prune),
      deleteIn(root, 'a.list[1]'),
      deleteIn(root, 'a.list[-2]'),
    ]) {
      expect(result).toBe(root);
    }
  });

  test('undefined is stored, and an equal value is no identical one', () => {
    expectResult(setIn(from({}), 'a', undefined), { a: undefined });
    const date = new Date(0);
    expect(getIn(setIn(from({ a: new Date(0) }), 'a', date), 'a')).toBe(date);
  });

  test('updateIn gives notSet only for what is absent', () => {
    const root = from({ n: 1, nil: null, unset: undefined });
    const updated = (key) =>
      getIn(
        updateIn(root, key, 'none', (value) => `${value}!`),
        key,
      );
    expect(['n', 'nil', 'unset', 'x.y'].map(updated)).toEqual([
      '1!',
      'null!',
      'undefined!',
      'none!',
    ]);
  });

  test('appendIn extends a list, or makes one', () => {
    expectResult(appendIn(from({ a: [1] }), 'a', 2, 3), { a: [1, 2, 3] });
    expectResult(appendIn(from({ a: null }), 'a', 1), { a: [1] });
    expectResult(appendIn(from({}), 'a.b', 1), { a: { b: [1] } });
    expectResult(appendIn(from([]), [], from([1, 2])), [[1, 2]]);
    for (const a of [1, 'text', {}]) {
      const error = thrownBy(() => appendIn(from({ a }), 'a', 1));
      expect(error).toMatchObject({ name: 'PathError', path: ['a'] });
    }
  });

  test('deleteIn removes a key, or closes the gap in a list', () => {
    expectResult(deleteIn(from({ a: { b: undefined } }), 'a.b'), { a: {} });
    expectResult(deleteIn(from({ a: [1, 2, 3] }), 'a[-2]'), { a: [1, 3] });
    expectResult(deleteIn(from({ 7: 1 }), [7]), {});
    expect(() => deleteIn(from({ a: 1 }), 'a.b')).toThrow(PathError);
    expect(() => deleteIn(from({}), [])).toThrow(PathError);
  });

  test('prune removes only what the delete left empty, and never the root', () => {
    expectResult(deleteIn(from({ a: [{ b: [1] }], c: {} }), 'a[0].b[0]', prune), { c: {} });
    expectResult(deleteIn(from({ a: { b: [1], c: [] } }), 'a.b[0]', prune), { a: { c: [] } });
    expectResult(deleteIn(from({ a: { b: 1 } }), 'a.b', prune), {});
  });
});

test.each(RESERVED_KEYS)('%s is written as an own key', (key) => {
  for (const from of [deepFreeze, fromJS]) {
    const text = (value) => JSON.stringify(Object.entries(toJS(value)));
    const made = setIn(from({}), [key, key], 1);
    expect(text(made)).toBe(`[["${key}",{"${key}":1}]]`);
    expect(text(setIn(made, [key], 2))).toBe(`[["${key}",2]]`);
    expect(text(deleteIn(setIn(made, 'n', 2), 'n'))).toBe(text(made));
    expect(text(deleteIn(made, [key]))).toBe('[]');
    expect(Object.getPrototypeOf(toJS(made))).toBe(Object.prototype);
  }
});

test('no path reaches a shared prototype', () => {
  for (const where of ['__proto__.leak', 'constructor.prototype.leak', 'toString.leak']) {
    expect(getIn(setIn({}, where, 1), where)).toBe(1);
    expect([{}.leak, {}.toString.leak]).toEqual([undefined, undefined]);
  }
});

test('the empty path is the root, and a missing root is made', () => {
  expect(setIn({ a: 1 }, [], 2)).toBe(2);
  expect(updateIn(1, '', (n) => n + 1)).toBe(2);
  expect(setIn(undefined, 'a', 1)).toEqual({ a: 1 });
  expect(setIn(null, '[0]', 1)).toEqual([1]);
  expect(appendIn(undefined, [], 1)).toEqual([1]);
});

test('-0 replaces 0', () => {
  for (const root of [{ 0: 0 }, [0], PMap({ 0: 0 }), List([0]), Record({ 0: 0 })()]) {
    expect(getIn(setIn(root, [0], -0), [0])).toBe(-0);
  }
});

test('each container on a mixed path keeps its kind', () => {
  const Box = Record({ d: null });
  const make = (leaf) => ({
    a: List([new Map([['b', PMap({ c: [Box({ d: Immutable.OrderedMap({ e: leaf }) })] })]])]),
  });
  const root = make(1);
  expect(equals(setIn(root, 'a[0].b.c[0].d.e', 2), make(2))).toBe(true);
  expect(equals(root, make(1))).toBe(true);
});

test('a new step takes the family of its nearest parent', () => {
  expect(equals(setIn({ m: PMap() }, 'm.a.b', 1), { m: fromJS({ a: { b: 1 } }) })).toBe(true);
  expect(equals(setIn(PMap({ o: {} }), 'o.a.b', 1), PMap({ o: { a: { b: 1 } } }))).toBe(true);
  expect(setIn(new Map(), 'a.b', 1)).toEqual(new Map([['a', { b: 1 }]]));
});

test('an object keeps its prototype, its symbol keys and its order', () => {
  const key = Symbol('key');
  for (const empty of [Object.create(null), runInNewContext('({})')]) {
    const root = Object.assign(empty, { a: 1, b: 2, c: 3, [key]: 4 });
    const result = deleteIn(setIn(root, 'a', 0), 'b');
    expect(Object.getPrototypeOf(result)).toBe(Object.getPrototypeOf(root));
    expect(Reflect.ownKeys(result)).toEqual(['a', 'c', key]);
  }
});

test('an object refuses a key that it could hold only as text', () => {
  for (const key of [{}, null, undefined, true])
    expect(() => setIn({}, [key], 1)).toThrow(PathError);
});

test.each([
  ['native Map', (entries) => new Map(entries)],
  ['Map', PMap],
  ['Immutable.js Map', Immutable.OrderedMap],
])('a %s keeps the spelling of an old key, and takes a new one as given', (_, make) => {
  const map = setIn(setIn(make([[7, 'old']]), ['7'], 'new'), [8], 'more');
  expect([...map].flat()).toEqual([7, 'new', 8, 'more']);
  expect([...deleteIn(map, ['8']).keys()]).toEqual([7]);
});

test('writes refuse class instances', () => {
  for (const instance of [new (class {})(), new Headers(), new Uint8Array(1), () => {}]) {
    expect(() => setIn({ instance }, 'instance[0]', 1)).toThrow(PathError);
    expect(() => deleteIn({ instance }, 'instance[0]')).toThrow(PathError);
  }
});

test.each([
  ['native Set', (members) => new Set(members)],
  ['Set', PSet],
  ['Immutable.js Set', Immutable.Set],
])('a %s can lose a member, but has no places to write to', (_, make) => {
  const member = { n: 1 };
  const set = make(['a', member]);
  for (const where of [['a'], ['b'], [member, 'n']]) {
    expect(() => setIn(set, where, 2)).toThrow(PathError);
  }
  expect(() => appendIn(set, [], 2)).toThrow(PathError);
  expect([...deleteIn(set, ['a'])]).toEqual([member]);
});

describe.each([
  ['Record', Record, fromJS],
  ['Immutable.js Record', Immutable.Record, Immutable.fromJS],
])('%s', (_, define, from) => {
  class User extends define({ age: 0, extra: null, roles: from({ guest: true }) }) {}

  test('keeps its class, and makes persistent children', () => {
    const user = setIn(new User(), 'extra.rows[0]', 1);
    expect(user).toBeInstanceOf(User);
    expect(equals(user.extra, from({ rows: [1] }))).toBe(true);
  });

  test('refuses an unknown field, with the path from the root', () => {
    const error = thrownBy(() => setIn({ users: [new User()] }, 'users[0].aeg', 3));
    expect(error).toBeInstanceOf(ValidationError);
    expect(error.path).toEqual(['users', 0, 'aeg']);
  });

  test('takes a deleted field back to its default', () => {
    expect(deleteIn(new User({ age: 3 }), 'age').age).toBe(0);
  });

  test('keeps an emptied field under prune, since its default could bring the key back', () => {
    expect(toJS(deleteIn(new User(), 'roles.guest', prune).roles)).toEqual({});
  });
});

test('the methods are the functions', () => {
  for (const root of [fromJS({ 0: { a: 1 } }), fromJS([{ a: 1 }]), Record({ 0: { a: 1 } })()]) {
    expect([root.getIn('[0].a'), root.dig(0, 'a'), root.hasIn('[0].b')]).toEqual([1, 1, false]);
    const written = root.setIn([0, 'b'], 2).updateIn([0, 'c'], 2, (n) => n + 1);
    expect(written.deleteIn([0, 'a']).toJS()[0]).toEqual({ b: 2, c: 3 });
  }
});

test('an updater must be a function, and its errors pass through', () => {
  expect(() => updateIn({}, 'a', 1)).toThrow(TypeError);
  expect(() => updateIn({}, 'a', () => JSON.parse(''))).toThrow(SyntaxError);
});
