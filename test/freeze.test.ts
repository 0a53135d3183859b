import fc from 'fast-check';
import { produce as immerProduce } from 'immer';
import Immutable from 'immutable';
import { createElement } from 'react';
import {
  applyPatch,
  deleteIn,
  diff,
  equals,
  freeze,
  fromJS,
  LimitError,
  List,
  mergeDeep,
  Map as PMap,
  Set as PSet,
  produce,
  Record,
  reconcile,
  SortedMap,
  SortedSet,
  setIn,
  sortBy,
  toJS,
  uniqLastBy,
  valueType,
  view,
} from 'varve';
import { deserialize, serialize } from 'varve/json';
import { openStruct, parse, struct, t } from 'varve/struct';
import { describe, expect, test } from 'vitest';

class Entity {
  constructor(held) {
    this.held = held;
  }
}
valueType(Entity, { name: 'Entity' });

const Pair = Record({ held: null }, 'Pair');
const Keeper = struct('Keeper', { held: t.optional(t.unknown) }, { unknownKeys: 'keep' });

const HOLDERS = {
  object: (held) => ({ held }),
  'symbol key': (held) => ({ [Symbol.for('held')]: held }),
  'object without a prototype': (held) => Object.assign(Object.create(null), { held }),
  'object that is frozen itself': (held) => Object.freeze({ held }),
  array: (held) => [held],
  'native Map': (held) => new Map([['held', held]]),
  'native Map key': (held) => new Map([[held, 1]]),
  'native Set': (held) => new Set([held]),
  List: (held) => List([held]),
  Map: (held) => PMap({ held }),
  'Map key': (held) => PMap([[held, undefined]]),
  Set: (held) => PSet([held]),
  SortedMap: (held) => SortedMap([['held', held]]),
  'SortedMap key': (held) => SortedMap([[held, 1]]),
  SortedSet: (held) => SortedSet([held]),
  Record: (held) => Pair({ held }),
  struct: (held) => new Keeper({ held }),
  'struct extra': (held) => Keeper.parse({ extra: held }),
  'open struct': (held) => openStruct({ held }),
  'registered class': (held) => new Entity(held),
  'Immutable.js Map': (held) => Immutable.Map({ held }),
};

const range = (count, make) => Array.from({ length: count }, (_, index) => make(index));

describe.each(Object.entries(HOLDERS))('inside: %s', (_, hold) => {
  test('plain data is frozen', () => {
    const held = { list: [{}] };
    const value = hold(held);
    expect(freeze(value)).toBe(value);
    expect([held, held.list, held.list[0]].map(Object.isFrozen)).toEqual([true, true, true]);
  });

  test('a new part is frozen, also where it equals the old one', () => {
    const held = { list: [] };
    freeze(hold(held), hold({ list: [] }));
    expect(Object.isFrozen(held.list)).toBe(true);
  });

  test('a part that previous shares is skipped', () => {
    const held = {};
    freeze(hold(held), hold(held));
    expect(Object.isFrozen(held)).toBe(false);
  });
});

test('previous may be of any kind', () => {
  for (const hold of Object.values(HOLDERS)) {
    for (const holdOld of [...Object.values(HOLDERS), () => true, () => null]) {
      const held = { list: [] };
      freeze(hold(held), holdOld({ list: [] }));
      expect(Object.isFrozen(held.list)).toBe(true);
    }
  }
  const byName = SortedMap(
    [
      ['a', {}],
      ['b', {}],
    ],
    (a, b) => a.localeCompare(b),
  );
  expect(Object.isFrozen(freeze(SortedMap([[1, {}]]), byName).get(1))).toBe(true);
});

test('other objects stay unfrozen, and a leaf is not opened', () => {
  class Unregistered {
    held = {};
  }
  const instance = new Unregistered();
  const element = createElement('p', { style: {} });
  const others = [new Date(), new Map(), new Set(), new Uint8Array(1), new Entity(1), () => {}];
  freeze([others, instance, element]);
  expect([...others, instance, instance.held, element.props.style].filter(Object.isFrozen)).toEqual(
    [],
  );
  expect([1, 'a', null, undefined].map((leaf) => freeze(leaf))).toEqual([1, 'a', null, undefined]);
});

