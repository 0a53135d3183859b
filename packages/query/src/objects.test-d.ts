import type Immutable from 'immutable';
import { expectTypeOf, test } from 'vitest';
import { List, Map, type MapOf, Record } from '#core';
import {
  assignTo,
  completeness,
  derived,
  flattenPaths,
  memoize,
  omit,
  pick,
  unflattenPaths,
  valuesAt,
} from './index.js';

declare const user: { id: number; name: string; note?: string };
declare const scores: Map<string, number>;
declare const native: globalThis.Map<number, string>;
declare const table: { [name: string]: number };
declare const name: string;
declare const foreignMap: Immutable.Map<string, number>;
declare const foreignRecord: Immutable.RecordOf<{ x: number; y: number }>;
const point = Record({ x: 0, label: '' })();
const literal = Map({ x: 0, label: '' });

test('pick and omit keep the kind, and know the keys', () => {
  expectTypeOf(pick(user, 'id', 'note')).toEqualTypeOf<{ id: number; note?: string }>();
  expectTypeOf(omit(user, 'id', 'note')).toEqualTypeOf<{ name: string }>();
  expectTypeOf(pick(point, 'x')).toEqualTypeOf<{ x: number }>();
  expectTypeOf(omit(point, 'x')).toEqualTypeOf<{ label: string }>();
  expectTypeOf(pick(literal, 'x')).toExtend<MapOf<{ x: number }>>();
  expectTypeOf(omit(literal, 'x').get('label')).toEqualTypeOf<string>();
  expectTypeOf(pick(scores, 'a')).toEqualTypeOf<Map<string, number>>();
  expectTypeOf(omit(native, 1)).toEqualTypeOf<typeof native>();
  expectTypeOf(omit(foreignMap, 'a')).toEqualTypeOf<typeof foreignMap>();
  expectTypeOf(omit(foreignRecord, 'x')).toEqualTypeOf<{ y: number }>();
  expectTypeOf(omit(table, name)).toEqualTypeOf<typeof table>();
  <T extends { id: number }>(row: T): Pick<T, 'id'> => pick(row, 'id');
  <T extends { id: number }>(row: T): Omit<T, 'id'> => omit(row, 'id');
  // @ts-expect-error A typo.
  pick(user, 'di');
  // @ts-expect-error A method is no field.
  omit(point, 'get');
  // @ts-expect-error A key of the wrong type.
  pick(native, 'size');
  // @ts-expect-error Not keyed.
  pick(List([1]), 0);
});

test('valuesAt gives a tuple', () => {
  expectTypeOf(valuesAt(user, 'name', 'note')).toEqualTypeOf<[string, string | undefined]>();
  expectTypeOf(valuesAt(point, 'x', 'label')).toEqualTypeOf<[number, string]>();
  expectTypeOf(valuesAt(scores, 'a')).toEqualTypeOf<[number | undefined]>();
  // @ts-expect-error No container.
  valuesAt('text', 0);
});

test('flat paths', () => {
  expectTypeOf(flattenPaths(user, { maxNodes: 9 })).toEqualTypeOf<{ [path: string]: unknown }>();
  expectTypeOf(unflattenPaths(new FormData())).toBeUnknown();
  // @ts-expect-error A query string needs URLSearchParams.
  unflattenPaths('a=1');
});

test('weights and assigned keys are checked', () => {
  completeness(point, { x: 2 });
  completeness(user, scores);
  // @ts-expect-error A typo.
  completeness(user, { di: 2 });
  expectTypeOf(assignTo(new URL(name), scores, ['hash', 'port'])).toEqualTypeOf<URL>();
  // @ts-expect-error A typo.
  assignTo(new URL(name), {}, ['hsah']);
  // @ts-expect-error Text is no list of keys.
  assignTo(table, {}, 'abc');
});

test('caches keep the signature', () => {
  const repeat = memoize((text: string, count: number) => text.repeat(count), { max: 9 });
  expectTypeOf(repeat('a', 1)).toBeString();
  expectTypeOf(memoize(<T>(item: T) => [item])(name)).toEqualTypeOf<string[]>();
  expectTypeOf(derived((row: typeof user) => row.id)(user)).toBeNumber();
  // @ts-expect-error A missing argument.
  repeat('a');
  // @ts-expect-error A primitive has no identity.
  derived((text: string) => text);
});
