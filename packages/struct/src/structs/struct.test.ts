import { spawnSync } from 'node:child_process';
import { describe, expect, test, vi } from 'vitest';
import {
  equals,
  fromJS,
  getIn,
  hash,
  LimitError,
  List,
  Map as PMap,
  Set as PSet,
  Record,
  toJS,
  ValidationError,
} from '#core';
import { deepFreeze, nested, RESERVED_KEYS, thrownBy } from '../../../core/test/hostile.js';
import { extras, getAs, openStruct, struct, structFrom, t } from '../index.js';

class Address extends struct('Address', { city: t.string, zip: t.optional(t.string) }) {}

class User extends struct('User', {
  name: t.string,
  age: t.optional(t.integer, 0),
  tags: t.optional(t.list(t.string), []),
  address: t.optional(Address),
}) {
  get initial() {
    return this.name[0];
  }
}

const issuesOf = (action) => thrownBy(action).issues.map(({ path, message }) => [path, message]);

describe('making', () => {
  test('new, of and parse agree, on plain and persistent input', () => {
    const input = deepFreeze({ address: { city: 'Oslo' }, tags: ['a'], name: 'Ada' });
    const user = new User(input);
    for (const other of [
      User.parse(input),
      User.parse(fromJS(input)),
      User.parse(openStruct(input)),
      User.of('Ada', undefined, ['a'], new Address({ city: 'Oslo' })),
    ]) {
      expect([other instanceof User, user.equals(other), hash(other)]).toEqual([
        true,
        true,
        hash(user),
      ]);
    }
    expect({ ...user }).toEqual({
      name: 'Ada',
      age: 0,
      tags: List(['a']),
      address: Address.of('Oslo'),
    });
    expect([user.initial, getIn(user, 'initial'), Object.isFrozen(user)]).toEqual(['A', 'A', true]);
    expect(Record.isRecord(user) && user.address instanceof Address).toBe(true);
    expect(User.parse(user)).toBe(user);
  });

  test('every problem is listed, with its path and the kind of value, but not the value', () => {
    const input = { age: 1.5, tags: ['ok', ['secret']], address: { city: null } };
    expect(issuesOf(() => User.parse(input))).toEqual([
      [['name'], 'expected string, got undefined'],
      [['age'], 'expected integer, got number'],
      [['tags', 1], 'expected string, got array'],
      [['address', 'city'], 'expected string, got null'],
    ]);
    const { success, data, error } = User.safeParse(input);
    expect([success, data, error instanceof ValidationError]).toEqual([false, undefined, true]);
    expect(error.message).toContain('expected string, got array at tags[1]');
    expect(error.message).not.toContain('secret');
  });

  test('checking stops at 100 issues', () => {
    const passes = vi.fn(() => false);
    const Many = struct('Many', { items: t.list(t.check(t.number, passes, 'no')) });
    expect(Many.safeParse({ items: Array(5000).fill(1) }).error.issues).toHaveLength(100);
    expect(passes).toHaveBeenCalledTimes(100);
  });

  test.each([null, undefined, 5, 'text', [], new Date(), new Set(), () => {}])(
    '%s is no input',
    (input) => {
      expect(User.safeParse(input).error.issues).toEqual([
        { path: [], message: expect.stringMatching(/^expected an object, got /) },
      ]);
    },
  );

  test('another type is no stand-in for a nested struct', () => {
    const Twin = struct('Twin', Address.shape);
    expect(issuesOf(() => new User({ name: 'A', address: Twin.of('Oslo') }))).toEqual([
      [['address'], 'expected Address, got Twin'],
    ]);
    expect(equals(Twin.of('Oslo'), Address.of('Oslo'))).toBe(false);
  });

  test.each(['Date', 'Map', 'Set', 'Object'])(
    'a type named %s is not taken for the built-in',
    (name) => {
      const value = struct(name, { n: t.integer }).of(1);
      expect([fromJS(value), getAs(value, '', t.date), toJS(value)]).toEqual([
        value,
        undefined,
        { n: 1 },
      ]);
      expect(User.safeParse({ name: 'A', address: value }).success).toBe(false);
    },
  );

  test('inherited properties are not input', () => {
    const Odd = struct('Odd', {
      toString: t.optional(t.string),
      constructor: t.optional(t.string),
    });
    expect(Object.values(Odd.parse({}))).toEqual([undefined, undefined]);
  });

  test('a definition or call of the wrong shape is refused at once', () => {
    const { parse } = User;
    for (const call of [
      () => struct({ a: t.string }),
      () => struct('A', { a: String }),
      () => struct('A', { a: t.list() }),
      () => t.transient(t.string),
      () => t.oneOf(['a', 'b']),
      () => t.union(),
      () => t.list(t.transient(t.optional(t.string))),
      () => t.union(t.string, t.nullable(t.transient(t.unknown))),
      () => structFrom('A', 'ab'),
      () => parse({}),
    ]) {
      expect(call).toThrow(TypeError);
    }
    expect(() => struct('A', {}, { unknownKeys: 'strip' })).toThrow(RangeError);
    expect(() => struct('A', {}, null)).toThrow('Expected an object of options, got null');
    expect(() => struct('A', { age: undefined })).toThrow(/the field "age"/);
    expect(() => structFrom('A', ['a', 'a'])).toThrow(RangeError);
    expect(() => Address.of('a', 'b', 'c')).toThrow(RangeError);
  });

  test('reflection lists and combines fields', () => {
    const Located = struct('Located', { ...Address.shape, id: t.integer });
    expect(Located.fields).toEqual(['city', 'zip', 'id']);
    expect(String(Located.of('Oslo', '1', 2))).toBe('Located { city: "Oslo", zip: "1", id: 2 }');
  });
});

