/** Every method that Immutable.js has too, with its ordered Map and Set as the oracle. */
import { deepStrictEqual } from 'node:assert';
import fc from 'fast-check';
import Immutable from 'immutable';
import { describe, expect, test } from 'vitest';
import { fromJS, List, Map, Record, Set } from '../index.js';

const item = fc.oneof(fc.integer({ min: -3, max: 30 }), fc.constantFrom('a', 'b', 'c"', ''));
const anyItem = fc.oneof(item, fc.constantFrom(null, undefined, false, Number.NaN));
const items = fc.array(anyItem, { maxLength: 40, size: 'max' });
const index = fc.integer({ min: -45, max: 45 });
const bound = fc.oneof(index, fc.constantFrom(undefined, Infinity, -Infinity));
const name = fc.constantFrom(...'abcdefghijklmnopqrstuvwxyz');
const oneOf = fc.constantFrom;

const passes = oneOf(
  (value) => value > 10,
  (value) => value,
  () => true,
  () => false,
);
const mapper = oneOf(
  (value) => value,
  (value, key) => `${value}${key}`,
  (value) => typeof value,
);
const byText = (a, b) => (`${a}` < `${b}` ? 1 : `${a}` > `${b}` ? -1 : 0);
const reducer = oneOf((sum, value, key) => `${sum}${value}${key}`);
const context = oneOf({ self: true });

/** Each row is a method, then an arbitrary for each argument. */
const shared = (key) => [
  ...['isEmpty', 'first', 'last', 'count', 'keys', 'values', 'entries', 'clear'].map((m) => [m]),
  ...['toArray', 'toJS', 'toJSON'].map((method) => [method]),
  ['first', item],
  ['last', item],
  ['has', key],
  ['get', key],
  ['get', key, item],
  ['delete', key],
  ['includes', anyItem],
  ...['forEach', 'filter', 'find', 'some', 'every', 'count'].map((m) => [m, passes, context]),
  ['find', passes, context, item],
  ['reduce', reducer],
  ['reduce', reducer, anyItem, context],
  ['sort', oneOf(byText)],
  ['sortBy', oneOf((value) => `${value}`.length)],
  ['sortBy', mapper, oneOf(byText)],
  ['sortBy', oneOf((value) => `${value}`.length), oneOf(null)],
  ...['toList', 'reverse', 'join', 'slice'].map((method) => [method]),
  ['join', oneOf('', ' - ')],
  ['slice', bound, bound],
  ...['filterNot', 'findLast', 'findKey', 'findEntry', 'skipWhile'].map((m) => [
    m,
    passes,
    context,
  ]),
  ...['findLast', 'findEntry'].map((method) => [method, passes, context, item]),
  // Immutable.js goes on past a falsy answer that is not `false`.
  [
    'takeWhile',
    oneOf(
      (value) => value !== 'a',
      (value) => !(value > 10),
    ),
    context,
  ],
  ...['take', 'skip'].map((method) => [method, index]),
  ...['takeLast', 'skipLast'].map((method) => [method, fc.integer({ min: 1, max: 45 })]),
  ...['minBy', 'maxBy'].flatMap((method) => [
    [method, oneOf((value) => `${value}`.length)],
    [method, oneOf(String), oneOf(byText)],
  ]),
];

const updates = (key) => [
  ['update', oneOf((collection) => collection.size)],
  ['update', key, oneOf(String)],
  ['update', key, item, oneOf(String, (value) => value)],
];

