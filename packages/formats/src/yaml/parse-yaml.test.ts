import { CORE_SCHEMA, load, mergeTag } from 'js-yaml';
import { describe, expect, test } from 'vitest';
import { equals, fromJS, List, Map as PMap, Set as PSet, toJS } from '#core';
import { noOutsideData, readOutside } from '../../../../test/outside-data.js';
import { HOLDERS, nested, thrownBy } from '../../../core/test/hostile.js';
import { parseYAML, parseYAMLDocuments, toYAML } from './index.js';

const lines = (count, line) => Array.from({ length: count }, (_, n) => line(n)).join('\n');

test.each([
  ['', null],
  ['# nothing\n', null],
  ['---\na: 1\n---\n# end\n', PMap({ a: 1 })],
  [
    '[no, 012, 0o12, 0x1F, 1e3, ~, 2020-01-01, <<]',
    List.of('no', 12, 10, 31, 1000, null, '2020-01-01', '<<'),
  ],
  ['%YAML 1.1\n---\n[no, 012, 2020-01-01]', List.of(false, 10, new Date('2020-01-01'))],
  [
    '[9007199254740991, 9007199254740993, 0x20000000000001]',
    List.of(2 ** 53 - 1, 2n ** 53n + 1n, 2n ** 53n + 1n),
  ],
  [
    '[.inf, .nan, !!float 1, !!str 1, !!binary AQI=]',
    List.of(Infinity, Number.NaN, 1, '1', Uint8Array.of(1, 2)),
  ],
  ['!!timestamp 2020-02-29', new Date('2020-02-29')],
  ['!!set {a, b}', PSet.of('a', 'b')],
  ['!!omap [a: 1, b: 2]', PMap({ a: 1, b: 2 })],
  ['!!pairs [a: 1, a: 2]', fromJS([{ a: 1 }, { a: 2 }])],
  [
    '{"<<": {a: 1}, __proto__: 1, b}',
    PMap()
      .set('<<', PMap({ a: 1 }))
      .set('__proto__', 1)
      .set('b', null),
  ],
  ['[&a 1, *a, &a 2, *a]', List.of(1, 1, 2, 2)],
])('%j', (text, value) => {
  expect(equals(parseYAML(text), value)).toBe(true);
});

test('keys keep their order and their type', () => {
  const keys = [...parseYAML('b: 0\n2: 0\n"2": 0\n~: 0\n[1]: 0\n1: 0').keys()];
  expect(equals(keys, ['b', 2, '2', null, List.of(1), 1])).toBe(true);
});

test('own keys win over merged ones, and earlier sources over later ones', () => {
  const text =
    '- &x {a: x, b: x, c: x}\n- &y {c: y, d: y}\n- {b: own, <<: [*x, *y], a: own, e: own}';
  expect([...parseYAML(text).get(2)].join(' ')).toBe('b,own a,own c,x d,y e,own');
});

test.each([
  ['a: 1\n b: 2', 1, 'valid YAML'],
  ['a:\n\t- 1', 2, 'Tabs'],
  ['a: 1\nb: "cut', 2, 'quote'],
  ['%YAML 1.2\n', 2, 'valid YAML'],
  ['<<: {}\na: 1\nb: 2\na: 3', 4, '"a" twice'],
  ['[1]: a\n[1]: b', 2, 'distinct keys'],
  ['a: 1\n---\nb: 2', 2, 'one YAML document'],
  ['a: 1\nb: !Ref c', 2, '!Ref'],
  ['a: !ruby/object {b: 1}', 1, '!ruby/object'],
  ['a: !!set [1]', 1, 'set'],
  ['a: !!int one', 1, 'int'],
  ['\na: *b', 2, '&b'],
  ['a: 1\n<<: 2', 2, 'to merge, got number'],
  ['commit: 12e4567', 1, 'quotes'],
  ['!!binary "a!"', 1, 'Base64'],
  ['!!timestamp 2021-02-29', 1, 'a date that exists'],
  ['!!set {a: 1}', 1, 'without values'],
  ['!!omap [a: 1, a: 2]', 1, 'distinct'],
])('%j is refused at line %i', (text, line, words) => {
  for (const end of ['\n', '\r\n', '\r']) {
    const error = thrownBy(() => parseYAML(text.replaceAll('\n', end)));
    expect(error).toMatchObject({
      name: 'FormatError',
      line,
      message: expect.stringContaining(words),
    });
  }
});

test.each(['\n', '\r\n', '\r'])('files with %j line ends are read in any encoding', (end) => {
  const text = 'a: |\n  Zoë\n  two\nb: "x\n  y"\n'.replaceAll('\n', end);
  for (const file of [
    `\ufeff${text}`,
    Buffer.from(`\ufeff${text}`, 'utf16le'),
    Buffer.from(text, 'latin1'),
  ]) {
    expect(parseYAML(file).toJS()).toEqual({ a: 'Zoë\ntwo\n', b: 'x y' });
  }
});

