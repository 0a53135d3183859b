import { inspect } from 'node:util';
import { immerable } from 'immer';
import { DateTime } from 'luxon';
import { describe, expect, test } from 'vitest';
import { equals, getIn, hash, isDraft, List, Map, Record, Set } from '#core';
import { current, original, produce } from '../index.js';

const NativeMap = globalThis.Map;
const NativeSet = globalThis.Set;
const Point = Record({ x: 0 });

const expectEqual = (actual, expected) =>
  expect({ actual, equal: equals(actual, expected) }).toEqual({ actual: expected, equal: true });

describe('a plain value is one thing', () => {
  test('at any depth', () => {
    const x = { n: 0 };
    const next = produce({ list: List(), byId: {} }, (d) => {
      d.list = [...d.list, x];
      d.byId.k = x;
      d.deep = { inside: [new NativeMap([['k', x]])] };
      d.byId.k.n = 1;
      expect(d.list[0]).toBe(d.byId.k);
      expect(d.deep.inside[0].get('k').n).toBe(1);
    });
    expect([next.byId.k, x]).toEqual([{ n: 1 }, { n: 0 }]);
    expect(next.list.first()).toBe(next.byId.k);
    expect(next.deep.inside[0].get('k')).toBe(next.byId.k);
  });

  test('but not inside a persistent value', () => {
    const x = { n: 0 };
    const next = produce({}, (d) => {
      Object.assign(d, { x, list: List([x, x]) });
      d.x.n = 1;
      d.list[0].n = 2;
    });
    expectEqual(next, { x: { n: 1 }, list: List([{ n: 2 }, { n: 0 }]) });
  });

  test.each([
    ['the base', (base) => base.cards.first()],
    ['original', (_, d) => original(d.cards[0])],
    ['current', (_, d) => current(d).cards.first()],
  ])('nor if it comes from %s', (_, take) => {
    const base = { cards: List([{ tags: [] }]) };
    const next = produce(base, (d) => {
      const card = take(base, d);
      d.cards.push({ ...card }, { ...card }, { ...card });
      d.cards[1].tags.push('a');
      d.cards[2].tags.push('b');
    });
    expect(next.cards.toJS().map(({ tags }) => tags)).toEqual([[], ['a'], ['b'], []]);
  });

  test("nor if original gives it for an outer recipe's draft", () => {
    produce({ user: { n: 0 } }, (d) => {
      const inner = produce({ ...d }, (e) => {
        e.a = e.b = original(e.user);
        e.a.n = 1;
      });
      expect([inner.a.n, inner.b.n]).toEqual([1, 0]);
    });
  });

  test('also after original has given back what was assigned', () => {
    const x = { n: 0 };
    const next = produce({}, (d) => {
      d.a = d.b = x;
      expect(original(d.a)).toBe(x);
      d.b.n = 1;
    });
    expect(next).toEqual({ a: { n: 1 }, b: { n: 1 } });
  });

  test('also if it is set over itself in the draft of a persistent value', () => {
    const x = { n: 0 };
    const next = produce({}, (d) => {
      Object.assign(d, { x, map: Map({ k: x }) });
      d.map.set('k', x);
      d.x.n = 1;
    });
    expect(next.map.get('k')).toBe(next.x);
  });

  test('so a part of the base makes no cycle inside its own copy', () => {
    const base = { node: { n: 0 } };
    const next = produce(base, (d) => {
      d.copy = base.node;
      d.copy.parent = base.node;
    });
    expect(next.copy).toEqual({ n: 0, parent: { n: 0 } });
  });

  test('and what current gave is left alone by later writes, in either way', () => {
    const doc = { lines: [] };
    const next = produce({ history: [] }, (d) => {
      d.doc = doc;
      d.history.push(current(d.doc), current(d).doc);
      doc.lines.push('a');
      d.doc.title = 'b';
    });
    expect(next).toStrictEqual({
      history: [{ lines: [] }, { lines: [] }],
      doc: { lines: ['a'], title: 'b' },
    });
  });
});

