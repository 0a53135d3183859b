import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import Immutable from 'immutable';
import { describe, expect, test } from 'vitest';
import { anyValue, equalPair, json, valuesWithRepeats } from '../../test/arbitraries.js';
import { deepFreeze, RESERVED_KEYS } from '../../test/hostile.js';
import { equals, fromJS, hash, List, Map as PMap, Set as PSet, Record } from '../index.js';

function expectEqual(a, b) {
  expect([equals(a, b), equals(b, a), equals([a], [b])]).toEqual([true, true, true]);
  expect(hash(a)).toBe(hash(b));
}

function expectUnequal(a, b) {
  expect([equals(a, b), equals(b, a), equals([a], [b])]).toEqual([false, false, false]);
}

const bare = (fields) => Object.assign(Object.create(null), fields);
const bytes = (...values) => Uint8Array.from(values).buffer;
const mapOf = (...entries) => new Map(entries);
const Point = Record({ x: 0, y: 0 }, 'Point');
const key = Symbol('key');

class Secret {
  #value;
  constructor(value) {
    this.#value = value;
  }
  valueOf() {
    return this.#value;
  }
}

const caseless = {
  equals(other) {
    return this.text.toLowerCase() === other.text?.toLowerCase();
  },
  hashCode() {
    return this.text.length;
  },
};
class Caseless {
  constructor(text) {
    this.text = text;
  }
}
Object.assign(Caseless.prototype, caseless);

describe('equal, and hashed alike', () => {
  test.each([
    ['NaN', Number.NaN, Number.NaN],
    ['both zeros', 0, -0],
    ['bigints', 2n ** 70n, 2n ** 70n],
    ['a hole and undefined', Array(1), [undefined]],
    ['objects in another order', { a: 1, b: [2] }, { b: [2], a: 1 }],
    ['objects without a prototype', bare({ a: 1 }), bare({ a: 1 })],
    ['an object with a prototype and one without', { a: 1 }, bare({ a: 1 })],
    ['symbol keys', { [key]: [1] }, { [key]: [1] }],
    ['hidden properties', Object.defineProperties({}, { a: { value: 1 }, [key]: {} }), {}],
    ['native Maps in another order', mapOf([1, 2], [[3], 4]), mapOf([[3], 4], [1, 2])],
    ['native Maps with equal keys', mapOf([[1], 1], [[1], 2]), mapOf([[1], 2], [[1], 1])],
    ['native Sets in another order', new Set([1, [2], [2]]), new Set([[2], [2], 1])],
    ['Maps in another order', PMap({ a: 1, b: [2] }), PMap({ b: [2], a: 1 })],
    ['Sets in another order', PSet([1, [2]]), PSet([[2], 1])],
    ['Lists with other histories', List([0, 1, 2]).shift(), List([1]).push(2)],
    ['Records', Point({ x: [1] }), Point({ x: [1], y: 0 })],
    ['dates', new Date(5), new Date(5)],
    ['invalid dates', new Date(Number.NaN), new Date(Number.NaN)],
    ['regular expressions', /a/gi, /a/gi],
    ['URLs', new URL('https://example.com'), new URL('https://example.com/')],
    ['search parameters', new URLSearchParams('a=1'), new URLSearchParams({ a: '1' })],
    ['a typed array and a window', Int16Array.of(2), Int16Array.of(1, 2).subarray(1)],
    ['floats', Float32Array.of(Number.NaN, 0), Float32Array.of(Number.NaN, -0)],
    ['bigint arrays', BigInt64Array.of(1n), BigInt64Array.of(1n)],
    ['Buffers', Buffer.from('ab'), Buffer.from('ab')],
    ['ArrayBuffers', bytes(1, 2), bytes(1, 2)],
    ['DataViews', new DataView(bytes(9, 1), 1), new DataView(bytes(1))],
    ['value objects', new Caseless('a'), new Caseless('A')],
    ['plain value objects', { ...caseless, text: 'a' }, { ...caseless, text: 'A' }],
    ['a plain value object and an instance', { ...caseless, text: 'a' }, new Caseless('A')],
    ['Immutable.js collections', Immutable.fromJS({ a: [1] }), Immutable.fromJS({ a: [1] })],
    [
      'ours inside Immutable.js',
      Immutable.List([PMap({ a: 1 })]),
      Immutable.List([PMap({ a: 1 })]),
    ],
  ])('%s', (_, a, b) => expectEqual(a, b));

  test.each(RESERVED_KEYS)('objects with the key %s', (name) => {
    for (const text of ['1', 'true', '{}']) {
      const make = () => JSON.parse(`{"${name}":${text}}`);
      expectEqual(make(), make());
      expectUnequal(make(), JSON.parse(`{"${name}":2}`));
      expectUnequal(make(), { other: 1 });
    }
  });

  test.each([
    ['({ a: [1, { b: 2 }] })', '({ a: [1, { b: 3 }] })'],
    ['new Map([[[1], 2]])', 'new Map([[[1], 3]])'],
    ['new Set([{ a: 1 }])', 'new Set([{ a: 2 }])'],
    ['new Date(5)', 'new Date(6)'],
    ['/a/g', '/a/i'],
    ['Uint8Array.of(1)', 'Uint8Array.of(2)'],
    ['Uint8Array.of(1).buffer', 'Uint8Array.of(2).buffer'],
    ['new DataView(new ArrayBuffer(1))', 'new DataView(new ArrayBuffer(2))'],
  ])('%s from another realm', (source, other) => {
    const local = new Function(`return ${source}`)();
    const [first, second, different] = runInNewContext(`[${source}, ${source}, ${other}]`);
    expectEqual(first, local);
    expectEqual(first, second);
    expectUnequal(different, local);
    expectUnequal(different, first);
  });
});

