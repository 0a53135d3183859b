import { expect, test } from '@jest/globals';
import { getIn, List } from 'varve';
import { struct, t } from 'varve/struct';

class User extends struct('User', { name: t.string }) {}

test('values have their types', () => {
  const users = List([User.parse({ name: 'Ada' })]);
  const name: string | undefined = getIn(users, '[0].name');
  expect(name).toBe('Ada');
  // @ts-expect-error: a name is a string
  expect(() => users.setIn('[0].name', 1)).toThrow(/expected string/);
});
