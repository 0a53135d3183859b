import { expectTypeOf, test } from 'vitest';
import type { Map } from '#core';
import { assignTo } from '../index.js';

declare const scores: Map<string, number>;
declare const table: { [name: string]: number };
declare const name: string;

test('assigned keys are checked', () => {
  expectTypeOf(assignTo(new URL(name), scores, ['hash', 'port'])).toEqualTypeOf<URL>();
  // @ts-expect-error A typo.
  assignTo(new URL(name), {}, ['hsah']);
  // @ts-expect-error Text is no list of keys.
  assignTo(table, {}, 'abc');
});
