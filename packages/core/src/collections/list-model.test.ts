import { strictEqual } from 'node:assert';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { assertItems, history, span, versionAt } from '../../test/collections.js';
import { checkList } from '../../test/invariants.js';
import { equals, List } from '../index.js';

const spliced = (items, at, count, added = []) =>
  items.slice(0, at).concat(added, items.slice(at + count));

/** Each gives the new list and its items. `at` and `to` lie from 0 to the size. */
const operations = {
  set: (list, items, { at }) => [list.set(at, -1), spliced(items, at, 1, [-1])],
  insert: (list, items, { at }) => [list.insert(at, -2), spliced(items, at, 0, [-2])],
  delete: (list, items, { at }) => [list.delete(at), spliced(items, at, 1)],
  push: (list, items, { added }) => [list.push(...added), items.concat(added)],
  unshift: (list, items, { added }) => [list.unshift(...added), added.concat(items)],
  pushEach: (list, items, { added }) => [
    added.reduce((next, item) => next.push(item), list),
    items.concat(added),
  ],
  insertEach: (list, items, { at, added }) => [
    added.reduceRight((next, item) => next.insert(at, item), list),
    spliced(items, at, 0, added),
  ],
  unshiftEach: (list, items, { added }) => [
    added.reduce((next, item) => next.unshift(item), list),
    added.toReversed().concat(items),
  ],
  map: (list, items, { at }) => {
    const change = (item, index) => (index % 50 === at % 50 ? -item - 1 : item);
    return [list.map(change), items.map(change)];
  },
  popEach: (list, items, { added }) => [
    added.reduce((next) => next.pop(), list),
    items.slice(0, Math.max(items.length - added.length, 0)),
  ],
  shiftEach: (list, items, { added }) => [
    added.reduce((next) => next.shift(), list),
    items.slice(added.length),
  ],
  slice: (list, items, { at, to }) => [list.slice(at, to), items.slice(at, to)],
  splice: (list, items, { at, to, added }) => [
    list.splice(at, to - at, ...added),
    spliced(items, at, to - at, added),
  ],
  rotate: (list, items, { at }) => [
    list.slice(at).concat(list.slice(0, at)),
    items.slice(at).concat(items.slice(0, at)),
  ],
  concat: (list, items, _, [other, others]) => [
    list.concat(other.slice(0, 40_000 - Math.min(items.length, 39_000))),
    items.concat(others.slice(0, 40_000 - Math.min(items.length, 39_000))),
  ],
  draft: (list, items, { at, added }) => [
    list.withMutations((draft) => {
      for (const item of added) draft.push(item);
      draft.insert(at, -3);
      draft.push(-4, -5).pop();
    }),
    [...spliced(items.concat(added), at, 0, [-3]), -4],
  ],
};

function checkContents([list, items]) {
  strictEqual(list.size, items.length);
  assertItems(list, items);
  for (let index = 0; index <= items.length; index += 1 + (items.length >> 7)) {
    strictEqual(list.get(index), items[index]);
    strictEqual(list.get(-1 - index), items.at(-1 - index));
  }
}

/** A place, counted from either end, that often lies beside the edge of a node. */
const place = fc.oneof(
  fc.integer({ min: -70, max: 70 }),
  fc.nat(),
  fc
    .tuple(fc.constantFrom(32, 992, 1024, 2048, 32_768), fc.integer({ min: -17, max: 17 }))
    .map(([edge, offset]) => edge + offset),
);

test.each([
  [0, 70, 100],
  [1000, 1100, 100],
  [32_760, 34_000, 10],
])('every version of a List of %i to %i items follows its model', (min, max, numRuns) => {
  const steps = history(operations, { a: place, b: place, count: fc.nat(70) }, 20);
  const property = fc.property(fc.integer({ min, max }), steps, (size, steps) => {
    const versions = [[List(span(0, size)), span(0, size)]];
    for (const { operation, back, other, a, b, count } of steps) {
      const [source, before] = versionAt(versions, back);
      const places = before.length + 1;
      const [at, to] = [a, b].map((n) => ((n % places) + places) % places).sort((x, y) => x - y);
      const added = span(0, count).map((item) => item + versions.length * 100_000);
      const relative = versionAt(versions, other);
      const [list, items] = operations[operation](source, before, { at, to, added }, relative);
      versions.push([list, items]);
      checkList(list);
      strictEqual(list.equals(relative[0]), equals(items, relative[1]));
    }
    versions.forEach(checkContents);
  });
  fc.assert(property, { numRuns });
});

test('a List that grows by push stays dense past three levels', () => {
  const items = span(0, 32 ** 3 + 100);
  const list = items.reduce((next, item) => next.push(item), List());
  checkList(list);
  assertItems(list.toArray(), items);
  expect(list.data).toMatchObject({ shift: 15, root: { ends: undefined } });
});

test.each([32, 512, 992])(
  'a List without its first %i items, in whole leaves, grows by push',
  (cut) => {
    const list = span(3000, 3040).reduce(
      (next, item) => next.push(item),
      List(span(0, 3000)).slice(cut),
    );
    checkList(list);
    checkContents([list, span(cut, 3040)]);
  },
);

test('slices and joins keep a tall tree balanced', () => {
  const tall = span(0, 11).reduce((list) => list.concat(list), List(span(0, 47)));
  const cut = fc.oneof(fc.nat(1100), fc.nat(tall.size));
  const property = fc.property(cut, cut, cut, (from, length, start) => {
    const left = tall.slice(from, from + length);
    const joined = left.concat(tall.slice(-1 - start));
    checkList(left);
    checkList(joined);
    strictEqual(joined.get(left.size), tall.get(-1 - Math.min(start, tall.size - 1)));
    strictEqual(joined.slice(0, left.size).last(), left.last());
  });
  fc.assert(property, { numRuns: 150 });
});

test('a List refuses to make holes', () => {
  const list = List([1, 2]);
  for (const index of [3, -3, 0.5, Number.NaN, 'length']) {
    expect(() => list.set(index, 0)).toThrow(RangeError);
    expect(() => list.update(index, () => 0)).toThrow(RangeError);
  }
  expect(list.set(2, 3).toArray()).toEqual([1, 2, 3]);
  expect(Object.keys(List(new Array(2)).toArray())).toEqual(['0', '1']);
});
