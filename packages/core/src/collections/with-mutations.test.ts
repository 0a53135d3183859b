import { describe, expect, test } from 'vitest';
import { span } from '../../test/collections.js';
import { fromJS, hash, List, Map, Set } from '../index.js';

const kinds = [
  ['Map', Map, (mutable, item) => mutable.set(item, item)],
  ['Set', Set, (mutable, item) => mutable.add(item)],
  ['List', List, (mutable, item) => mutable.push(item)],
];

describe.each(kinds)('a mutable copy of a %s', (_, make, put) => {
  const source = put(make(), 0);

  test('reads its own writes, and leaves the source alone', () => {
    const result = source.withMutations((mutable) => {
      expect(put(mutable, 1)).toBe(mutable);
      expect([mutable.size, mutable.get(1), mutable.last()]).toEqual([2, 1, 1]);
      put(mutable, 2);
      expect(mutable.delete(0)).toBe(mutable);
    });
    expect([...result.values()]).toEqual([1, 2]);
    expect([...source.values()]).toEqual([0]);
  });

  test('throws once its callback has returned or thrown', () => {
    const mutables = [];
    source.withMutations((mutable) => mutables.push(mutable));
    const failing = (mutable) => {
      mutables.push(mutable);
      throw new Error('half-way');
    };
    expect(() => source.withMutations(failing)).toThrow('half-way');
    for (const mutable of mutables) {
      const uses = [
        () => put(mutable, 1),
        () => mutable.size,
        () => mutable.clear(),
        () => [...mutable],
      ];
      for (const use of uses) expect(use).toThrow(/callback has ended/);
    }
  });

  test('gives copies that later writes do not reach', () => {
    let copies: unknown[];
    source.withMutations((mutable) => {
      put(mutable, 1);
      copies = [
        make(mutable),
        mutable.filter(() => true),
        mutable.sort(),
        mutable.map((value) => value),
      ];
      put(mutable, 2);
    });
    for (const copy of copies) expect([...copy.values()]).toEqual([0, 1]);
  });

  test('takes a nested batch, or none of it', () => {
    const result = source.withMutations((mutable) => {
      mutable.withMutations((inner) => put(inner, 1));
      const failing = (inner) => put(inner, 2).map(null);
      expect(() => mutable.withMutations(failing)).toThrow(TypeError);
    });
    expect([...result.values()]).toEqual([0, 1]);
  });

  test('is never given a lasting hash', () => {
    let last: number;
    const result = make().withMutations((mutable) => {
      for (const item of span(0, 400)) put(mutable, item);
      hash(mutable);
      last = hash(put(mutable, 400));
    });
    expect(last).toBe(hash(result));
  });
});

test('every write changes a mutable copy in place', () => {
  const map = fromJS({ a: { b: 1, c: 2 }, d: 3, e: 4 }).withMutations((mutable) => {
    mutable.setIn('a.x', 5);
    mutable.updateIn('a.b', (value) => value + 1);
    mutable.deleteIn('a.c');
    mutable.update('d', (value) => value * 2);
    mutable.deleteAll(['e']);
  });
  expect(map.toJS()).toEqual({ a: { b: 2, x: 5 }, d: 6 });
  const list = List([9]).withMutations((mutable) => {
    mutable.clear();
    mutable.concat([1, 2, 3, 4]);
    mutable.shift();
    mutable.pop();
    mutable.unshift(0);
    mutable.set(1, 5);
    mutable.splice(2, 0, 6);
  });
  expect(list.toArray()).toEqual([0, 5, 6, 3]);
  const set = Set([1]).withMutations((mutable) => {
    mutable.union([2, 3, 4]);
    mutable.intersect([1, 2, 3]);
    mutable.subtract([2]);
  });
  expect(set.toArray()).toEqual([1, 3]);
});

test('a batch that fails is not dropped in silence when the callback catches the error', () => {
  const unhashable = { equals: () => false, hashCode: () => expect.unreachable('no hash') };
  const edit = (mutable) => {
    mutable.set('kept', 1).set(unhashable, 2);
    expect(() => mutable.size).toThrow('no hash');
  };
  expect(() => Map().withMutations(edit)).toThrow('no hash');
});
