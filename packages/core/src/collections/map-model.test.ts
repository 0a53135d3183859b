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
import { checkMap } from '../../test/invariants.js';
import { equals, hash, Map as PersistentMap } from '../index.js';

/** Each changes `model`, a native Map from ids, and gives the same change of `map`. */
const operations = {
  set(map, model, { id, value }, key) {
    model.set(id, value);
    return map.set(key(id), value);
  },
  delete(map, model, { id }, key) {
    model.delete(id);
    return map.delete(key(id));
  },
  update(map, model, { id }, key) {
    model.set(id, (model.get(id) ?? 0) + 1);
    return map.update(key(id), 0, (value) => value + 1);
  },
  setEach: (map, model, { ids, value }, key) =>
    ids.reduce((next, id) => operations.set(next, model, { id, value }, key), map),
  reinsertEach: (map, model, { ids, value }, key) =>
    ids.reduce((next, id) => {
      return operations.set(operations.delete(next, model, { id }, key), model, { id, value }, key);
    }, map),
  deleteAll(map, model, { ids }, key) {
    for (const id of ids) model.delete(id);
    return map.deleteAll(ids.map(key));
  },
  draft: (map, model, step, key) =>
    map.withMutations((draft) => {
      operations.setEach(draft, model, step, key);
      operations.delete(draft, model, step, key);
      operations.setEach(draft, model, { ids: [step.id, 3, 40, 3], value: step.id }, key);
    }),
  abandonedDraft(map, _, step, key) {
    const edit = (draft) => {
      operations.reinsertEach(draft, new Map(), step, key);
      throw new Error('half-way');
    };
    expect(() => map.withMutations(edit)).toThrow('half-way');
    return map;
  },
  filter(map, model, { value }) {
    for (const [id, held] of model) if (held === value) model.delete(id);
    return map.filter((held) => held !== value);
  },
  map(map, model) {
    for (const [id, held] of model) model.set(id, held % 2);
    return map.map((held) => held % 2);
  },
  sort(map, model) {
    const sorted = [...model].sort((a, b) => a[1] - b[1]);
    model.clear();
    for (const [id, held] of sorted) model.set(id, held);
    return map.sort();
  },
};

function checkContents([map, model], keys) {
  const values = [...model.values()];
  strictEqual(map.size, model.size);
  assertItems(map.values(), values);
  assertItems([map.first(), map.last()], [values[0], values.at(-1)]);
  const order = [...model.keys()].map((id) => keys[id]);
  strictEqual(equals([...map.keys()], order), true);
  assertItems(
    keys.map((key) => map.get(key, 'none')),
    keys.map((_, id) => model.get(id) ?? 'none'),
  );
}

test.each(Object.entries(KEY_KINDS))('every version of a Map of %s follows its model', (_, key) => {
  const keys = span(0, MAX_ID).map(key);
  const steps = history(operations, { id: anId, ids: someIds, value: fc.nat(3) }, 24);
  const property = fc.property(steps, (steps) => {
    const versions = [[PersistentMap(), new Map()]];
    for (const step of steps) {
      const [source, before] = versionAt(versions, step.back);
      const [other, otherModel] = versionAt(versions, step.other);
      const model = new Map(before);
      const map = operations[step.operation](source, model, step, key);
      versions.push([map, model]);
      checkMap(map);
      checkContents([map, model], keys);
      const same = equals(model, otherModel);
      assertItems([map.equals(other), other.equals(map)], [same, same]);
      if (same) strictEqual(hash(map), hash(other));
    }
    for (const version of versions) {
      checkMap(version[0]);
      checkContents(version, keys);
    }
  });
  fc.assert(property, { numRuns: 20 });
});

test('a Map grows past three levels, loses whole subtrees, and leaves old versions alone', () => {
  const size = 32 ** 3 + 1100;
  const versions = [];
  const model = new Map();
  let map = PersistentMap();
  const keep = () => versions.push([map, [...model.keys()], [...model.values()]]);
  const remove = (from, to) => {
    for (const id of span(from, to)) model.delete(`k${id}`);
    map = map.deleteAll(span(from, to).map((id) => `k${id}`));
    keep();
  };
  for (let id = 0; id < size; id++) {
    map = map.set(`k${id}`, id);
    model.set(`k${id}`, id);
    if ([32, 33, 1056, 1057, 32_800, 32_801].includes(map.size)) keep();
  }
  remove(0, 2100);
  remove(31_000, size);
  remove(4000, 30_990);
  for (const [version, keys, values] of versions) {
    checkMap(version);
    assertItems(version.keys(), keys);
    assertItems(
      keys.map((key) => version.get(key)),
      values,
    );
    assertItems([version.first(), version.last()], [values[0], values.at(-1)]);
  }
  expect(map.data.count).toBeLessThanOrEqual(map.size * 2);
});

test('relatives of different heights, and Maps of one shape, are told apart', () => {
  const low = PersistentMap(span(0, 1000).map((id) => [id, id]));
  const high = span(1000, 1100).reduce((map, id) => map.set(id, id), low);
  const back = high.deleteAll(span(1000, 1100));
  expect([low.equals(back), back.equals(low)]).toEqual([true, true]);
  for (const id of [0, 500, 999]) {
    const changed = back.set(id, -1);
    expect([low.equals(changed), changed.equals(low)]).toEqual([false, false]);
  }
});

test.each([3, 40])('0 and -0 are one key, and so is every NaN, among %i', (size) => {
  const map = PersistentMap(span(0, size).map((id) => [id, id])).set(-0, 'zero');
  expect([map.size, map.get(0), map.get(-0)]).toEqual([size, 'zero', 'zero']);
  const withNaN = map.set(Number.NaN, 1).set(0 / 0, 2);
  expect([withNaN.size, withNaN.get(Number.NaN)]).toEqual([size + 1, 2]);
  expect(withNaN.delete(-0).has(0)).toBe(false);
});

test('keys that a caller has changed to be equal do not move values to other keys', () => {
  const changed = [2];
  const map = PersistentMap([[1], changed, [3], [4]].map((key) => [key, key[0]]));
  changed[0] = 1;
  const rebuilt = map.filter((value) => value < 4);
  checkMap(rebuilt);
  expect(rebuilt.get([3])).toBe(3);
});
