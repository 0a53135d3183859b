import type Immutable from 'immutable';
import { expectTypeOf, test } from 'vitest';
import { List, Map, type MapOf, Record } from '#core';
import { omit, pick } from '../index.js';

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
