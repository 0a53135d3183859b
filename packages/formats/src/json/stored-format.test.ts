import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import Immutable from 'immutable';
import { describe, expect, test } from 'vitest';
import { equals, List, Map as PMap, Set as PSet, Record } from '#core';
import { extras, struct, structFrom, t } from '#struct';
import { anyValue, json } from '../../../core/test/arbitraries.js';
import {
  cyclic,
  deepFreeze,
  HOLDERS,
  KEY_HOLDERS,
  nested,
  shared,
  thrownBy,
} from '../../../core/test/hostile.js';
import { Box, Entity, SubEntity } from '../../../core/test/registered.js';
import { Point, SAMPLES, User } from '../../test/samples/values.js';
import { deserialize, serialize } from './index.js';

const types = [Point, User, Entity, Box, ...SAMPLES['v2-temporal'].map((at) => at.constructor)];
const reloaded = (value, options = { types }) => deserialize(serialize(value), options);
const sample = (name) => readFileSync(new URL(`../../test/samples/${name}.txt`, import.meta.url));
const stored = (node, rows = '[]') => `{"varve":1,"value":${node},"types":${rows}}`;

describe.each(Object.entries(SAMPLES))('the sample %s', (name, value) => {
  test('opens as its value', () => {
    const opened = deserialize(sample(name), { types });
    expect(equals(opened, value)).toBe(true);
    // This sees what `equals` does not: order, prototypes and the sign of zero.
    expect(serialize(opened)).toBe(serialize(value));
  });

  test('is what serialize writes', () => {
    expect(serialize(value)).toBe(sample(name).toString().trim());
  });

  test('is a FormatError wherever it is cut off', () => {
    const text = sample(name).toString().trim();
    for (let end = 0; end < text.length; end++) {
      const error = thrownBy(() => deserialize(text.slice(0, end), { types }));
      expect(error).toMatchObject({ name: 'FormatError', line: 1 });
    }
  });
});

describe('a round trip', () => {
  /** The record types in `value`, and whether it holds something that is equal only to itself. */
  function survey(value, found = { types: new Set(), hasIdentity: false }) {
    if (typeof value === 'function' || typeof value === 'symbol') found.hasIdentity = true;
    if (typeof value !== 'object' || value === null) return found;
    found.hasIdentity ||= value.constructor?.name === 'Thing' || '$$typeof' in value;
    if ('$$typeof' in value) return found;
    const isListed =
      [Entity, Box].some((type) => value instanceof type) ||
      /^Temporal/.test(value[Symbol.toStringTag]);
    if (Record.isRecord(value) || isListed) found.types.add(value.constructor);
    if (value instanceof Box) survey(value.open(), found);
    for (const child of Symbol.iterator in value ? value : Object.values(value))
      survey(child, found);
    return found;
  }

  test('gives an equal value, unless that is impossible', () => {
    const property = fc.property(fc.oneof(anyValue, json), (value) => {
      const found = survey(deepFreeze(value));
      const sharesName = found.types.has(Entity) && found.types.has(SubEntity);
      if (found.hasIdentity || sharesName)
        expect(thrownBy(() => serialize(value)).name).toBe('FormatError');
      else expect(equals(reloaded(value, found), value)).toBe(true);
    });
    fc.assert(property, { numRuns: 500 });
  });

  test.each([Int8Array, Uint8ClampedArray, Int16Array, Int32Array, Uint32Array, Float32Array])(
    'keeps just the viewed part of a %o',
    (Type) => {
      const array = Type.from({ length: 9000 }, (_, index) => index - 3).subarray(1, 8999);
      expect(reloaded(array)).toStrictEqual(array.slice());
    },
  );

  test('of a long list keeps every item', () => {
    const list = List(Array(10_000).keys());
    expect(equals(reloaded(list), list)).toBe(true);
  });

  test('takes values from another realm, a Buffer, shared memory and holes', () => {
    const value = [
      runInNewContext(
        '({ a: [new Date(1), /x/y, new Map([[1, new Set([2])]]), Int16Array.of(1)] })',
      ),
      Buffer.from('abc'),
      new SharedArrayBuffer(2),
      new Array(2),
    ];
    expect(equals(reloaded(value), value)).toBe(true);
  });

  test.each(Object.entries({ ...HOLDERS, ...KEY_HOLDERS }))(
    'of 1,000 levels of %s works',
    (_, hold) => {
      const value = nested(1000, hold, new Date(0));
      const options = { types: [HOLDERS.Record().constructor, Entity] };
      expect(equals(reloaded(value, options), value)).toBe(true);
      expect(thrownBy(() => serialize([value])).name).toBe('LimitError');
    },
  );
});