describe('unequal', () => {
  test.each([
    ['a number and its text', 1, '1'],
    ['a number and a bigint', 1, 1n],
    ['null and undefined', null, undefined],
    ['a date and its time', new Date(5), 5],
    ['a boxed number and its value', Object(1), 1],
    ['two boxed numbers', Object(1), Object(1)],
    ['symbols of one name', Symbol('s'), Symbol('s')],
    ['functions', () => 1, () => 1],
    ['errors', new Error('x'), new Error('x')],
    ['WeakMaps', new WeakMap(), new WeakMap()],
    ['instances with other private fields', new Secret(1), new Secret(2)],
    ['instances with the same private fields', new Secret(1), new Secret(1)],
    ['an instance and an object', new Secret(1), {}],
    ['an undefined value and no key', { a: undefined }, {}],
    ['undefined under other keys', { a: undefined }, { b: undefined }],
    ['a hidden key and a listed one', Object.defineProperty({ b: 1 }, 'a', { value: 1 }), { a: 1 }],
    ['values under a symbol', { [key]: 1 }, { [key]: 2 }],
    ['a symbol key and none', { [key]: 1 }, {}],
    ['an array and its look-alike', [1], { 0: 1, length: 1 }],
    ['arrays in another order', [1, 2], [2, 1]],
    ['an array and a longer one', [1], [1, undefined]],
    ['native Maps turned round', mapOf([1, 2]), mapOf([2, 1])],
    ['native Maps of undefined', mapOf([1, undefined]), mapOf([2, undefined])],
    ['native Maps with values swapped', mapOf([[1], 1], [[2], 2]), mapOf([[1], 2], [[2], 1])],
    ['native Sets with a repeat', new Set([[7], [7]]), new Set([[7], [8]])],
    ['native Sets with other repeats', new Set([[7], [7], [8]]), new Set([[7], [8], [8]])],
    ['a native Map and Set', new Map(), new Set()],
    ['a Map and a native one', PMap(), new Map()],
    ['a Map and an object', PMap({ a: 1 }), { a: 1 }],
    ['a Map and its Immutable.js twin', PMap({ a: 1 }), Immutable.Map({ a: 1 })],
    ['Maps keyed by 7 and "7"', PMap([[7, 1]]), PMap([['7', 1]])],
    ['Maps of undefined', PMap({ a: undefined }), PMap({ b: undefined })],
    ['a List and an array', List([1]), [1]],
    ['a List and a Set', List([0]), PSet([0])],
    ['a Record and a Map', Point(), PMap({ x: 0, y: 0 })],
    ['a Record and its spread', Point(), { ...Point() }],
    ['Records of two types', Point(), Record({ x: 0, y: 0 }, 'Point')()],
    ['a Record and its subclass', Point(), new (class extends Point {})()],
    ['a valid and an invalid date', new Date(0), new Date(Number.NaN)],
    ['URLs', new URL('https://example.com/a'), new URL('https://example.com/b')],
    ['search parameters', new URLSearchParams('a=1'), new URLSearchParams('a=2')],
    ['typed arrays of two types', Uint8Array.of(1), Int8Array.of(1)],
    ['floats', Float64Array.of(1), Float64Array.of(1, 2)],
    ['ArrayBuffers', bytes(1), bytes(2)],
    ['DataViews', new DataView(bytes(1)), new DataView(bytes(2))],
    ['a DataView and its buffer', new DataView(bytes(1)), bytes(1)],
    ['value objects', new Caseless('a'), new Caseless('b')],
    ['a value object and data', new Caseless('a'), { text: 'a' }],
    ['a plain value object and data', { ...caseless, text: 'a' }, { text: 'a' }],
    ['objects with equals alone', { equals: () => true }, { equals: () => true }],
  ])('%s', (_, a, b) => expectUnequal(a, b));
});

