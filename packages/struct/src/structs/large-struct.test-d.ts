import { expectTypeOf, test } from 'vitest';
import type { List } from '#core';
import { struct, t } from '../index.js';

const fields = {
  f0: t.string,
  f1: t.integer,
  f2: t.optional(t.number, 0),
  f3: t.list(t.string),
  f4: t.nullable(t.date),
  f5: t.oneOf('a', 'b'),
  f6: t.optional(t.map(t.boolean)),
  f7: t.string,
  f8: t.integer,
  f9: t.optional(t.number, 0),
  f10: t.list(t.string),
  f11: t.nullable(t.date),
  f12: t.oneOf('a', 'b'),
  f13: t.optional(t.map(t.boolean)),
  f14: t.string,
  f15: t.integer,
  f16: t.optional(t.number, 0),
  f17: t.list(t.string),
  f18: t.nullable(t.date),
  f19: t.oneOf('a', 'b'),
  f20: t.optional(t.map(t.boolean)),
  f21: t.string,
  f22: t.integer,
  f23: t.optional(t.number, 0),
  f24: t.list(t.string),
  f25: t.nullable(t.date),
  f26: t.oneOf('a', 'b'),
  f27: t.optional(t.map(t.boolean)),
  f28: t.string,
  f29: t.integer,
  f30: t.optional(t.number, 0),
  f31: t.list(t.string),
  f32: t.nullable(t.date),
  f33: t.oneOf('a', 'b'),
  f34: t.optional(t.map(t.boolean)),
  f35: t.string,
  f36: t.integer,
  f37: t.optional(t.number, 0),
  f38: t.list(t.string),
  f39: t.nullable(t.date),
  f40: t.oneOf('a', 'b'),
  f41: t.optional(t.map(t.boolean)),
  f42: t.string,
  f43: t.integer,
  f44: t.optional(t.number, 0),
  f45: t.list(t.string),
  f46: t.nullable(t.date),
  f47: t.oneOf('a', 'b'),
};

class Level5 extends struct('Level5', { ...fields, id5: t.integer, next: t.string }) {}
class Level4 extends struct('Level4', { ...fields, id4: t.integer, next: Level5 }) {}
class Level3 extends struct('Level3', { ...fields, id3: t.integer, next: Level4 }) {}
class Level2 extends struct('Level2', { ...fields, id2: t.integer, next: Level3 }) {}
class Level1 extends struct('Level1', { ...fields, id1: t.integer, next: Level2 }) {}

test('a struct of 50 fields, nested five deep, is read and written with exact types', () => {
  const root = Level1.parse({});
  expectTypeOf(root.next.next.next.next.f3).toEqualTypeOf<List<string>>();
  expectTypeOf(root.getIn('next.next.next.next.f47')).toEqualTypeOf<'a' | 'b'>();
  expectTypeOf(root.setIn('next.next.next.next.id5', 1).set('f0', 'x')).toEqualTypeOf<Level1>();
  expectTypeOf(new Level1({ ...root.toObject(), id1: 2 })).toEqualTypeOf<Level1>();
  expectTypeOf(root.toJS().next.next.next.next.f3).toEqualTypeOf<string[]>();
  root.mergeDeep({ next: { next: { next: { next: { f3: ['x'] } } } } });
  // @ts-expect-error wrong value
  root.setIn('next.next.next.next.id5', 'x');
  // @ts-expect-error wrong value
  root.mergeDeep({ next: { next: { next: { next: { f3: [1] } } } } });
});
