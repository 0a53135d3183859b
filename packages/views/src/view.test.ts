import fc from 'fast-check';
import { expect, test } from 'vitest';
import { equals, List, Map, Record } from '#core';
import { desc, groupBy, sortBy, sumBy } from '#query';
import { SortedMap } from '#sorted';
import { changedEntries, view } from './index.js';

const taskOf = (n) => ({ done: n % 3 === 0, due: n % 7, owner: `owner ${n % 5}`, hours: n / 10 });
const tasks = (size, make = Map) => make(Array.from({ length: size }, (_, n) => [n, taskOf(n)]));
const isOpen = (task) => !task.done;
const perOwner = (items, end) => SortedMap(groupBy(items, 'owner').map(end));

/** Each view, and the eager calls on the List of open tasks. */
const PAIRS = [
  [(open) => open.list(), (items) => items],
  [(open) => open.count(), (items) => items.size],
  [(open) => open.sum('hours'), (items) => sumBy(items, 'hours')],
  [
    (open) => open.sortBy('due', desc('owner')).list(),
    (items) => sortBy(items, 'due', desc('owner')),
  ],
  [
    (open) =>
      open
        .map(({ due }) => due)
        .sortBy()
        .list(),
    (items) => items.map(({ due }) => due).sort(),
  ],
  [(open) => open.groupBy('owner').count(), (items) => perOwner(items, (group) => group.size)],
  [
    (open) => open.groupBy('owner').sum('hours'),
    (items) => perOwner(items, (group) => sumBy(group, 'hours')),
  ],
  [
    (open) => open.groupBy('owner').sortBy('due').list(),
    (items) => perOwner(items, (group) => sortBy(group, 'due')),
  ],
];

const EDITS = {
  set: (map, key, n) => map.set(key, taskOf(n)),
  delete: (map, key) => map.delete(key),
  reinsert: (map, key) => map.delete(key).set(key, map.get(key, taskOf(key))),
  swap: (map, key, n) =>
    map
      .delete(key)
      .set(n, taskOf(key))
      .set(key + 1, taskOf(n)),
  compact: (map, key) => map.deleteAll([...map.keys()].filter((other) => other % 9 !== key % 9)),
  reorder: (map) => Map(map).reverse(),
  sort: (map, key) => SortedMap(map, key % 2 ? undefined : (a, b) => b - a),
};

test('each view gives what the eager calls give, through any history', () => {
  const name = fc.constantFrom(
    'set',
    'set',
    'set',
    'delete',
    'reinsert',
    'swap',
    ...Object.keys(EDITS),
  );
  const step = fc.tuple(name, fc.nat(140), fc.nat(140), fc.nat(5));
  const property = fc.property(
    fc.constantFrom(0, 5, 120),
    fc.array(step, { maxLength: 30, size: 'max' }),
    (size, steps) => {
      const selectors = PAIRS.map(([make]) => make(view().filter(isOpen)));
      const versions = [tasks(size)];
      for (const [edit, key, n, back] of steps) {
        // Going back is an undo, and editing there a branch.
        const source = versions.at(back > 3 ? key % versions.length : -1);
        versions.push(EDITS[edit](source, key, n));
        for (const map of [source, versions.at(-1)]) {
          const open = map.toList().filter(isOpen);
          PAIRS.forEach(([, eager], at) => {
            if (!equals(selectors[at](map), eager(open)))
              expect(`${selectors[at](map)}`).toBe(`${eager(open)}`);
          });
        }
      }
    },
  );
  fc.assert(property, { numRuns: 60 });
});

test.each([Map, SortedMap])(
  'callbacks run for what changed, and the rest keeps its reference',
  (make) => {
    const seen = [];
    const select = view()
      .filter((task, key) => seen.push(key) && isOpen(task))
      .groupBy('owner')
      .list();
    const map = tasks(3000, make);
    const first = select(map);
    seen.length = 0;
    const second = select(map.setIn([1, 'due'], 9));
    expect(seen).toEqual([1]);
    expect(second.filter((group, owner) => group !== first.get(owner)).size).toBe(1);
    const withoutDone = map.setIn([1, 'due'], 9).delete(3);
    const third = select(withoutDone);
    expect(select(withoutDone.filter(isOpen))).toBe(third);
    expect(seen).toEqual([1, 1]);
  },
);

test('one change does not make the view look up the other entries', () => {
  let comparisons = 0;
  const counting = (a, b) => {
    comparisons++;
    return a - b;
  };
  const select = view().sum('hours');
  const map = SortedMap(tasks(3000), counting);
  const changed = map.setIn([1, 'hours'], 9);
  select(map);
  comparisons = 0;
  select(changed);
  expect(comparisons).toBeLessThan(map.size);
});

test('a callback that throws leaves the view usable', () => {
  const select = view().sum('hours');
  const map = tasks(100);
  const total = select(map);
  expect(() => select(map.delete(1).setIn([2, 'hours'], 'two'))).toThrow(/at \[2\]/);
  expect([select(map.delete(0)), select(map)]).toEqual([total, total]);
});

test('a view may call itself', () => {
  const sizeOf = view().sum((node) => 1 + sizeOf(node));
  const tree = Map({ a: Map({ b: Map() }), c: Map() });
  expect([sizeOf(tree), sizeOf(tree.setIn(['a', 'd'], Map())), sizeOf(tree)]).toEqual([3, 4, 3]);
});

test.each([{}, new globalThis.Map(), List(), undefined])(
  'a view refuses %o, which has no versions',
  (input) => {
    expect(() => view().count()(input)).toThrow('Maps or SortedMaps');
  },
);

test.each([Map, SortedMap, (fields) => fields])('changedEntries', (make) => {
  const changes = changedEntries(
    make({ a: 1, b: [], c: undefined }),
    make({ b: [], c: undefined, d: 4 }),
  );
  expect([...changes]).toEqual([
    { op: 'remove', key: 'a', before: 1, after: undefined },
    { op: 'replace', key: 'b', before: [], after: [] },
    { op: 'add', key: 'd', before: undefined, after: 4 },
  ]);
  const point = Record({ x: 0, y: 0 })();
  expect([...changedEntries(point, point.set('y', 1))].map(({ key }) => key)).toEqual(['y']);
});

test('a value that changed under the view is still taken out', () => {
  const select = view().sortBy('at').list();
  const map = Map(Array.from({ length: 50 }, (_, n) => [n, { at: new Date(n) }]));
  select(map);
  map.get(10).at.setTime(99);
  expect(select(map.delete(10)).toArray()).toEqual([...map.delete(10).values()]);
});