describe('keys', () => {
  const typeWith = (options) => struct('Event', { createdAt: t.integer }, options);
  const input = JSON.parse('{"__proto__":1,"createdAt":5,"note":[2]}');

  test('unknown ones are ignored by parse, unless told otherwise, and rejected by new', () => {
    expect(typeWith().parse(input).toJSON()).toEqual({ createdAt: 5 });
    const unknown = [
      [['__proto__'], 'unknown field'],
      [['note'], 'unknown field'],
    ];
    expect(issuesOf(() => typeWith({ unknownKeys: 'reject' }).parse(input))).toEqual(unknown);
    for (const unknownKeys of ['ignore', 'reject', 'keep']) {
      expect(issuesOf(() => new (typeWith({ unknownKeys }))(input))).toEqual(unknown);
    }
  });

  test('kept ones are compared, shown, and kept through writes', () => {
    const Event = typeWith({ unknownKeys: 'keep' });
    const event = Event.parse(input);
    expect([...extras(event.set('createdAt', 6))]).toEqual([
      ['__proto__', 1],
      ['note', [2]],
    ]);
    expect(JSON.stringify(event)).toBe('{"createdAt":5,"__proto__":1,"note":[2]}');
    expect(equals(event, Event.parse(structuredClone(input)))).toBe(true);
    expect(equals(event, event.setIn('note[0]', 3))).toBe(false);
    expect(equals(event.delete('note').delete('__proto__'), Event.of(5))).toBe(true);
    expect(extras(Event.of(5)).size).toBe(0);
    expect(() => event.set('typo', 1)).toThrow(ValidationError);
  });

  test('loose ones match in any spelling, but only one may', () => {
    const Event = typeWith({ keys: 'loose' });
    for (const key of ['created_at', 'Created At', 'CREATED-AT', 'createdAt']) {
      expect(Event.parse({ [key]: 5 }).createdAt).toBe(5);
    }
    expect(issuesOf(() => Event.parse({ createdAt: 1, created_at: 1 }))).toEqual([
      [['created_at'], 'expected one key for this field, got also "createdAt"'],
    ]);
    expect(() => new Event({ created_at: 5 })).toThrow(ValidationError);
  });

  test('fields that look alike match only exactly', () => {
    const Skills = struct('Skills', { 'C#': t.unknown, 'C++': t.unknown }, { keys: 'loose' });
    expect(Skills.parse({ 'C++': 1, c: 2 }).toObject()).toEqual({ 'C#': undefined, 'C++': 1 });
  });

  const NAMES = [...RESERVED_KEYS, '', '7', 'set', 'a"b', "']);throw 1;//", '\u2028', '\\'];

  test('a field may have any name, before and after its constructor is compiled', () => {
    const Odd = struct('Odd', Object.fromEntries(NAMES.map((name) => [name, t.integer])));
    for (let round = 0; round < 40; round++) {
      const input = Object.fromEntries(NAMES.map((name, index) => [name, index + round]));
      expect(Object.entries(toJS(Odd.parse(input)))).toEqual(Object.entries(input));
      expect(equals(Odd.parse(input), new Odd(input))).toBe(true);
    }
  });

  test.each([
    ['where code generation is forbidden', ['--disallow-code-generation-from-strings'], ''],
    [
      'and never tries it once told not to',
      [],
      'globalThis.Function = function () { process.exit(3) }; disableCodeGeneration();',
    ],
  ])('it all works %s', (_, flags, prelude) => {
    const program = `
      import { disableCodeGeneration, struct, t } from 'varve/struct';
      ${prelude}
      const Odd = struct('Odd', { ['__proto__']: t.integer, size: t.list(t.integer) });
      let odd;
      for (let n = 0; n < 99; n++) odd = Odd.parse({ ['__proto__']: n, size: [] }).set('size', [n]);
      console.log(JSON.stringify(odd));`;
    const { stdout } = spawnSync(process.execPath, [
      ...flags,
      '--input-type=module',
      '-e',
      program,
    ]);
    expect(String(stdout)).toBe('{"__proto__":98,"size":[98]}\n');
  });
});

