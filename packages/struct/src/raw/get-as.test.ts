import { expect, test } from 'vitest';
import { getAs, struct, t } from '../index.js';

class Address extends struct('Address', { city: t.string, zip: t.optional(t.string) }) {}

test('getAs gives the checked value, or else the fallback', () => {
  const session = { comments: { 7: { draft: 'hi', at: '2020-01-02', tags: ['a'] } }, user: null };
  expect(getAs(session, ['comments', 7, 'draft'], t.string)).toBe('hi');
  expect(getAs(session, 'comments[7].at', t.date)).toEqual(new Date('2020-01-02'));
  expect(getAs(session, 'comments[7].tags', t.list(t.string)).toArray()).toEqual(['a']);
  expect(getAs(session, 'comments[7].draft', t.number, -1)).toBe(-1);
  expect(getAs(session, 'user.name.first', t.optional(t.string), 'none')).toBe('none');
  expect(getAs(session, 'user', Address)).toBeUndefined();
});
