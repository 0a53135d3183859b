/** What an issue says, and where it points. */

import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { Map, Set, ValidationError } from '#core';
import { issuesOf, spelled } from '../../test/helpers.js';
import { parse, safeParse, standardSchema, struct, t } from '../index.js';

describe('the path of a Standard Schema issue holds property keys only', () => {
  const Tag = struct('Tag', { name: t.string });
  const Post = struct('Post', {
    tags: t.optional(t.set(Tag)),
    votes: t.optional(t.map(t.integer)),
  });
  const pathsOf = (schema, input) =>
    schema['~standard'].validate(input).issues.map(({ path }) => path);

  test.each([[null], [undefined], [true], [1n], [{ name: 1 }]])(
    'for %o as a member or a key',
    (odd) => {
      const input = { tags: Set([odd]), votes: Map([[odd, 1]]) };
      for (const schema of [Post, standardSchema(Post), t.nullable(Post)]) {
        expect(pathsOf(schema, input)).toEqual([['tags'], ['votes']]);
      }
    },
  );

  test('and keeps every step that is one', () => {
    expect(pathsOf(Post, { tags: [{ name: 1 }], votes: { a: 'x' } })).toEqual([
      ['tags', 0, 'name'],
      ['votes', 'a'],
    ]);
  });

  test("also where it comes from another library's schema", () => {
    const Holder = struct('Holder', { ids: v.set(v.string()), byKey: v.map(v.any(), v.string()) });
    const input = { ids: new globalThis.Set([1]), byKey: new globalThis.Map([[{}, 1]]) };
    expect(Holder.safeParse(input).error?.issues.map(({ path }) => path)).toEqual([
      ['ids'],
      ['byKey'],
    ]);
  });
});

describe('two classes with one name', () => {
  const define = () => struct('Task', { title: t.string });
  const [Old, Task] = [define(), define()];
  const Note = struct('Note', { text: t.string });
  const messageFor = (field, value) => safeParse(t.list(field), [value]).error?.issues[0]?.message;

  test('are told apart by the message, in a union and in a write too', () => {
    for (const field of [Task, t.nullable(Task), t.union(Note, Task)]) {
      expect(messageFor(field, Old.of('a'))).toMatch(
        /got Task of another class: two classes have the same name/,
      );
    }
    const board = struct('Board', { task: t.optional(Task) }).of();
    expect(() => board.set('task', Old.of('a'))).toThrow('two classes have the same name');
  });

  test('are not blamed for any other mismatch', () => {
    expect(messageFor(Note, Old.of('a'))).toBe('expected Note, got Task');
  });
});

test.each([
  [t.oneOf('free', 'pro'), 'gold', ': expected "free" or "pro", got another string'],
  [t.enum({ 0: 'Low', 1: 'High', Low: 0, High: 1 }), 'Low', ': expected 0 or 1, got string'],
  [t.bigint, 2 ** 53, ': expected a safe integer, got number'],
  [t.bigint, '0x1', ': expected decimal digits, got another string'],
  [t.tuple(t.number, t.string), [1], '1: expected string, got undefined'],
  [t.tuple(t.number), [1, 2], ': expected tuple of 1, got 2 items'],
])('a field says what is wrong (%#), as a Standard Schema too', (field, input, issue) => {
  expect(issuesOf(field, input)).toEqual([issue]);
  expect(() => parse(field, input)).toThrow(ValidationError);
  for (const schema of [field, standardSchema(field)]) {
    expect(spelled(schema['~standard'].validate(input))).toEqual([issue]);
  }
});