describe('limits', () => {
  class Tree extends struct('Tree', {
    left: t.optional(t.union(t.number, t.nullable(t.lazy(() => Tree)))),
    right: t.optional(t.lazy(() => Tree)),
  }) {}
  const chain = (depth, leaf = 0) => nested(depth, (left) => ({ left }), leaf);

  test('1,000 levels parse', () => {
    expect(getIn(Tree.parse(chain(1000, 7)), Array(1000).fill('left'))).toBe(7);
  });

  test('more, or a cycle, are a LimitError, and an issue for safeParse', () => {
    const cycle = {};
    cycle.left = cycle.right = cycle;
    for (const input of [chain(1001), chain(100_000), cycle]) {
      expect(() => Tree.parse(input)).toThrow(LimitError);
      expect(Tree.safeParse(input).error.issues[0].message).toMatch(/at most 1000 levels/);
      expect(getAs(input, '', Tree, 'fallback')).toBe('fallback');
    }
  });

  test('2^40 shared nodes are checked once, valid or not', () => {
    const doubled = (leaf) => nested(40, (child) => ({ left: child, right: child }), leaf);
    expect(Tree.safeParse(doubled({})).success).toBe(true);
    expect(Tree.safeParse(doubled({ left: 'bad' })).success).toBe(false);
  });

  test('a union of recursive structs does not backtrack exponentially', () => {
    const either = t.lazy(() => t.union(A, B));
    const A = struct('A', { left: either, a: t.string });
    const B = struct('B', { left: either, b: t.string });
    expect(A.safeParse(chain(200)).error.issues.length).toBeGreaterThan(0);
  });
});

describe('types from run time', () => {
  test('structFrom keeps the order of its fields, and compares by name and contents', () => {
    const row = structFrom('Row', ['name', '2024']).of('a', 1);
    expect(String(row)).toBe('Row { name: "a", 2024: 1 }');
    const same = new (structFrom('Row', ['2024', 'name']))({ name: 'a', 2024: 1 });
    expect(PSet([row, same]).size).toBe(1);
    expect(equals(row, structFrom('Other', ['name', '2024']).of('a', 1))).toBe(false);
    expect(() => row.set('age', 1)).toThrow(ValidationError);
  });

  test('openStruct has dot access, any keys and the same methods', () => {
    const open = openStruct({ a: { b: 1 }, size: 2 });
    const changed = open.set('__proto__', 3).setIn('a.b', 4).delete('size').merge({ c: 5 });
    expect([open.a.b, open.size, Object.isFrozen(changed)]).toEqual([1, 2, true]);
    expect(JSON.stringify(changed)).toBe('{"a":{"b":4},"__proto__":3,"c":5}');
    expect(open.set('size', 2).delete('absent')).toBe(open);
    expect(PSet([open, openStruct(PMap({ size: 2, a: { b: 1 } }))]).size).toBe(1);
    expect(String(openStruct({ a: 1 }))).toBe('OpenStruct { a: 1 }');
  });
});

test('getAs gives the checked value, or else the fallback', () => {
  const session = { comments: { 7: { draft: 'hi', at: '2020-01-02', tags: ['a'] } }, user: null };
  expect(getAs(session, ['comments', 7, 'draft'], t.string)).toBe('hi');
  expect(getAs(session, 'comments[7].at', t.date)).toEqual(new Date('2020-01-02'));
  expect(getAs(session, 'comments[7].tags', t.list(t.string)).toArray()).toEqual(['a']);
  expect(getAs(session, 'comments[7].draft', t.number, -1)).toBe(-1);
  expect(getAs(session, 'user.name.first', t.optional(t.string), 'none')).toBe('none');
  expect(getAs(session, 'user', Address)).toBeUndefined();
});