describe('serialize', () => {
  class Thing {}
  class Moment extends Date {
    equals() {}
    hashCode() {}
  }
  const key = Symbol('key');

  test.each([
    [{ a: [() => 1] }, ['a', 0], 'got a function, at a[0]'],
    [List.of(key), [0], 'got a symbol'],
    [{ a: { [key]: 1 } }, ['a', key], 'got a symbol'],
    [PMap([[key, 1]]), [key], 'got a symbol'],
    [Point({ y: new Thing() }), ['y'], 'an instance of Thing'],
    [[new Moment()], [0], 'an instance of Moment'],
    [[new Error('x')], [0], 'an instance of Error'],
    [{ a: Immutable.List() }, ['a'], 'fromImmutable'],
  ])('says where and what it cannot store: %#', (value, path, words) => {
    const message = expect.stringContaining(words);
    expect(thrownBy(() => serialize(value))).toMatchObject({ name: 'FormatError', path, message });
  });

  test('has limits', () => {
    const heavy = nested(600, HOLDERS.array);
    for (const value of [
      cyclic(),
      shared(),
      shared(HOLDERS.Map),
      [heavy, nested(600, HOLDERS.array, heavy)],
    ]) {
      expect(thrownBy(() => serialize(value)).name).toBe('LimitError');
    }
    expect(serialize([1, 2], { maxNodes: 3 })).toBe('{"varve":1,"value":["a",1,2]}');
    expect(() => serialize([1, 2], { maxNodes: 2 })).toThrow(/at most 2 nodes/);
  });

  test('never looks into a transient field', () => {
    const user = new User({ name: 'Ada', cache: cyclic(HOLDERS.object, () => 1) });
    expect(equals(reloaded(user), new User({ name: 'Ada' }))).toBe(true);
  });

  test('refuses keys that only a transient field tells apart', () => {
    const [a, b] = [1, 2].map((cache) => new User({ name: 'Ada', cache }));
    expect(() => serialize(PSet.of([a], [b]))).toThrow(/transient/);
    expect(() => serialize(PMap().set(a, 1).set(b, 2))).toThrow(/transient/);
    expect(reloaded(PSet.of(a, b.set('name', 'Bo'))).size).toBe(2);
  });

  test('refuses two types of one name, which no reader could tell apart', () => {
    class Admin extends User {}
    const users = [new User({ name: 'a' }), new Admin({ name: 'b' })];
    expect(thrownBy(() => serialize(users))).toMatchObject({ name: 'FormatError', path: [1] });
    expect(() => serialize([Record({ a: 1 })(), Record({ b: 1 })()])).toThrow(/"Record" for two/);
  });
});

