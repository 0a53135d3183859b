/** A struct at an API's boundary: unions by tag, other keys on the wire, rules, patches and replies. */
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { equals, fromJS, List, Map, mergeDeep, setIn, toJS, ValidationError } from '#core';
import { cyclic, thrownBy } from '../../core/test/hostile.js';
import { parseCSV, toCSV } from '../../formats/src/csv/index.js';
import { deserialize, serialize } from '../../formats/src/json/index.js';
import { applyPatch, diff, toJSONPatch } from '../../patch/src/index.js';
import {
  extras,
  parse,
  parsePatch,
  safeParse,
  standardSchema,
  struct,
  t,
  toRaw,
  typesIn,
} from './index.js';

const spelled = (error) =>
  error?.issues.map(({ path, message }) => `${path.join('.')}: ${message}`);
const issuesOf = (field, input) => spelled(safeParse(field, input).error);

const Ping = struct('Ping', { version: t.oneOf(1), type: t.oneOf('ping') });
const Paid = struct('Paid', {
  version: t.oneOf(1),
  type: t.oneOf('paid', 'settled'),
  amount: t.number,
  note: t.optional(t.string),
});
const Event = t.union(Ping, Paid);

describe('a union of tagged structs', () => {
  test.each([
    [{ version: 1, type: 'paid', amount: '5' }, 'amount: expected number, got string'],
    [fromJS({ version: 1, type: 'paid' }), 'amount: expected number, got undefined'],
    [{ type: 'other' }, 'type: expected "ping" or "paid" or "settled", got another string'],
    [{}, 'type: expected "ping" or "paid" or "settled", got undefined'],
    [[], ': expected Ping or Paid, got array'],
  ])('has the issue of the variant, or names every tag (%#)', (input, issue) => {
    expect(issuesOf(Event, input)).toEqual([issue]);
  });

  test('tries no other variant, and lists all tags however many', () => {
    const convert = vi.fn(Number);
    const variants = Array.from({ length: 50 }, (_, n) =>
      struct('V', { n: t.convert(t.number, convert), type: t.oneOf(`variant ${n}`) }),
    );
    expect(parse(t.union(...variants), { type: 'variant 49', n: '1' })).toBeInstanceOf(
      variants[49],
    );
    expect(convert).toHaveBeenCalledOnce();
    expect(issuesOf(t.union(...variants), { type: 'x' })[0]).toContain('"variant 49"');
  });

  test('accepts what the first fitting option would', () => {
    const Default = struct('Default', { type: t.optional(t.oneOf('default'), 'default') });
    const Loose = struct('Loose', { type: t.oneOf('loose') }, { keys: 'loose' });
    const Later = struct('Later', { type: t.oneOf('paid') });
    const mixed = t.union(
      t.string,
      Paid,
      t.lazy(() => Later),
      Loose,
      Default,
      t.map(t.string),
    );
    const inputs = [
      'text',
      { version: 1, type: 'paid', amount: 1 },
      { type: 'paid' },
      { TYPE: 'loose' },
      {},
      { type: 'other' },
    ];
    expect(inputs.map((input) => String(parse(mixed, input)).split(' ')[0])).toEqual([
      'text',
      'Paid',
      'Later',
      'Loose',
      'Default',
      'Map',
    ]);
  });

  test('goes by the key of a renamed tag in raw input, and by its name in stored values', () => {
    const [A, B] = ['a', 'b'].map((tag) => struct(tag, { kind: t.from('@type', t.oneOf(tag)) }));
    const Box = struct('Box', { item: t.union(A, B) });
    const box = Box.parse({ item: { '@type': 'b' } });
    expect(
      [box.item, box.set('item', { kind: 'a' }).item, Box.parse({ item: box.item }).item].map(
        (item) => item.kind,
      ),
    ).toEqual(['b', 'a', 'b']);
    expect(issuesOf(Box, { item: { kind: 'a' } })).toEqual([
      'item.@type: expected "a" or "b", got undefined',
    ]);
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

describe('the new fields', () => {
  const Stop = struct('Stop', {
    id: t.from('stop_id', t.bigint),
    at: t.tuple(t.number, t.list(t.string)),
    level: t.enum({ 0: 'Low', Low: 0, Top: 'top' }),
  });
  const raw = { stop_id: '12345678901234567890', at: [1.5, ['a']], level: 0 };
  const stop = Stop.parse(raw);

  test('store their types, and give the raw input back', () => {
    expect([stop.id, Object.isFrozen(stop.at), List.isList(stop.at[1])]).toEqual([
      12345678901234567890n,
      true,
      true,
    ]);
    expect(toRaw(stop)).toEqual(raw);
    expect(toRaw([stop.set('id', 7)])[0].stop_id).toBe(7);
    expect(stop.set('at', [1.5, ['a']])).toBe(stop);
  });

  test('are kept by every route', () => {
    const moved = setIn({ stop }, 'stop.at[0]', 2).stop;
    expect([moved.at[0], Object.isFrozen(moved.at), moved.at[1] === stop.at[1]]).toEqual([
      2,
      true,
      true,
    ]);
    expect(() => setIn({ stop }, 'stop.at[0]', 'x')).toThrow(/at stop.at\[0\]/);
    expect(() => setIn(stop, 'at[2]', 0)).toThrow(/tuple of 2/);
    const copies = [
      applyPatch(moved, toJSONPatch(diff(moved, stop))),
      applyPatch(moved, [{ op: 'replace', path: '/at', value: raw.at }]),
      mergeDeep(moved, { at: raw.at }),
      deserialize(serialize(stop), { types: typesIn(Stop) }),
      parseCSV(toCSV([stop]), { struct: Stop }).first(),
      parseCSV('Stop ID,at[0],at[1][0],level\n12345678901234567890,1.5,a,0', {
        struct: Stop,
      }).first(),
      Stop.parse(struct('Other', Stop.shape).parse(raw)),
    ];
    expect(copies.map((copy) => equals(copy, stop))).not.toContain(false);
  });

  test('name a key as it was sent', () => {
    expect(issuesOf(Stop, { ...raw, stop_id: undefined, id: 1 })).toEqual([
      'stop_id: expected bigint, got undefined',
    ]);
    expect(
      issuesOf(struct('Stop', Stop.shape, { keys: 'loose' }), {
        at: raw.at,
        level: 0,
        StopId: 0.5,
      })[0],
    ).toMatch(/^StopId: /);
    expect(
      issuesOf(struct('Stop', Stop.shape, { unknownKeys: 'keep' }), { ...raw, id: 1 }),
    ).toEqual(['id: unknown field']);
    expect(() => stop.set('id', 0.5)).toThrow(/at id$/);
  });

  test.each([
    () => struct('S', { a: t.string, b: t.from('a', t.string) }),
    () => t.list(t.from('a', t.string)),
    () => t.from(1, t.string),
    () => t.enum(['a']),
    () => t.convert(t.string, String, 'back'),
    () => struct('S', {}, { validate: true }),
  ])('refuse a definition that cannot work (%#)', (define) => {
    expect(define).toThrow(TypeError);
  });
});

describe('validate', () => {
  class Range extends struct(
    'Range',
    { from: t.from('start', t.integer), to: t.integer },
    { validate: ({ from, to }) => from > to && { path: 'from', message: 'expected at most to' } },
  ) {}
  const range = new Range({ from: 1, to: 5 });

  test.each([
    ['new', () => new Range({ from: 9, to: 5 }), 'from'],
    ['set', () => range.set('from', 9), 'from'],
    ['an outer root', () => setIn({ range }, 'range.from', 9), 'range.from'],
    ['a patch', () => applyPatch(range, [{ op: 'replace', path: '/to', value: 0 }]), 'from'],
    [
      'deserialize',
      () => deserialize(serialize(range).replace(',1,5', ',9,5'), { types: [Range] }),
      'from',
    ],
    [
      'parse',
      () => parse(t.list(Range), Array(20).fill({ start: 1, to: 5 }).concat({ start: 9, to: 5 })),
      '20.start',
    ],
    ['parsePatch', () => parsePatch(range, { to: 0 }), 'start'],
  ])('holds for %s', (_, route, path) => {
    expect(spelled(thrownBy(route))).toEqual([`${path}: expected at most to`]);
  });

  test('sees the outcome of a whole write, and only fields that have passed', () => {
    expect(range.merge({ from: 8, to: 9 }).from).toBe(8);
    expect(issuesOf(Range, { start: 9 })).toEqual(['to: expected integer, got undefined']);
    expect(() => parseCSV('start,to\n9,5', { struct: Range })).toThrow(/column 1.*at most to/);
  });

  test('may give a message or throw, but not say true', () => {
    const typeWith = (validate) => struct('S', {}, { validate });
    expect(
      issuesOf(
        typeWith(() => 'no'),
        {},
      ),
    ).toEqual([': no']);
    expect(
      issuesOf(
        typeWith(() => JSON.parse('')),
        {},
      )[0],
    ).toMatch(/failed its validation/);
    for (const verdict of [true, Promise.resolve()])
      expect(() => typeWith(() => verdict).parse({})).toThrow(TypeError);
  });
});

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

  test('a cycle is a LimitError', () => {
    const Link = struct('Link', { next: t.optional(t.lazy(() => Link)) });
    const body = {};
    body.next = body;
    expect(thrownBy(() => parsePatch(Link.parse({}), body)).name).toBe('LimitError');
  });
});

describe('toRaw', () => {
  const rawOf = (field, value) => toRaw(new (struct('Box', { value: field }))({ value }));

  test('leaves out what is transient or absent, and uses the way back of the option that holds the value', () => {
    const cents = t.convert(t.integer, Number, (n) => `${n}c`);
    expect(rawOf(t.transient(t.unknown), 1)).toEqual({});
    expect(rawOf(t.optional(t.convert(t.string, String)), undefined)).toEqual({});
    expect(rawOf(t.list(t.union(t.boolean, cents)), [true, 5])).toEqual({ value: [true, '5c'] });
    expect(rawOf(t.unknown, Map({ at: new Date(0) }))).toEqual({
      value: { at: '1970-01-01T00:00:00.000Z' },
    });
  });

  test('says where it cannot go on', () => {
    expect(() => rawOf(t.list(t.convert(t.string, String)), ['a'])).toThrow(
      /way back, at value\[0\]/,
    );
    expect(() => rawOf(t.unknown, [Number.NaN])).toThrow(/JSON can hold, got NaN at value\[0\]/);
    expect(thrownBy(() => rawOf(t.unknown, cyclic())).name).toBe('LimitError');
  });
});

test('typesIn finds every class once, through any field', () => {
  const [A, B, C] = ['A', 'B', 'C'].map((name) => struct(name, {}));
  class Card extends struct('Card', {
    parts: t.map(t.tuple(A, t.set(B))),
    next: t.optional(t.lazy(() => Card)),
  }) {}
  const Board = struct('Board', {
    cards: t.list(t.union(t.string, Card)),
    last: t.from('x', t.nullable(C)),
  });
  expect(new Set(typesIn(Board, A))).toEqual(new Set([Board, Card, A, B, C]));
  expect(typesIn(Board)).toHaveLength(5);
  expect(typesIn(t.string, z.string())).toEqual([]);
});
