import { createRequire } from 'node:module';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { equals, fromJS, getIn, LimitError, PathError, Map as PMap, Record, toJS } from '#core';
import { allPaths, json } from '../../../core/test/arbitraries.js';
import {
  cyclic,
  deepFreeze,
  HOLDERS,
  nested,
  shared,
  thrownBy,
} from '../../../core/test/hostile.js';
import { flattenPaths, unflattenPaths } from '../index.js';

const survives = (data) => equals(unflattenPaths(deepFreeze(flattenPaths(deepFreeze(data)))), data);
const form = (query) => unflattenPaths(new URLSearchParams(query));

describe('the round trip', () => {
  test('holds for any JSON data, with any keys', () => {
    const key = fc.string({ unit: fc.constantFrom(...'.[]"\'\\0-1 \n\ud800'), maxLength: 4 });
    const awkward = fc.dictionary(key, fc.dictionary(key, json, { maxKeys: 2 }), { maxKeys: 3 });
    fc.assert(fc.property(fc.oneof(json, awkward, fc.jsonValue()), survives), { numRuns: 1000 });
  });

  test('holds in any order of entries', () => {
    fc.assert(
      fc.property(json, (data) =>
        equals(unflattenPaths(Object.entries(flattenPaths(data)).reverse()), data),
      ),
    );
  });

  test('holds for odd roots, 1,000 levels, 50,000 items and real payloads', () => {
    const events = createRequire(import.meta.url)('@octokit/webhooks-examples').slice(0, 5);
    const large = [nested(1000), nested(1000, HOLDERS.object), [...Array(50_000).keys()], events];
    for (const data of [null, '', {}, [], [[]], { '': {} }, { 'a[]': [] }, ...large]) {
      expect(survives(data)).toBe(true);
    }
  });
});

describe('flattenPaths', () => {
  test('has one path for each leaf, the same on plain data and on its fromJS', () => {
    fc.assert(
      fc.property(json, (value) => {
        const data = { value };
        const leaves = allPaths(data).filter((keys) => allPaths(getIn(data, keys)).length === 1);
        const flat = flattenPaths(data);
        expect(Object.keys(flat).map((text) => getIn(data, text))).toEqual(Object.values(flat));
        expect(Object.values(flat)).toEqual(leaves.map((keys) => getIn(data, keys)));
        expect(equals(toJS(flattenPaths(fromJS(data))), flat)).toBe(true);
      }),
    );
  });

  test('opens Records and Maps, but not Sets or dates', () => {
    const [set, date] = [new Set([1]), new Date(0)];
    const data = Record({ m: new Map([[0, [date]]]), set })();
    expect(flattenPaths(data)).toEqual({ 'm.0[0]': date, set });
  });

  test('refuses keys that text would lose', () => {
    for (const keys of [[7, '7'], [[1]], [Symbol('s')]]) {
      const error = thrownBy(() => flattenPaths({ m: PMap(keys.map((key, n) => [key, [n]])) }));
      expect(error).toBeInstanceOf(PathError);
      expect(error.path).toEqual(['m', keys.at(-1)]);
    }
  });

  test('has limits', () => {
    const longPaths = { ['k'.repeat(1e6)]: Array(1000).fill(0) };
    for (const data of [shared(), cyclic(), nested(1001), longPaths]) {
      expect(thrownBy(() => flattenPaths(data))).toBeInstanceOf(LimitError);
    }
    expect(flattenPaths([1, 2], { maxNodes: 3 })).toEqual({ '[0]': 1, '[1]': 2 });
    expect(() => flattenPaths([1, 2], { maxNodes: 2 })).toThrow(LimitError);
    expect(() => flattenPaths(1, { maxNodes: -1 })).toThrow(RangeError);
  });
});

describe('unflattenPaths', () => {
  test.each([
    ['', {}],
    ['Jobs[clearance]=top', { Jobs: { clearance: 'top' } }],
    ['tags[]=a', { tags: ['a'] }],
    ['t=a&t=b&t[]=c&t=d', { t: ['a', 'b', 'c', 'd'] }],
    ['r[1].x=b&r[0][x]=a', { r: [{ x: 'a' }, { x: 'b' }] }],
    ['a[0]=x&a[2]=y', { a: { 0: 'x', 2: 'y' } }],
    ['a[4000000000]=x&a[4294967294]=y', { a: { 4000000000: 'x', 4294967294: 'y' } }],
    ['a[1000]=x', { a: { 1000: 'x' } }],
    ['a[-1]=x', { a: { '-1': 'x' } }],
    ['a[0]=x&a[length]=9', { a: { 0: 'x', length: '9' } }],
    ['a.0=x', { a: { 0: 'x' } }],
    ['__proto__[x]=1', JSON.parse('{"__proto__":{"x":"1"}}')],
    ['constructor[prototype][x]=1', { constructor: { prototype: { x: '1' } } }],
  ])('reads %j', (query, expected) => {
    expect(equals(form(query), expected)).toBe(true);
    expect({}.x).toBeUndefined();
  });

  test.each(['a=1&a[b]=2', 'a[b]=2&a=1', 'a[]=1&a[0]=2', 'a[0]=1&a[]=2'])('refuses %j', (query) => {
    const error = thrownBy(() => form(query));
    expect(error).toBeInstanceOf(PathError);
    expect(error.path).toEqual(['a']);
  });

  test('reads FormData with its files, Maps, iterators and parsed query strings', () => {
    const data = new FormData();
    data.append('user[files][]', new Blob(['x']));
    expect(unflattenPaths(data).user.files[0]).toBe(data.get('user[files][]'));
    for (const flat of [PMap({ 'a.b': 1 }), new Map([['a.b', 1]]).entries()]) {
      expect(unflattenPaths(flat)).toEqual({ a: { b: 1 } });
    }
    expect(unflattenPaths({ 'a[]': [1, 2], 'b[]': [] })).toEqual({ a: [1, 2], b: [] });
  });

  test('never writes into a value', () => {
    expect(
      unflattenPaths(
        deepFreeze([
          ['a', [1]],
          ['a', 2],
        ]),
      ),
    ).toEqual({ a: [[1], 2] });
    expect(() => unflattenPaths({ a: {}, 'a.b': 1 })).toThrow(PathError);
  });

  test('refuses bad input', () => {
    for (const flat of [null, 'a=1', [[1, 2]], [1]]) {
      expect(() => unflattenPaths(flat)).toThrow(TypeError);
    }
    for (const query of ['a[=1', 'a[][b]=1']) expect(() => form(query)).toThrow(PathError);
    for (const last of ['[0]', '[]']) {
      expect(() => form(`${'[0]'.repeat(1000)}${last}=1`)).toThrow(LimitError);
    }
  });
});
