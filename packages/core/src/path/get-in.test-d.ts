import { expectTypeOf, test } from 'vitest';
import { dig, each, fetchIn, getIn, hasIn, List, Map, Set, selectIn } from '../index.js';

interface State {
  user: { name: string; nick?: string; boss: { name: string } | null };
  rows: { id: number }[];
  pair: readonly [string, number];
  span: [number, string?];
  scores: { [name: string]: number };
  byId: { [id: number]: string };
  shape: { kind: 'circle'; radius: number } | { kind: 'box'; width: number };
  payload: unknown;
  created: Date;
}

declare const state: State;
declare const text: string;
declare const index: number;

test('literal paths give the exact type', () => {
  expectTypeOf(getIn(state, ['user', 'name'])).toEqualTypeOf<string>();
  expectTypeOf(getIn(state, 'user.name')).toEqualTypeOf<string>();
  expectTypeOf(dig(state, 'user', 'name')).toEqualTypeOf<string>();
  expectTypeOf(getIn({ k: 1 }, [])).toEqualTypeOf<{ k: number }>();
  expectTypeOf(getIn(state, '')).toEqualTypeOf<State>();
  expectTypeOf(getIn({ 'u.id': 'x', u: { id: 2 } }, 'u.id')).toEqualTypeOf<number>();
  expectTypeOf(dig({ 'u.id': 'x', u: { id: 2 } }, 'u.id')).toEqualTypeOf<string>();
  expectTypeOf(hasIn(state, 'no.such.key')).toEqualTypeOf<boolean>();
  // @ts-expect-error A number is no path.
  getIn(state, 0);
  // @ts-expect-error Nor is nothing.
  hasIn(state, undefined);
});

test('notSet appears just where the value may be absent', () => {
  expectTypeOf(getIn(state, 'user.name', null)).toEqualTypeOf<string>();
  expectTypeOf(getIn(state, 'user.nick')).toEqualTypeOf<string | undefined>();
  expectTypeOf(getIn(state, 'user.nick', null)).toEqualTypeOf<string | null>();
  expectTypeOf(getIn(state, 'user.boss', false)).toEqualTypeOf<{ name: string } | null>();
  expectTypeOf(getIn(state, 'user.boss.name')).toEqualTypeOf<string | undefined>();
  expectTypeOf(fetchIn(state, 'user.boss.name')).toEqualTypeOf<string>();
  getIn(state, 'user.nick', '') satisfies string;
  // @ts-expect-error The type that is wanted must not become that of `notSet`.
  getIn(state, 'user.nick') satisfies string;
});

test('unions and index signatures', () => {
  expectTypeOf(getIn(state, 'shape.kind')).toEqualTypeOf<'circle' | 'box'>();
  expectTypeOf(getIn(state, 'shape.radius')).toEqualTypeOf<number | undefined>();
  expectTypeOf(getIn(state, 'scores.ann')).toEqualTypeOf<number | undefined>();
  expectTypeOf(getIn(state, 'scores[7]')).toEqualTypeOf<number | undefined>();
  expectTypeOf(getIn(state, 'scores.constructor')).toEqualTypeOf<number | undefined>();
  expectTypeOf(getIn(state, 'byId.7')).toEqualTypeOf<string | undefined>();
  expectTypeOf(getIn(state, 'byId.ann')).toEqualTypeOf<undefined>();
  expectTypeOf(getIn({ 7: 'a' }, ['7'])).toEqualTypeOf<string>();
  expectTypeOf(getIn({ '7': 'a' }, [7])).toEqualTypeOf<string>();
});

test('arrays and tuples', () => {
  expectTypeOf(getIn(state, 'rows[0].id')).toEqualTypeOf<number | undefined>();
  expectTypeOf(getIn(state, 'rows.0.id')).toEqualTypeOf<number | undefined>();
  expectTypeOf(getIn(state, ['rows', -1, 'id'])).toEqualTypeOf<number | undefined>();
  expectTypeOf(getIn(state, 'pair[0]')).toEqualTypeOf<string>();
  expectTypeOf(getIn(state, 'pair[-1]')).toEqualTypeOf<number>();
  expectTypeOf(getIn(state, 'pair[2]')).toEqualTypeOf<undefined>();
  expectTypeOf(getIn(state, 'span[1]', null)).toEqualTypeOf<string | null>();
  expectTypeOf(getIn(state, 'rows[007]')).toEqualTypeOf<undefined>();
});

test('leaves and built-in members are not followed', () => {
  expectTypeOf(getIn(state, 'rows.length')).toEqualTypeOf<undefined>();
  expectTypeOf(getIn(state, 'user.toString')).toEqualTypeOf<undefined>();
  expectTypeOf(getIn(state, 'created.getTime')).toEqualTypeOf<undefined>();
  expectTypeOf(dig({ a: 'text' }, 'a', 0)).toEqualTypeOf<undefined>();
  expectTypeOf(getIn(List([1]), 'size')).toEqualTypeOf<undefined>();
  expectTypeOf(getIn(Map({ a: 1 }), 'size')).toEqualTypeOf<undefined>();
});

