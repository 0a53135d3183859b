import fc from 'fast-check';
import I from 'immutable';
import { describe, expect, test } from 'vitest';
import {
  equals,
  fromJS,
  LimitError,
  List,
  Map,
  PathError,
  Record,
  Set,
  ValidationError,
} from '#core';
import { extras, openStruct, struct, t } from '#struct';
import {
  cyclic,
  HOLDERS,
  KEY_HOLDERS,
  nested,
  RESERVED_KEYS,
  shared,
  thrownBy,
} from '../../core/test/hostile.js';
import { fromImmutable, toImmutable } from '../src/immutable/index.js';
import { Point, rich, Task, task } from './models.js';

const same = (actual, expected) => expect(equals(actual, expected), `${actual}`).toBe(true);

test('both directions agree with fromJS, and undo each other', () => {
  fc.assert(
    fc.property(fc.jsonValue(), (json) => {
      const ours = fromJS(json);
      same(fromImmutable(I.fromJS(json)), ours);
      same(fromImmutable(toImmutable(ours)), ours);
    }),
  );
  same([...fromImmutable(toImmutable(rich()))], [...rich()]);
});

test('order is kept', () => {
  const keys = Array.from({ length: 100 }, (_, index) => (index * 37) % 100);
  const entries = keys.map((key) => [key, 0]);
  expect([...toImmutable(Map(entries)).keys()]).toEqual(keys);
  expect([...toImmutable(Set(keys))]).toEqual(keys);
  expect([...fromImmutable(I.OrderedSet(keys))]).toEqual(keys);
  for (const map of [I.Map(entries), I.OrderedMap(entries)]) {
    expect([...fromImmutable(map)]).toEqual([...map]);
  }
});

test('keys are converted, and so is what other containers hold', () => {
  const untouched = { n: [1] };
  const theirs = { untouched, a: [I.OrderedMap([[I.List([1]), new globalThis.Set([I.List()])]])] };
  const ours = { untouched, a: [Map([[List([1]), new globalThis.Set([List()])]])] };
  same(fromImmutable(theirs), ours);
  expect(fromImmutable(theirs).untouched).toBe(untouched);
  expect(fromImmutable(ours)).toBe(ours);
  expect(toImmutable(theirs)).toBe(theirs);
  expect(I.isList([...toImmutable(ours).a[0].get(I.List([1]))][0])).toBe(true);
  same(fromImmutable(List([I.List([List([I.Set([1])])])])), List([List([List([Set([1])])])]));
});

test('a Stack or Seq becomes a collection, unless it has no end', () => {
  same(
    fromImmutable([
      I.Stack([1, 2]),
      I.Range(0, 4).filter((n) => n % 2),
      I.Seq({ a: 1 }),
      I.Seq.Set([1]),
    ]),
    [List([1, 2]), List([1, 3]), Map({ a: 1 }), Set([1])],
  );
  expect(() => fromImmutable(I.Range(0, Infinity))).toThrow(LimitError);
});

test.each(RESERVED_KEYS)('%s is data', (key) => {
  const value = Map([[key, { [key]: true }]]);
  same(fromImmutable(toImmutable(value)), value);
});

test.each([
  [
    fromImmutable,
    I.Map([
      [[1], 'a'],
      [[1], 'b'],
    ]),
  ],
  [fromImmutable, I.Set([{}, {}])],
  [fromImmutable, I.Set([I.Map({ a: 1 }), I.OrderedMap({ a: 1 })])],
  [
    fromImmutable,
    I.Seq.Keyed([
      ['a', 1],
      ['a', 2],
    ]),
  ],
  [toImmutable, Set([new Date(5), 5])],
  [toImmutable, Set([Point(), Record({ x: 0, y: 0 })()])],
])('keys that would become one are an error (%#)', (convert, value) => {
  const error = thrownBy(() => convert({ at: value }));
  expect(error).toBeInstanceOf(PathError);
  expect(error.path).toEqual(['at']);
});

describe('records', () => {
  class Pet extends I.Record({ name: 'Rex', toys: I.List() }, 'Pet') {}

  test('theirs keep their name, defaults and type, and come back as their class', () => {
    const pet = fromImmutable(new Pet({ name: 'Tom', toys: I.List([1]) }));
    expect(`${pet}`).toBe('Pet { name: "Tom", toys: List [ 1 ] }');
    same(pet.delete('name').delete('toys'), fromImmutable(new Pet()));
    expect(toImmutable(pet)).toBeInstanceOf(Pet);
    expect(toImmutable(pet).toJS()).toEqual({ name: 'Tom', toys: [1] });
  });

  test('so do ours, and a struct is checked on the way back', () => {
    expect(
      toImmutable(Point({ x: 1 }))
        .delete('x')
        .toString(),
    ).toBe('Point { x: 0, y: 0 }');
    same(fromImmutable(toImmutable(task()).set('title', 'read')), task('read'));
    expect(thrownBy(() => fromImmutable([toImmutable(task()).set('title', 1)])).path).toEqual([
      0,
      'title',
    ]);
  });

  test('extras and open structs lose no key', () => {
    const Loose = struct('Loose', { a: t.number }, { unknownKeys: 'keep' });
    const values = [
      Loose.parse({ a: 1, b: 2 }),
      Loose.parse({ a: 1 }),
      openStruct({ c: 1 }),
      openStruct({ d: 1 }),
    ];
    const back = fromImmutable(toImmutable(values));
    same(back, values);
    expect(extras(back[0]).get('b')).toBe(2);
  });

  test('listed classes stand for each other', () => {
    class Old extends I.Record({ title: '', due: null, tags: I.Set(), note: undefined }) {}
    const options = { records: [[Old, Task]] };
    const old = toImmutable(task(), options);
    expect(old).toBeInstanceOf(Old);
    same(fromImmutable(old, options), task());
    expect(() => toImmutable(1, { records: [[Task, Old]] })).toThrow(TypeError);
    expect(() => toImmutable(1, { records: [[Old, Date]] })).toThrow(TypeError);
  });

  test.each([
    ['x', Point({ x: undefined }), undefined],
    ['y', Point(), { records: [[I.Record({ x: 0 }), Point]] }],
    ['__proto__', openStruct({ ['__proto__']: 1 }), undefined],
    ['_values', openStruct({ _values: 1 }), undefined],
    ['__ownerID', openStruct({ __ownerID: 1 }), undefined],
    ['hasOwnProperty', openStruct({ hasOwnProperty: 1 }), undefined],
  ])('a field that Immutable.js would drop is an error: %s', (field, record, options) => {
    const error = thrownBy(() => toImmutable(List([record]), options));
    expect(error).toBeInstanceOf(ValidationError);
    expect(error.path).toEqual([0, field]);
  });
});

describe.each(Object.entries({ ...HOLDERS, ...KEY_HOLDERS }))('limits, in a %s', (_, hold) => {
  test('shared parts are converted once', () => {
    const value = shared(hold, List([1]));
    expect(equals(fromImmutable(toImmutable(value)), value)).toBe(true);
  });

  test('1,000 levels work, and more are a LimitError', () => {
    const value = nested(999, hold, List());
    expect(equals(fromImmutable(toImmutable(value)), value)).toBe(true);
    expect(() => toImmutable([value])).toThrow(LimitError);
    expect(() => fromImmutable([toImmutable(value)])).toThrow(LimitError);
  });
});

test('a cycle is a LimitError', () => {
  expect(() => toImmutable(cyclic(HOLDERS.List))).toThrow(LimitError);
  expect(() => fromImmutable(cyclic((link) => I.List([link])))).toThrow(LimitError);
});
