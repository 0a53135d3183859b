import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { FormApi } from '@tanstack/form-core';
import { createTRPCClient } from '@trpc/client';
import { initTRPC } from '@trpc/server';
import { useForm } from 'react-hook-form';
import { expectTypeOf, test } from 'vitest';
import { type RawOf, standardSchema, struct, t } from '../index.js';

class User extends struct('User', { name: t.string, tags: t.list(t.string) }) {
  get initial(): string {
    return this.name.charAt(0);
  }
}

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
