import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { appendIn, equals, List, Map as PMap, Record, ValidationError } from '#core';
import { cyclic, thrownBy } from '../../core/test/hostile.js';
import { applyPatch, diff, reconcile, toJSONPatch } from '../../patch/src/index.js';
import { extras, getAs, openStruct, struct, structFrom, t } from './index.js';

const boxOf = (field) => struct('Box', { value: field });

describe("another struct's value", () => {
  const Price = struct('Price', {
    cents: t.convert(t.number, (euros) => Number(euros) * 100),
    code: z.string().transform((code) => `#${code}`),
  });
  const price = Price.parse({ cents: 2, code: 'a' });

  test('is not converted again by a field that the two share', () => {
    class Sale extends Price {}
    const Offer = struct('Offer', { note: t.optional(t.string, ''), ...Price.shape });
    for (const made of [Sale.parse(price), new Sale(price), Offer.parse(price)]) {
      expect([made.cents, made.code]).toEqual([200, '#a']);
    }
  });

  test('is raw input to any other field', () => {
    const row = structFrom('Row', ['cents', 'code']).of('2', 'a');
    expect(equals(Price.parse(row), price)).toBe(true);
    expect(struct('Other', { cents: t.string }).safeParse(price).success).toBe(false);
  });

  test('keeps its type in a union, as a default and in getAs too', () => {
    const [Cat, Dog] = ['Cat', 'Dog'].map((name) => struct(name, { name: t.string }));
    const pet = t.union(Cat, Dog);
    const dog = Dog.of('Rex');
    expect(boxOf(t.optional(pet, dog)).of().value).toBe(dog);
    expect(getAs({ dog }, 'dog', pet)).toBe(dog);
    expect(getAs({ dog }, 'dog', Cat)).toBeInstanceOf(Cat);
  });

  test('fits a structFrom type that counts as the same', () => {
    const Box = boxOf(structFrom('Row', ['a', 'b']));
    expect(Box.of(structFrom('Row', ['b', 'a']).of(2, 1)).value.toObject()).toEqual({ a: 1, b: 2 });
    expect(() => Box.of(structFrom('Line', ['a', 'b']).of(1, 2))).toThrow(ValidationError);
  });
});

test('a write that only reorders a set or map is a change', () => {
  const box = boxOf(t.list(t.map(t.set(t.string)))).of([{ a: ['x', 'y'], b: [] }]);
  const written = (value) => JSON.stringify(box.set('value', value).value);
  expect(written([{ a: ['y', 'x'], b: [] }])).toBe('[{"a":["y","x"],"b":[]}]');
  expect(written([{ b: [], a: ['x', 'y'] }])).toBe('[{"b":[],"a":["x","y"]}]');
  expect(box.set('value', [{ a: ['x', 'y'], b: [] }])).toBe(box);
});

describe("a number as a Map's key", () => {
  const codes = PMap([
    [200, 'ok'],
    ['x', 'odd'],
    [404, 'gone'],
  ]);

  test('keeps its place in a map', () => {
    expect([...boxOf(t.map(t.string)).of(codes).value.keys()]).toEqual(['200', 'x', '404']);
  });

  test('names a field or an extra, but only once', () => {
    const Codes = struct('Codes', { 200: t.optional(t.string) }, { unknownKeys: 'keep' });
    const parsed = Codes.parse(codes);
    expect([parsed[200], extras(parsed).toObject()]).toEqual(['ok', { x: 'odd', 404: 'gone' }]);
    for (const key of ['200', '404']) {
      expect(Codes.safeParse(codes.set(key, 'again')).error.path).toEqual([key]);
    }
  });
});

test('an open struct takes a number for its text, and refuses a symbol', () => {
  const open = openStruct().set(7, 'a');
  expect([open.get(7), open.set(7, 'a') === open, open.delete(7).has('7')]).toEqual([
    'a',
    true,
    false,
  ]);
  expect(() => openStruct({ [Symbol('key')]: 1 })).toThrow(ValidationError);
});

describe('a union', () => {
  test('checks only the new items, if just one option stores that kind', () => {
    const seen = vi.fn(() => true);
    const item = t.check(t.integer, seen);
    const box = boxOf(t.union(t.string, t.map(item), t.list(item))).of(Array(1000).fill(1));
    seen.mockClear();
    appendIn(box, 'value', 2);
    expect(seen).toHaveBeenCalledOnce();
  });

  test.each([
    t.list(t.string),
    t.lazy(() => t.list(t.string)),
    z.custom((list) => List.isList(list) && list.size < 200),
  ])("never lets one option's items vouch for another's", (texts) => {
    const box = boxOf(t.union(t.list(t.integer), texts)).of(List(Array(199).fill('a')));
    expect(() => appendIn(box, 'value', 1)).toThrow(ValidationError);
  });

  test('tells why a value of the right kind was refused', () => {
    const Box = boxOf(
      t.union(
        t.check(t.string, (text) => text !== '', 'is empty'),
        t.number,
      ),
    );
    expect(['', true].map((value) => thrownBy(() => Box.of(value)).issues[0].message)).toEqual([
      'is empty',
      'expected string or number, got boolean',
    ]);
  });
});

describe('a Standard Schema', () => {
  test.each([
    ['zod', z.string().transform((text) => JSON.parse(text))],
    ['valibot', v.pipe(v.string(), v.transform(JSON.parse))],
  ])('of %s that throws on the data gives an issue', (_, schema) => {
    expect(boxOf(schema).parse({ value: '[1]' }).value).toEqual([1]);
    expect(boxOf(schema).safeParse({ value: '{' }).error.issues).toEqual([
      { path: ['value'], message: expect.stringMatching(/^refused by its schema: .*JSON/) },
    ]);
  });

  test('gets the sets and records that a merge was given', () => {
    const point = Record({ x: 0 })();
    const Box = boxOf(z.object({ ids: z.set(z.number()), points: z.array(z.any()) }).optional());
    const { value } = Box.of().mergeDeep({ value: { ids: new Set([1]), points: [point] } });
    expect(value.ids).toEqual(new Set([1]));
    expect(value.points[0]).toBe(point);
  });

  test('that refuses its own output does not stop reconcile', () => {
    const Post = struct('Post', { id: t.integer, tags: z.string().transform((s) => s.split(',')) });
    const [old, next] = [1, 2].map((id) => Post.parse({ id, tags: 'a,b' }));
    expect(reconcile(old, next).tags).toBe(old.tags);
    expect(() => old.set('tags', ['c'])).toThrow(ValidationError);
  });
});

describe('a wire patch', () => {
  const User = struct('User', {
    nick: t.optional(t.string),
    cache: t.transient(t.optional(t.unknown)),
  });

  test('adds and removes an optional field, as it would in JSON', () => {
    const [without, named] = [User.of(), User.of('A')];
    expect(toJSONPatch(diff(without, named))).toEqual([{ op: 'add', path: '/nick', value: 'A' }]);
    const patch = toJSONPatch(diff(named, without));
    expect(patch).toEqual([{ op: 'remove', path: '/nick' }]);
    expect(equals(applyPatch(named, patch), without)).toBe(true);
  });

  test('does not look into the transient fields of its values', () => {
    const patch = toJSONPatch([{ op: 'add', path: [0], value: User.of('A', cyclic()) }]);
    expect(patch).toStrictEqual([{ op: 'add', path: '/0', value: { nick: 'A' } }]);
  });
});
