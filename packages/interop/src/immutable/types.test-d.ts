import * as Immutable from 'immutable';
import { expectTypeOf, test } from 'vitest';
import { List, Map, Record, Set } from '#core';
import { fromImmutable, toImmutable } from './index.js';

test('fromImmutable', () => {
  const theirs = {
    byId: Immutable.OrderedMap<number, Immutable.List<Date>>(),
    ids: [Immutable.Set<string>()],
  };
  expectTypeOf(fromImmutable(theirs)).toEqualTypeOf<{
    byId: Map<number, List<Date>>;
    ids: Set<string>[];
  }>();
  expectTypeOf(fromImmutable(Immutable.Map({ a: 1 })).get('a')).toEqualTypeOf<number | undefined>();
  const pet = fromImmutable(Immutable.Record({ toys: Immutable.List<string>() })());
  expectTypeOf(pet.toys).toEqualTypeOf<List<string>>();
  // @ts-expect-error There is no such field.
  pet.set('name', '');
  expectTypeOf(fromImmutable(1 as unknown)).toBeUnknown();
});

test('toImmutable', () => {
  expectTypeOf(toImmutable(Map<number, List<Set<string>>>())).toEqualTypeOf<
    Immutable.OrderedMap<number, Immutable.List<Immutable.OrderedSet<string>>>
  >();
  expectTypeOf(toImmutable(Map({ a: 1 }))).toEqualTypeOf<Immutable.OrderedMap<'a', number>>();
  expectTypeOf(toImmutable([Set<number>()])).toEqualTypeOf<Immutable.OrderedSet<number>[]>();
  const Pet = Record({ toys: List<string>() });
  expectTypeOf(
    toImmutable(Pet(), { records: [[Immutable.Record({ toys: 0 }), Pet]] }).toys,
  ).toEqualTypeOf<Immutable.List<string>>();
  // @ts-expect-error A pair has two classes.
  toImmutable(Pet(), { records: [Pet] });
});

test('recursive types stay cheap', () => {
  type Json = number | Json[] | { [key: string]: Json };
  interface Tree {
    children: Immutable.List<Tree>;
    extra: Json;
  }
  expectTypeOf(fromImmutable({} as Tree).children.first()?.children.size).toEqualTypeOf<
    number | undefined
  >();
  expectTypeOf(toImmutable({ extra: 1 as Json }).extra).toExtend<Json>();
});
