import { expectTypeOf, test } from 'vitest';
import { List, Set } from '../index.js';

declare const numbers: List<number>;
declare const mixed: List<number | string>;

test('making one', () => {
  expectTypeOf(List([1])).toEqualTypeOf<List<number>>();
  expectTypeOf(List.of(1, 2)).toEqualTypeOf<List<number>>();
  expectTypeOf(List(Set(['a']))).toEqualTypeOf<List<string>>();
  List() satisfies List<number>;
  // @ts-expect-error No iterable.
  List(1);
});

test('assignability', () => {
  const ones = List<1>([1]);
  ones satisfies List<number>;
  List([ones]) satisfies List<List<unknown>>;
  // @ts-expect-error Not narrower.
  numbers satisfies List<1>;
  // @ts-expect-error No array.
  numbers satisfies readonly number[];
  // @ts-expect-error No Set.
  numbers satisfies Set<number>;
});

test('reads', () => {
  expectTypeOf(numbers.get(0)).toEqualTypeOf<number | undefined>();
  expectTypeOf(numbers.last(null)).toEqualTypeOf<number | null>();
  expectTypeOf(mixed.find((item) => typeof item === 'string')).toEqualTypeOf<string | undefined>();
  expectTypeOf(numbers.find((n) => n > 1, undefined, null)).toEqualTypeOf<number | null>();
  expectTypeOf(numbers.reduce((text, n) => text + n, '')).toEqualTypeOf<string>();
  // @ts-expect-error It may be out of range.
  numbers.get(0) satisfies number;
  // @ts-expect-error There may be none.
  numbers.find((n) => n > 1) satisfies number;
});

test('writes', () => {
  expectTypeOf(numbers.push(1).set(0, 2).splice(0, 1, 3).sort()).toEqualTypeOf<List<number>>();
  // @ts-expect-error A wrong item.
  numbers.push('x');
  // @ts-expect-error A wrong index.
  numbers.set('first', 1);
});

test('transformations', () => {
  expectTypeOf(numbers.map(String)).toEqualTypeOf<List<string>>();
  expectTypeOf(numbers.flatMap((n) => [n > 0])).toEqualTypeOf<List<boolean>>();
  expectTypeOf(numbers.concat([1], numbers, 2)).toEqualTypeOf<List<number>>();
  expectTypeOf(numbers.concat(['a'], 'b')).toEqualTypeOf<List<number | string>>();
  expectTypeOf(mixed.filter((item) => typeof item === 'string')).toEqualTypeOf<List<string>>();
  numbers.sortBy(String, (a, b) => a.localeCompare(b));
  // @ts-expect-error The comparator is given what the mapper made.
  numbers.sortBy(String, (a: number, b: number) => a - b);
});

test('narrowing', () => {
  (value: List<number> | Set<number> | number[]) => {
    if (value instanceof List) expectTypeOf(value).toEqualTypeOf<List<number>>();
    else expectTypeOf(value).toEqualTypeOf<Set<number> | number[]>();
  };
  (value: unknown) => {
    if (List.isList(value)) expectTypeOf(value).toEqualTypeOf<List<unknown>>();
  };
});

test('generic code', () => {
  <T>(list: List<T>, item: T): List<T> => list.push(item).concat(list, [item]);
  // @ts-expect-error A number is no `T`.
  <T>(list: List<T>) => list.push(1);
});

test('flatten and zip know their items', () => {
  expectTypeOf(List([List([List([1])])]).flatten()).toEqualTypeOf<List<number>>();
  expectTypeOf(List([List([List([1])])]).flatten(1)).toEqualTypeOf<List<List<number>>>();
  expectTypeOf(List([1]).zip(['a'], List([true]))).toEqualTypeOf<List<[number, string, boolean]>>();
});
