/** `allow` as a guard: nothing that a client sends may change a place outside it. */
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { each, equals, fromJS, getIn, List, Map, path, ValidationError } from '#core';
import { produce } from '../../../drafts/src/index.js';
import { extras, parsePatch, struct, t, toRaw } from '../index.js';

const Address = struct('Address', { city: t.string, verified: t.optional(t.boolean, false) });
const Card = struct('Card', {
  type: t.oneOf('card'),
  label: t.string,
  limit: t.optional(t.integer, 0),
});
const Free = struct('Free', { type: t.oneOf('free'), label: t.optional(t.string) });
const Member = struct('Member', { nick: t.string, role: t.optional(t.string, 'member') });
const User = struct('User', {
  name: t.from('full_name', t.string),
  isAdmin: t.from('is_admin', t.optional(t.boolean, false)),
  home: t.nullable(Address),
  work: t.optional(Address),
  pay: t.optional(t.union(Card, Free)),
  prefs: t.optional(t.map(t.string)),
  members: t.map(Member),
  tags: t.optional(t.list(t.string), []),
  profile: t.optional(z.object({ bio: z.string(), karma: z.number() })),
  notes: t.unknown,
  origin: t.optional(t.convert(Address, (city) => ({ city }))),
});
const user = User.parse({
  full_name: 'Ada',
  home: { city: 'Oslo', verified: true },
  pay: { type: 'card', label: 'Visa', limit: 5 },
  prefs: { theme: 'dark', plan: 'free' },
  members: { ann: { nick: 'A', role: 'owner' } },
});

const patched = (current, input, ...allow) => parsePatch(current, input, { allow });

function issuesOf(current, input, ...allow) {
  try {
    patched(current, input, ...allow);
  } catch (error) {
    if (!(error instanceof ValidationError)) throw error;
    return error.issues.map(({ path, message }) => `${path.join('.')}: ${message.split(':')[0]}`);
  }
  return [];
}

