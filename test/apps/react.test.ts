import { createContext, createRef, createElement as h, memo } from 'react';
import * as varve from 'varve';
import { expect, test, vi } from 'vitest';

const { applyPatch, diff, equals, fromJS, getIn, hash, memoize, mergeDeep, reconcile, uniq } =
  varve;

const Theme = createContext('light');

test('a merge replaces an element whole', () => {
  const [old, next] = [h('a', { href: '/old' }, 'x'), h('b', { id: 'n' })];
  expect(mergeDeep({ i: old }, { i: next }).i).toBe(next);
  expect(fromJS({ i: old }).mergeDeep({ i: next }).get('i')).toBe(next);
  expect(mergeDeep(old, next)).toBe(next);
  expect(diff({ i: old }, { i: next })).toEqual([{ op: 'replace', path: ['i'], value: next }]);
});

test('fromJS and toJS keep an element as it is', () => {
  const element = h('ul', { items: varve.List([1]) }, h('li'));
  expect(fromJS([element]).get(0)).toBe(element);
  expect(fromJS([element]).toJS()[0]).toBe(element);
});

test('elements are equal by type, key, ref and props, with no warning', () => {
  const warn = vi.spyOn(console, 'error');
  const [ref, Item] = [createRef(), memo(() => null)];
  const make = (type = Item, props = {}) => h(type, { key: 'k', ref, rows: [1], ...props }, h('i'));
  expect([equals(make(), make()), hash(make())]).toEqual([true, hash(make())]);
  const others = [
    make(memo(Item.type)),
    make(Item, { key: 'other' }),
    make(Item, { ref: createRef() }),
    make(Item, { rows: [2] }),
    { type: Item, key: 'k', props: make().props },
  ];
  expect(others.flatMap((other) => [equals(make(), other), equals(other, make())])).not.toContain(
    true,
  );
  expect(warn).not.toHaveBeenCalled();
});

test('a mounted ref, which leads to a cycle, changes no hash', () => {
  const ref = createRef();
  const before = hash(h('i', { ref }));
  ref.current = { ref };
  expect(hash(h('i', { ref }))).toBe(before);
});

test.each([
  ['a context', () => Theme],
  ['its consumer', () => Theme.Consumer],
  ['its provider', () => h(Theme.Provider, { value: 'dark' }, h('i'))],
])('data that holds %s is no cycle', (_, make) => {
  const data = (n = 1) => ({ part: make(), n });
  const first = data();
  expect(mergeDeep(first, data(2)).part).toBe(first.part);
  expect(uniq([first, data(), data(2)])).toHaveLength(2);
  expect(reconcile(first, data())).toBe(first);
  expect(reconcile(first, data(2)).part).toBe(first.part);
  expect(varve.compare(first, data(2))).toBe(-1);
  const boxed = memoize((value) => [value]);
  expect(boxed(data())).toBe(boxed(data()));
  expect(boxed({ part: createContext('light'), n: 1 })).not.toBe(boxed(data()));
});

test('paths still go through an element', () => {
  const state = { i: h('a', { href: '/old', title: 't' }) };
  expect(getIn(state, 'i.props.href')).toBe('/old');
  expect(varve.selectIn(state, ['i', 'props', varve.each])).toEqual(['/old', 't']);
  const expected = { i: h('a', { href: '/new', title: 't' }) };
  const written = [
    varve.setIn(state, 'i.props.href', '/new'),
    varve.mergeDeepIn(state, 'i', { props: { href: '/new' } }),
    applyPatch(state, [{ op: 'replace', path: '/i/props/href', value: '/new' }]),
  ];
  expect(written.map((result) => equals(result, expected))).toEqual([true, true, true]);
});
