import { expectTypeOf, test } from 'vitest';
import {
  appendIn,
  deleteIn,
  each,
  fromJS,
  List,
  Map,
  type Set,
  setIn,
  updateIn,
} from '../index.js';
import type { Checked, NoSuchKey } from './types.js';

interface State {
  user: { name: string; nick?: string; boss: { name: string } | null };
  mode: 'light' | 'dark';
  rows: { id: number; tags?: string[] }[];
  extra?: { id: number }[];
  pair: [string, number];
  scores: { [name: string]: number };
  stock: Map<string, List<number>>;
  tags: Set<string>;
  shape: { kind: 'circle'; radius: number } | { kind: 'box'; width: number };
  format: (value: number) => string;
  payload: unknown;
}

declare const state: State;
declare const text: string;
declare const index: number;

test('setIn checks the keys', () => {
  expectTypeOf(setIn(state, ['user', 'name'], 'A')).toEqualTypeOf<State>();
  // @ts-expect-error A typo.
  setIn(state, ['user', 'nmae'], 'A');
  setIn(state, 'rows[0].id', 1);
  // @ts-expect-error A typo.
  setIn(state, 'rows[0].di', 1);
  // @ts-expect-error An array has only items.
  setIn(state, 'rows.length', 0);
  // @ts-expect-error A string is a leaf.
  setIn(state, 'user.name[0]', 'A');
  setIn(state, 'pair[1]', 1);
  // @ts-expect-error Past the end of the tuple.
  setIn(state, 'pair[2]', 1);
  setIn(state, ['user', text as 'name' | 'nick'], 'A');
  // @ts-expect-error One of the two keys is wrong.
  setIn(state, ['user', text as 'name' | 'nmae'], 'A');
  // @ts-expect-error One of the two paths is wrong.
  setIn(state, text as 'user.name' | 'user.nmae', 'A');
});

test('the error names the wrong key, and the right ones', () => {
  expectTypeOf<Checked<State, 'user.nmae.x'>>().toExtend<
    NoSuchKey<'nmae', 'name' | 'nick' | 'boss'>
  >();
});

test('setIn checks the value', () => {
  setIn(state, 'mode', 'dark');
  // @ts-expect-error Not one of the modes.
  setIn(state, 'mode', 'dim');
  setIn(state, 'user.nick', undefined);
  // @ts-expect-error Only an optional key takes `undefined`.
  setIn(state, 'user.name', undefined);
  setIn(state, 'scores.ann', 1);
  // @ts-expect-error That an entry may be absent does not let it be `undefined`.
  setIn(state, 'scores.ann', undefined);
  setIn(state, 'user.boss.name', 'A');
  // @ts-expect-error Checked past `null`.
  setIn(state, 'user.boss.name', 1);
  setIn(state, 'shape.radius', 1);
  // @ts-expect-error Checked in a union.
  setIn(state, 'shape.radius', 'wide');
  setIn(state, 'stock.pens', List());
  // @ts-expect-error An array is no List.
  setIn(state, 'stock.pens', [1]);
  setIn(state, 'format', (value) => value.toFixed());
  setIn(state, [], state);
  // @ts-expect-error The empty path is the root.
  setIn(state, [], 1);
});

test('a Set has members, not places', () => {
  deleteIn(state, 'tags.a');
  updateIn(state, ['tags', each], (tag) => tag.trim());
  // @ts-expect-error It would throw.
  setIn(state, 'tags.a', 'b');
});

test('what the type leaves open takes anything', () => {
  setIn({}, ['users', '5000'], true);
  setIn({}, 'car.constructor', 'Lotus');
  setIn({}, 'toString.note', 1);
  setIn({ constructor: 'Acme', n: 1 }, ['n'], 2);
  setIn({ user: null }, ['user', 'name'], 'A');
  setIn(undefined, 'a.b', 1);
  setIn(state, 'payload.a[0]', 1);
  setIn(JSON.parse(text), 'a.b', 1);
  List().setIn(['5000000'], 1);
  fromJS<{ [id: number]: { [key: string]: number } }>({ 7: { a: 1 } }).setIn([7, 'b'], 2);
  expectTypeOf(setIn(state.payload, 'a.b', 1)).toBeUnknown();
  // @ts-expect-error A number is a leaf.
  setIn({ user: 1 }, ['user', 'name'], 'A');
});

test('dynamic paths are unchecked, and dynamic keys still check the value', () => {
  expectTypeOf(setIn(state, text, 1)).toEqualTypeOf<State>();
  setIn(state, text.split('.'), 1);
  setIn(state, List([text]), 1);
  setIn(state, ['user', text], 'A');
  setIn(state, ['scores', text as PropertyKey], 1);
  setIn(state, ['scores', state.payload], 1);
  setIn(state, ['rows', index, 'id'], 1);
  // @ts-expect-error Ids are numbers.
  setIn(state, ['rows', index, 'id'], 'x');
  setIn(state, `rows[${index}].id`, 1);
  // @ts-expect-error A typo after the dynamic key.
  setIn(state, `rows[${index}].di`, 1);
});

