import { expectTypeOf, test } from 'vitest';
import { type Field, type RawOf, type SimpleField, t } from '../index.js';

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