describe('what may be sent', () => {
  test('a path goes by field name, and covers all below it', () => {
    const input = { full_name: 'Bo', home: { verified: false }, prefs: null };
    expect(toRaw(patched(user, input, 'name', 'home', 'prefs'))).toEqual(
      toRaw(parsePatch(user, input)),
    );
    for (const city of ['home.city', ['home', 'city'], path('home.city'), List(['home', 'city'])]) {
      expect(toRaw(patched(user, { home: { city: 'Rome' } }, city).home)).toEqual({
        city: 'Rome',
        verified: true,
      });
    }
  });

  test('any other field is an issue under its raw key, even with its present value or null', () => {
    const input = { is_admin: false, home: { city: 'Rome', verified: true }, tags: null, work: {} };
    for (const given of [input, fromJS(input), new globalThis.Map(Object.entries(input))]) {
      expect(issuesOf(user, given, 'name', 'home.city')).toEqual([
        'is_admin: may not be sent',
        'home.verified: may not be sent',
        'work: may not be sent',
        'tags: may not be sent',
      ]);
    }
  });

  test('an empty list allows nothing, and what is no field stays ignored', () => {
    expect(issuesOf(user, { full_name: 'Ada' })).toEqual(['full_name: may not be sent']);
    expect(patched(user, { csrf: 1, isAdmin: true, is_admin: undefined, 'home.city': 'x' })).toBe(
      user,
    );
  });

  test('every loose spelling of a field is guarded', () => {
    const loose = struct('Loose', User.shape, { keys: 'loose' }).parse(toRaw(user));
    expect(issuesOf(loose, { 'IS ADMIN': true }, 'name')).toEqual(['IS ADMIN: may not be sent']);
    expect(patched(loose, { FullName: 'Bo' }, 'name').name).toBe('Bo');
  });

  test('a kept extra needs its own path', () => {
    const open = struct('Open', { name: t.string }, { unknownKeys: 'keep' }).parse({
      name: 'A',
      role: 'guest',
    });
    expect(issuesOf(open, { role: undefined, other: 1, nick: 'a' }, 'name', 'nick')).toEqual([
      'role: may not be sent',
      'other: may not be sent',
    ]);
    expect(extras(patched(open, { nick: 'a' }, 'nick')).toObject()).toEqual({
      role: 'guest',
      nick: 'a',
    });
  });

  test('a map entry needs its own path, to be set or removed', () => {
    expect(issuesOf(user, { prefs: { plan: null, more: 'x' } }, 'prefs.theme')).toEqual([
      'prefs.plan: may not be sent',
      'prefs.more: may not be sent',
    ]);
    expect(toRaw(patched(user, { prefs: { theme: null } }, 'prefs.theme').prefs)).toEqual({
      plan: 'free',
    });
  });

  test('the wildcard stands for the entries that exist', () => {
    const nicks = ['members', each, 'nick'];
    expect(toRaw(patched(user, { members: { ann: { nick: 'B' } } }, nicks).members)).toEqual({
      ann: { nick: 'B', role: 'owner' },
    });
    expect(issuesOf(user, { members: { ann: { role: 'x' }, eve: { nick: 'E' } } }, nicks)).toEqual([
      'members.ann.role: may not be sent',
      'members.eve: may not be sent',
    ]);
    expect(issuesOf(user, { members: { ann: null } }, nicks)).toEqual([
      'members.ann: may not be replaced',
    ]);
  });

  test('a key is judged as it would be stored', () => {
    const key = t.convert(t.string, (raw) => String(raw).replace('me', 'root'));
    const Site = struct('Site', {
      byName: t.map(t.string, { key }),
      byId: t.map(t.string, { key: t.integer }),
    });
    const site = Site.parse({ byName: {}, byId: {} });
    expect(issuesOf(site, { byName: { me: 'x' } }, 'byName.me')).toEqual([
      'byName.me: may not be sent',
    ]);
    for (const seven of ['byId.7', 'byId[7]']) {
      expect(issuesOf(site, { byId: { 7: 'x', 8: 'y' } }, seven)).toEqual([
        'byId.8: may not be sent',
      ]);
    }
  });

  test("a forbidden field's converter does not run", () => {
    const convert = vi.fn(Number);
    const value = struct('Priced', { price: t.convert(t.number, convert) }).of(1);
    expect(issuesOf(value, { price: '2' })).toEqual(['price: may not be sent']);
    expect(convert).not.toHaveBeenCalled();
  });

  test('a draft is guarded as its value is', () => {
    produce(user, (draft) => {
      draft.name = 'Bo';
      expect(issuesOf(draft, { home: { verified: false } }, 'home.city')).toEqual([
        'home.verified: may not be sent',
      ]);
      expect(patched(draft, { home: { city: 'Rome' } }, 'home.city').name).toBe('Bo');
    });
  });
});

describe('the parent of an allowed path', () => {
  test.each([null, 'Rome', [], Address.of('Rome')])('cannot be replaced by %o', (value) => {
    expect(
      issuesOf(
        user,
        { home: value, work: value, prefs: value },
        'home.city',
        'work.city',
        'prefs.theme',
      ),
    ).toEqual([
      'home: may not be replaced',
      'work: may not be replaced',
      'prefs: may not be replaced',
    ]);
  });

  test('keeps its variant, even where the tag is allowed', () => {
    const free = { pay: { type: 'free', label: 'x' } };
    expect(issuesOf(user, free, 'pay.type', 'pay.label')).toEqual(['pay: may not be replaced']);
    expect(issuesOf(user, { pay: { type: 'card' } }, 'pay.label')).toEqual([
      'pay.type: may not be sent',
    ]);
    expect(patched(user, { pay: { label: 'x' } }, 'pay.label').pay.limit).toBe(5);
    expect(patched(user, free, 'pay').pay).toBeInstanceOf(Free);
  });

  test('keeps its option in a union without tags', () => {
    const Holder = struct('Holder', { held: t.union(t.string, Address, Member, t.unknown) });
    for (const held of ['text', Address.of('Oslo'), { role: 'plain' }]) {
      expect(issuesOf(Holder.of(held), { held: { nick: 'x' } }, 'held.nick')).toEqual([
        'held: may not be replaced',
      ]);
    }
  });

  test('is made, if it is absent, from allowed values and defaults alone', () => {
    expect(toRaw(patched(user, { work: { city: 'Rome' } }, 'work.city').work)).toEqual({
      city: 'Rome',
      verified: false,
    });
    expect(issuesOf(user, { work: { city: 'Rome', verified: true } }, 'work.city')).toEqual([
      'work.verified: may not be sent',
    ]);
    const bare = user.delete('prefs').delete('pay');
    expect(
      issuesOf(
        bare,
        { work: { junk: 1 }, pay: { type: 'free' }, prefs: {} },
        'work.verified',
        'pay.label',
        'prefs.theme',
      ),
    ).toEqual([
      'work: may not be replaced',
      'pay.type: may not be sent',
      'prefs: may not be replaced',
    ]);
  });

  test('is checked anew for an object that passed in another place', () => {
    const counts = t.optional(t.map(t.integer));
    const both = struct('Both', { a: counts, b: counts }).of();
    const large = Object.fromEntries(Array.from({ length: 300 }, (_, n) => [`k${n}`, n]));
    expect(issuesOf(both, { a: large, b: large }, 'a', 'b.k0')[0]).toBe('b.k1: may not be sent');
  });
});