describe('a persistent value has a draft for each place', () => {
  test.each([
    [List(), (d, n) => d.push(n), (n) => List([n])],
    [Map(), (d, n) => d.set(n, n), (n) => Map([[n, n]])],
    [Set(), (d, n) => d.add(n), (n) => Set([n])],
    [Point(), (d, x) => Object.assign(d, { x }), (x) => Point({ x })],
  ])('%s', (empty, change, changed) => {
    const next = produce(Map(), (d) => {
      d.set('ann', empty).set('bob', empty).set('both', [empty, empty]);
      [d.get('ann'), d.get('bob'), ...d.get('both')].forEach((one, at) => {
        change(one, at + 1);
      });
    });
    expectEqual(next, Map({ ann: changed(1), bob: changed(2), both: [changed(3), changed(4)] }));
  });

  test('and for each assignment', () => {
    const next = produce({}, (d) => {
      d.a = List();
      d.a.push(2);
      d.a = List();
    });
    expectEqual(next, { a: List() });
  });

  test('with its drafts finished, also those that it shares with an earlier assignment', () => {
    const next = produce({ user: { n: 1 } }, (d) => {
      const list = List([d.user]);
      d.list = list;
      d.list = list;
      d.deep = { list };
      d.deep = { list };
    });
    expect(next.list.first()).toBe(next.user);
    expect(next.deep.list.first()).toBe(next.user);
  });

  test('but one draft in two places is one draft', () => {
    const next = produce({ a: List() }, (d) => {
      d.b = d.a;
      d.b.push(1);
    });
    expectEqual(next, { a: List([1]), b: List([1]) });
  });
});

describe('no write is lost', () => {
  test('by a read through the draft', () => {
    const next = produce({}, (d) => {
      const [l, m] = [[], new NativeMap()];
      Object.assign(d, { l, m });
      for (const id of [1, 2, 3]) {
        if (!d.l.some((x) => x.id === id)) l.push({ id });
        if (![...d.m.values()].some((x) => x.id === id)) m.set(id, { id });
      }
      l.reverse();
      d.l[0].last = true;
    });
    expect(next.l).toEqual([{ id: 3, last: true }, { id: 2 }, { id: 1 }]);
    expect(next.m.size).toBe(3);
  });

  test('to two keys of an object, one in each way', () => {
    const next = produce({}, (d) => {
      const o = { inner: { n: 0 } };
      d.o = o;
      d.o.a = d.o.inner.n;
      o.inner = { n: 1 };
      o.b = d.o.inner.n;
    });
    expect(next.o).toEqual({ inner: { n: 1 }, a: 0, b: 1 });
  });

  test.each([
    ['an array', () => [], (x, n) => x.push(n)],
    ['a Set', () => new NativeSet(), (x, n) => x.add(n)],
    ['a Map', () => new NativeMap([[0, 0]]), (x, n) => x.set(0, n)],
    ['one key', () => ({}), (x, n) => Object.assign(x, { n })],
    ['a List in an array', () => [List()], (x, n) => (n === 1 ? x[0].push(1) : x.unshift(0))],
  ])('in silence, where %s is changed in both ways', (_, make, change) => {
    const recipe = (d) => {
      const value = make();
      d.value = value;
      change(d.value, 1);
      change(value, 2);
    };
    expect(() => produce({}, recipe)).toThrow(/own variable, not both/);
  });

  describe('when the variable moves a collection that has a draft', () => {
    const moving = (collection, use) => (d) => {
      const value = [collection];
      d.value = value;
      use(d.value[0]);
      value.unshift(0);
    };

    test.each([List([{ n: 0 }]), Map({ a: { n: 0 } }), Set([{ n: 0 }])])(
      'which is fine if %s was only read',
      (collection) => {
        const next = produce(
          {},
          moving(collection, (d) => [...d.values()]),
        );
        expectEqual(next.value, [0, collection]);
      },
    );

    test.each([
      ['a deleted key', Map({ a: 0 }), (d) => d.delete('a')],
      ['a new value', Map({ a: 0 }), (d) => d.set('a', 1)],
      ['a changed member', Set([{ n: 0 }]), ([member]) => member.n++],
    ])('which throws if it would lose %s', (_, collection, change) => {
      expect(() => produce({}, moving(collection, change))).toThrow(/not both/);
    });
  });

  test('in a native Set or Map that holds drafts', () => {
    const [a, b] = [{ id: 1 }, { id: 2 }];
    const next = produce({ sel: new NativeSet([a, b, { id: 3 }]) }, (d) => {
      d.sel = new NativeSet([...d.sel].filter(({ id }) => id < 3));
      d.list = Array.from(d.sel);
      d.names = new NativeMap(d.list.map((item) => [item, `n${item.id}`]));
      expect([d.sel.has(d.list[0]), d.sel.has(a), d.names.get(d.list[1])]).toEqual([
        true,
        true,
        'n2',
      ]);
      expect(d.sel.delete(d.list[0])).toBe(true);
    });
    expect([next.list, [...next.sel], next.names.get(a)]).toEqual([[a, b], [b], 'n1']);
  });

  test.each([
    ['child', false],
    ['write', true],
  ])('and the error says so, though the replaced %s is invalid', (_, isWritten) => {
    const recipe = (d) => {
      const value = { at: Point() };
      d.value = value;
      if (isWritten) d.value.at = Point();
      d.value.at.unknown = 1;
      value.at = 0;
    };
    expect(() => produce({}, recipe)).toThrow(/not both/);
  });

  test('under any spelling of a key', () => {
    const next = produce(Map([[[1, 2], { n: 0 }]]), (d) => {
      d.get([1, 2]).n++;
      d.get([1, 2]).n++;
      for (const value of d.values()) value.n++;
    });
    expect(next.get([1, 2])).toEqual({ n: 3 });
  });
});

