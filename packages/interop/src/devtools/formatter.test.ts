import { afterEach, expect, test, vi } from 'vitest';
import { List, Map, Record, Set } from '#core';
import { formatter } from './formatter.js';
import { installFormatters } from './index.js';

afterEach(() => vi.unstubAllGlobals());

const Point = Record({ x: 0, size: undefined }, 'Point');
const linesOf = (value, config) =>
  formatter
    .body(value, config)
    .slice(2)
    .map((line) => line.slice(2));

test.each([
  [
    Map([
      ['a', 1n],
      [[7], List([1])],
    ]),
    'Map(2) {"a" => 1n, array => List(1)}',
  ],
  [Set([null, Point()]), 'Set(2) {null, Point}'],
  [List([1, 2, 3, 4, 5, 6, 7]), 'List(7) [1, 2, 3, 4, 5, …]'],
  [List(['x'.repeat(99)]), `List(1) ["${'x'.repeat(39)}…]`],
  [List(), 'List(0) []'],
  [Point(), 'Point {x: 0, size: undefined}'],
])('the header previews the contents (%#)', (value, text) => {
  expect(formatter.header(value)).toEqual(['span', {}, text]);
  expect(formatter.hasBody(value)).toBe(value.size !== 0);
});

test('all else is left to the console', () => {
  for (const other of [
    {},
    [],
    new globalThis.Map(),
    Point.prototype,
    Object.getPrototypeOf(List()),
  ]) {
    expect(formatter.header(other)).toBeNull();
  }
});

test('the body has a line for each child, and hands objects back to the console', () => {
  const [key, value] = [[7], List([1])];
  expect(
    linesOf(
      Map([
        ['a', undefined],
        [key, value],
      ]),
    ),
  ).toEqual([
    ['"a"', ' => ', 'undefined'],
    [['object', { object: key }], ' => ', ['object', { object: value }]],
  ]);
  expect(linesOf(Set(['a']))).toEqual([['0: ', '"a"']]);
  expect(linesOf(Point())).toEqual([
    ['x: ', '0'],
    ['size: ', 'undefined'],
  ]);
});

test('a long collection opens in parts of at most 100 lines', () => {
  const list = List(Array(10_050).keys());
  const lastPart = (config) => linesOf(list, config).at(-1)[0][1].config;
  expect(formatter.header(list, lastPart())).toEqual(['span', {}, '[10000 … 10049]']);
  expect(linesOf(list, lastPart()).at(-1)).toEqual(['10049: ', '10049']);
  expect(linesOf(list, linesOf(list)[0][0][1].config)).toHaveLength(100);
});

test('installing keeps other formatters, and adds ours once', () => {
  const other = { header: () => null };
  vi.stubGlobal('devtoolsFormatters', [other]);
  installFormatters();
  installFormatters();
  expect(globalThis.devtoolsFormatters).toEqual([other, expect.objectContaining(formatter)]);
});
