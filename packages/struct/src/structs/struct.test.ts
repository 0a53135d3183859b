import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import {
  equals,
  fromJS,
  getIn,
  hash,
  List,
  Set as PSet,
  Record,
  toJS,
  ValidationError,
} from '#core';
import { deepFreeze, thrownBy } from '../../../core/test/hostile.js';
import { getAs, openStruct, struct, structFrom, t } from '../index.js';

class Address extends struct('Address', { city: t.string, zip: t.optional(t.string) }) {}

class User extends struct('User', {
  name: t.string,
  age: t.optional(t.integer, 0),
  tags: t.optional(t.list(t.string), []),
  address: t.optional(Address),
}) {
  get initial() {
    return this.name[0];
  }
}

const issuesOf = (action) => thrownBy(action).issues.map(({ path, message }) => [path, message]);

describe('creating a struct', () => {
  test('new, of and parse agree, on plain and persistent input', () => {
    const input = deepFreeze({ address: { city: 'Oslo' }, tags: ['a'], name: 'Ada' });
    const user = new User(input);
    for (const other of [
      User.parse(input),
      User.parse(fromJS(input)),
      User.parse(openStruct(input)),
      User.of('Ada', undefined, ['a'], new Address({ city: 'Oslo' })),
    ]) {
      expect([other instanceof User, user.equals(other), hash(other)]).toEqual([
        true,
        true,
        hash(user),
      ]);
    }
    expect({ ...user }).toEqual({
      name: 'Ada',
      age: 0,
      tags: List(['a']),
      address: Address.of('Oslo'),
    });
    expect([user.initial, getIn(user, 'initial'), Object.isFrozen(user)]).toEqual(['A', 'A', true]);
    expect(Record.isRecord(user) && user.address instanceof Address).toBe(true);
    expect(User.parse(user)).toBe(user);
  });

  test('every problem is listed, with its path and the kind of value, but not the value', () => {
    const input = { age: 1.5, tags: ['ok', ['secret']], address: { city: null } };
    expect(issuesOf(() => User.parse(input))).toEqual([
      [['name'], 'expected string, got undefined'],
      [['age'], 'expected integer, got number'],
      [['tags', 1], 'expected string, got array'],
      [['address', 'city'], 'expected string, got null'],
    ]);
    const { success, data, error } = User.safeParse(input);
    expect([success, data, error instanceof ValidationError]).toEqual([false, undefined, true]);
    expect(error.message).toContain('expected string, got array at tags[1]');
    expect(error.message).not.toContain('secret');
  });

  test('checking stops at 100 issues', () => {
    const passes = vi.fn(() => false);
    const Many = struct('Many', { items: t.list(t.check(t.number, passes, 'no')) });
    expect(Many.safeParse({ items: Array(5000).fill(1) }).error.issues).toHaveLength(100);
    expect(passes).toHaveBeenCalledTimes(100);
  });

  test.each([null, undefined, 5, 'text', [], new Date(), new Set(), () => {}])(
    '%s is no input',
    (input) => {
      expect(User.safeParse(input).error.issues).toEqual([
        { path: [], message: expect.stringMatching(/^expected an object, got /) },
      ]);
    },
  );

  test('another type is no stand-in for a nested struct', () => {
    const Twin = struct('Twin', Address.shape);
    expect(issuesOf(() => new User({ name: 'A', address: Twin.of('Oslo') }))).toEqual([
      [['address'], 'expected Address, got Twin'],
    ]);
    expect(equals(Twin.of('Oslo'), Address.of('Oslo'))).toBe(false);
  });

  test.each(['Date', 'Map', 'Set', 'Object'])(
    'a type named %s is not taken for the built-in',
    (name) => {
      const value = struct(name, { n: t.integer }).of(1);
      expect([fromJS(value), getAs(value, '', t.date), toJS(value)]).toEqual([
        value,
        undefined,
        { n: 1 },
      ]);
      expect(User.safeParse({ name: 'A', address: value }).success).toBe(false);
    },
  );

  test('inherited properties are not input', () => {
    const Odd = struct('Odd', {
      toString: t.optional(t.string),
      constructor: t.optional(t.string),
    });
    expect(Object.values(Odd.parse({}))).toEqual([undefined, undefined]);
  });

  test('a definition or call of the wrong shape is refused at once', () => {
    const { parse } = User;
    for (const call of [
      () => struct({ a: t.string }),
      () => struct('A', { a: String }),
      () => struct('A', { a: t.list() }),
      () => t.transient(t.string),
      () => t.oneOf(['a', 'b']),
      () => t.union(),
      () => t.list(t.transient(t.optional(t.string))),
      () => t.union(t.string, t.nullable(t.transient(t.unknown))),
      () => structFrom('A', 'ab'),
      () => parse({}),
    ]) {
      expect(call).toThrow(TypeError);
    }
    expect(() => struct('A', {}, { unknownKeys: 'strip' })).toThrow(RangeError);
    expect(() => struct('A', {}, null)).toThrow('Expected an object of options, got null');
    expect(() => struct('A', { age: undefined })).toThrow(/the field "age"/);
    expect(() => structFrom('A', ['a', 'a'])).toThrow(RangeError);
    expect(() => Address.of('a', 'b', 'c')).toThrow(RangeError);
  });

  test('reflection lists and combines fields', () => {
    const Located = struct('Located', { ...Address.shape, id: t.integer });
    expect(Located.fields).toEqual(['city', 'zip', 'id']);
    expect(String(Located.of('Oslo', '1', 2))).toBe('Located { city: "Oslo", zip: "1", id: 2 }');
  });
});

test('structFrom keeps the order of its fields, and compares by name and contents', () => {
  const row = structFrom('Row', ['name', '2024']).of('a', 1);
  expect(String(row)).toBe('Row { name: "a", 2024: 1 }');
  const same = new (structFrom('Row', ['2024', 'name']))({ name: 'a', 2024: 1 });
  expect(PSet([row, same]).size).toBe(1);
  expect(equals(row, structFrom('Other', ['name', '2024']).of('a', 1))).toBe(false);
  expect(() => row.set('age', 1)).toThrow(ValidationError);
});

const Circle = struct('Circle', { kind: t.oneOf('circle'), radius: t.number });

test('a struct is a Standard Schema, for its subclass', () => {
  class Ring extends Circle {}
  const { validate, version, vendor } = Ring['~standard'];
  expect([version, vendor]).toEqual([1, 'varve']);
  expect(validate({ kind: 'circle', radius: 1 }).value).toBeInstanceOf(Ring);
  const { issues } = validate({ kind: 'circle' });
  expect(issues).toEqual([{ path: ['radius'], message: 'expected number, got undefined' }]);
  expect(z.prettifyError({ issues })).toContain('at radius');
});
