/** The free functions on Immutable.js's own collections, with Immutable.js as the judge. */
import fc from 'fast-check';
import I from 'immutable';
import { expect, test } from 'vitest';
import {
  appendIn,
  deleteIn,
  each,
  equals,
  getIn,
  hash,
  hasIn,
  List,
  Map,
  merge,
  mergeDeep,
  Set,
  selectIn,
  setIn,
  toJS,
  updateIn,
  ValidationError,
} from '#core';
import { applyPatch, diff, reconcile } from '../../patch/src/index.js';
import { uniq } from '../../query/src/index.js';
import { fromImmutable, toImmutable } from '../src/immutable/index.js';
import { Point, task } from './models.js';

const same = (actual, expected) => expect(I.is(actual, expected), `${actual}`).toBe(true);

class User extends I.Record({ name: 'Ada', tags: I.List() }) {
  get initial() {
    return this.name[0];
  }
}
const state = I.Map({
  users: I.List([new User()]),
  byId: I.OrderedMap([[7, 'a']]),
  seen: I.Set([1]),
});

test('paths read', () => {
  expect(getIn(state, 'users[-1].name')).toBe('Ada');
  expect(getIn(state, 'byId.7')).toBe('a');
  expect(selectIn(state, ['users', each, 'name'])).toEqual(['Ada']);
  for (const path of [
    'size',
    'users.size',
    'users[1]',
    'users[-2]',
    'users[0].get',
    'users[0].initial',
    'users[0]._values',
    'seen[2]',
  ]) {
    expect(hasIn(state, path), path).toBe(false);
  }
});

test('paths write, and each container keeps its class', () => {
  same(setIn(state, 'users[0].name', 'Bo'), state.setIn(['users', 0, 'name'], 'Bo'));
  expect(getIn(setIn(state, 'users[0].name', 'Bo'), 'users[0]')).toBeInstanceOf(User);
  same(
    updateIn(state, 'byId.7', (text) => `${text}!`),
    state.setIn(['byId', 7], 'a!'),
  );
  same(setIn(state, 'rows[0].id', 1), state.set('rows', I.fromJS([{ id: 1 }])));
  same(appendIn(state, 'users[0].tags', 'x'), state.setIn(['users', 0, 'tags', 0], 'x'));
  same(deleteIn(state, 'users[0]'), state.set('users', I.List()));
  expect(setIn(state, 'users[0].name', 'Ada')).toBe(state);
  expect(() => setIn(state, 'users[0].nmae', 'Bo')).toThrow(ValidationError);
});

test('merges', () => {
  same(merge(state, { a: 1 }, Map({ b: 2 })), state.merge({ a: 1, b: 2 }));
  same(
    mergeDeep(I.fromJS({ a: { b: 1, c: [1] } }), { a: { c: [2], d: { e: 3 } } }),
    I.fromJS({ a: { b: 1, c: [2], d: { e: 3 } } }),
  );
  expect(mergeDeep(state, { users: I.List([new User()]) })).toBe(state);
});

test.each([
  ['setIn', (stack) => setIn(stack, [-1], 9), [1, 2, 9]],
  ['each', (stack) => updateIn(stack, [each], (n) => n * 2), [2, 4, 6]],
  ['deleteIn', (stack) => deleteIn(stack, [1]), [1, 3]],
  ['appendIn', (stack) => appendIn(stack, [], 4, [5]), [1, 2, 3, 4, [5]]],
  ['merge', (stack) => merge(stack, [4]), [1, 2, 3, 4]],
  ['applyPatch', (stack) => applyPatch(stack, [{ op: 'move', from: '/0', path: '/1' }]), [2, 1, 3]],
])('%s on a Stack gives a Stack', (_, write, items) => {
  const stack = I.Stack([1, 2, 3]);
  expect(I.Stack.isStack(write(stack))).toBe(true);
  expect(write(stack).toArray()).toEqual(items);
  expect(stack.toArray()).toEqual([1, 2, 3]);
});

test('a Stack is read as a list, as it is now', () => {
  expect(selectIn(I.Stack([{ a: 1 }, { a: 2 }]), [each, 'a'])).toEqual([1, 2]);
  expect(toJS({ undo: I.Stack([I.Map({ a: 1 })]) })).toStrictEqual({ undo: [{ a: 1 }] });
  expect(setIn(I.Stack(), [0], 1).toArray()).toEqual([1]);
  const mutable = I.Stack([1]).asMutable();
  expect(setIn(mutable, [0], 2).toArray()).toEqual([2]);
  expect(setIn(mutable.push(0), [0], 2).toArray()).toEqual([2, 1]);
});

