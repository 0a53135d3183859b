import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { equals, Map as PMap } from '#core';
import { jsonKey, jsonLeaf } from '../../../core/test/arbitraries.js';
import { deepFreeze } from '../../../core/test/hostile.js';
import { assignTo } from '../index.js';

const entries = fc.uniqueArray(fc.tuple(jsonKey, jsonLeaf), { selector: ([key]) => key });

describe('assignTo', () => {
  test('copies just the listed keys that the source has, and keeps the prototype', () => {
    fc.assert(
      fc.property(entries, fc.array(jsonKey), (pairs, keys) => {
        const expected = Object.fromEntries(pairs.filter(([key]) => keys.includes(key)));
        for (const source of deepFreeze([Object.fromEntries(pairs), PMap(pairs)])) {
          const target = {};
          expect(assignTo(target, source, keys)).toBe(target);
          expect(equals(target, expected)).toBe(true);
          expect(Object.getPrototypeOf(target)).toBe(Object.prototype);
        }
      }),
    );
  });

  test('goes through setters', () => {
    const url = assignTo(new URL('https://example.com'), { hash: 'top', host: 'other' }, ['hash']);
    expect(url.href).toBe('https://example.com/#top');
  });

  test('keeps an object under __proto__ as data', () => {
    const target = assignTo(new Date(), JSON.parse('{"__proto__":{"admin":true}}'), ['__proto__']);
    expect(Object.getPrototypeOf(target)).toBe(Date.prototype);
    expect(Object.entries(target)).toEqual([['__proto__', { admin: true }]]);
  });

  test('refuses bad arguments before it writes, and a read-only property', () => {
    const target = {};
    for (const keys of [undefined, 'a', ['a', ['__proto__']]]) {
      expect(() => assignTo(target, { a: 1 }, keys)).toThrow(TypeError);
    }
    expect(() => assignTo(target, null, ['a'])).toThrow(TypeError);
    expect(target).toEqual({});
    expect(() => assignTo(Object.freeze({ a: 0 }), { a: 1 }, ['a'])).toThrow(TypeError);
  });

  test.each([
    ['size', new Map()],
    ['a', Object.freeze({ a: 0 })],
    ['__proto__', Object.freeze({})],
  ])('names the property %s that cannot be assigned', (key, target) => {
    expect(() => assignTo(target, { [key]: {} }, [key])).toThrow(
      new TypeError(`Expected a property that can be assigned at ${key}`),
    );
  });
});