test('branded keys', () => {
  type Id = string & { readonly brand: 'id' };
  const root = {} as { plain: { [id: Id]: number }; map: Map<Id, number> };
  setIn(root, ['plain', text as Id], 1);
  setIn(root, ['map', text as Id], 1);
  // @ts-expect-error The values are numbers.
  setIn(root, ['plain', text as Id], 'x');
});

test('updateIn gives undefined only where the value may be absent', () => {
  updateIn(state, 'user.name', (name) => {
    expectTypeOf(name).toEqualTypeOf<string>();
    return name;
  });
  updateIn(state, 'scores.ann', (score) => {
    expectTypeOf(score).toEqualTypeOf<number | undefined>();
    return score && score + 1;
  });
  updateIn(state, 'scores.ann', 0, (score) => score + 1);
  updateIn(state, ['extra', each, 'id'], (id) => id + 1);
  updateIn(state, 'mode', (mode) => (mode === 'dark' ? 'light' : 'dark'));
  updateIn(state, 'stock.pens', List(), (pens) => pens.push(1));
  // @ts-expect-error The score may be absent.
  updateIn(state, 'scores.ann', (score) => score + 1);
  // @ts-expect-error A wrong stand-in.
  updateIn(state, 'scores.ann', 'none', (score) => score);
  // @ts-expect-error A wrong result.
  updateIn(state, 'user.name', (name) => name.length);
  // @ts-expect-error No result.
  updateIn(state, 'user.name', () => undefined);
  // @ts-expect-error A typo.
  updateIn(state, 'user.nmae', (name) => name);
});

test('appendIn takes items of the list', () => {
  expectTypeOf(appendIn(state, 'rows[0].tags', 'a', 'b')).toEqualTypeOf<State>();
  appendIn(state, ['stock', text], 1);
  appendIn({}, 'a.b', 1);
  appendIn({ list: null }, 'list', 1);
  // @ts-expect-error A wrong item.
  appendIn(state, ['stock', text], 'x');
  // @ts-expect-error No list.
  appendIn(state, 'user.name', 'x');
  // @ts-expect-error Nor is a Set.
  appendIn(state, 'tags', 'x');
});

test('deleteIn checks the keys', () => {
  expectTypeOf(deleteIn(state, 'stock.pens[0]', { prune: true })).toEqualTypeOf<State>();
  deleteIn(state, ['rows', each, 'tags']);
  // @ts-expect-error A typo.
  deleteIn(state, ['rows', each, 'tgas']);
});

test('the methods check what the functions do', () => {
  const map = Map({ u: Map({ age: 1 }) });
  expectTypeOf(map.setIn(['u', 'age'], 2)).toEqualTypeOf<typeof map>();
  expectTypeOf(map.getIn('u.age')).toEqualTypeOf<number>();
  expectTypeOf(map.dig('u', 'age')).toEqualTypeOf<number>();
  // @ts-expect-error A typo.
  map.setIn(['u', 'aeg'], 'x');
  // @ts-expect-error A wrong value.
  map.setIn('u.age', 'x');
  const list = List([{ id: 1 }]);
  list.updateIn('[0].id', 0, (id) => id + 1).deleteIn([0]);
  // @ts-expect-error A wrong result.
  list.updateIn([each, 'id'], (id) => `${id}`);
  // @ts-expect-error A List has only items.
  list.deleteIn(['size']);
});

test('recursive types', () => {
  interface Link {
    value: number;
    next: Link | null;
  }
  setIn({} as Link, 'next.next.next.next.next.next.next.value', 1);
  // @ts-expect-error Still checked.
  setIn({} as Link, 'next.next.next.next.next.next.next.value', 'x');
});

test('generic code', () => {
  <V>(map: Map<string, V>, value: V): Map<string, V> => map.setIn(['a'], value);
  <V>(map: Map<string, V>, value: V) => map.updateIn([text], value, (old) => old);
  <V>(list: List<{ item: V }>, value: V) => list.setIn([index, 'item'], value);
  <V>(box: { item: V }, value: V) => setIn(box, 'item', value);
  <V>(box: { item?: V }, value: V) => updateIn(box, 'item', (old) => old ?? value);
  <V>(box: { items: V[] }, value: V) => appendIn(setIn(box, 'items[0]', value), 'items', value);
  <V>(box: { byId: { [id: string]: V } }, value: V) => setIn(box, ['byId', text], value);
  // @ts-expect-error A number is no `V`.
  <V>(map: Map<string, V>) => map.setIn(['a'], 1);
});
