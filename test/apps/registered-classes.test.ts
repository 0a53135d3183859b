import { ObjectId } from 'bson';
import dayjs from 'dayjs';
import Decimal from 'decimal.js';
import { DateTime } from 'luxon';
import moment from 'moment';
import * as varve from 'varve';
import { toCSV } from 'varve/csv';
import { deserialize, serialize } from 'varve/json';
import { devToolsSerialize, serializableCheck } from 'varve/state';
import { struct, t } from 'varve/struct';
import { pretty } from 'varve/text';
import { toXML } from 'varve/xml';
import { toYAML } from 'varve/yaml';
import { describe, expect, test } from 'vitest';
import { reactive } from 'vue';
import * as otherCopy from '../../packages/varve/src/index.js';

const { applyPatch, compare, diff, equals, getIn, hash, Map, mergeDeep, setIn, valueType } = varve;

valueType(ObjectId, {
  name: 'ObjectId',
  toData: (id) => id.toHexString(),
  fromData: (hex) => new ObjectId(hex),
});
valueType(Decimal, {
  name: 'Decimal',
  toData: String,
  fromData: (text) => new Decimal(text),
  compare: (a, b) => a.cmp(b),
});
valueType(dayjs, { name: 'dayjs', toData: (date) => date.toISOString(), fromData: dayjs });
valueType(moment, { name: 'moment', toData: (date) => date.toISOString(), fromData: moment });
valueType(DateTime, {
  name: 'DateTime',
  toData: (date) => date.toUTC().toISO(),
  fromData: DateTime.fromISO,
});

class Row {
  constructor(fields = { id: 1, name: 'a' }) {
    Object.assign(this, fields);
  }
  get label() {
    return `${this.id}: ${this.name}`;
  }
  has() {}
  get() {}
}
class Admin extends Row {}
valueType(Row, { name: 'Row' });

const hex = (n) => `${n}`.padStart(24, 'a0');
const iso = (n) => new Date(n * 1e9).toISOString();

describe.each([
  ['ObjectId', ObjectId, (n) => new ObjectId(hex(n + 10)), hex(19)],
  ['Decimal', Decimal, (n) => new Decimal(n), '9'],
  ['dayjs', dayjs, (n) => dayjs(iso(n)), iso(9)],
  ['Moment', moment, (n) => moment(iso(n)), iso(9)],
  ['Luxon', DateTime, (n) => DateTime.fromISO(iso(n)), iso(9)],
])('%s, as a leaf', (_, Class, make, data) => {
  const rows = (...ids) => ids.map((n) => ({ _id: make(n) }));

  test('is a key by value', () => {
    expect(varve.uniqBy(rows(9, 10, 9), '_id')).toHaveLength(2);
    expect(varve.groupBy(rows(9, 10, 9), '_id').get(make(9))).toHaveLength(2);
    expect(Map([[make(9), 'found']]).get(make(9))).toBe('found');
    expect([equals(make(9), data), equals(data, make(9))]).toEqual([false, false]);
    expect([compare(make(9), make(10)), compare(make(9), make(9))]).toEqual([-1, 0]);
    expect([otherCopy.equals(make(9), make(9)), otherCopy.hash(make(9))]).toEqual([
      true,
      hash(make(9)),
    ]);
  });

  test('is unchanged if it is equal, and else replaced whole', () => {
    const [before, after] = [rows(9, 10), rows(9, 11)];
    expect(diff(before, after)).toEqual([{ op: 'replace', path: [1, '_id'], value: after[1]._id }]);
    expect(varve.reconcile(before, after)[0]).toBe(before[0]);
    expect(mergeDeep(before[0], after[0])).toBe(before[0]);
    expect(mergeDeep(before[1], after[1])._id).toBe(after[1]._id);
    const boxed = varve.memoize((id) => [id]);
    expect(boxed(make(9))).toBe(boxed(make(9)));
    expect(boxed(make(9))).not.toBe(boxed(make(10)));
  });

  test('is written as its data', () => {
    const [value, plain] = [make(9), data].map((id) => [{ id, by: Map([[id, 1]]) }]);
    const wire = (root) => varve.toJSONPatch(diff([], root));
    for (const write of [toCSV, toYAML, toXML, pretty, wire])
      expect(write(value)).toEqual(write(plain));
  });

  test('is stored, and revived only if it is listed', () => {
    const value = Map([[make(9), rows(10)]]);
    const text = serialize(value);
    expect(equals(deserialize(text, { types: [Class] }), value)).toBe(true);
    expect(() => deserialize(text)).toThrow(/to be listed in types/);
    expect(serializableCheck.isSerializable(make(9))).toBe(true);
    const { replacer, reviver } = devToolsSerialize({ types: [Class] });
    expect(equals(reviver('', replacer('', make(9))), make(9))).toBe(true);
  });
});

test('leaves of two classes differ, even with equal data', () => {
  expect(varve.uniq([dayjs(0), moment(0), dayjs(0)])).toHaveLength(2);
});

test('a leaf that can change is read anew', () => {
  const date = moment(0);
  const year = varve.memoize((at) => at.utc().year());
  const list = varve.List(Array(300).fill(date));
  const before = [year(date), hash(list)];
  date.add(1, 'year');
  expect([year(date) - before[0], hash(list) === before[1]]).toEqual([1, false]);
});

