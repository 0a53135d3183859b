import { describe, expect, test, vi } from 'vitest';
import { equals, fromJS, List, Map as PMap, Set as PSet } from '#core';
import { boxOf } from '../../test/helpers.js';
import { struct, t } from '../index.js';

const parsed = (field, value) => boxOf(field).parse({ value }).value;
const issuesOf = (field, value) =>
  boxOf(field)
    .safeParse({ value })
    .error.issues.map(({ path, message }) => [...path.slice(1), message]);

const Circle = struct('Circle', { kind: t.oneOf('circle'), radius: t.number });
const Square = struct('Square', { kind: t.oneOf('square'), side: t.number, fill: t.boolean });

test.each([
  [t.string, '', ''],
  [t.number, -0.5, -0.5],
  [t.integer, 2 ** 53 - 1, 2 ** 53 - 1],
  [t.boolean, false, false],
  [t.date, new Date(5), new Date(5)],
  [t.date, '2024-02-29', new Date(Date.UTC(2024, 1, 29))],
  [t.date, '2024-02-29T10:30', new Date(Date.UTC(2024, 1, 29, 10, 30))],
  [t.date, '2024-02-29 10:30:05.25+0130', new Date(Date.UTC(2024, 1, 29, 9, 0, 5, 250))],
  [t.unknown, { a: [1] }, { a: [1] }],
  [t.oneOf('a', 1, null), null, null],
  [t.list(t.list(t.integer)), [[1]], fromJS([[1]])],
  [t.set(t.date), ['2020-01-01', new Date('2020-01-01')], PSet([new Date('2020-01-01')])],
  [t.set(t.list(t.integer)), PSet([[1]]), PSet([List([1])])],
  [t.map(t.integer), JSON.parse('{"__proto__":1}'), PMap([['__proto__', 1]])],
  [t.map(t.integer), new Map([[7, 1]]), PMap({ 7: 1 })],
  [t.union(t.integer, t.list(t.integer)), [1], List([1])],
  [t.union(Circle, Square), { kind: 'square', side: 1, fill: true }, Square.of('square', 1, true)],
  [t.nullable(t.string), null, null],
  [t.optional(t.boolean, true), false, false],
  [t.optional(t.nullable(t.string), 'x'), null, null],
  [t.optional(t.map(t.string), {}), undefined, PMap()],
])('accepted, case %#', (field, value, expected) => {
  expect(equals(parsed(field, value), expected)).toBe(true);
});

test.each([
  [t.string, 1, ['expected string, got number']],
  [t.number, '1', ['expected number, got string']],
  [t.number, Number.NaN, ['expected a finite number, got NaN']],
  [t.integer, 2 ** 53, ['expected a safe integer, got number']],
  [t.boolean, 0, ['expected boolean, got number']],
  [t.date, 5, ['expected date, got number']],
  [t.date, new Date(Number.NaN), ['expected date, got an invalid Date']],
  [t.date, '2023-02-29', ['expected an ISO 8601 date, got another string']],
  [t.date, '03/04/2025', ['expected an ISO 8601 date, got another string']],
  [t.oneOf('a', 1), '1', ['expected "a" or 1, got another string']],
  [t.list(t.string), 'ab', ['expected list, got string']],
  [t.list(t.string), { 0: 'a', length: 1 }, ['expected list, got object']],
  [t.map(t.integer), [], ['expected map, got array']],
  [t.map(t.integer), PMap().set(7, 1).set('7', 2), [7, 'expected distinct keys']],
  [t.optional(t.string), null, ['expected string, got null']],
  [t.optional(t.integer, 'x'), undefined, ['bad default: expected integer, got string']],
  [t.union(t.nullable(t.string), Circle), 1, ['expected string or null or Circle, got number']],
  [
    t.union(t.string, Square, Circle),
    { kind: 'circle' },
    ['radius', 'expected number, got undefined'],
  ],
  [
    t.check(t.integer, (n) => n > 0, 'expected a positive number'),
    0,
    ['expected a positive number'],
  ],
  [
    t.check(t.string, (text) => new URL(text), 'expected a URL'),
    'x',
    ['expected a URL: Invalid URL'],
  ],
])('refused, case %#', (field, value, issue) => {
  expect(issuesOf(field, value)).toEqual([issue]);
});

test('a default function runs for each struct', () => {
  let next = 0;
  const Box = boxOf(t.optional(t.integer, () => next++));
  expect([new Box().value, Box.parse({}).value, Box.of(9).delete('value').value]).toEqual([
    0, 1, 2,
  ]);
});

describe('t.convert', () => {
  const join = vi.fn(({ first, second }) => `${first}-${second}`);
  const Phone = boxOf(t.optional(t.convert(t.string, join)));
  const input = { value: { first: '123', second: '9999' } };

  test('runs on raw input, as plain data', () => {
    expect([input, fromJS(input), {}].map((raw) => Phone.parse(raw).value)).toEqual([
      '123-9999',
      '123-9999',
      undefined,
    ]);
    expect(Phone.safeParse({ value: null }).error.message).toMatch(/could not be converted/);
  });

  test('never runs on a stored value', () => {
    const phone = Phone.parse(input);
    join.mockClear();
    const Outer = boxOf(Phone);
    expect(Outer.parse({ value: phone }).value).toBe(phone);
    expect(new Outer({ value: { value: '1-2' } }).setIn('value.value', '3-4').value.value).toBe(
      '3-4',
    );
    expect(join).not.toHaveBeenCalled();
  });
});

test('a transient field is no part of JSON', () => {
  const Page = struct('Page', {
    url: t.string,
    body: t.nullable(t.transient(t.optional(t.string))),
  });
  expect(JSON.stringify([Page.of('u', 'huge')])).toBe('[{"url":"u"}]');
});
