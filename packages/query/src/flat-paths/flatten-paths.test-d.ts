import { expectTypeOf, test } from 'vitest';
import { flattenPaths, unflattenPaths } from '../index.js';

declare const user: { id: number; name: string; note?: string };
declare const name: string;

test('flat paths', () => {
  expectTypeOf(flattenPaths(user, { maxNodes: 9 })).toEqualTypeOf<{ [path: string]: unknown }>();
  expectTypeOf(unflattenPaths(new FormData())).toBeUnknown();
  // @ts-expect-error A query string needs URLSearchParams.
  unflattenPaths('a=1');
});
