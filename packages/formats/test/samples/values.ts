/** The values of the files beside this one. A released sample never changes; add new ones instead. */

import { Temporal } from 'temporal-polyfill';
import { List, Map as PMap, Set as PSet, Record } from '#core';
import { SortedMap, SortedSet } from '#sorted';
import { openStruct, struct, structFrom, t } from '#struct';
import { Box, Entity } from '../../../core/test/registered.js';

export const Point = Record({ x: 0, y: 0 }, 'Point');

export class User extends struct(
  'User',
  {
    name: t.string,
    born: t.optional(t.date),
    tags: t.optional(t.list(t.string), []),
    cache: t.transient(t.unknown),
  },
  { unknownKeys: 'keep' },
) {}

const Row = structFrom('Row', ['id', '2', '1']);

export const SAMPLES = {
  'v1-leaves': {
    json: [null, true, false, 0, -1.5, 1e21, 9007199254740992, '', 'é😀\n"', '\ud800'],
    special: [undefined, Number.NaN, Infinity, -Infinity, -0, 0n, -12345678901234567890n],
    dates: [new Date('2020-01-02T03:04:05.006Z'), new Date(Number.NaN)],
    text: [/a\/"b/giu, new URL('https://example.com/a?b#c'), new URLSearchParams('a=1&a=é')],
    binary: [
      Uint8Array.of(1, 2, 255),
      Uint16Array.of(0x0102),
      Float64Array.of(1),
      BigInt64Array.of(-2n),
      Uint8Array.of(1).buffer,
      new DataView(Uint8Array.of(1, 2, 3).buffer, 1),
    ],
  },
  'v1-containers': PMap([
    ['z', List.of(1, [2], List())],
    [7, PSet.of('b', 'a')],
    ['7', new Set([2, 1])],
    [[0, 1], new Map([[{ a: 1 }, null]])],
    [undefined, Object.assign(Object.create(null), { a: 1 })],
    ['__proto__', JSON.parse('{"__proto__":{"toJSON":1}}')],
    ['lookalikes', [['L', 1], ['undefined'], [0, 1], { varve: 1, value: 2 }]],
  ]),
  'v1-types': List.of(
    Point({ x: 1 }),
    new User({ name: 'Ada', born: new Date(0), tags: ['a'] }),
    User.parse({ name: 'Bo', home: Point({ y: 2 }) }),
    Point({ x: 3, y: 4 }),
    Row.of('a', 'b', 'c'),
    openStruct({ size: 1 }),
  ),
  'v2-classes': List.of(
    new Entity({ id: new Box('a1'), at: Point({ x: 1 }) }),
    new Entity({ id: new Box(List.of(1, new Box(undefined))) }),
  ),
  'v2-sorted': [
    SortedMap([
      [[2, 'b'], SortedSet(['b', 1, null])],
      [new Date(0), SortedMap()],
    ]),
  ],
  'v2-temporal': [
    Temporal.Instant.from('2020-01-02T03:04:05.000000006Z'),
    Temporal.ZonedDateTime.from('2020-01-02T03:04[Europe/Oslo]'),
    Temporal.PlainDateTime.from('2020-01-02T03:04'),
    Temporal.PlainDate.from('2020-01-02[u-ca=gregory]'),
    Temporal.PlainTime.from('03:04'),
    Temporal.PlainYearMonth.from('2020-01'),
    Temporal.PlainMonthDay.from('01-02'),
    Temporal.Duration.from('P1M2DT3H'),
  ],
};
