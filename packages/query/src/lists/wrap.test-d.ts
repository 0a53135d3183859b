import { expectTypeOf, test } from 'vitest';
import { type List, type Map, Set } from '#core';
import { countBy, wrap } from '../index.js';

interface Row {
  id: number;
  team: 'a' | 'b';
  boss?: { name: string };
}
declare const rows: readonly Row[];
declare const list: List<Row>;

test('wrap', () => {
  expectTypeOf(wrap('a' as string | string[] | undefined)).toEqualTypeOf<string[]>();
  expectTypeOf(wrap(true as boolean | null)).toEqualTypeOf<boolean[]>();
  expectTypeOf(wrap(list)).toEqualTypeOf<List<Row>>();
  expectTypeOf(wrap(rows)).toEqualTypeOf<readonly Row[]>();
  expectTypeOf(wrap(Set([1]))).toEqualTypeOf<number[]>();
  expectTypeOf(wrap(new globalThis.Set([1]))).toEqualTypeOf<number[]>();
  expectTypeOf(wrap(countBy(rows, 'id'))).toEqualTypeOf<Map<number, number>[]>();
  expectTypeOf(wrap(1 as unknown)).toEqualTypeOf<unknown[] | List<unknown>>();
});