test('damaged data is a FormatError with its path and cause', () => {
  const text = serialize({ id: new ObjectId(hex(1)) }).replace(hex(1), 'zz');
  expect(() => deserialize(text, { types: [ObjectId] })).toThrow(
    expect.objectContaining({ name: 'FormatError', path: ['id'], cause: expect.any(Error) }),
  );
});

test('a leaf that stands for itself is a LimitError everywhere', () => {
  for (const toData of [(loop) => loop, (loop) => [loop], (loop) => new loop.constructor()]) {
    class Endless {}
    valueType(Endless, { name: 'Endless', toData, fromData: () => new Endless() });
    const uses = [
      hash,
      serialize,
      toYAML,
      pretty,
      varve.memoize(() => 0),
      (loop) => compare(loop, new Endless()),
    ];
    for (const use of uses) expect(() => use(new Endless())).toThrow(varve.LimitError);
  }
});

describe('a class whose fields are its data', () => {
  test('is equal by class and fields', () => {
    const others = [new Row({ id: 2, name: 'a' }), new Admin(), { id: 1, name: 'a' }];
    expect(
      varve.uniq([new Row(), new Row({ name: 'a', id: 1 }), reactive(new Row()), ...others]),
    ).toHaveLength(4);
    expect(
      others.flatMap((other) => [equals(new Row(), other), equals(other, new Row())]),
    ).not.toContain(true);
    expect(compare(new Row(), others[0])).toBe(-1);
  });

  test.each([Row, Admin])('keeps its prototype in every copy (%#)', (Class) => {
    const state = { m: Object.freeze(new Class()) };
    const expected = { m: new Class({ id: 1, name: 'z' }) };
    const patch = diff(state, expected);
    expect(patch).toEqual([{ op: 'replace', path: ['m', 'name'], value: 'z' }]);
    expect(mergeDeep(state, { m: { name: 'z' } })).toStrictEqual(expected);
    expect(setIn(state, 'm.name', 'z')).toStrictEqual(expected);
    expect(applyPatch(state, patch)).toStrictEqual(expected);
    expect(
      varve
        .fromJS(state)
        .mergeDeep({ m: { name: 'z' } })
        .toJS(),
    ).toStrictEqual(expected);
    expect(deserialize(serialize(expected), { types: [Class] })).toStrictEqual(expected);
  });

  test('is read by field and getter, and written as an object', () => {
    expect(['name', 'label', 'get'].map((key) => getIn(new Row(), key))).toEqual([
      'a',
      '1: a',
      undefined,
    ]);
    for (const write of [toCSV, toYAML, toXML, pretty]) {
      expect(write([{ m: new Row() }])).toBe(write([{ m: { id: 1, name: 'a' } }]));
    }
  });

  test('is migrated, and may become a struct', () => {
    const text = serialize(new Row());
    const migrate = (_, fields) => ({ ...fields, id: 2 });
    expect(deserialize(text, { types: [Row], migrate }).label).toBe('2: a');
    const Checked = struct('Row', { id: t.integer, name: t.string });
    expect(deserialize(text, { types: [Checked] })).toBeInstanceOf(Checked);
  });
});

describe('registering', () => {
  const toData = (value) => value.id;

  test('again in the same form is harmless, and in another a TypeError', () => {
    const set = varve.Set([new Row(), new ObjectId(hex(1))]);
    valueType(Row);
    otherCopy.valueType(ObjectId, { toData: (id) => id.id });
    expect([set.has(new Row()), set.has(new ObjectId(hex(1)))]).toEqual([true, true]);
    expect(() => valueType(Row, { toData })).toThrow(
      /Row: it is registered already, without toData/,
    );
    expect(() => valueType(ObjectId)).toThrow(TypeError);
    expect(() => valueType(Row, { name: 'Other' })).toThrow(/as "Row"/);
  });

  test('after an instance was hashed, by any copy, is a TypeError', () => {
    class Parent {}
    class Child extends Parent {}
    const key = new Child();
    const map = otherCopy.Map([[key, 1]]);
    for (const Class of [Parent, Child]) expect(() => valueType(Class)).toThrow(/hashed already/);
    expect([map.get(key), map.get(new Child())]).toEqual([1, undefined]);
  });

  test('without a name stores nothing', () => {
    class Bare {}
    class Leaf {}
    valueType(Bare);
    valueType(Leaf, { toData });
    for (const value of [new Bare(), new Leaf()]) {
      expect(() => serialize([value])).toThrow(/a name to be stored under, at \[0\]/);
      expect(serializableCheck.isSerializable(value)).toBe(false);
    }
  });

  test.each([
    [() => 0, undefined, /a class/],
    [Object, undefined, /values already/],
    [class extends Array {}, { toData }, /values already/],
    [varve.Record({}), undefined, /values already/],
    [class extends Date {}, undefined, /contents of a Date/],
    [class extends Error {}, undefined, /needs toData/],
    [class {}, null, /options/],
    [class {}, { todata: toData }, /got "todata"/],
    [class {}, { toData: 'id' }, /toData to be a function/],
    [class {}, { compare }, /toData beside compare/],
    [class {}, { toData, name: 'A' }, /fromData beside name/],
  ])('refuses what cannot work (%#)', (Class, options, message) => {
    expect(() => valueType(Class, options)).toThrow(TypeError);
    expect(() => valueType(Class, options)).toThrow(message);
  });
});
