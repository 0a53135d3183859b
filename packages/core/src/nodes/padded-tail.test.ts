/** The padding of a tail is no entry, and does not depend on how the collection was made. */
import { deepStrictEqual } from 'node:assert';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { produce } from '../../../drafts/src/index.js';
import { anyValue } from '../../test/arbitraries.js';
import { span } from '../../test/collections.js';
import { checkMap, checkSet } from '../../test/invariants.js';
import { containerOf, entriesOf, equals, Map, Set } from '../index.js';
import { PAD_AFTER } from './slots.js';

const WRITERS = [
  (map, entries) => entries.reduce((next, [key, value]) => next.set(key, value), map),
  (map, entries) => map.merge(entries),
  (map, entries) =>
    produce(map, (draft) => {
      for (const [key, value] of entries) draft.set(key, value);
    }),
];

const batches = fc.array(fc.tuple(fc.constantFrom(...WRITERS), fc.nat(40)), { maxLength: 5 });
const size = fc.integer({ min: PAD_AFTER - 40, max: PAD_AFTER + 40 });

test('a map that grows in any way is the one that is built at once, in every version', () => {
  const property = fc.property(size, batches, anyValue, (start, batches, value) => {
    const entriesUpTo = (end) => span(0, end).map((id) => [`k${id}`, id % 2 ? value : undefined]);
    const versions = [Map(entriesUpTo(start))];
    for (const [write, count] of batches) {
      const last = versions.at(-1);
      versions.push(write(last, entriesUpTo(last.size + count).slice(last.size)));
    }
    for (const map of versions) {
      const entries = entriesUpTo(map.size);
      checkMap(map);
      expect(equals([[...map], map.toArray()], [entries, entries])).toBe(true);
      deepStrictEqual(map, Map(entries));
    }
  });
  fc.assert(property);
});

test.each([PAD_AFTER, PAD_AFTER + 1, PAD_AFTER + 31])(
  'undefined after %i entries is not taken for padding',
  (count) => {
    const set = Set(span(0, count));
    const map = Map(span(0, count).map((id) => [id, id]));
    for (const [before, after] of [
      [set, set.add(undefined)],
      [map, map.set(undefined, undefined)],
    ]) {
      expect([before.has(undefined), after.has(undefined)]).toEqual([false, true]);
      expect(entriesOf(containerOf(after), after, before)).toEqual([[undefined], [undefined]]);
      expect(entriesOf(containerOf(before), before, after)).toEqual([[], []]);
      expect([...after.delete(undefined).keys()]).toEqual(span(0, count));
    }
    checkSet(set.add(undefined));
  },
);
