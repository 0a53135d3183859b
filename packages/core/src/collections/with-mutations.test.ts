import { describe, expect, test } from 'vitest';
import { span } from '../../test/collections.js';
import { fromJS, hash, List, Map, Set } from '../index.js';

const kinds = [
  ['Map', Map, (draft, item) => draft.set(item, item)],
  ['Set', Set, (draft, item) => draft.add(item)],
  ['List', List, (draft, item) => draft.push(item)],
];

describe.each(kinds)('a draft of a %s', (_, make, put) => {
  const source = put(make(), 0);

  test('reads its own writes, and leaves the source alone', () => {
    const result = source.withMutations((draft) => {
      expect(put(draft, 1)).toBe(draft);
      expect([draft.size, draft.get(1), draft.last()]).toEqual([2, 1, 1]);
      put(draft, 2);
      expect(draft.delete(0)).toBe(draft);
    });
    expect([...result.values()]).toEqual([1, 2]);
    expect([...source.values()]).toEqual([0]);
  });

  test('throws once its callback has returned or thrown', () => {
    const drafts = [];
    source.withMutations((draft) => drafts.push(draft));
    const failing = (draft) => {
      drafts.push(draft);
      throw new Error('half-way');
    };
    expect(() => source.withMutations(failing)).toThrow('half-way');
    for (const draft of drafts) {
      const uses = [() => put(draft, 1), () => draft.size, () => draft.clear(), () => [...draft]];
      for (const use of uses) expect(use).toThrow(/callback has ended/);
    }
  });

  test('gives copies that later writes do not reach', () => {
    let copies: unknown[];
    source.withMutations((draft) => {
      put(draft, 1);
      copies = [make(draft), draft.filter(() => true), draft.sort(), draft.map((value) => value)];
      put(draft, 2);
    });
    for (const copy of copies) expect([...copy.values()]).toEqual([0, 1]);
  });

  test('takes a nested batch, or none of it', () => {
    const result = source.withMutations((draft) => {
      draft.withMutations((inner) => put(inner, 1));
      const failing = (inner) => put(inner, 2).map(null);
      expect(() => draft.withMutations(failing)).toThrow(TypeError);
    });
    expect([...result.values()]).toEqual([0, 1]);
  });

  test('is never given a lasting hash', () => {
    let last: number;
    const result = make().withMutations((draft) => {
      for (const item of span(0, 400)) put(draft, item);
      hash(draft);
      last = hash(put(draft, 400));
    });
    expect(last).toBe(hash(result));
  });
});

test('every write changes a draft in place', () => {
  const map = fromJS({ a: { b: 1, c: 2 }, d: 3, e: 4 }).withMutations((draft) => {
    draft.setIn('a.x', 5);
    draft.updateIn('a.b', (value) => value + 1);
    draft.deleteIn('a.c');
    draft.update('d', (value) => value * 2);
    draft.deleteAll(['e']);
  });
  expect(map.toJS()).toEqual({ a: { b: 2, x: 5 }, d: 6 });
  const list = List([9]).withMutations((draft) => {
    draft.clear();
    draft.concat([1, 2, 3, 4]);
    draft.shift();
    draft.pop();
    draft.unshift(0);
    draft.set(1, 5);
    draft.splice(2, 0, 6);
  });
  expect(list.toArray()).toEqual([0, 5, 6, 3]);
  const set = Set([1]).withMutations((draft) => {
    draft.union([2, 3, 4]);
    draft.intersect([1, 2, 3]);
    draft.subtract([2]);
  });
  expect(set.toArray()).toEqual([1, 3]);
});

test('a batch that fails is not dropped in silence when the callback catches the error', () => {
  const unhashable = { equals: () => false, hashCode: () => expect.unreachable('no hash') };
  const edit = (draft) => {
    draft.set('kept', 1).set(unhashable, 2);
    expect(() => draft.size).toThrow('no hash');
  };
  expect(() => Map().withMutations(edit)).toThrow('no hash');
});