const suites = {
  List: [
    items.map((items) => [List(items), Immutable.List(items)]),
    ...shared(index),
    ['map', mapper, context],
    ['flatMap', oneOf((value, at) => (at % 3 ? [value, [at]] : []))],
    ...['pop', 'shift', 'splice', 'toString'].map((m) => [m]),
    ['push', anyItem, anyItem],
    ['unshift', anyItem, anyItem],
    ['insert', index, anyItem],
    ['splice', bound],
    ['splice', index, bound],
    ['splice', index, bound, item, item],
    ['concat', items, anyItem, oneOf('text', { a: 1 }, new globalThis.Set([1, 2]))],
    ['indexOf', anyItem],
    ['lastIndexOf', anyItem],
    ['findIndex', passes, context],
    ['findLastIndex', passes, context],
    ['zip', items],
    ['zip', items, items],
  ],
  Map: [
    fc
      .array(fc.tuple(name, anyItem), { maxLength: 40, size: 'max' })
      .map((entries) => [Map(entries), Immutable.OrderedMap(entries)]),
    ...shared(name),
    ...updates(name),
    ['map', mapper, context],
    ['set', name, anyItem],
    ['deleteAll', fc.array(name)],
    ['toObject'],
    ['mapKeys', oneOf((key, value) => `${key}${value}`), context],
    ['mapEntries', oneOf(([key, value], at) => [at, `${key}${value}`]), context],
    ['mapEntries', oneOf(([key, value]) => (typeof value === 'string' ? undefined : [key, 1]))],
    ['mapEntries', oneOf(([key, value]) => value && [key, 1])],
  ],
  Set: [
    items.map((items) => [Set(items), Immutable.OrderedSet(items)]),
    ...shared(anyItem),
    ['add', anyItem],
    ['union', items, items],
    ['union', oneOf('text'), items.filter((items) => items.length > 0)],
    ...['union', 'intersect', 'subtract'].map((method) => [method]),
    ['intersect', items, items],
    ['subtract', items, items],
    ['isSubset', items],
    ['isSuperset', fc.array(item, { maxLength: 2 })],
  ],
};

/** What a call gives, and what its callbacks are given. */
function observe(collection, method, args) {
  const calls = [];
  const watched = args.map((arg) => {
    if (typeof arg !== 'function' || arg === byText) return arg;
    return function (...given) {
      const seen = given.map((value) => (value === collection ? 'the collection' : value));
      calls.push(args.some((other) => other?.self) ? [this, ...seen] : seen);
      return arg(...given);
    };
  });
  const result = collection[method](...watched);
  const iterable = typeof result === 'object' && result?.[Symbol.iterator];
  return { result: iterable ? [...result] : result, calls };
}

describe.each(Object.entries(suites))('%s', (_, [pair, ...rows]) => {
  test.each(rows.map(([method, ...args]) => [method, args.length, args]))(
    '%s with %i arguments',
    (method, _, args) => {
      const property = fc.property(pair, fc.tuple(...args), ([ours, theirs], args) => {
        const actual = observe(ours, method, args);
        const expected = observe(theirs, method, args);
        deepStrictEqual(actual.result, expected.result);
        // Immutable.js is lazy inside these, and passes a Seq or calls back more than once.
        if (
          !/^(flatMap|mapKeys|mapEntries|count|sortBy|m..By|findLast.*|takeWhile|update)$/.test(
            method,
          )
        ) {
          deepStrictEqual(actual.calls, expected.calls);
        }
      });
      fc.assert(property, { numRuns: 25 });
    },
  );
});

test.each(['List', 'Set', 'Map'])('%s: min, max, toSet and sort(null) agree on numbers', (kind) => {
  const property = fc.property(fc.array(fc.integer()), (numbers) => {
    const run = (library) => {
      const all = library[kind](kind === 'Map' ? numbers.entries() : numbers);
      const backwards = (a, b) => b - a;
      const sorted = [all.sort(null), all.toSet().sort()].map((some) => [...some.values()]);
      return [all.min(), all.max(), all.min(backwards), all.max(backwards), sorted];
    };
    deepStrictEqual(run({ List, Set, Map }), run(Immutable));
  });
  fc.assert(property);
});

test.each([undefined, 0, 1, 2, true, false])('flatten(%s) agrees', (depth) => {
  const run = ({ List, Map, Set, Record }) =>
    List([1, List([2, List([List([3]), [4]])]), Map({ a: Set([5]) }), Record({ b: 6 })()])
      .flatten(depth)
      .toJS();
  expect(run({ List, Map, Set, Record })).toEqual(run(Immutable));
});

