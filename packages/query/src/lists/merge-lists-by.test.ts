import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { containerOf, equals, fromJS, isKeyed, isObject, LimitError, mergeDeepWith } from '#core';
import { anyValue, equalPair, json } from '../../../core/test/arbitraries.js';
import { produce } from '../../../drafts/src/index.js';
import { mergeListsBy } from '../index.js';

const pairAll = mergeListsBy(() => 1);

function mergedDirectly(old, incoming) {
  if (isKeyed(containerOf(old)) && isKeyed(containerOf(incoming))) {
    return mergeDeepWith(pairAll, old, incoming);
  }
  return equals(old, incoming) ? old : incoming;
}

function expectSameMerge(old, incoming) {
  const outcome = (merge) => {
    try {
      const merged = merge();
      return [Object.is(merged, old), merged];
    } catch (error) {
      return error.message;
    }
  };
  const inList = outcome(() => pairAll([old], [incoming])[0]);
  expect(
    equals(
      inList,
      outcome(() => mergedDirectly(old, incoming)),
    ),
  ).toBe(true);
}

const pair = fc.oneof(equalPair, fc.tuple(anyValue, anyValue), fc.tuple(json, json));
const wrapper = fc.constantFrom(
  (value) => value,
  (value) => ({ id: 1, inner: { value } }),
  (value) => fromJS({ id: 1 }).set('value', value),
);

test('two items are merged as mergeDeepWith merges them, and kept if it keeps them', () => {
  fc.assert(
    fc.property(pair, wrapper, (values, wrap) => {
      const [old, incoming] = values.map(wrap);
      // A primitive item has no key.
      fc.pre(isObject(old) && isObject(incoming));
      expectSameMerge(old, incoming);
      expectSameMerge(old, old);
      produce({ old, incoming }, (draft) => {
        expectSameMerge(draft.old, incoming);
        expectSameMerge(old, draft.incoming);
        expectSameMerge(draft.old, draft.incoming);
      });
    }),
    { numRuns: 500 },
  );
});

test('a part that an item shares is not read each time that it occurs', () => {
  let reads = 0;
  const shared = () => {
    let node = {
      get leaf() {
        return ++reads > 0;
      },
    };
    for (let level = 0; level < 18; level++) node = { left: node, right: node };
    return [node];
  };
  const old = shared();
  expect(pairAll(old, shared())).toBe(old);
  expect(reads).toBeLessThan(1000);
});

describe('mergeListsBy', () => {
  const old = { rows: [{ id: 1, tags: ['a'], parts: [{ id: 7, n: 1 }] }, { id: 2 }, 'note'] };
  const incoming = {
    rows: [{ id: 3 }, 'note', { id: 1, tags: ['b'], parts: [{ id: 7, m: 2 }] }, { id: 3, n: 1 }],
  };
  const merged = {
    rows: [
      { id: 1, tags: ['b'], parts: [{ id: 7, n: 1, m: 2 }] },
      { id: 2 },
      'note',
      { id: 3, n: 1 },
    ],
  };
  const byId = mergeListsBy('id');

  test('merges items at every depth, on plain and persistent data', () => {
    expect(mergeDeepWith(byId, old, incoming)).toEqual(merged);
    expect(fromJS(old).mergeDeepWith(byId, incoming).equals(fromJS(merged))).toBe(true);
  });

  test('gives the target back where nothing is new', () => {
    expect(mergeDeepWith(byId, merged, incoming)).toBe(merged);
    expect(mergeDeepWith(byId, old, { rows: [] })).toBe(old);
  });

  test('refuses a cycle', () => {
    const cyclic = () => {
      const rows = [];
      rows.push({ id: 1, rows });
      return { rows };
    };
    expect(() => mergeDeepWith(byId, cyclic(), cyclic())).toThrow(LimitError);
  });
});