test('gives each tag of the caller its text, List or Map', () => {
  const text = 'a: &r !Ref 007\nb: !If [*r, !Ref x]\nc: !If { d: 1 }';
  const tags = { '!Ref': (name) => PMap({ Ref: name }), '!If': (parts) => PMap({ If: parts }) };
  const expected = {
    a: { Ref: '007' },
    b: { If: [{ Ref: '007' }, { Ref: 'x' }] },
    c: { If: { d: 1 } },
  };
  expect(toJS([parseYAML(text, { tags }), parseYAMLDocuments(text, { tags })])).toEqual([
    expected,
    [expected],
  ]);
  expect(() => parseYAML(text)).toThrow('option tags');
  expect(() => parseYAML(text, { tags: { ...tags, '!If': JSON.parse } })).toThrow(
    expect.objectContaining({ line: 2 }),
  );
});

describe('limits', () => {
  const chain = (count, link) =>
    `a0: &a0 {k: 1}\n${lines(count, (n) => `a${n + 1}: &a${n + 1} ${link(`*a${n}`)}`)}`;

  test('aliases share their value, and count in full', () => {
    const value = parseYAML('[&a [1, 2], *a]', { maxNodes: 7 });
    expect(value.get(1)).toBe(value.get(0));
    expect(() => parseYAML('[&a [1, 2], *a]', { maxNodes: 6 })).toThrow(/at most 6 nodes/);
    expect(parseYAML('a: 1', { maxNodes: 2 }).size).toBe(1);
    expect(parseYAML(chain(2000, (alias) => `{<<: ${alias}}`)).getIn('a2000.k')).toBe(1);
  });

  test.each([
    ['doubling aliases', chain(40, (alias) => `[${alias}, ${alias}]`)],
    ['doubling keys', chain(40, (alias) => `{? [${alias}, ${alias}]}`)],
    ['doubling merges', chain(40, (alias) => `{<<: [${alias}, ${alias}]}`)],
    ['aliases of long text', `[&a ${'x'.repeat(100_000)}${', *a'.repeat(10_000)}]`],
    ['depth by aliases', chain(1000, (alias) => `[${alias}]`)],
    ['a cycle', '&a [*a]'],
    ['a cycle by merging', '&a {<<: *a}'],
    ['1,001 levels', `${'['.repeat(1001)}${']'.repeat(1001)}`],
    ['deep flow', '['.repeat(100_000)],
    ['deep blocks', '- '.repeat(100_000)],
    ['deep keys', '? '.repeat(100_000)],
    ['deep pairs', `${'[a: '.repeat(900)}${']'.repeat(900)}`],
  ])('%s: LimitError', (_, text) => {
    expect(thrownBy(() => parseYAML(text)).name).toBe('LimitError');
  });

  test.each([
    ['lists', HOLDERS.List],
    ['mappings', (child) => PMap({ a: child, b: 1 })],
    ['keys', (child) => PMap([[child, 1]])],
  ])('1,000 levels of %s are written and read', (_, hold) => {
    const value = nested(1000, hold);
    expect(equals(parseYAML(toYAML(value)), value)).toBe(true);
  });

  test('tags, anchors, directives and errors work at any depth', () => {
    const deep = (leaf) =>
      `%YAML 1.1\n---\n[${'&a !!set {? '.repeat(450)}${leaf}${'}'.repeat(450)}, *a]`;
    const expected = List.of(nested(450, PSet.of, false), PSet.of(false));
    expect(equals(parseYAML(deep('no')), expected)).toBe(true);
    expect(thrownBy(() => parseYAML(deep('\n !x y')))).toMatchObject({ line: 4, column: 2 });
    expect(parseYAML(`${'{<<: '.repeat(999)}{a: 1}${'}'.repeat(999)}`).toJS()).toEqual({ a: 1 });
  });

  test('an empty collection may be the first key at any depth', () => {
    const text = lines(250, (n) => `${' '.repeat(n)}[]:`);
    const expected = nested(250, (child) => PMap([[List(), child]]), null);
    expect(equals(parseYAML(text), expected)).toBe(true);
  });

  test('a large flat mapping', () => {
    expect(parseYAML(lines(30_000, (n) => `key${n}: ${n}`)).size).toBe(30_000);
  });
});

test
  .skipIf(noOutsideData)
  .each(['helm-prometheus.values.yaml', 'petstore.openapi.yaml', 'rails-lobsters.database.yml'])(
  '%s is read and written as js-yaml reads it',
  (name) => {
    const text = readOutside(`yaml/${name}`);
    const expected = load(text, { schema: CORE_SCHEMA.withTags(mergeTag) });
    expect(JSON.stringify(parseYAML(text))).toBe(JSON.stringify(expected));
    expect(load(toYAML(parseYAML(text)))).toEqual(expected);
  },
);
