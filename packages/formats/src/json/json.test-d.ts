import { expectTypeOf, test } from 'vitest';
import { Record } from '#core';
import { struct, structFrom, t } from '#struct';
import { deserialize, parseJSON, serialize } from './index.js';

test('readers take text or bytes, and promise nothing about the result', () => {
  expectTypeOf(parseJSON(new Uint8Array())).toBeUnknown();
  expectTypeOf(deserialize(serialize(1, { maxNodes: 1 }))).toBeUnknown();
  // @ts-expect-error: parsed already
  parseJSON({});
});

test('deserialize takes Record and struct types, and a migration of fields', () => {
  class User extends struct('User', { name: t.string }) {}
  class Point extends Record({ x: 0 }) {}
  const types = [User, Point, Record({ a: 1 }, 'A'), structFrom('Row', ['a'])] as const;
  deserialize('', {
    types,
    migrate: (name, fields) => (name === 'User' ? { name: fields.n } : fields),
  });
  // @ts-expect-error: a value, not a type
  deserialize('', { types: [new Point()] });
  // @ts-expect-error: it must return the fields
  deserialize('', { migrate: () => {} });
});
