import { expectTypeOf, test } from 'vitest';
import { Set } from '../index.js';

declare const tags: Set<string>;

test('making one', () => {
  expectTypeOf(Set([[4, 2]])).toEqualTypeOf<Set<number[]>>();
  expectTypeOf(Set.of('a', 'b')).toEqualTypeOf<Set<string>>();
  Set() satisfies Set<string>;
  // @ts-expect-error No iterable.
  Set({ a: 1 });
});

test('assignability', () => {
  const narrow = Set<'a'>(['a']);
  narrow satisfies Set<string>;
  // @ts-expect-error Not narrower.
  tags satisfies Set<'a'>;
  // @ts-expect-error Immer's `Draft` would turn it into a native Set.
  tags satisfies ReadonlySet<unknown>;
});

test('operations', () => {
  expectTypeOf(tags.add('a').intersect(['a']).subtract(tags)).toEqualTypeOf<Set<string>>();
  expectTypeOf(tags.union([1])).toEqualTypeOf<Set<string | number>>();
  expectTypeOf(tags.map((tag) => tag.length)).toEqualTypeOf<Set<number>>();
  expectTypeOf(tags.first()).toEqualTypeOf<string | undefined>();
  // @ts-expect-error A wrong member.
  tags.add(1);
  // @ts-expect-error It may be empty.
  tags.first() satisfies string;
});

test('narrowing', () => {
  (value: Set<string> | ReadonlySet<string>) => {
    if (value instanceof Set) expectTypeOf(value).toEqualTypeOf<Set<string>>();
    else expectTypeOf(value).toEqualTypeOf<ReadonlySet<string>>();
  };
});