test("a Record subclass's own remove, clear and entries are not taken for the built-in ones", () => {
  class Cart extends I.Record({ items: I.List([1]), owner: '' }) {
    remove(item) {
      return this.update('items', (items) => items.filter((other) => other !== item));
    }
    clear() {
      return this.set('items', I.List());
    }
    get entries() {
      return this.items.size;
    }
  }
  const [ada, bob] = ['ada', 'bob'].map((owner) => new Cart({ owner }));
  expect(deleteIn(ada, 'owner').owner).toBe('');
  same(applyPatch(ada, [{ op: 'remove', path: '/owner' }]), new Cart());
  expect(uniq([ada, bob, new Cart({ owner: 'ada' })])).toHaveLength(2);
  fromImmutable(ada);
  const reset = fromImmutable(bob).delete('owner').delete('items');
  expect(reset.toJS()).toEqual({ items: [1], owner: '' });
  same(toImmutable(reset), new Cart());
});

test("a Record subclass's own set is given only real values", () => {
  class Trimmed extends I.Record({ name: '' }) {
    set(key, text) {
      return super.set(key, text.trim());
    }
  }
  const ada = new Trimmed({ name: 'ada' });
  same(toImmutable(fromImmutable(ada)), ada);
  expect(applyPatch(ada, [{ op: 'replace', path: '/name', value: ' bob ' }]).name).toBe('bob');
});

const { value: theirs } = fc.letrec((tie) => {
  const child = tie('value');
  const members = fc.array(fc.nat(3), { maxLength: 3 });
  const fields = fc.dictionary(fc.constantFrom('a', 'b', 'c'), child, { maxKeys: 3 });
  return {
    value: fc.oneof(
      { maxDepth: 3 },
      fc.nat(2),
      fields.map((object) => I.Map(object)),
      child.map((a) => I.OrderedMap({ a })),
      fc.array(child, { maxLength: 4 }).map((items) => I.List(items)),
      fc.array(child, { maxLength: 3 }).map((items) => I.Stack(items)),
      members.map((items) => I.Set(items)),
      fc.nat(3).map((member) => I.OrderedSet([member])),
      child.map((name) => new User({ name })),
    ),
  };
});

test('diff, applyPatch, reconcile, equals, hash and uniq agree with Immutable.is', () => {
  fc.assert(
    fc.property(theirs, theirs, (a, b) => {
      same(applyPatch(a, diff(a, b)), b);
      same(reconcile(a, b), b);
      expect(equals(a, b)).toBe(I.is(a, b));
      expect(uniq([a, b, applyPatch(a, diff(a, b))])).toHaveLength(I.is(a, b) ? 1 : 2);
      expect(hash(applyPatch(a, diff(a, b)))).toBe(hash(b));
    }),
    { numRuns: 500 },
  );
});

test.each([
  [I.Map({ a: 1 }), I.OrderedMap({ a: 1 })],
  [I.OrderedSet([1]), I.Set([1])],
])('%s is not %s', (a, b) => {
  expect(diff(a, b)).toEqual([{ op: 'replace', path: [], value: b }]);
  expect(reconcile(a, b)).toBe(b);
});

test('reconcile reuses equal parts, and keeps the new order', () => {
  const [a, b] = [I.OrderedMap({ x: I.List([1]), y: 2 }), I.OrderedMap({ y: 2, x: I.List([1]) })];
  same(reconcile(a, b), b);
  expect(reconcile(a, b).get('x')).toBe(a.get('x'));
});

test.each([0, 50])('each library takes the values of the other as keys, among %i more', (size) => {
  const filler = Array.from({ length: size }, (_, n) => [List([n, n]), n]);
  const keys = () => [
    Map({ a: 1 }),
    List([1]),
    Set([1]),
    Point({ x: 1 }),
    task(),
    I.List([1]),
    I.Map({ a: 1 }),
  ];
  for (const Type of [I.Map, Map]) {
    const map = Type([...filler, ...keys().map((key, index) => [key, index])]);
    expect(keys().map((key) => map.get(key))).toEqual([0, 1, 2, 3, 4, 5, 6]);
    expect(map.has(List([2]))).toBe(false);
  }
});
