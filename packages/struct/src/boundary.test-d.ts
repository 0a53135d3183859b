import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { FormApi } from '@tanstack/form-core';
import { createTRPCClient } from '@trpc/client';
import { initTRPC } from '@trpc/server';
import { useForm } from 'react-hook-form';
import { expectTypeOf, test } from 'vitest';
import type { List } from '#core';
import {
  parse,
  parsePatch,
  type RawOf,
  type SimpleField,
  standardSchema,
  struct,
  t,
} from './index.js';

class User extends struct('User', { name: t.string, tags: t.list(t.string) }) {
  get initial(): string {
    return this.name.charAt(0);
  }
}

test('a tag narrows a union', () => {
  const Ping = struct('Ping', { type: t.oneOf('ping') });
  const Paid = struct('Paid', { type: t.oneOf('paid'), amount: t.number });
  const event = parse(t.union(Ping, Paid), null);
  if (event.type === 'paid') expectTypeOf(event.amount).toEqualTypeOf<number>();
  // @ts-expect-error: a ping has none
  else event.amount;
});

declare enum Level {
  Low = 0,
  High = 1,
}

test('the new fields infer their types', () => {
  expectTypeOf(parse(t.tuple(t.number, t.list(t.string)), null)).toEqualTypeOf<
    readonly [number, List<string>]
  >();
  expectTypeOf(parse(t.enum(Level), null)).toEqualTypeOf<Level>();
  expectTypeOf(parse(t.bigint, null)).toEqualTypeOf<bigint>();
  expectTypeOf(parsePatch(User.parse(null), null)).toEqualTypeOf<User>();
  expectTypeOf<StandardSchemaV1.InferOutput<typeof t.date>>().toEqualTypeOf<Date>();
  t.string satisfies SimpleField<string>;
  t.convert(t.integer, Number, (cents) => expectTypeOf(cents).toEqualTypeOf<number>());
  struct(
    'Range',
    { from: t.integer },
    { validate: ({ from }) => from > 1 && { path: 'from', message: 'no' } },
  );
  // @ts-expect-error: there is no such field
  struct('Range', { from: t.integer }, { validate: ({ to }) => to });
});

test('raw input has the keys and forms of the wire', () => {
  const Order = struct('Order', {
    id: t.from('order_id', t.integer),
    note: t.optional(t.from('remark', t.string)),
    buyers: t.map(User),
  });
  expectTypeOf<RawOf<typeof Order>>().toEqualTypeOf<{
    order_id: number;
    remark?: string | undefined;
    buyers: { [key: string]: { name: string; tags: string[] } };
  }>();
});

test('a struct may refer to itself, and have a rule', () => {
  class Tree extends struct(
    'Tree',
    { n: t.number, children: t.list(t.lazy(() => Tree)) },
    { validate: ({ n }) => n < 0 && 'negative' },
  ) {}
  expectTypeOf<RawOf<typeof Tree>['children'][0]['n']>().toEqualTypeOf<number>();
});

test('react-hook-form and TanStack Form take a struct', () => {
  const form = useForm({ resolver: standardSchemaResolver(standardSchema(User)) });
  form.handleSubmit((user) => expectTypeOf(user).toEqualTypeOf<User>());
  form.register('name');
  // @ts-expect-error: there is no such field
  form.register('nmae');
  new FormApi({
    defaultValues: { name: '', tags: [] as string[] },
    validators: { onChange: standardSchema(User) },
  });
});

test("tRPC types a client's input by a struct", () => {
  const { router, procedure } = initTRPC.create();
  const app = router({
    greet: procedure.input(standardSchema(User)).query(({ input }) => input.initial),
  });
  const client = createTRPCClient<typeof app>({ links: [] });
  expectTypeOf(client.greet.query({ name: 'Ada', tags: [] })).resolves.toEqualTypeOf<string>();
  // @ts-expect-error: a name is a string
  client.greet.query({ name: 1, tags: [] });
});