test("a collection's own nodes stay unfrozen", () => {
  const frozenIn = (node) =>
    Object(node) === node
      ? Object.values(node).reduce((sum, child) => sum + frozenIn(child), +Object.isFrozen(node))
      : 0;
  const pairs = range(100, (n) => [`k${n}`, n]);
  const collections = [List(pairs.flat()), PMap(pairs), PSet(pairs.flat()), SortedMap(pairs)];
  expect(freeze(collections).map(frozenIn)).toEqual([0, 0, 0, 0]);
});

test('cycles, shared parts and deep nesting', () => {
  const cyclic = { map: new Map(), rest: [{}] };
  cyclic.map.set(cyclic, List([cyclic]));
  expect(Object.isFrozen(freeze(cyclic, { ...cyclic, map: new Map(), rest: [] }).rest[0])).toBe(
    true,
  );

  for (const [levels, wrap] of [
    [60, (inner) => [inner, inner]],
    [60, (inner) => List([inner, inner])],
    [100_000, (inner) => ({ inner })],
  ]) {
    const bottom = {};
    freeze(range(levels, () => 0).reduce(wrap, bottom));
    expect(Object.isFrozen(bottom)).toBe(true);
  }
});

test('getters that never end are a LimitError', () => {
  const endless = () => Object.defineProperty({}, 'next', next);
  const next = { get: endless, enumerable: true };
  expect(() => freeze(endless())).toThrow(LimitError);
});

describe('given previous', () => {
  const EDITS = {
    push: (list, item) => list.push(item),
    unshift: (list, item) => list.unshift(item),
    insert: (list, item, at) => list.insert(at % (list.size + 1), item),
    set: (list, item, at) => list.set(at % (list.size + 1), item),
    delete: (list, _, at) => list.delete(at % (list.size + 1)),
    rotate: (list, item) => list.shift().push(item),
    reverse: (list) => list.reverse(),
  };
  const edits = fc.array(fc.tuple(fc.constantFrom(...Object.keys(EDITS)), fc.nat()), {
    maxLength: 4,
  });

  test('just the new items of a list are frozen, wherever the old ones went', () => {
    fc.assert(
      fc.property(fc.constantFrom(0, 1, 40, 1500), edits, fc.boolean(), (size, steps, isArray) => {
        const old = List(range(size, () => ({ isNew: false })));
        const list = steps.reduce((all, [name, at]) => EDITS[name](all, { isNew: true }, at), old);
        if (isArray) freeze([...list], [...old]);
        else freeze(list, old);
        expect(list.every((item) => Object.isFrozen(item) === item.isNew)).toBe(true);
      }),
    );
  });

  test('a changed item keeps the parts that it shares', () => {
    const old = PMap({ a: { done: false, tags: [] } });
    const task = freeze(old.setIn('a.done', true), old).get('a');
    expect([task, task.tags].map(Object.isFrozen)).toEqual([true, false]);
  });

  test('the same value costs nothing', () => {
    const state = {};
    expect(Object.isFrozen(freeze(state, state))).toBe(false);
  });

  test.each([
    ['List.set', List, (list) => list.set(9000, {})],
    ['List.unshift', List, (list) => list.unshift({})],
    ['List.delete', List, (list) => list.delete(9000)],
    ['Map.set', (rows) => PMap(rows.entries()), (map) => map.set(9000, {})],
    ['SortedMap.set', (rows) => SortedMap(rows.entries()), (map) => map.set(-1, {})],
  ])('%s reads few of 20,000 entries', (_, make, edit) => {
    const old = make(range(20_000, () => ({})));
    const table = old[Symbol.for('varve.container')];
    const { get } = table;
    let reads = 0;
    table.get = (...args) => ++reads && get(...args);
    try {
      freeze(edit(old), old);
    } finally {
      table.get = get;
    }
    expect(reads).toBeGreaterThan(0);
    expect(reads).toBeLessThan(1000);
  });
});

