import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';
import { each, Map, path } from '#core';
import { parsePatch, struct, t } from '../index.js';

const Card = struct('Card', { type: t.oneOf('card'), label: t.string });
const Free = struct('Free', { type: t.oneOf('free') });

class User extends struct('User', {
  name: t.from('full_name', t.string),
  boss: t.optional(t.lazy(() => User)),
  pay: t.nullable(t.union(Card, Free)),
  cards: t.map(Card),
  scores: t.map(t.number, { key: t.integer }),
  flags: t.map(t.boolean, { key: t.oneOf('a', 'b') }),
  tags: t.list(t.string),
  profile: z.object({ bio: z.string() }),
  notes: t.unknown,
}) {
  get initial(): string {
    return this.name.charAt(0);
  }
}

declare const user: User;
declare const text: string;
declare const id: number;

test('allow takes the paths through structs and maps', () => {
  expectTypeOf(parsePatch(user, null, { allow: ['name', 'tags', 'notes'] })).toEqualTypeOf<User>();
  parsePatch(user, null, { allow: [] });
  parsePatch(user, null, { allow: ['boss.boss.name', 'pay.label', 'cards.visa.label', 'flags.a'] });
  parsePatch(user, null, { allow: ['scores.7', 'scores[7]', ['scores', id], ['cards', text]] });
  parsePatch(user, null, { allow: [['cards', each, 'label'], path('pay.label')] });
  const editable = ['name', 'pay.label'] as const;
  parsePatch(user, null, { allow: editable });
  parsePatch(user, null, { allow: id ? editable : ['tags'] });
  parsePatch(user, null, { allow: [text] });
  parsePatch(user, null, { allow: text.split(',') });
  parsePatch<User>(user, null, { allow: ['name'] });
});

test('and no others', () => {
  // @ts-expect-error: there is no such field
  parsePatch(user, null, { allow: ['name', 'nmae'] });
  // @ts-expect-error: that is the raw key
  parsePatch(user, null, { allow: ['full_name'] });
  // @ts-expect-error: a getter cannot be sent
  parsePatch(user, null, { allow: ['initial'] });
  // @ts-expect-error: no variant has it
  parsePatch(user, null, { allow: ['pay.limit'] });
  // @ts-expect-error: there is no such key
  parsePatch(user, null, { allow: ['flags.c'] });
  // @ts-expect-error: the keys are numbers
  parsePatch(user, null, { allow: ['scores.x'] });
  // @ts-expect-error: a list is replaced whole
  parsePatch(user, null, { allow: ['tags[0]'] });
  // @ts-expect-error: so is a schema's object
  parsePatch(user, null, { allow: ['profile.bio'] });
  // @ts-expect-error: and an unknown value
  parsePatch(user, null, { allow: ['notes.a'] });
  // @ts-expect-error: it would allow everything
  parsePatch(user, null, { allow: undefined });
  // @ts-expect-error: the list goes in the options
  parsePatch(user, null, ['name']);
});

test('parsePatch is still a reducer', () => {
  const patches = [{ full_name: 'Bo' }];
  expectTypeOf(patches.reduce(parsePatch, user)).toEqualTypeOf<User>();
  expectTypeOf(Map({ a: patches[0] }).reduce(parsePatch, user)).toEqualTypeOf<User>();
  const again = <T extends User>(value: T): T => parsePatch(value, null);
  again(user);
});
