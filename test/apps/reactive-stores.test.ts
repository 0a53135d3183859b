import * as mobx from 'mobx';
import * as solid from 'solid-js';
import { createMutable } from 'solid-js/store';
import { proxy, snapshot } from 'valtio/vanilla';
import { deepClone, proxyMap, proxySet } from 'valtio/vanilla/utils';
import * as varve from 'varve';
import { deserialize, serialize } from 'varve/json';
import { getAs, struct, t } from 'varve/struct';
import { describe, expect, test } from 'vitest';
import * as vue from 'vue';

const { dig, equals, fetchIn, fromJS, getIn, hash, hasIn, List, pick, pluck, safe, setIn } = varve;
const { Map: PMap, Set: PSet } = varve;

const ENTRIES = [
  ['a', 1],
  [7, 2],
  ['data', 3],
  ['size', 4],
];

describe.each([
  ['Vue', () => vue.reactive({ m: new Map(ENTRIES), s: new Set(['x']) })],
  ['Vue, read-only', () => vue.readonly(vue.reactive({ m: new Map(ENTRIES), s: new Set(['x']) }))],
  ['MobX', () => mobx.observable({ m: new Map(ENTRIES), s: new Set(['x']) })],
  ['Valtio', () => proxy({ m: proxyMap(ENTRIES), s: proxySet(['x']) })],
  ['a Valtio snapshot', () => snapshot(proxy({ m: proxyMap(ENTRIES), s: proxySet(['x']) }))],
])('Maps and Sets in %s', (_, make) => {
  const native = { m: new Map(ENTRIES), s: new Set(['x']) };

  test('are read by every lookup', () => {
    const state = make();
    expect([
      getIn(state, 'm.a'),
      dig(state, 'm', 'a'),
      safe(state).m.a(),
      fetchIn(state, 'm.a'),
    ]).toEqual([1, 1, 1, 1]);
    expect(['7', 'data', 'size', 'get', 'index'].map((key) => dig(state, 'm', key))).toEqual([
      2,
      3,
      4,
      undefined,
      undefined,
    ]);
    expect(['m.a', 'm.b', 's.x', 's.has'].map((path) => hasIn(state, path))).toEqual([
      true,
      false,
      true,
      false,
    ]);
    expect(pluck([state], 'm.a')).toEqual([1]);
  });

  test('are their entries', () => {
    const { m, s } = make();
    expect(equals(fromJS({ m, s }), PMap({ m: PMap(ENTRIES), s: PSet(['x']) }))).toBe(true);
    expect([equals({ m, s }, native), equals(native, { m, s })]).toEqual([true, true]);
    expect([equals(m, {}), equals({}, m), equals(m, new Map())]).toEqual([false, false, false]);
    expect(hash({ m, s })).toBe(hash(native));
    expect(PMap(m).toArray()).toEqual(ENTRIES);
    expect(setIn(m, ['a'], 0)).toEqual(new Map([...ENTRIES, ['a', 0]]));
    expect(deserialize(serialize({ m, s }))).toEqual(native);
  });
});

test("a failure of a class's own lookup is no miss", () => {
  class Broken {
    has() {
      throw new RangeError('offline');
    }
    get() {}
  }
  expect(() => getIn({ cache: new Broken() }, 'cache.key', 'none')).toThrow('offline');
});

test("Vue's WeakMap is read too", () => {
  const key = {};
  expect(dig(vue.reactive(new WeakMap([[key, 1]])), key)).toBe(1);
});

mobx.configure({ enforceActions: 'never' });

describe.each([
  [
    'Vue',
    vue.reactive,
    (read) => {
      const computed = vue.computed(read);
      return () => computed.value;
    },
  ],
  [
    'MobX',
    mobx.observable,
    (read) => {
      const computed = mobx.computed(read, { keepAlive: true });
      return () => computed.get();
    },
  ],
  ['Solid', createMutable, (read) => solid.createRoot(() => solid.createMemo(read))],
])('a computed value in %s', (_, observe, compute) => {
  const Named = struct('Named', { name: t.string });

  test.each([
    ['getIn', (s) => getIn(s, 'u.name', 'none')],
    ['hasIn', (s) => (hasIn(s, 'u.name') ? 'Ada' : 'none')],
    ['safe', (s) => safe(s).u.name('none')],
    ['pick', (s) => pick(s.u, 'name').name ?? 'none'],
    ['getAs', (s) => getAs(s, 'u', Named)?.name ?? 'none'],
    ['equals', (s) => (equals(s.u, { name: 'Ada' }) ? 'Ada' : 'none')],
  ])('sees a key come and go through %s', (_, read) => {
    const state = observe({ u: {} });
    const name = compute(() => read(state));
    expect(name()).toBe('none');
    state.u.name = 'Ada';
    expect(name()).toBe('Ada');
    delete state.u.name;
    expect(name()).toBe('none');
  });

  test('sees an item come', () => {
    const state = observe({ rows: [] });
    const id = compute(() => getIn(state, 'rows[0].id', 'none'));
    expect(id()).toBe('none');
    state.rows.push({ id: 7 });
    expect(id()).toBe(7);
  });
});

describe.each([0, 1, 16, 17, 100, 2000])('a collection of %i', (size) => {
  const keys = Array.from({ length: size }, (_, n) => (n % 9 === 8 && size > 17 ? [n] : `k${n}`));
  const map = PMap(keys.map((key, n) => [key, n]));
  const versions = [
    map,
    map.delete('k0'),
    map.delete('k0').set('k0', 1),
    map.deleteAll(keys.slice(0, size / 3)),
  ];
  const all = [...versions, ...versions.map((version) => PSet(version.keys()).delete('k1'))];

  test("works after Valtio's deepClone, whatever its history", () => {
    for (const original of all) {
      const isMap = PMap.isMap(original);
      const edit = (c) => (isMap ? c.set('new', 1) : c.add('new')).delete('k2');
      const clone = deepClone(original);
      expect(keys.map((key) => clone.get(key))).toEqual(keys.map((key) => original.get(key)));
      expect([...edit(deepClone(original))]).toEqual([...edit(original)]);
      expect([...varve.merge(deepClone(original), isMap ? { a: 1, b: 2 } : ['a', 'b'])]).toEqual([
        ...varve.merge(original, isMap ? { a: 1, b: 2 } : ['a', 'b']),
      ]);
    }
    expect(deepClone(List(keys)).push(1).toArray()).toEqual([...keys, 1]);
  });

  test('loses its class in structuredClone, as any instance does, and crosses as text', () => {
    for (const collection of [...all, List(keys)]) {
      expect(Object.getPrototypeOf(structuredClone(collection))).toBe(Object.prototype);
      expect(equals(deserialize(structuredClone(serialize(collection))), collection)).toBe(true);
    }
  });
});

test.each([
  [List, [1, 2]],
  [PSet, [1, 2]],
  [PMap, { a: 1 }],
])('Object.assign cannot fill the empty collection that all share (%#)', (make, contents) => {
  expect(Object.assign(make(), make(contents))).toBe(make());
  expect(make().size).toBe(0);
});