describe('a mistake in the options is a TypeError, whatever is sent', () => {
  test.each([
    ['nmae', 'no field has the name "nmae"'],
    ['full_name', 'no field has the name "full_name"'],
    ['work.zip', 'no field has the name "zip"'],
    ['constructor', 'no field has the name'],
    ['tags[0]', 'replaces "tags" whole'],
    ['profile.bio', 'replaces "profile" whole'],
    ['notes.a', 'replaces "notes" whole'],
    ['origin.city', 'replaces "origin" whole'],
    ['prefs.theme.a', 'replaces "prefs.theme" whole'],
    ['', 'the path is empty'],
    ['home..city', 'in allow'],
    [['prefs', undefined], 'got undefined'],
    [undefined, 'Expected a path'],
  ])('the path %j', (bad, message) => {
    expect(() => patched(user, {}, bad)).toThrow(TypeError);
    expect(() => patched(user, {}, bad)).toThrow(message);
  });

  test.each([
    [{ allow: undefined }],
    [{ allow: 'name' }],
    [{ alow: [] }],
    [['name']],
    ['name'],
    [null],
  ])('the options %j', (options) => {
    expect(() => parsePatch(user, {}, options as never)).toThrow(TypeError);
  });

  test('but not the index or key of a reducer', () => {
    const patches = { a: { full_name: 'Bo' }, b: { is_admin: true } };
    const expected = user.merge({ name: 'Bo', isAdmin: true });
    expect(Object.values(patches).reduce(parsePatch, user)).toEqual(expected);
    expect(Map(patches).reduce(parsePatch, user)).toEqual(expected);
  });
});

test('no input changes a value outside the allowed paths', () => {
  const places = [
    'name',
    'isAdmin',
    'home.city',
    'home.verified',
    'pay.type',
    'pay.label',
    'pay.limit',
    'prefs.theme',
    'prefs.plan',
    'members.ann.nick',
    'members.ann.role',
    'tags',
    'notes',
  ];
  const some = (fields) => fc.record(fields, { requiredKeys: [] });
  const or = (...values) => fc.constantFrom(null, ...values);
  const parent = (fields) => fc.oneof(or('x', []), { weight: 4, arbitrary: some(fields) });
  const sent = fc.oneof(
    some({ full_name: or('x'), is_admin: or(true), tags: or(['x']), notes: or({}) }),
    some({ home: parent({ city: or('x'), verified: or(false) }) }),
    some({ pay: parent({ type: or('card', 'free'), label: or('x'), limit: or(9) }) }),
    some({ prefs: parent({ theme: or('x'), plan: or('x') }) }),
    some({ members: parent({ ann: parent({ nick: or('x'), role: or('x') }) }) }),
  );
  let changes = 0;
  fc.assert(
    fc.property(fc.subarray(places), sent, (allow, input) => {
      if (issuesOf(user, input, ...allow).length) return;
      const next = patched(user, input, ...allow);
      expect(next).toEqual(parsePatch(user, input));
      const changed = places.filter((place) => !equals(getIn(next, place), getIn(user, place)));
      expect(allow).toEqual(expect.arrayContaining(changed));
      changes += changed.length;
    }),
    { numRuns: 1500 },
  );
  expect(changes).toBeGreaterThan(50);
});
