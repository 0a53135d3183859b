import fc from 'fast-check';
import Immutable from 'immutable';
import { describe, expect, test, vi } from 'vitest';
import {
  equals,
  fromJS,
  LimitError,
  List,
  ownContainer,
  Map as PMap,
  Set as PSet,
  Record,
} from '#core';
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
import { memoize } from '../index.js';

/** Each miss gives the next number. */
function counter(options) {
  let calls = 0;
  return memoize(() => ++calls, options);
}
function hits(a, b) {
  const count = counter();
  return count(a) === count(b);
}

describe('memoize', () => {
  test('agrees with a naive least-recently-used cache, even where hashes collide', () => {
    const colliding = (id) =>
      new (class {
        id = id;
        hashCode = () => 0;
        equals = (other) => other.id === id;
      })();
    const wrappers = fc.constantFrom((id) => ({ id }), colliding);
    fc.assert(
      fc.property(
        fc.array(fc.nat(5), { size: 'medium' }),
        fc.integer({ min: 1, max: 4 }),
        wrappers,
        (ids, max, wrap) => {
          const count = counter({ max });
          let recent = [];
          let calls = 0;
          for (const id of ids) {
            const entry = recent.find(([known]) => known === id) ?? [id, ++calls];
            recent = [...recent.filter((other) => other !== entry), entry].slice(-max);
            expect(count(wrap(id))).toBe(entry[1]);
          }
        },
      ),
    );
  });

  test('hits for a copy, and never for an unequal value', () => {
    fc.assert(
      fc.property(
        json,
        (a) => hits(deepFreeze(a), structuredClone(a)) && hits(fromJS(a), fromJS(a)),
      ),
    );
    fc.assert(
      fc.property(anyValue, anyValue, (a, b) => hits(a, a) && (equals(a, b) || !hits(a, b))),
    );
    const makers = [List, PSet, (x) => new Set(x), (x) => x, Immutable.List];
    const alike = [...makers.map((make) => make([1])), Record({ a: 1 })(), Record({ a: 1 })()];
    const count = counter();
    expect(alike.map((value) => count(value))).toEqual([1, 2, 3, 4, 5, 6, 7]);
    expect([count(), count(undefined), count(1, 2), count([1, 2])]).toEqual([8, 9, 10, 11]);
  });

  test("the order of a Map or Set counts at any depth, but not that of an object's keys", () => {
    const pairs = [
      ['a', 1],
      ['b', 2],
    ];
    for (const make of [PMap, PSet, (x) => new Map(x), (x) => new Set(x), Immutable.OrderedMap]) {
      expect(hits([make(pairs)], [make(pairs)])).toBe(true);
      expect(hits([make(pairs)], [make(pairs.toReversed())])).toBe(false);
    }
    expect(hits({ a: 1, b: 2 }, { b: 2, a: 1 })).toBe(true);
  });

  test.each([
    ['an array', () => [1], (array) => array.push(2)],
    ['an object in a List', () => List([List([{ n: 1 }])]), (list) => list.getIn([0, 0]).n++],
    ['a key', () => new Map([[[1], 0]]), (map) => [...map.keys()][0].pop()],
    ['a Date', () => new Date(0), (date) => date.setTime(1)],
    ['a URL', () => new URL('https://example.com'), (url) => url.searchParams.set('a', 'b')],
    ['a Buffer', () => Buffer.from('a'), (bytes) => bytes.fill(0)],
    ['an ArrayBuffer', () => new ArrayBuffer(1), (buffer) => new Uint8Array(buffer).fill(1)],
  ])('is not fooled when %s is mutated after the call', (_, make, mutate) => {
    const count = counter();
    const value = make();
    count(value);
    mutate(value);
    expect([count(value), count(make())]).toEqual([2, 1]);
  });

  test('reads an immutable collection once', () => {
    const list = List([List([1]), 2]);
    const count = counter();
    count(list);
    const read = vi.spyOn(ownContainer(list), 'entries');
    expect(count(list)).toBe(1);
    expect(read).not.toHaveBeenCalled();
    count(List([3]));
    expect(read).toHaveBeenCalled();
    read.mockRestore();
  });

  test('sees the changes to a draft', () => {
    for (const make of [List, Immutable.List]) {
      const count = counter();
      make([1]).withMutations((draft) => {
        expect([count(draft), count(draft.push(2))]).toEqual([1, 2]);
      });
    }
  });

  test('caches undefined and false, but no throw', () => {
    for (const result of [undefined, false]) {
      const fn = vi.fn(() => result).mockImplementationOnce(() => JSON.parse(''));
      const cached = memoize(fn);
      expect(cached).toThrow(SyntaxError);
      expect([cached(), cached()]).toEqual([result, result]);
      expect(fn).toHaveBeenCalledTimes(2);
    }
  });

  test('passes this and the very arguments, and keeps receivers apart', () => {
    const method = memoize(function (argument) {
      return { receiver: this, argument };
    });
    const [a, b, argument] = [{ method }, { method }, []];
    expect(a.method(argument).argument).toBe(argument);
    expect(a.method([])).toBe(a.method([]));
    expect(a.method([]).receiver).toBe(a);
    expect(b.method([]).receiver).toBe(b);
  });

  test('may call itself, and keeps 1,000 results by default', () => {
    const fibonacci = memoize((n) => (n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2)), { max: 3 });
    expect(fibonacci(70)).toBe(190392490709135);
    const count = counter();
    for (let n = 0; n <= 1000; n++) count(n);
    expect([count(1), count(0)]).toEqual([2, 1002]);
  });

  test('takes 1,000 levels and 2^40 shared nodes, but nothing deeper', () => {
    for (const hold of Object.values(HOLDERS)) {
      expect(hits(nested(1000, hold), nested(1000, hold))).toBe(true);
    }
    for (const hold of Object.values({ ...HOLDERS, ...KEY_HOLDERS })) {
      expect(hits(shared(hold), shared(hold))).toBe(true);
    }
    for (const value of [nested(1001), cyclic()]) {
      expect(thrownBy(() => counter()(value))).toBeInstanceOf(LimitError);
    }
  });

  test('checks its arguments', () => {
    expect(() => memoize()).toThrow(TypeError);
    for (const max of [0, 1.5, Infinity, '2']) expect(() => counter({ max })).toThrow(RangeError);
  });
});
