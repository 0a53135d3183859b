import type { StandardSchemaV1 } from '@standard-schema/spec';
import { expectTypeOf, test } from 'vitest';
import type { List } from '#core';
import {
  type Field,
  parse,
  parsePatch,
  type RawOf,
  type SimpleField,
  struct,
  t,
} from '../index.js';

declare const simple: SimpleField<string>;

test('a field stands in for another that stores and accepts the same', () => {
  let text = t.string;
  text = t.check(text, (value) => value !== '', 'is empty');
  text = simple;
  text = t.oneOf('a', 'b');
  [text].push(t.check(text, Boolean));
  const amounts = (amount = t.number) => t.list(amount);
  amounts(t.convert(t.number, Number));
  // @ts-expect-error: it stores something else
  text = t.number;
  // @ts-expect-error: it may be absent
  text = t.optional(t.string, '');
});

test('raw input makes no difference to that', () => {
  let checked = t.check(t.string, Boolean);
  checked = t.convert(checked, String);
  checked = simple;
  let list = t.list(t.optional(t.string));
  list = t.list(t.convert(t.optional(t.string), String));
  expectTypeOf<RawOf<typeof list>>().toEqualTypeOf<(string | undefined)[]>();
  // @ts-expect-error: its items are something else
  list = t.list(t.optional(t.number));
});

test('every field is a Field and a Standard Schema', () => {
  [t.string, t.list(t.date), t.from('n', t.number)] satisfies Field[];
  expectTypeOf(simple['~standard'].types?.output).toEqualTypeOf<string | undefined>();
});

class User extends struct('User', { name: t.string, tags: t.list(t.string) }) {
  get initial(): string {
    return this.name.charAt(0);
  }
}

declare enum Level {
  Low = 0,
  High = 1,
}

test('a tag narrows a union', () => {
  const Ping = struct('Ping', { type: t.oneOf('ping') });
  const Paid = struct('Paid', { type: t.oneOf('paid'), amount: t.number });
  const event = parse(t.union(Ping, Paid), null);
  if (event.type === 'paid') expectTypeOf(event.amount).toEqualTypeOf<number>();
  // @ts-expect-error: a ping has none
  else event.amount;
});

test('parse, converters and validate infer their types from the fields', () => {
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