describe('in a recipe', () => {
  test('a draft is left alone, with all that is in it', () => {
    const base = { rows: List([{ n: 0 }]), byId: PMap({ a: { n: 0 } }), added: [] };
    const next = produce(base, (draft) => {
      const added = [];
      draft.added = added;
      for (const part of [draft, draft.rows, draft.byId]) expect(freeze(part)).toBe(part);
      draft.wrapper = freeze({ row: draft.rows[0] }, draft);
      added.push(1);
      draft.rows[0].n = 1;
      draft.byId.get('a').n = 2;
    });
    expect(toJS(next)).toEqual({
      rows: [{ n: 1 }],
      byId: { a: { n: 2 } },
      added: [1],
      wrapper: { row: { n: 1 } },
    });
    expect([base, base.rows.get(0), base.byId.get('a')].some(Object.isFrozen)).toBe(false);
  });

  test("so is one of Immer's", () => {
    const next = immerProduce({ user: { n: 0 } }, (draft) => {
      freeze([draft.user]);
      draft.user.n = 1;
    });
    expect(next).toEqual({ user: { n: 1 } });
  });
});

describe('operations give the same on a frozen value', () => {
  const state = () => ({
    rows: range(40, (id) => ({ id, tags: ['a'] })),
    list: List(range(40, (id) => ({ id }))),
    byId: PMap(range(40, (id) => [`k${id}`, { id }])),
    native: new Map([['a', { id: 1 }]]),
    members: PSet([{ id: 1 }]),
    sorted: SortedMap([[1, { id: 1 }]]),
    keeper: Keeper.parse({ held: { id: 1 }, extra: [1] }),
    entity: new Entity({ id: 1 }),
  });
  const changed = (value) =>
    produce(value, (draft) => {
      draft.rows[1].tags.push('b');
      draft.rows.sort((a, b) => b.id - a.id).splice(3, 1);
      delete draft.rows[0].tags;
      draft.list[2].id++;
      draft.byId.get('k1').id++;
      draft.byId.set('new', freeze({ id: 0 })).get('new').id++;
      draft.native.get('a').id++;
      for (const member of draft.members) member.id++;
      draft.sorted.get(1).id++;
      draft.keeper.held.id++;
      draft.entity.held.id++;
    });

  test.each(
    Object.entries({
      produce: changed,
      setIn: (value) => setIn(value, 'rows[1].tags[0]', 'b'),
      deleteIn: (value) => deleteIn(value, 'byId.k1.id'),
      mergeDeep: (value) =>
        mergeDeep(value, { byId: { k1: { n: 1 } }, entity: { held: { n: 1 } } }),
      applyPatch: (value) => applyPatch(value, freeze(diff(value, changed(value)))),
      reconcile: (value) => reconcile(value, freeze(changed(state()))),
      fromJS: ({ rows }) => fromJS(rows).push(1),
      List: ({ rows }) =>
        List(rows)
          .push(1)
          .sortBy((row) => -row.id),
      sortBy: ({ rows }) =>
        uniqLastBy(
          sortBy(rows, (row) => -row.id),
          'tags',
        ),
      view: ({ byId }) => view().sortBy('id').list()(byId.set('k1', { id: 99 })),
      serialize: (value) => deserialize(serialize(value), { types: [Keeper, Entity] }),
    }),
  )('%s', (_, operate) => {
    const frozen = freeze(state());
    expect(equals(operate(frozen), operate(state()))).toBe(true);
    expect(equals(frozen, state())).toBe(true);
  });

  test("a struct's field that lies in the state", () => {
    const tree = t.lazy(() => t.list(t.union(t.number, tree)));
    expect(toJS(parse(freeze({ tree }).tree, [1, [2]]))).toEqual([1, [2]]);
  });
});
