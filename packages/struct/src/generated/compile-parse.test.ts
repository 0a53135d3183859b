import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { fromJS, LimitError, setIn, toJS } from '#core';
import { COMPILE_AFTER } from '../../../core/src/base/code-generation.js';
import { allPaths, json } from '../../../core/test/arbitraries.js';
import { RESERVED_KEYS } from '../../../core/test/hostile.js';
import { typesWithInput } from '../../test/shapes.js';
import { ruleOf, struct, t } from '../index.js';

afterEach(() => vi.unstubAllGlobals());

function warmed(Type) {
  for (let use = 0; use <= COMPILE_AFTER; use++) Type.safeParse({});
  return Type;
}

function outcome(Type, input) {
  const { data, error } = Type.safeParse(input);
  return error ? error.issues : Object.entries(toJS(data));
}

const shape = { name: t.optional(t.string, 'none'), tags: t.optional(t.list(t.integer)) };
const named = (name) => [
  ['name', name],
  ['tags', undefined],
];

test('a type is compiled once, after its 16th parse', () => {
  const construct = vi.fn(Reflect.construct);
  vi.stubGlobal('Function', new Proxy(Function, { construct }));
  const Type = struct('Type', { id: t.integer });
  for (let use = 0; use < COMPILE_AFTER; use++) Type.safeParse({});
  expect(construct).not.toHaveBeenCalled();
  warmed(Type);
  expect(construct).toHaveBeenCalledOnce();
});

describe.each([
  ['new', (fields) => struct('Type', fields)],
  ['compiled', (fields) => warmed(struct('Type', fields))],
])('a %s type', (_, define) => {
  class Person {
    name = 'A';
    get tags() {
      return [1];
    }
  }

  test.each([
    ['a literal', { name: 'A', other: 1 }],
    ['an object without a prototype', Object.assign(Object.create(null), { name: 'A' })],
    ['a class instance', new Person()],
    ['an object that inherits a field', Object.assign(Object.create({ tags: [1] }), { name: 'A' })],
    ['a property that is not enumerable', Object.defineProperty({}, 'name', { value: 'A' })],
    [
      'an object with a getter that throws',
      Object.defineProperty({ name: 'A' }, 'other', {
        get: () => JSON.parse(''),
        enumerable: true,
      }),
    ],
    ['a Map', fromJS({ name: 'A' })],
  ])('reads just its own fields of %s', (_, input) => {
    expect(outcome(define(shape), input)).toEqual(named('A'));
  });

  test('takes nothing from a polluted Object.prototype', () => {
    const Type = define(shape);
    let outcomes = [];
    try {
      Object.assign(Object.prototype, { name: 'polluted', 0: 'polluted' });
      outcomes = [{}, { name: 'A' }, new Map()].map((input) => Type.parse(input).name);
    } finally {
      delete Object.prototype.name;
      delete Object.prototype[0];
    }
    expect(outcomes).toEqual(['none', 'A', 'none']);
  });

  test.each([...RESERVED_KEYS, '', '"', '\\', '\u2028'])('may have a field called %j', (name) => {
    const Type = define({ [name]: t.optional(t.integer, 0) });
    expect([Type.parse({})[name], Type.parse({ [name]: 1 })[name]]).toEqual([0, 1]);
    expect(Type.safeParse({ [name]: 'x' }).error.path).toEqual([name]);
  });

  test('stops at 100 issues, and lists the first', () => {
    const Type = define({
      tags: t.list(t.integer),
      either: t.union(t.date, t.string),
      id: t.integer,
    });
    const pathsFor = (count) =>
      outcome(Type, { tags: Array(count).fill('x') }).map(({ path }) => path.at(-1));
    expect(pathsFor(99).slice(98)).toEqual([98, 'either']);
    expect(pathsFor(500).slice(98)).toEqual([98, 99]);
  });

  test('checks a shared list once, and refuses an array of absurd length', () => {
    const passes = vi.fn(() => true);
    const Type = define({ rows: t.list(t.list(t.check(t.integer, passes))) });
    const row = Array(1000).fill(1);
    const { rows } = Type.parse({ rows: [row, row] });
    expect([rows.get(0).toArray(), rows.get(0) === rows.get(1)]).toEqual([row, true]);
    expect(passes).toHaveBeenCalledTimes(1000);
    expect(() => Type.parse({ rows: Array(2 ** 32 - 1) })).toThrow(LimitError);
  });

  test('parses 1,000 levels, and no more', () => {
    const Link = define({
      next: t.optional(
        t.nullable(
          t.union(
            t.string,
            t.lazy(() => Link),
          ),
        ),
      ),
    });
    let chain = {};
    for (let level = 1; level < 1000; level++) chain = { next: chain };
    expect(Link.safeParse(chain).success).toBe(true);
    expect(outcome(Link, { next: chain })[0].message).toMatch(/at most 1000 levels/);
  });
});

test('a compiled type gives what a new one does, for any input', () => {
  const Compiled = warmed(struct('Type', shape));
  const input = fc.oneof(json, fc.record({ name: json, tags: json }, { requiredKeys: [] }));
  fc.assert(
    fc.property(input, (value) => {
      expect(outcome(Compiled, value)).toEqual(outcome(struct('Type', shape), value));
    }),
  );
});

test('generated and plain code give the same values and issues, and make the same calls', () => {
  const property = fc.property(typesWithInput, fc.nat(), json, ([make, inputs], choice, junk) => {
    const spoiled = inputs.map((input) => {
      const paths = allPaths(input);
      return setIn(input, paths[choice % paths.length], junk);
    });
    const outcomeOf = (input, isCompiled) => {
      const calls = [];
      let functions = 0;
      const spy =
        (fn, id = functions++) =>
        (...args) =>
          calls.push(id) && fn(...args);
      const Type = make(spy);
      if (isCompiled) ruleOf(Type).compile();
      const { data, error } = Type.safeParse(input);
      return { calls: [...calls], result: error?.issues ?? toJS(data) };
    };
    for (const input of [...inputs, ...spoiled])
      expect(outcomeOf(input, true)).toEqual(outcomeOf(input, false));
  });
  fc.assert(property, { numRuns: 500 });
});
