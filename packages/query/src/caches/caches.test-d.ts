import { expectTypeOf, test } from 'vitest';
import { derived, memoize } from '../index.js';

declare const user: { id: number; name: string; note?: string };
declare const name: string;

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