describe('laws', () => {
  test('equal values hash alike, frozen or not', () => {
    fc.assert(
      fc.property(equalPair, ([a, b]) => expectEqual(a, deepFreeze(b))),
      { numRuns: 500 },
    );
  });

  test('equals is an equivalence', () => {
    fc.assert(
      fc.property(valuesWithRepeats, (values) => {
        // In an equivalence, two values are related just when their classes have one first member.
        const classes = values.map((a) => values.findIndex((b) => equals(a, b)));
        expect(classes).not.toContain(-1);
        expect(values.map((a) => values.map((b) => equals(a, b)))).toEqual(
          classes.map((a) => classes.map((b) => a === b)),
        );
      }),
    );
  });

  test('on JSON data and its fromJS, it agrees with sorted JSON text', () => {
    const sorted = (value) =>
      typeof value !== 'object' || value === null
        ? JSON.stringify(value)
        : `${Array.isArray(value)}(${Object.keys(value)
            .sort()
            .map((name) => `${JSON.stringify(name)}:${sorted(value[name])}`)})`;
    fc.assert(
      fc.property(json, json, (a, b) => {
        expect(equals(a, b)).toBe(sorted(a) === sorted(b));
        expect(equals(fromJS(a), fromJS(b))).toBe(sorted(a) === sorted(b));
        expectEqual(fromJS(a), fromJS(structuredClone(a)));
      }),
      { numRuns: 300 },
    );
  });

  test('the methods agree with the functions', () => {
    fc.assert(
      fc.property(anyValue, anyValue, (a, b) => {
        expect(List([a]).equals(List([b]))).toBe(equals(a, b));
        expect(PMap({ a }).hashCode()).toBe(hash(PMap({ a })));
      }),
    );
  });
});

test('a Record whose fields hide equals and hashCode is still compared by its fields', () => {
  const Odd = Record({ equals: () => true, hashCode: () => 1, n: 0 });
  expectEqual(Odd({ n: 1 }), Odd({ n: 1 }));
  expectUnequal(Odd({ n: 1 }), Odd({ n: 2 }));
});

test('a call remembers nothing for the next, even if it threw', () => {
  const [a, b] = [Array(1000).fill(0), Array(1000).fill(0)];
  const faulty = () => ({ equals: () => JSON.parse(''), hashCode: () => 0 });
  expect(() => equals([a, faulty()], [b, faulty()])).toThrow(SyntaxError);
  b[999] = 1;
  expect(equals([a], [b])).toBe(false);
});
