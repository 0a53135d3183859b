import fc from 'fast-check';
import { Record as ImmutableRecord } from 'immutable';
import * as v from 'varve';
import { struct, t } from 'varve/struct';
import { describe, expect, test } from 'vitest';

const { optional } = t;
const Home = struct('Home', { city: optional(t.string), floor: optional(t.integer) });
class User extends struct('User', {
  id: t.integer,
  email: optional(t.nullable(t.string)),
  score: optional(t.number),
  home: optional(Home),
  former: optional(t.list(Home)),
  range: optional(t.tuple(optional(t.integer), optional(t.integer))),
  labels: optional(t.map(t.string)),
}) {
  get domain() {
    return this.email?.split('@')[1];
  }
}

const ids = (rows) => Array.from(rows, (row) => row.id);
const parsed = (rows) => rows.map((row) => User.parse(row));

describe('an absent field', () => {
  const rows = [{ id: 1 }, { id: 2, email: 'a@b' }, { id: 3 }, { id: 4, email: 'a@b' }];
  const users = parsed(rows);

  function expectAllKept(items, path) {
    expect(ids(v.uniqBy(items, path))).toEqual([1, 2, 3]);
    expect(ids(v.uniqLastBy(items, path))).toEqual([1, 3, 4]);
    expect(Array.from(v.duplicates(items, path), ids)).toEqual([[2, 4]]);
  }

  test('makes no duplicates of structs', () => expectAllKept(users, 'email'));

  test('nor does a getter that gives undefined', () => expectAllKept(users, 'domain'));

  test.each([
    ['varve', v.Record],
    ['Immutable.js', ImmutableRecord],
  ])('nor of the Records of %s', (_, Record) => {
    const Row = Record({ id: 0, email: undefined });
    expectAllKept(
      rows.map((row) => Row(row)),
      'email',
    );
  });

  test('nor of drafts, where a field may have just been deleted', () => {
    v.produce(v.List(users.with(0, users[1].set('id', 1))), (draft) => {
      delete draft[0].email;
      expectAllKept(draft, 'email');
    });
  });

  test('is the same in a plain row and in a struct, beside another selector', () => {
    const mixed = [{ id: 1 }, User.parse({ id: 1 })];
    expect(v.uniqBy(mixed, 'id', 'email')).toHaveLength(1);
  });

  test('is not an undefined that plain data stores, or that a function gives', () => {
    const Box = v.Record({ data: {} });
    const boxes = [1, 2].map((id) => Box({ data: { id, email: undefined } }));
    expect(v.uniqBy(boxes, 'data.email')).toHaveLength(1);
    const overridden = [1, 2].map(() => Box({ data: undefined }));
    expect(v.uniqBy(overridden, 'data')).toHaveLength(1);
    expect(v.uniqBy([[undefined], [undefined]], [0])).toHaveLength(1);
    expect(ids(v.uniqBy(users, (user) => user.email))).toEqual([1, 2]);
  });

  test('indexes one struct, and is named as the fault for a second', () => {
    expect(v.indexBy(users.slice(0, 2), 'email').get(undefined)).toBe(users[0]);
    expect(() => v.indexBy(users, 'email')).toThrow(/a key to index by at \[2\]\.email/);
  });
});

describe('plain rows and the structs parsed from them', () => {
  const some = (fields) => fc.record(fields, { requiredKeys: [], noNullPrototype: true });
  const text = fc.constantFrom('', 'a', 'b');
  const integer = fc.integer({ min: 0, max: 2 });
  const home = some({ city: text, floor: integer });
  const row = some({
    email: fc.option(text),
    score: integer,
    home,
    former: fc.array(home, { maxLength: 2 }),
    range: fc.array(integer, { maxLength: 2 }),
    labels: some({ a: text }),
  });
  const table = fc.array(row).map((rows) => rows.map((fields, id) => ({ id, ...fields })));
  const LEAVES = [
    'email',
    'score',
    'home.city',
    'former[0].floor',
    'former[-1].city',
    'range[0]',
    'range[1]',
    'labels.a',
    'typo',
  ];
  const leaves = fc.shuffledSubarray(LEAVES, { minLength: 1, maxLength: 3 });
  const anyPaths = fc.shuffledSubarray([...LEAVES, 'home', 'former', 'range', 'labels'], {
    minLength: 1,
    maxLength: 3,
  });

  function expectMatching(paths, query) {
    fc.assert(
      fc.property(table, paths, (rows, selectors) => {
        expect(query(parsed(rows), selectors)).toEqual(query(rows, selectors));
      }),
      { numRuns: 200 },
    );
  }

  const groupIds = (groups) =>
    v.Map.isMap(groups) ? [...groups.values()].map(groupIds) : ids(groups);

  test('have the same duplicates', () => {
    expectMatching(anyPaths, (rows, paths) => [
      ids(v.uniqBy(rows, ...paths)),
      ids(v.uniqLastBy(rows, ...paths)),
      v.duplicates(rows, ...paths).map(ids),
    ]);
  });

  test('have the same groups', () => {
    expectMatching(anyPaths, (rows, paths) => [
      groupIds(v.groupBy(rows, ...paths)),
      [...v.countBy(rows, paths[0]).values()],
      v.partition(rows, paths[0]).map(ids),
    ]);
  });

  test('have the same order, extremes and sum', () => {
    expectMatching(leaves, (rows, paths) => [
      ids(v.sortBy(rows, ...paths)),
      ids(v.sortBy(rows, ...paths.map((path) => v.desc(v.collated(path))))),
      v.minBy(rows, paths[0])?.id,
      v.maxBy(rows, paths[0])?.id,
      v.sumBy(rows, 'score'),
    ]);
  });

  test('have the same views', () => {
    expectMatching(leaves, (rows, [group, ...order]) => {
      const select = v
        .view()
        .groupBy(group)
        .sortBy('score', ...order)
        .list();
      return select(v.indexBy(rows, 'id'))
        .toArray()
        .map(([key, list]) => [key, ids(list)]);
    });
  });

  test('have the same unions, intersections and differences', () => {
    expectMatching(fc.constant([]), (rows) => {
      const homes = rows.map((item) => item.home ?? null);
      const [a, b] = [homes.slice(0, 4), homes.slice(4)];
      const results = [v.uniq(homes), v.union(a, b), v.intersection(a, b), v.difference(a, b)];
      return results.map((result) => result.map((item) => homes.indexOf(item)));
    });
  });

  test('are paired alike by mergeListsBy, a keyed diff and reconcile', () => {
    expectMatching(fc.constantFrom('email', 'score', 'home.city'), (rows, key) => {
      const [a, b] = [rows.slice(0, 6), rows.slice(3).reverse()];
      const moves = v.diff(a, b, { key }).filter(({ path }) => path.length === 1);
      return [
        v
          .mergeListsBy(key)(a, b)
          .map((item) => [item.id, item.email, item.score, item.home?.city]),
        moves.filter(({ op }) => op !== 'replace').map(({ op, path, from }) => [op, path, from]),
        v.reconcile(a, b).map((item) => [item.id, a.indexOf(item)]),
      ];
    });
  });
});