describe("a Set's draft finds a member", () => {
  test('that was added and then changed', () => {
    const next = produce(Set(), (d) => {
      d.add({ id: 1 });
      const [member] = d;
      member.id = 2;
      expect([d.has(member), d.delete(member)]).toEqual([true, true]);
    });
    expect(next.size).toBe(0);
  });

  test('that was changed in another place', () => {
    const x = { id: 1 };
    produce({ set: Set() }, (d) => {
      d.x = x;
      d.set.add(x);
      d.x.id = 2;
      expect([d.set.has(d.x), d.set.has(x)]).toEqual([true, true]);
    });
  });

  test.each([
    ['added', (d, member) => d.set.add(member)],
    ['assigned', (d, member) => Object.assign(d, { set: Set([0, member]) })],
  ])('that was %s with a draft inside, which then changed', (_, store) => {
    const next = produce({ set: Set([0]), user: { n: 1 } }, (d) => {
      const member = { user: d.user };
      store(d, member);
      d.user.n++;
      d.set.delete(0);
      expect([d.set.has(member), [...d.set].length]).toEqual([true, 1]);
    });
    expectEqual(next.set, Set([{ user: { n: 2 } }]));
  });

  test('that holds an assigned value, which its variable then changed', () => {
    const next = produce({ set: Set(), user: {} }, (d) => {
      const tags = [];
      d.user.tags = tags;
      d.set.add(d.user);
      tags.push('a');
      d.set.delete(d.user);
    });
    expect(next.set.size).toBe(0);
  });

  test("that is an outer recipe's draft", () => {
    produce({ user: { n: 1 } }, (d) => {
      const inner = produce(new NativeSet([d.user]), (e) => void e.delete([...e][0]));
      expect(inner.size).toBe(0);
    });
  });

  test('and keeps it in its place when the Set is hashed', () => {
    const next = produce(Set([{ id: 1 }, { id: 2 }]), (d) => {
      [...d][0].id = 3;
      expect(hash(d)).toBe(hash(Set([{ id: 3 }, { id: 2 }])));
    });
    expect(next.toArray()).toEqual([{ id: 3 }, { id: 2 }]);
  });
});

test("a Record's field has its default as soon as it is deleted", () => {
  const Tagged = Record({ n: 1, tags: List() });
  const next = produce(Tagged({ n: 2, tags: List(['a']) }), (d) => {
    delete d.n;
    delete d.tags;
    expect([Object.keys(d), getIn(d, 'n')]).toEqual([['n', 'tags'], 1]);
    d.tags.push('b');
  });
  expectEqual(next, Tagged({ tags: List(['b']) }));
});

describe('no draft changes the base', () => {
  test("nor an outer recipe's draft", () => {
    const next = produce({ l: List([1]), o: { n: 1 } }, (d) => {
      const inner = produce({ ...d }, (e) => void e.l.push(e.o.n + 1));
      expectEqual(inner.l, List([1, 2]));
      expect([d.l.length, inner.o === d.o]).toEqual([1, true]);
    });
    expectEqual(next.l, List([1]));
  });

  test('nor an instance that is marked for Immer', () => {
    class Marked {
      [immerable] = true;
      n = 0;
    }
    class Static {
      static [immerable] = true;
      inner = new Marked();
    }
    const base = new Static();
    const next = produce(base, (d) => void d.inner.n++);
    expect([base.inner.n, next.inner.n]).toEqual([0, 1]);
    expect([next instanceof Static, next.inner instanceof Marked]).toEqual([true, true]);
  });

  test('and a root that has no draft must not be changed', () => {
    class Plain {
      id = 1;
      n = 0;
    }
    const [base, other] = [new Plain(), new Plain()];
    expect(produce(base, (given) => (given === base ? other : base))).toBe(other);
    expect(() => produce(base, (d) => void d.n++)).toThrow(/Plain.*valueType/);
    const day = DateTime.utc(2025, 4, 1);
    expect(produce(day, (d) => d.plus({ days: d.weekday })).day).toBe(3);
  });
});

