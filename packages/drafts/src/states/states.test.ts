/** A draft behaves as the object, array, Map or Set that it stands for. */
import { describe, expect, test } from 'vitest';
import { List, Map, Set } from '#core';
import { produce } from '../index.js';

const NativeMap = globalThis.Map;
const NativeSet = globalThis.Set;

describe("an object's draft", () => {
  test('lists its keys in the order that an object would', () => {
    const next = produce({ back: 1, gone: 1, kept: 1 }, (d) => {
      d.added = 2;
      d.kept = 2;
      delete d.gone;
      delete d.back;
      d.back = 2;
      d[7] = 2;
      expect(Reflect.ownKeys(d)).toEqual(['7', 'kept', 'added', 'back']);
    });
    expect(Object.keys(next)).toEqual(['7', 'kept', 'added', 'back']);
  });

  test('gives a value that has no draft as it is', () => {
    const base = { at: new Date(0) };
    expect(produce(base, (d) => void expect(d.at).toBe(base.at))).toBe(base);
  });
});

describe.each([
  ['an array', Array.from],
  ['a List', List],
])('the draft of %s', (_, make) => {
  test('has nothing past its end', () => {
    produce(make(['a']), (d) => {
      expect([d[0], d[1], d[2]]).toEqual(['a', undefined, undefined]);
    });
  });

  test('does not find an item that is absent', () => {
    produce(make(['a']), (d) => {
      expect([d.indexOf('b'), d.lastIndexOf('b'), d.includes(undefined)]).toEqual([-1, -1, false]);
    });
  });

  test.each([0, 3, 20_000])('splices %i items into its middle', (length) => {
    const added = Array.from({ length }, (_, n) => n);
    const next = produce(make(['a', 'b', 'c', 'd']), (d) => {
      expect(d.splice(1, 2, ...added)).toEqual(['b', 'c']);
    });
    expect([...next]).toEqual(['a', ...added, 'd']);
  });

  test('leaves undefined for a deleted item, and refuses to delete its length', () => {
    const next = produce(make(['a', 'b']), (d) => {
      delete d[0];
      expect(Reflect.deleteProperty(d, 'length')).toBe(false);
    });
    expect([...next]).toEqual([undefined, 'b']);
  });
});

test("an array's draft takes more arguments than the stack could hold twice", () => {
  let fitting = 0;
  expect(() => {
    for (let count = 10_000; ; count = Math.ceil(count * 1.25)) fitting = [].push(...Array(count));
  }).toThrow(RangeError);
  const added = Array(Math.floor(fitting * 0.75)).fill(0);
  const next = produce(['a'], (d) => void d.unshift(...added));
  expect(next.indexOf('a')).toBe(added.length);
});

describe("a Map's or Set's draft", () => {
  test.each([Map, (entries) => new NativeMap(entries)])('takes a new key', (make) => {
    const base = make([['a', 1]]);
    const next = produce(base, (d) => void d.set('b', 2));
    expect([Object.fromEntries(next), base.size]).toEqual([{ a: 1, b: 2 }, 1]);
  });

  test.each([Set, (members) => new NativeSet(members)])(
    'gives the base if its members were only read',
    (make) => {
      const base = make([{ n: 1 }, { n: 2 }]);
      const next = produce(base, (d) => {
        expect([...d].map(({ n }) => n)).toEqual([1, 2]);
      });
      expect(next).toBe(base);
    },
  );

  test('does not take an absent object for the member undefined', () => {
    const next = produce(new NativeSet([undefined]), (d) => {
      expect(d.has({})).toBe(false);
      d.add({});
    });
    expect([...next]).toEqual([undefined, {}]);
  });
});
