import { equals, produce, reconcile, SortedMap, SortedSet } from 'varve';
import { deserialize, serialize } from 'varve/json';
import { serializableCheck } from 'varve/state';
import { struct, t } from 'varve/struct';
import { equalityTester, snapshotSerializer } from 'varve/testing';
import { toYAML } from 'varve/yaml';
import { expect, test } from 'vitest';

const scores = SortedMap({ b: SortedSet([2, 1]), a: SortedSet() });
const backwards = SortedSet([1, 2], (a, b) => b - a);

test('drafts and writers keep the order', () => {
  const next = produce({ scores, backwards }, (draft) => {
    draft.scores.set('0', SortedSet()).get('b').add(0);
    draft.backwards = new Set([3, 4]);
  });
  expect(`${next.scores.get('b')} ${next.backwards}`).toBe(
    'SortedSet { 0, 1, 2 } SortedSet { 4, 3 }',
  );
  expect(toYAML(scores)).toBe('a: []\nb:\n  - 1\n  - 2\n');
  expect(reconcile(SortedSet([1, 2]), backwards).toArray()).toEqual([2, 1]);
  expect(
    reconcile(SortedSet([1]), backwards.take(0).add(1))
      .add(2)
      .toArray(),
  ).toEqual([2, 1]);
});

test('only the default order can be stored', () => {
  expect(equals(deserialize(serialize(scores)), scores)).toBe(true);
  expect(() => serialize({ backwards })).toThrow(/comparator.* at backwards/);
  expect([scores, backwards].map(serializableCheck.isSerializable)).toEqual([true, false]);
  for (const text of [
    '{"varve":1,"value":["SS"]}',
    '{"varve":2,"value":["SS",1,["bigint","1"]]}',
  ]) {
    expect(() => deserialize(text)).toThrow(expect.objectContaining({ name: 'FormatError' }));
  }
});

test("a struct's map field stores a Map, in the same order", () => {
  const Board = struct('Board', { scores: t.map(t.set(t.number)) });
  expect(`${new Board({ scores }).scores}`).toBe('Map { "a": Set {}, "b": Set { 1, 2 } }');
});

test('the test adapters compare and show them', () => {
  expect.addSnapshotSerializer(snapshotSerializer);
  expect(equalityTester(scores, scores.delete('a').set('a', SortedSet()))).toBe(true);
  expect(backwards).toMatchInlineSnapshot(`
    SortedSet {
      2,
      1,
    }
  `);
});
