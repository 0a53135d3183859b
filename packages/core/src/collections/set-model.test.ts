import { strictEqual } from 'node:assert';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  anId,
  assertItems,
  history,
  KEY_KINDS,
  MAX_ID,
  someIds,
  span,
  versionAt,
} from '../../test/collections.js';
import { checkSet } from '../../test/invariants.js';
import { equals, Set as PersistentSet } from '../index.js';

const without = (ids, others) => ids.filter((id) => !others.includes(id));

/** Each gives the new set, and its ids in order. Ids may repeat. */
const operations = {
  add: ([set, ids], { id }, key) => [set.add(key(id)), [...ids, id]],
  delete: ([set, ids], { id }, key) => [set.delete(key(id)), without(ids, [id])],
  addEach: ([set, ids], { some }, key) => [
    some.reduce((next, id) => next.add(key(id)), set),
    [...ids, ...some],
  ],
  deleteEach: ([set, ids], { some }, key) => [
    some.reduce((next, id) => next.delete(key(id)), set),
    without(ids, some),
  ],
  unionArray: ([set, ids], { some }, key) => [set.union(some.map(key)), [...ids, ...some]],
  subtractArray: ([set, ids], { some }, key) => [set.subtract(some.map(key)), without(ids, some)],
  union: ([set, ids], _, __, [other, others]) => [set.union(other), [...ids, ...others]],
  subtract: ([set, ids], _, __, [other, others]) => [set.subtract(other), without(ids, others)],
  intersect: ([set, ids], _, __, [other, others]) => [
    set.intersect(other),
    ids.filter((id) => others.includes(id)),
  ],
  draft: ([set, ids], { id, some }, key) => [
    set.withMutations((draft) => {
      for (const added of some) draft.add(key(added));
      draft.delete(key(id));
      draft.add(key(id));
    }),
    [...without([...ids, ...some], [id]), id],
  ],
};

function checkContents([set, ids], keys) {
  const model = new Set(ids);
  checkSet(set);
  strictEqual(set.size, model.size);
  const members = ids.map((id) => keys[id]);
  strictEqual(equals([...set], members), true);
  strictEqual(equals([set.first(), set.last()], [members[0], members.at(-1)]), true);
  assertItems(
    keys.map((key) => set.has(key)),
    keys.map((_, id) => model.has(id)),
  );
}

test.each(Object.entries(KEY_KINDS))('every version of a Set of %s follows its model', (_, key) => {
  const keys = span(0, MAX_ID).map(key);
  const property = fc.property(history(operations, { id: anId, some: someIds }, 24), (steps) => {
    const versions = [[PersistentSet(), []]];
    for (const step of steps) {
      const source = versionAt(versions, step.back);
      const [other, others] = versionAt(versions, step.other);
      const [set, order] = operations[step.operation](source, step, key, [other, others]);
      const ids = [...new Set(order)];
      versions.push([set, ids]);
      checkContents([set, ids], keys);
      if (step.operation !== 'draft') strictEqual(set === source[0], equals(ids, source[1]));
      const subset = without(ids, others).length === 0;
      const superset = without(others, ids).length === 0;
      assertItems(
        [set.isSubset(other), set.isSuperset(other), set.equals(other)],
        [subset, superset, subset && superset],
      );
    }
    for (const version of versions) checkContents(version, keys);
  });
  fc.assert(property, { numRuns: 20 });
});

test('set algebra is right between relatives of different heights', () => {
  const low = PersistentSet(span(0, 32_000));
  const high = low.union(span(32_000, 34_000)).delete(5).delete(31_000);
  checkSet(high);
  expect(high.data.shift).toBeGreaterThan(low.data.shift);
  assertItems(low.subtract(high), [5, 31_000]);
  assertItems(high.subtract(low), span(32_000, 34_000));
  assertItems(high.intersect(low), without(span(0, 32_000), [5, 31_000]));
  assertItems(low.union(high), span(0, 34_000));
});

test('a Set keeps the first of equal members', () => {
  const first = [4, 2];
  const set = PersistentSet([first, [4, 2]]);
  expect(set.size).toBe(1);
  expect(set.add([4, 2]).get([4, 2])).toBe(first);
  expect(set.intersect([[4, 2]]).first()).toBe(first);
});

test('tuples of "Aa" and "BB" blocks do not collide', () => {
  const blocks = (id) => span(0, 11).map((bit) => ((id >> bit) & 1 ? 'Aa' : 'BB'));
  const set = PersistentSet(span(0, 2048).map((id) => [blocks(id).join('')]));
  expect(set.size).toBe(2048);
  expect(set.data.strays).toBeLessThan(10);
});