test('untyped data gives unknown', () => {
  expectTypeOf(getIn(state.payload, 'a.b[0]')).toBeUnknown();
  expectTypeOf(getIn(state, 'payload.a', 0)).toBeUnknown();
  expectTypeOf(getIn(JSON.parse(text), 'a.b')).toBeUnknown();
  expectTypeOf(getIn({}, 'constructor')).toBeUnknown();
  expectTypeOf(fetchIn(state as object, 'a')).toBeUnknown();
});

test('dynamic paths and keys', () => {
  expectTypeOf(getIn(state, text)).toBeUnknown();
  expectTypeOf(getIn(state, text.split('.'))).toBeUnknown();
  expectTypeOf(getIn(state, ['user', ...text.split('.')])).toBeUnknown();
  expectTypeOf(getIn(state, List(['user']))).toBeUnknown();
  expectTypeOf(getIn(state, ['rows', index, 'id'])).toEqualTypeOf<number | undefined>();
  expectTypeOf(getIn(state, ['rows', text, 'id'])).toEqualTypeOf<number | undefined>();
  expectTypeOf(getIn(state, `rows[${index}].id`)).toEqualTypeOf<number | undefined>();
  expectTypeOf(getIn(state, `scores.${text}`)).toEqualTypeOf<number | undefined>();
  expectTypeOf(getIn(state, ['byId', text])).toEqualTypeOf<string | undefined>();
  expectTypeOf(dig(state, 'pair', index)).toEqualTypeOf<string | number | undefined>();
  expectTypeOf(dig({ a: 1, b: 'x' }, text)).toEqualTypeOf<string | number | undefined>();
  expectTypeOf(dig({ a: 1, b: 'x' }, text as 'a' | 'b')).toEqualTypeOf<string | number>();
  expectTypeOf(dig(state, 'scores', state.payload)).toEqualTypeOf<number | undefined>();
  expectTypeOf(dig(state, 'scores', JSON.parse(text))).toEqualTypeOf<number | undefined>();
});

test('collections of every family', () => {
  const root = {
    ours: Map<string, List<number>>(),
    grid: Map<[number, number], string>(),
    numbered: new globalThis.Map<number, string>(),
    tags: Set(['a']),
    native: new globalThis.Set([1]),
    headers: new Headers(),
  };
  expectTypeOf(getIn(root, 'ours.a[0]')).toEqualTypeOf<number | undefined>();
  expectTypeOf(getIn(root, ['grid', [1, 2]])).toEqualTypeOf<string | undefined>();
  expectTypeOf(getIn(root, 'grid.a')).toEqualTypeOf<undefined>();
  expectTypeOf(getIn(root, 'numbered.7')).toEqualTypeOf<string | undefined>();
  expectTypeOf(getIn(root, 'tags.a')).toEqualTypeOf<string | undefined>();
  expectTypeOf(getIn(root, 'native[1]')).toEqualTypeOf<number | undefined>();
  expectTypeOf(getIn(root, 'headers.accept', null)).toEqualTypeOf<string | null>();
});

test('recursive types', () => {
  interface Link {
    value: number;
    next?: Link;
  }
  type Json = null | boolean | number | string | Json[] | { [key: string]: Json };
  const link = {} as Link;
  expectTypeOf(fetchIn(link, 'next.next.next.next.next.next.next.value')).toEqualTypeOf<number>();
  expectTypeOf(dig(link, 'next', 'next', 'next', 'next', 'next', 'next', 'next')).toEqualTypeOf<
    Link | undefined
  >();
  expectTypeOf(getIn({} as Json, 'a[0].b')).toEqualTypeOf<Json | undefined>();
});

test('selectIn lists the matches', () => {
  expectTypeOf(selectIn(state, ['rows', each, 'id'])).toEqualTypeOf<number[]>();
  expectTypeOf(selectIn(state, ['scores', each])).toEqualTypeOf<number[]>();
  expectTypeOf(selectIn(Map({ a: List(['x']) }), [each, each])).toEqualTypeOf<string[]>();
  expectTypeOf(selectIn(state.payload, [each])).toEqualTypeOf<unknown[]>();
  // @ts-expect-error Ids are numbers.
  selectIn(state, ['rows', each, 'id']) satisfies string[];
});

test('generic code', () => {
  <V>(map: Map<string, V>): V | undefined => map.getIn(['a']);
  <V>(box: { item: V }): V => getIn(box, 'item');
  <V>(box: { items: V[] }, fallback: V): V => getIn(box, 'items[0]', fallback);
  // @ts-expect-error The list may be empty.
  <V>(box: { items: V[] }): V => getIn(box, 'items[0]');
});