test('the factories take what Immutable.js takes, where no data is lost or made up', () => {
  const run = ({ List, Map, Set }) =>
    [Map([null, ['a', 1], false]), List({ length: 1, 0: 'a' }), Set({ length: 0 })].map((c) =>
      c.toJS(),
    );
  expect(run({ List, Map, Set })).toEqual(run(Immutable));
  expect(() => List({ length: 2, name: 'a table' })).toThrow(TypeError);
  expect(() => Map([null, 'ab'])).toThrow('at index 1');
});

test('List.set and List.update agree within range', () => {
  const property = fc.property(items, fc.nat(), anyItem, (items, place, value) => {
    const at = (place % (items.length * 2 + 1)) - items.length;
    const run = (list) => [[...list.set(at, value)], [...list.update(at, 'none', String)]];
    deepStrictEqual(run(List(items)), run(Immutable.List(items)));
  });
  fc.assert(property);
});

test('Set.map gives the same members, and sort the same default order', () => {
  const property = fc.property(fc.array(fc.integer()), (numbers) => {
    const run = (set) => [...set.map((value) => value % 7).sort()].map((value) => value + 0);
    deepStrictEqual(run(Set(numbers)), run(Immutable.Set(numbers)));
  });
  fc.assert(property);
});

test('fromJS, toJS and JSON agree on JSON data', () => {
  const { json } = fc.letrec((tie) => ({
    json: fc.oneof({ maxDepth: 4 }, item, fc.array(tie('json')), fc.dictionary(name, tie('json'))),
  }));
  const property = fc.property(fc.array(json), (data) => {
    expect(fromJS(data).toJS()).toEqual(Immutable.fromJS(data).toJS());
    expect(JSON.stringify(fromJS(data))).toBe(JSON.stringify(data));
  });
  fc.assert(property, { numRuns: 30 });
});

test.each([
  ['getIn', ['a', 'list', -1, 'b']],
  ['getIn', ['a', 'none', 0], 'notSet'],
  ['hasIn', ['a', 'list', 0]],
  ['hasIn', ['a', 'list', 2]],
  ['setIn', ['a', 'list', 1, 'b'], 5],
  ['setIn', ['a', 'new', 'deep'], 5],
  ['updateIn', ['a', 'list', 0], (value) => value + 1],
  ['updateIn', ['a', 'count'], 10, (value) => value + 1],
  ['deleteIn', ['a', 'list', 0]],
  ['deleteIn', ['a', 'none', 'deep']],
])('%s(%j) agrees on a Map, a List and a Record', (method, path, ...args) => {
  const data = { list: [1, { b: 2 }] };
  const run = ({ fromJS, Record }) =>
    [
      fromJS({ a: data })[method](path, ...args),
      fromJS([data])[method]([0, ...path.slice(1)], ...args),
      Record({ a: fromJS(data) })()[method](path, ...args),
    ].map((result) => result?.toJS?.() ?? result);
  expect(run({ fromJS, Record })).toEqual(run(Immutable));
});

test.each([
  ['get', 'b'],
  ['get', 'none', 'notSet'],
  ['has', 'a'],
  ['has', 'none'],
  ['set', 'b', 5],
  ['update', 'a', (value) => value + 1],
  ['delete', 'a'],
  ['toObject'],
  ['toJSON'],
  ['toJS'],
  ['toString'],
])('Record.%s agrees', (method, ...args) => {
  const run = (define) => {
    const result = define({ a: 1, b: 'two' }, 'Pair')({ a: 3 })[method](...args);
    return result?.toJS?.() ?? result;
  };
  expect(run(Record)).toEqual(run(Immutable.Record));
});

test('toString agrees', () => {
  const run = ({ List, Map, Set }) =>
    `${List([Map({ a: Set(['b']), c: null }), Map(), Set(), List(), Map([[List([1]), 2]])])}`;
  expect(run({ List, Map, Set })).toBe(run(Immutable));
});
