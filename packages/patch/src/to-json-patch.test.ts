import fc from 'fast-check';
import jsonPatch from 'fast-json-patch';
import Immutable from 'immutable';
import { expect, test } from 'vitest';
import { equals, List, Map as PMap, Set as PSet, Record } from '#core';
import { Box, Entity } from '../../core/test/registered.js';
import { struct, t } from '../../struct/src/index.js';
import { applyPatch, diff, PatchError, toJSONPatch } from './index.js';

const Point = Record({ a: 1, b: undefined }, 'Point');
const User = struct('User', {
  a: t.optional(t.unknown),
  b: t.optional(t.unknown, 'default'),
  secret: t.transient(t.unknown),
  tags: t.optional(t.set(t.string), []),
});

const isSet = (value) => value instanceof Set || PSet.isSet(value) || Immutable.isSet(value);

/** The engine's JSON, where native collections count as ours do. */
function json(root) {
  const replacer = (_, value) =>
    value instanceof Map
      ? Object.fromEntries(value)
      : value instanceof Set
        ? [...value]
        : value instanceof Box
          ? value.open()
          : value;
  return JSON.parse(JSON.stringify(root, replacer));
}

/** `document`, with the arrays that stand for the Sets of `model` in one order. */
function sortedLike(model, document) {
  if (typeof document !== 'object' || document === null) return document;
  if (isSet(model)) return document.map(unordered).sort();
  const childOf = (key) =>
    model instanceof Map || PMap.isMap(model)
      ? (model.get(key) ?? model.get(+key))
      : List.isList(model)
        ? model.get(key)
        : model?.[key];
  const entries = Object.entries(document).map(([key, child]) => [
    key,
    sortedLike(childOf(key), child),
  ]);
  return Array.isArray(document) ? entries.map(([, child]) => child) : Object.fromEntries(entries);
}

function unordered(node) {
  if (typeof node !== 'object' || node === null) return JSON.stringify(node);
  const parts = Object.entries(node).map(
    ([key, child]) => (Array.isArray(node) ? '' : key) + unordered(child),
  );
  return `${Array.isArray(node)}(${parts.sort()})`;
}

function sentTo(document, patch) {
  const wire = JSON.parse(JSON.stringify(patch));
  expect(wire).toEqual(patch);
  return jsonPatch.applyPatch(json(document), wire, true).newDocument;
}

const leaf = fc.constantFrom(
  0,
  1,
  'x',
  null,
  undefined,
  Number.NaN,
  new Date(5),
  new Date(6),
  new Box('id'),
  String,
);
const named = (items) => items.map((item, index) => [['a', 'b/~', 7][index], item]);
const BUILDERS = [
  (items) => items,
  List,
  PSet,
  Immutable.Set,
  (items) => new Set(items),
  (items) => Object.fromEntries(named(items)),
  (items) => new Map(named(items)),
  (items) => PMap(named(items)),
  (items) => new Entity(Object.fromEntries(named(items))),
  ([a, b]) => Point({ a, b }),
  ([a, b, secret]) => new User({ a, b, secret }),
];

/** Two values that mostly have the same kinds in the same places, so that a patch goes deep. */
function pairOfDepth(depth) {
  const leaves = fc.tuple(leaf, leaf);
  if (depth === 0) return leaves;
  const builder = fc.constantFrom(...BUILDERS);
  const child = fc.tuple(pairOfDepth(depth - 1), fc.nat(7));
  const containers = fc
    .tuple(builder, builder, fc.nat(7), fc.array(child, { maxLength: 3 }))
    .map(([build, other, roll, children]) => [
      build(children.filter(([, fate]) => fate !== 0).map(([[a]]) => a)),
      (roll ? build : other)(
        children.filter(([, fate]) => fate !== 1).map(([[a, b], fate]) => (fate === 2 ? a : b)),
      ),
    ]);
  return fc.oneof(leaves, { arbitrary: containers, weight: 4 });
}

test('given the document, fast-json-patch turns the JSON of a into that of b', () => {
  fc.assert(
    fc.property(pairOfDepth(3), (pair) => {
      const [a, b] = pair.map((value) => ({ value }));
      const result = sentTo(a, toJSONPatch(diff(a, b), a));
      expect(sortedLike(b, result)).toEqual(sortedLike(b, json(b)));
    }),
    { numRuns: 3000 },
  );
});

test('without the document, an entry that was or becomes undefined is added or removed', () => {
  expect(toJSONPatch(diff({ a: undefined }, { a: 1 }))).toEqual([
    { op: 'add', path: '/a', value: 1 },
  ]);
  expect(toJSONPatch(diff({ a: 1 }, { a: undefined }))).toEqual([{ op: 'remove', path: '/a' }]);
  expect(() => toJSONPatch(diff([1], [undefined]))).toThrow(/pass the document/);
  expect(() => toJSONPatch([{ op: 'replace', path: '/0', value: undefined }])).toThrow(PatchError);
});

