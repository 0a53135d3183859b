import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { fromJS, toJS } from '#core';
import { nested, thrownBy } from '../../../core/test/hostile.js';
import { Event } from '../../test/events.js';
import { boxOf, spelled } from '../../test/helpers.js';
import { extras, parsePatch, struct, t } from '../index.js';

describe('parsePatch', () => {
  const Address = struct('Address', { city: t.string, zip: t.optional(t.string, '0') });
  class User extends struct(
    'User',
    {
      name: t.from('full_name', t.string),
      nickname: t.optional(t.nullable(t.string), 'none'),
      plan: t.optional(t.oneOf('free', 'pro'), 'free'),
      cents: t.convert(t.integer, (raw) => Number(raw) * 100),
      tags: t.list(t.string),
      home: t.optional(Address),
      places: t.check(t.map(Address), (places) => places.size < 3, 'expected at most two'),
      last: Event,
      note: z.string().optional(),
    },
    { unknownKeys: 'keep' },
  ) {}
  const oslo = { city: 'Oslo', zip: '1' };
  const paid = { version: 1, type: 'paid', amount: 1, note: 'n' };
  const user = User.parse({
    full_name: 'A',
    nickname: 'a',
    plan: 'pro',
    cents: 2,
    tags: ['x'],
    home: oslo,
    places: { a: oslo },
    last: paid,
    note: 'n',
    more: 1,
  });

  test.each([
    [{ full_name: 'B' }, { name: 'B' }],
    [
      { cents: '3', tags: ['y'] },
      { cents: 300, tags: ['y'] },
    ],
    [
      { nickname: null, plan: null, home: null, note: null },
      { nickname: null, plan: 'free', home: undefined, note: undefined },
    ],
    [{ home: { city: 'Rome' } }, { home: { city: 'Rome', zip: '1' } }],
    [{ places: { a: { zip: null } } }, { places: { a: { city: 'Oslo', zip: '0' } } }],
    [
      { places: { a: null, b: { city: 'Rome', zip: null } } },
      { places: { b: { city: 'Rome', zip: '0' } } },
    ],
    [{ last: { amount: 2 } }, { last: { ...paid, amount: 2 } }],
    [{ last: { type: 'paid', note: null } }, { last: { ...paid, note: undefined } }],
    [{ last: { version: 1, type: 'ping' } }, { last: { version: 1, type: 'ping' } }],
    [{ other: 2 }, { other: 2 }],
  ])('%j changes just that', (body, changes) => {
    for (const input of [body, fromJS(body)]) {
      const patched = parsePatch(user, input);
      expect(toJS(patched)).toEqual({ ...toJS(user), ...changes });
      expect([patched instanceof User, extras(patched).get('more')]).toEqual([true, 1]);
    }
  });

  test.each([
    [{ full_name: null }, 'full_name: expected string, got null'],
    [{ home: { city: 1 } }, 'home.city: expected string, got number'],
    [{ places: { b: oslo, c: oslo } }, 'places: expected at most two'],
    [{ places: { b: {} } }, 'places.b.city: expected string, got undefined'],
    [{ last: { type: 'ping' } }, 'last.version: expected 1, got undefined'],
    [
      { last: { type: 'x' } },
      'last.type: expected "ping" or "paid" or "settled", got another string',
    ],
    [[], ': expected an object, got array'],
  ])('%j is refused', (body, issue) => {
    expect(spelled(thrownBy(() => parsePatch(user, body)))).toEqual([issue]);
  });

  test('gives the struct itself where nothing is new', () => {
    expect(
      parsePatch(user, {
        full_name: 'A',
        tags: ['x'],
        home: { zip: '1' },
        places: { z: null },
        more: 1,
      }),
    ).toBe(user);
  });

  test('in a union without tags, a key of another option starts afresh', () => {
    const shape = t.union(
      struct('Circle', { radius: t.number, color: t.optional(t.string) }),
      struct('Square', { side: t.number }),
    );
    const box = struct('Box', { shape }).parse({ shape: { radius: 1 } });
    expect(toJS(parsePatch(box, { shape: { color: 'red' } }).shape)).toEqual({
      radius: 1,
      color: 'red',
    });
    expect(toJS(parsePatch(box, { shape: { side: 2 } }).shape)).toEqual({ side: 2 });
  });

  test('in a union, a map merges with the map that is there', () => {
    const box = boxOf(t.union(Address, t.map(t.integer))).parse({ value: { a: 1 } });
    expect(toJS(parsePatch(box, { value: { b: 2 } }).value)).toEqual({ a: 1, b: 2 });
  });

  test('null is a value for t.unknown, so it deletes no entry', () => {
    const box = boxOf(t.map(t.unknown)).parse({ value: { a: 1 } });
    expect(toJS(parsePatch(box, { value: { a: null } }).value)).toEqual({ a: null });
  });

  test('an undefined entry of a map counts as not sent', () => {
    expect(parsePatch(user, { places: { a: undefined, b: undefined } })).toBe(user);
  });

  test('the value under a refused key is not checked', () => {
    const box = boxOf(t.map(t.string, { key: t.integer })).parse({ value: {} });
    const { issues } = thrownBy(() => parsePatch(box, { value: { x: 1 } }));
    expect(issues).toEqual([{ path: ['value', 'x'], message: expect.stringMatching(/integer/) }]);
  });

  test('a large part that is sent for two places merges with each one separately', () => {
    const box = boxOf(t.map(t.map(t.integer))).parse({ value: { old: { kept: 1 } } });
    const part = Object.fromEntries(Array.from({ length: 300 }, (_, n) => [`k${n}`, n]));
    const { value } = parsePatch(box, { value: { old: part, fresh: part } });
    expect(toJS(value)).toEqual({ old: { kept: 1, ...part }, fresh: part });
  });

  test('shared parts are not checked again for each path to them', () => {
    const validate = vi.fn();
    const child = t.optional(t.lazy(() => Tree));
    const Tree = struct('Tree', { left: child, right: child }, { validate });
    const body = nested(14, (part) => ({ left: part, right: part }), {});
    parsePatch(Tree.parse({}), body);
    expect(validate.mock.calls.length).toBeLessThan(1000);
  });

  test('a cycle is a LimitError', () => {
    const Link = struct('Link', { next: t.optional(t.lazy(() => Link)) });
    const body = {};
    body.next = body;
    expect(thrownBy(() => parsePatch(Link.parse({}), body)).name).toBe('LimitError');
  });
});
