import type { StandardSchemaV1 } from '@standard-schema/spec';
import * as v from 'valibot';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';
import { getIn, type List, type Map, mergeDeep, type Set, setIn } from '#core';
import { applyPatch } from '../../../patch/src/index.js';
import { extras, getAs, openStruct, struct, structFrom, t } from '../index.js';

class Address extends struct('Address', { city: t.string, zip: t.optional(t.string) }) {
  get label() {
    return this.city;
  }
}

class User extends struct('User', {
  name: t.string,
  age: t.optional(t.integer, 0),
  tags: t.optional(t.list(t.string), []),
  address: t.optional(Address),
  email: z.email(),
  role: t.optional(t.oneOf('admin', 'guest'), () => 'guest' as const),
  seen: t.optional(t.nullable(t.date), null),
  scores: t.optional(t.map(t.set(t.number)), {}),
  nick: v.optional(v.string(), 'none'),
}) {
  get initial() {
    return this.name[0];
  }
  birthday() {
    return this.set('age', this.age + 1);
  }
}

const user = new User({ name: 'A', email: 'a@example.com' });

test('fields have their output types', () => {
  expectTypeOf(user.toObject()).toEqualTypeOf<{
    name: string;
    age: number;
    tags: List<string>;
    address: Address | undefined;
    email: string;
    role: 'admin' | 'guest';
    seen: Date | null;
    scores: Map<string, Set<number>>;
    nick: string;
  }>();
  // @ts-expect-error fields are read-only
  user.name = 'B';
});

test('new takes the input types', () => {
  new User({ name: 'A', email: 'e', tags: ['x'], address: { city: 'C' }, scores: { a: [1] } });
  // @ts-expect-error a required field is missing
  new User({ name: 'A' });
  // @ts-expect-error unknown key
  new User({ name: 'A', email: 'e', aeg: 1 });
  // @ts-expect-error wrong nested value
  new User({ name: 'A', email: 'e', address: { city: 1 } });
  // @ts-expect-error the argument is needed
  new User();
  new (struct('Options', { on: t.optional(t.boolean) }))();
});

test('the subclass is kept', () => {
  expectTypeOf(User.parse({})).toEqualTypeOf<User>();
  expectTypeOf(User.of('A')).toEqualTypeOf<User>();
  expectTypeOf(user.birthday().set('tags', ['x']).merge({ age: 2 })).toEqualTypeOf<User>();
  expectTypeOf(user.setIn('address.city', 'C')).toEqualTypeOf<User>();
  expectTypeOf(mergeDeep(user, { address: { zip: '1' } })).toEqualTypeOf<User>();
  expectTypeOf(applyPatch(user, [])).toEqualTypeOf<User>();
  const result = User.safeParse({});
  if (result.success) expectTypeOf(result.data).toEqualTypeOf<User>();
  else expectTypeOf(result.error.issues[0]?.message).toEqualTypeOf<string | undefined>();
  // @ts-expect-error wrong value
  user.set('age', 'old');
  // @ts-expect-error wrong key
  setIn({ user }, 'user.address.town', 'T');
});

test('paths see fields and getters', () => {
  expectTypeOf(getIn({ user }, 'user.tags[0]')).toEqualTypeOf<string | undefined>();
  expectTypeOf(user.getIn('address.label')).toEqualTypeOf<string | undefined>();
});

test('a struct may refer to itself, with no annotation', () => {
  class Tree extends struct('Tree', {
    value: t.number,
    next: t.optional(t.lazy(() => Tree)),
    children: t.optional(t.list(t.lazy(() => Tree)), []),
    either: t.optional(t.union(t.string, t.nullable(t.lazy(() => Tree)))),
  }) {}
  const tree = new Tree({ value: 1, next: { value: 2 }, children: [{ value: 3 }] });
  expectTypeOf(tree.next).toEqualTypeOf<Tree | undefined>();
  expectTypeOf(tree.children).toEqualTypeOf<List<Tree>>();
  expectTypeOf(tree.either).toEqualTypeOf<string | Tree | null | undefined>();
  // @ts-expect-error wrong value, two levels down
  new Tree({ value: 1, next: { value: 2, next: { value: 'x' } } });
});

test('modifiers are checked', () => {
  t.check(t.list(t.string), (names) => names.size > 0, 'expected a name');
  t.transient(t.optional(t.string));
  // @ts-expect-error a transient field is optional
  t.transient(t.string);
  // @ts-expect-error the default does not fit
  t.optional(t.integer, 'none');
  // @ts-expect-error nor does this one
  t.optional(t.string, []);
  // @ts-expect-error no field
  struct('Bad', { name: String });
});

test('reflection, and Standard Schema', () => {
  class Both extends struct('Both', { ...Address.shape, id: t.integer }) {}
  expectTypeOf(Both.fields).toEqualTypeOf<readonly ('city' | 'zip' | 'id')[]>();
  expectTypeOf(User).toExtend<StandardSchemaV1>();
  expectTypeOf<StandardSchemaV1.InferOutput<typeof Both>['id']>().toEqualTypeOf<number>();
  expectTypeOf(extras(user)).toEqualTypeOf<Map<string, unknown>>();
});

test('a field may hide a method', () => {
  const box = new (struct('Box', { size: t.number, get: t.string }))({ size: 1, get: 'x' });
  expectTypeOf(box.set('size', 2).get).toEqualTypeOf<string>();
});

test('types from run time', () => {
  expectTypeOf(structFrom('Row', ['a', 'b']).of(1, 2).a).toBeUnknown();
  const Row = structFrom('Row', [] as string[]);
  expectTypeOf(new Row({ any: 1 }).set('any', 2).any).toBeUnknown();
  const open = openStruct({ a: 1 }).set('b', 2);
  expectTypeOf(open.a).toEqualTypeOf<number>();
  expectTypeOf(open.b).toBeUnknown();
});

test('getAs', () => {
  expectTypeOf(getAs({}, 'a.b', t.integer)).toEqualTypeOf<number | undefined>();
  expectTypeOf(getAs({}, 'a.b', t.optional(t.string), 'none')).toEqualTypeOf<string>();
  expectTypeOf(getAs({}, 'a.b', Address, null)).toEqualTypeOf<Address | null>();
  expectTypeOf(getAs({}, 'a.b', z.boolean(), false)).toEqualTypeOf<boolean>();
});