test.each([PSet, (items) => new Set(items)])("a Set's member goes by its index (%#)", (make) => {
  const [a, b] = [make([1, 7, [2]]), make([7, [2], 9])];
  expect(toJSONPatch(diff(a, b), a)).toEqual([
    { op: 'remove', path: '/0' },
    { op: 'add', path: '/2', value: 9 },
  ]);
});

test('a transient field is never sent', () => {
  const a = [new User({ secret: { token: 1 } })];
  const b = [new User({ secret: { token: 2 } }), new User({ secret: 3 })];
  expect(toJSONPatch(diff(a, b), a)).toEqual([
    { op: 'add', path: '/1', value: { b: 'default', tags: [] } },
  ]);
});

class Account extends Entity {
  toJSON() {
    return { shown: [this.a] };
  }
}
class Terse extends Point {
  toJSON() {
    return [this.b];
  }
}

test.each([Account, Terse])('a toJSON says what is sent (%#)', (Class) => {
  const [a, b] = [1, 2].map((n) => [new Class({ a: n, b: n + 2 })]);
  for (const before of [a, []])
    expect(sentTo(before, toJSONPatch(diff(before, b), before))).toEqual(json(b));
});

test('a key that stands for data needs the document, since applyPatch could not find it by text', () => {
  const a = PMap([[new Box('id'), 1]]);
  const patch = diff(a, a.set(new Box('id'), 2));
  expect(() => toJSONPatch(patch)).toThrow(PatchError);
  expect(toJSONPatch(patch, a)).toEqual([{ op: 'replace', path: '/id', value: 2 }]);
});

const DOCUMENT = {
  list: [undefined, 1, { n: 2 }],
  set: PSet(['p', 'q']),
  user: new User({ b: 5, secret: 's' }),
  none: undefined,
};

test.each([
  [{ op: 'move', from: '/list/2', path: '/list/0' }, 'move'],
  [{ op: 'copy', from: '/set', path: '/none' }, 'copy'],
  [{ op: 'test', path: '/set/q', value: 'q' }, 'test'],
  [{ op: 'test', path: ['list', 0], value: undefined }, 'test'],
  [{ op: 'move', from: '/list/0', path: '/user/a' }, 'remove'],
  [{ op: 'move', from: '/none', path: '/list/-' }, 'add'],
  [{ op: 'copy', from: '/user/secret', path: '/shown' }, 'add'],
  [{ op: 'move', from: '/set/p', path: '/list/1' }, 'add remove'],
  [{ op: 'remove', path: '/user/b' }, 'remove add'],
  [{ op: 'replace', path: '/user/tags', value: ['a', 'a'] }, 'replace remove'],
])('%j fits the JSON as %s', (operation, ops) => {
  const patch = toJSONPatch([operation], DOCUMENT);
  expect(patch.map(({ op }) => op).join(' ')).toBe(ops);
  expect(sentTo(DOCUMENT, patch)).toEqual(json(applyPatch(DOCUMENT, [operation])));
});

test('a patch that does not fit the document, or JSON, is a PatchError', () => {
  expect(() => toJSONPatch([{ op: 'remove', path: '/b' }], { a: 1 })).toThrow(PatchError);
  expect(() => toJSONPatch(diff({}, undefined), {})).toThrow(PatchError);
  expect(() => toJSONPatch(diff(PMap(), PMap([[[1], 1]])), PMap())).toThrow(PatchError);
});

test('it can still be handed to map', () => {
  expect([diff({}, { a: 1 })].map(toJSONPatch)).toEqual([[{ op: 'add', path: '/a', value: 1 }]]);
});

test.each([
  [
    'a changed value',
    [
      [[1], 'a'],
      [[2], 'b'],
    ],
    [
      [[1], 'a'],
      [[2], 'c'],
    ],
  ],
  [
    'a lost key',
    [
      [{ id: 1 }, 0],
      [{ id: 2 }, 0],
    ],
    [[{ id: 2 }, 0]],
  ],
  [
    'keys that are equal',
    [
      [[1], 'a'],
      [[1], 'b'],
    ],
    [[[1], 'b']],
  ],
])('the diff of native collections with object keys applies to a copy: %s', (_, before, after) => {
  for (const make of [(entries) => new Map(entries), (entries) => new Set(entries)]) {
    const [a, b] = [make(before), make(after)];
    expect(equals(applyPatch(structuredClone(a), diff(a, b)), b)).toBe(true);
  }
});

test('a patch reaches inside the value of an object key of a copy, even a cyclic key', () => {
  const key = { id: 1 };
  key.self = key;
  const blank = { id: 2 };
  const [a, b] = [1, 2].map(
    (n) =>
      new Map([
        [key, { n }],
        [blank, n > 1 ? n : undefined],
        [[], 0],
      ]),
  );
  expect(equals(applyPatch(structuredClone(a), diff(a, b)), b)).toBe(true);
});
