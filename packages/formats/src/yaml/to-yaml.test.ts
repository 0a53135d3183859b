import fc from 'fast-check';
import Immutable from 'immutable';
import { CORE_SCHEMA, load, YAML11_SCHEMA } from 'js-yaml';
import { expect, test } from 'vitest';
import { equals, fromJS, List, Map as PMap, Set as PSet } from '#core';
import { json } from '../../../core/test/arbitraries.js';
import { cyclic, nested, shared, thrownBy } from '../../../core/test/hostile.js';
import { User } from '../../test/samples/values.js';
import { parseYAML, toYAML } from './index.js';

function expectReadBack(value) {
  const text = toYAML(value);
  for (const schema of [CORE_SCHEMA, YAML11_SCHEMA]) {
    expect(equals(load(text, { schema }), value), text).toBe(true);
  }
  for (const version of ['1.1', '1.2']) {
    expect(equals(parseYAML(`%YAML ${version}\n---\n${text}`), fromJS(value)), text).toBe(true);
  }
}

test('it writes block style, without anchors or transient fields', () => {
  const point = { x: 1, tags: [] };
  const user = new User({ name: 'Ada', tags: ['a'], cache: cyclic() });
  expect(
    toYAML({ user, points: [point, point], grid: PSet.of([1, undefined]), note: 'a\n\nb\n' }),
  ).toBe(
    `user:
  name: Ada
  tags:
    - a
points:
  - x: 1
    tags: []
  - x: 1
    tags: []
grid:
  - - 1
    - null
note: |
  a

  b
`,
  );
  expect(toYAML(Immutable.fromJS({ a: [{}] }))).toBe('a:\n  - {}\n');
});

test.each(
  'no No on OFF y n true null ~ 1e3 e3 012 0o7 0b1 0x1F 1_000 _1 12:30 .5 +1 .inf .NaN 2020-01-01 << = --- ... - *a &a !a #a a:'.split(
    ' ',
  ),
)('%s is quoted, as a key too', (text) => {
  expect(toYAML({ [text]: text })).toBe(`"${text}": "${text}"\n`);
  expectReadBack({ [text]: text });
});

test('any text is read back as it was', () => {
  const pieces = [
    ...'aaae1_  \n\n\n\t\r:#-"\'\\|>,[{%\0\x7f\x85\xa0\u2028\ufeff\uffff😀',
    '\ud800',
    '---',
    '...',
  ];
  const property = fc.property(
    fc.string({ unit: fc.constantFrom(...pieces), maxLength: 6 }),
    (text) => {
      for (const value of [text, `a${text}`, { [`a${text}`]: [`a${text}b`], [text]: `a\n${text}` }])
        expectReadBack(value);
    },
  );
  fc.assert(property, { numRuns: 400 });
  expectReadBack({ ['k'.repeat(2000)]: { ['k\n'.repeat(2000)]: 1 } });
});

test('any JSON data and any number is read back, from plain or persistent data', () => {
  fc.assert(
    fc.property(json, fc.double(), (data, number) => {
      expectReadBack([data, number, 1e20, 1e21, -1e-7]);
      expect(toYAML(fromJS(data))).toBe(toYAML(data));
    }),
  );
  expect(parseYAML(toYAML(-0))).toBe(-0);
});

test('other leaves and keys', () => {
  const leaves = [
    new Date(0),
    Uint8Array.of(1, 2),
    Int16Array.of(-1),
    new URL('https://example.com/'),
    /a/g,
  ];
  expect(load(toYAML(leaves), { schema: YAML11_SCHEMA })).toEqual([
    new Date(0),
    Uint8Array.of(1, 2),
    [-1],
    'https://example.com/',
    '/a/g',
  ]);
  const map = PMap(
    [1, '1', null, true, 2n ** 64n, List.of(1, 2), PMap({ a: 1 }), List()].map((key) => [key, key]),
  );
  expect(equals(parseYAML(toYAML(map)), map)).toBe(true);
});

test.each([
  [{ a: [() => 1] }, ['a', 0]],
  [{ a: new (class Thing {})() }, ['a']],
  [[new Date(Number.NaN)], [0]],
  [{ a: PMap().set(1, 'a').set(1n, 'b') }, ['a']],
  [new Map().set([1], 'a').set([1], 'b'), []],
])('it says where it cannot write: %#', (value, path) => {
  expect(thrownBy(() => toYAML(value))).toMatchObject({ name: 'FormatError', path });
});

test('it has limits', () => {
  for (const value of [cyclic(), shared(), nested(1001)]) {
    expect(thrownBy(() => toYAML(value)).name).toBe('LimitError');
  }
  expect(() => toYAML([1, 2], { maxNodes: 2 })).toThrow(/at most 2 nodes/);
});