describe('a new list takes its kinds from the old items', () => {
  const todo = (...tags) => ({ tags: List(tags) });
  const trimmed = (x) => (x.tags ? { ...x, tags: x.tags.filter((n) => n > 1) } : x);

  test.each([List, Array.from])('in %O', (make) => {
    const next = produce({ todos: make([{}, todo(1, 2), todo(3)]) }, (d) => {
      d.todos = d.todos.slice(1).map(trimmed);
      d.todos = d.todos.map(trimmed);
    });
    expectEqual(next.todos, make([todo(2), todo(3)]));
  });

  test('also from those that the recipe never read', () => {
    const next = produce({ todos: List([null, todo(1)]) }, (d) => {
      d.todos = [{ tags: [2] }, { tags: [3] }, { tags: [4] }];
      d.todos[2].tags.push(5);
    });
    expectEqual(next.todos, List([todo(2), todo(3), todo(4, 5)]));
  });

  test('also from those that the recipe added', () => {
    const next = produce({ todos: List() }, (d) => {
      d.todos.push(todo(1, 2));
      d.todos = d.todos.map(trimmed);
    });
    expectEqual(next.todos, List([todo(2)]));
  });

  test('but an old item keeps its own, and a pushed one stays as it is', () => {
    const next = produce({ todos: List([todo(1), { tags: [2] }]) }, (d) => {
      d.todos = d.todos.slice(1).map((x) => ({ ...x }));
      d.todos.push({ tags: [3] });
    });
    expectEqual(next.todos, List([{ tags: [2] }, { tags: [3] }]));
  });

  test('and stays a List when it moves on', () => {
    const next = produce({ ids: List([1, 2]) }, (d) => {
      d.ids = d.ids.slice(1);
      d.copy = { ids: d.ids };
      expectEqual(current(d.ids), List([2]));
    });
    expectEqual(next.copy, { ids: List([2]) });
  });
});

describe('each place keeps its kind', () => {
  test("when an array's draft replaces a List", () => {
    const next = produce({ list: List([1]), array: [2] }, (d) => {
      d.list = d.array;
    });
    expectEqual(next, { list: List([2]), array: [2] });
  });

  test('when one array is stored over a List and in a new place', () => {
    const next = produce({ list: List() }, (d) => {
      d.list = d.fresh = [1];
      d.list.push(2);
    });
    expectEqual(next, { list: List([1, 2]), fresh: [1, 2] });
  });
});

test('original and isDraft', () => {
  const [base, item] = [{ list: List([{ n: 1 }]) }, { n: 2 }];
  produce(base, (d) => {
    d.list.push(item);
    d.list[0].n++;
    expect(original(d.list)).toBe(base.list);
    expect(original(d.list[1])).toBe(item);
    expect(original(item)).toBe(item);
    expect([d, d.list, item, base, null, 1].map(isDraft)).toEqual([
      true,
      true,
      false,
      false,
      false,
      false,
    ]);
  });
});

test('a recipe may replace NaN', () => {
  expect(produce(NaN, () => 0)).toBe(0);
});

test('a promise with no tag is refused, but not state with a field named then', () => {
  class Polyfill {
    // biome-ignore lint/suspicious/noThenProperty: it stands for a promise
    then() {}
  }
  expect(() => produce({}, () => new Polyfill())).toThrow('synchronous');
  const state = Object.fromEntries([['then', () => {}]]);
  expect(produce({}, () => state)).toBe(state);
});

test('a patch listener is refused, but no other third argument', () => {
  const recipe = () => {};
  expect(() => produce({}, recipe, () => {})).toThrow(/diff/);
  expect(produce(1, recipe, [])).toBe(1);
});

test('the console shows that a draft has ended', () => {
  let drafts = [];
  produce({ list: List(), map: Map(), set: new NativeSet() }, (d) => {
    drafts = [d, d.list, d.map, d.set];
  });
  for (const draft of drafts) expect(inspect(draft)).toMatch('has ended');
  expect(() => produce({}, (d) => void Object.assign(d, { old: drafts[0] }))).toThrow('has ended');
});

test('a search of a list stops at its first match', () => {
  const items = Object.defineProperty([1, Number.NaN, 1], 3, {
    get: () => expect.unreachable(),
  });
  produce(items, (d) => {
    expect([d.indexOf(1), d.indexOf(1, 1), d.lastIndexOf(1, -2), d.includes(NaN)]).toEqual([
      0,
      2,
      2,
      true,
    ]);
  });
});
