import type { ComponentClass, FC, JSX, ReactElement } from 'react';
import { expectTypeOf, test } from 'vitest';
import { fromJS, List, Map, type MapOf, mergeDeep, Record, Set, toJS } from '../index.js';

type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

interface Tree {
  label: string;
  children: Tree[];
}

declare class Money {
  cents: number;
  format(): string;
}

test('fromJS converts plain and native containers', () => {
  expectTypeOf(fromJS([[1]])).toEqualTypeOf<List<List<number>>>();
  expectTypeOf(fromJS({ a: [1] })).toEqualTypeOf<MapOf<{ a: List<number> }>>();
  expectTypeOf(fromJS({})).toEqualTypeOf<Map<string, unknown>>();
  expectTypeOf(fromJS({} as { [id: string]: 1[] })).toEqualTypeOf<Map<string, List<1>>>();
  expectTypeOf(fromJS(new globalThis.Map([[1, ['a']]]))).toEqualTypeOf<Map<number, List<string>>>();
  expectTypeOf(fromJS(new globalThis.Set([1]))).toEqualTypeOf<Set<number>>();
  expectTypeOf(fromJS({ n: 1, run() {} }).get('n')).toEqualTypeOf<number>();
  expectTypeOf(fromJS({ 7: { a: 1 } }).getIn([7, 'a'])).toEqualTypeOf<number>();
  expectTypeOf(fromJS({} as { a?: number[] }).get('a')).toEqualTypeOf<List<number> | undefined>();
  // @ts-expect-error It takes no reviver.
  fromJS({}, () => 1);
});

test('fromJS leaves the rest', () => {
  const point = Record({ tags: ['a'] })();
  expectTypeOf(fromJS(point)).toEqualTypeOf(point);
  expectTypeOf(fromJS(List([[1]]))).toEqualTypeOf<List<number[]>>();
  expectTypeOf(fromJS([new Date()])).toEqualTypeOf<List<Date>>();
  expectTypeOf(fromJS(new Money())).toEqualTypeOf<Money>();
  expectTypeOf(fromJS(new Uint8Array())).toEqualTypeOf<Uint8Array<ArrayBuffer>>();
  expectTypeOf(fromJS(null)).toBeNull();
});

test('toJS converts at every depth', () => {
  expectTypeOf(Map({ a: List([Set([1])]) }).toJS()).toEqualTypeOf<{ a: number[][] }>();
  expectTypeOf(Map<string, List<1>>().toJS()).toEqualTypeOf<{ [key: string]: 1[] }>();
  expectTypeOf(Map({ box: { length: 0 } }).toJS()).toEqualTypeOf<{ box: { length: number } }>();
  expectTypeOf(Record({ tags: List(['a']) })().toJS()).toEqualTypeOf<{ tags: string[] }>();
  expectTypeOf(toJS({} as [List<1>, Date])).toEqualTypeOf<[1[], Date]>();
  expectTypeOf(toJS({ items: List([1]), run() {} }).items).toEqualTypeOf<number[]>();
  expectTypeOf(toJS(new globalThis.Map([[1, List([1])]])).get(1)).toEqualTypeOf<
    number[] | undefined
  >();
  expectTypeOf(toJS(new Money())).toEqualTypeOf<Money>();
  // @ts-expect-error The List is an array now.
  toJS({ items: List([1]) }).items.size;
});

test('untyped data gives unknown', () => {
  expectTypeOf(fromJS(JSON.parse(''))).toBeUnknown();
  expectTypeOf(toJS(JSON.parse(''))).toBeUnknown();
  expectTypeOf(List().toJS()).toEqualTypeOf<unknown[]>();
});

test('recursive types', () => {
  const tree = fromJS({} as Tree);
  expectTypeOf(tree.getIn('children[0].children[0].label')).toEqualTypeOf<string | undefined>();
  tree.toJS() satisfies Tree;
  toJS({} as Json) satisfies Json;
  toJS(fromJS({} as Json)) satisfies Json;
  // @ts-expect-error Still checked.
  tree.setIn('children[0].label', 1);
});

interface Keyed<Type, Props> {
  type: Type;
  props: Props;
  key: string | null;
}

test('data with the keys of a React element is data', () => {
  const sprite = {} as Keyed<string, { x: number; y: number }>;
  expectTypeOf(fromJS(sprite).get('props').get('x')).toEqualTypeOf<number>();
  expectTypeOf(fromJS({} as Keyed<'dot', 1[]>).get('props')).toEqualTypeOf<List<1>>();
  expectTypeOf(mergeDeep({ sprite }, { sprite: { props: { x: 1 } } }).sprite.props.y).toBeNumber();
});

test('a React element stays whole, whatever is known of its props', () => {
  type Props = { x: number; y: number };
  type Elements = {
    jsx: JSX.Element;
    tag: ReactElement<unknown, 'div'>;
    withProps: ReactElement<Props>;
    ofFunction: ReactElement<Props, FC<Props>>;
    ofClass: ReactElement<Props, ComponentClass<Props>>;
  };
  expectTypeOf(fromJS({} as Elements)).toEqualTypeOf<MapOf<Elements>>();
});
