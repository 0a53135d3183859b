import { expectTypeOf, test } from 'vitest';
import { type Map, Record } from '#core';
import { valuesAt } from '../index.js';

declare const user: { id: number; name: string; note?: string };
declare const scores: Map<string, number>;
declare const name: string;
const point = Record({ x: 0, label: '' })();

test('valuesAt gives a tuple', () => {
  expectTypeOf(valuesAt(user, 'name', 'note')).toEqualTypeOf<[string, string | undefined]>();
  expectTypeOf(valuesAt(point, 'x', 'label')).toEqualTypeOf<[number, string]>();
  expectTypeOf(valuesAt(scores, 'a')).toEqualTypeOf<[number | undefined]>();
  // @ts-expect-error No container.
  valuesAt('text', 0);
});
