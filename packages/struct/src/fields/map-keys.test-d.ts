import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';
import { Map } from '#core';
import { type OutputOf, parse, type RawOf, struct, t } from '../index.js';

const Board = struct('Board', {
  scores: t.map(t.string, { key: t.integer }),
  flags: t.map(t.boolean, { key: t.oneOf('a', 'b') }),
  mails: t.map(t.date, { key: z.email() }),
});

test('the keys have the type that their field stores', () => {
  const board = new Board({ scores: { 7: 'x' }, flags: { a: true }, mails: Map<string, Date>() });
  expectTypeOf(board.scores).toEqualTypeOf<Map<number, string>>();
  expectTypeOf(board.flags).toEqualTypeOf<Map<'a' | 'b', boolean>>();
  expectTypeOf(board.mails).toEqualTypeOf<Map<string, Date>>();
  expectTypeOf<RawOf<typeof Board>['flags']>().toEqualTypeOf<{ a?: boolean; b?: boolean }>();
  board.setIn(['scores', 7], 'y');
  // @ts-expect-error: there is no such key
  board.set('flags', { c: true });
  // @ts-expect-error: the keys are numbers
  board.set('scores', { seven: 'x' });
});

test('the key is an option, and stores a string or a number', () => {
  t.map(t.string, { key: t.union(t.integer, t.oneOf('total')) });
  // @ts-expect-error: a second field is no option
  t.map(t.string, t.integer);
  // @ts-expect-error: a date is no key
  t.map(t.string, { key: t.date });
  // @ts-expect-error: nor is undefined
  t.map(t.string, { key: t.optional(t.string) });
});

test('without it the keys are strings, also as a callback', () => {
  expectTypeOf(parse(t.map(t.number), null)).toEqualTypeOf<Map<string, number>>();
  const maps = [t.number].map(t.map);
  expectTypeOf<OutputOf<(typeof maps)[0]>>().toEqualTypeOf<Map<string, number>>();
  Map({ a: t.number }).map(t.map);
});