describe('types', () => {
  const ada = serialize({ users: List.of(new User({ name: 'Ada' })) });

  test('come back as their class, with their extras', () => {
    const user = reloaded(User.parse({ name: 'Ada', role: 'x' }));
    expect(user).toBeInstanceOf(User);
    expect(extras(user).toJS()).toEqual({ role: 'x' });
  });

  test('must be listed, once', () => {
    expect(thrownBy(() => deserialize(ada, { types: [Point] }))).toMatchObject({
      name: 'FormatError',
      path: ['users', 0],
      message: expect.stringContaining('"User"'),
    });
    expect(() => deserialize(ada, { types: [User, struct('User', {})] })).toThrow(TypeError);
    expect(() => deserialize(ada, { types: [Date] })).toThrow(TypeError);
    expect(() => deserialize(ada, [User])).toThrow(TypeError);
    expect(deserialize(ada, { types: [User, User] }).users.size).toBe(1);
  });

  test('may gain an optional field', () => {
    const Next = struct('User', { age: t.optional(t.integer, 7), ...User.shape });
    expect(deserialize(ada, { types: [Next] }).users.get(0)).toMatchObject({ name: 'Ada', age: 7 });
    const Point3 = Record({ x: 0, y: 0, z: 9 }, 'Point');
    expect(reloaded(Point({ x: 1 }), { types: [Point3] }).toJS()).toEqual({ x: 1, y: 0, z: 9 });
  });

  test('are checked, after migrate', () => {
    const Next = struct('User', { first: t.string });
    const error = thrownBy(() => deserialize(ada, { types: [Next] }));
    expect(error).toMatchObject({ name: 'ValidationError', path: ['users', 0, 'name'] });
    const migrate = (type, { name }) => ({ first: `${type} ${name}` });
    expect(deserialize(ada, { types: [Next], migrate }).users.get(0).first).toBe('User Ada');
    expect(() => deserialize(ada, { types, migrate() {} })).toThrow(/migrate to return/);
  });

  test('are not converted twice', () => {
    const Price = struct('Price', { cents: t.convert(t.integer, (euros) => euros * 100) });
    expect(reloaded(Price.parse({ cents: 2 }), { types: [Price] }).cents).toBe(200);
    class Span extends Record({ ms: 0 }) {
      constructor(seconds) {
        super({ ms: seconds * 1000 });
      }
    }
    expect(equals(reloaded(new Span(2), { types: [Span] }), new Span(2))).toBe(true);
  });

  test('from structFrom need no listing, but keep a listed class', () => {
    class Row extends structFrom('Row', ['a']) {}
    const rows = [Row.of(1), structFrom('Row', ['b']).of(2), structFrom('User', ['c']).of(3)];
    expect(equals(reloaded(rows), rows)).toBe(true);
    expect(reloaded(rows, { types: [Row] }).map((row) => row instanceof Row)).toEqual([
      true,
      false,
      false,
    ]);
  });
});

describe('deserialize', () => {
  test('names a newer version', () => {
    expect(() => deserialize('{"varve":3,"anything":1}')).toThrow(/got 3, which needs a newer/);
  });

  test('takes no leaf of version 2 in a text of version 1', () => {
    for (const leaf of [new Box(1), SAMPLES['v2-temporal'][0]]) {
      const text = serialize(leaf).replace('"varve":2', '"varve":1');
      expect(() => deserialize(text, { types })).toThrow(/Expected (a known tag|each stored type)/);
    }
  });

  test.each([
    'null',
    '[]',
    '{"a":1}',
    '{"varve":1}',
    '{"varve":"1","value":1}',
    '{"varve":0,"value":1}',
    '{"varve":1,"value":1,"more":2}',
    ...['{}', '[1]', '[["listed"]]', '[["other","A"]]', '[["dynamic","A","a","a"]]'].map((rows) =>
      stored(1, rows),
    ),
  ])('refuses the envelope %s', (text) => {
    expect(thrownBy(() => deserialize(text)).name).toBe('FormatError');
  });

  test.each([
    '[]',
    '[null]',
    '[["a"]]',
    '["constructor","x"]',
    '["Function","x"]',
    '["Array","AA=="]',
    '1e999',
    '["undefined",1]',
    '["number","1"]',
    '["bigint",""]',
    '["bigint","0x1"]',
    '["bigint",1]',
    '["Date"]',
    '["Date","2020"]',
    '["Date",1e16]',
    '["Date",0.5]',
    '["RegExp","(",""]',
    '["RegExp","a",1]',
    '["URL","a"]',
    '["Uint8Array","!"]',
    '["Uint16Array","AA=="]',
    '["M",1]',
    '["M",["a"],1,["a"],2]',
    '["m",1,1,1,2]',
    '["S",1,1]',
    '["s",1,1]',
    '["o",1,1]',
    '["O","a",1,"a",2]',
    '[0]',
    '[0,1,2]',
    '[1,1]',
    '[-1]',
  ])('refuses the node %s', (node) => {
    const error = thrownBy(() => deserialize(stored(`{"at":${node}}`, '[["dynamic","A","a"]]')));
    expect(error).toMatchObject({ name: 'FormatError', path: ['at'] });
  });

  test('refuses endless nesting', () => {
    const text = stored(`${'["L",'.repeat(50_000)}1${']'.repeat(50_000)}`);
    expect(thrownBy(() => deserialize(text)).name).toBe('LimitError');
    expect(thrownBy(() => deserialize(text.slice(0, -99))).name).toBe('LimitError');
  });
});

test('deserialize refuses options that are no object', () => {
  expect(() => deserialize(serialize(1), null)).toThrow('Expected an object of options, got null');
});
