import fc from 'fast-check';
import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';
import { fromJS, Map as PMap, Set as PSet } from '#core';
import { json } from '../../../core/test/arbitraries.js';
import { cyclic, HOLDERS, nested, shared, thrownBy } from '../../../core/test/hostile.js';
import { User } from '../../test/samples/values.js';
import { toXML } from './index.js';

/** The key and text of each element without children. It throws unless `xml` is well-formed. */
function leavesOf(xml) {
  const parser = new SaxesParser({ xmlns: true });
  const leaves = [];
  let open = null;
  parser.on('opentag', ({ name, attributes }) => {
    open = [attributes.key?.value ?? name, ''];
  });
  parser.on('text', (text) => {
    if (open) open[1] += text;
  });
  parser.on('closetag', () => {
    if (open) leaves.push(open);
    open = null;
  });
  parser.write(xml).close();
  return leaves;
}

test('fields become elements, and lists repeat', () => {
  const value = {
    tag: PSet.of('a', 'b'),
    grid: [[1, 2], [], undefined],
    none: [],
    'a b': null,
    gone: undefined,
    blank: {},
  };
  expect(toXML(value, { root: 'doc' })).toBe(`<?xml version="1.0" encoding="UTF-8"?>
<doc xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <tag>a</tag>
  <tag>b</tag>
  <grid>
    <item>1</item>
    <item>2</item>
  </grid>
  <grid empty="true"/>
  <grid xsi:nil="true"/>
  <none empty="true"/>
  <entry key="a b" xsi:nil="true"/>
  <blank/>
</doc>
`);
});

test('a struct names the root, and hides its transient fields', () => {
  const xml = toXML(new User({ name: 'Ada', born: new Date(0), tags: ['a'], cache: cyclic() }));
  expect(xml).toContain('\n<User>\n');
  expect(leavesOf(xml)).toEqual([
    ['name', 'Ada'],
    ['born', '1970-01-01T00:00:00.000Z'],
    ['tags', 'a'],
  ]);
});

test('other leaves and keys', () => {
  const map = PMap([
    [1, 2n ** 64n],
    [true, Uint8Array.of(1, 2)],
    ['größe', Int8Array.of(-1, 1)],
    [null, /</],
  ]);
  expect(leavesOf(toXML(map)).join(' ')).toBe(
    '1,18446744073709551616 true,AQI= größe,-1 größe,1 null,/</',
  );
  expect(leavesOf(toXML('a'))).toEqual([['root', 'a']]);
});

test('any key and text is read back as it was', () => {
  const pieces = [
    ...'a1-.: <>&"\'\t\n\r\x85\u2028é×😀',
    ']]>',
    '&amp;',
    '<!--',
    'xmlns',
    'xml:',
    'entry',
  ];
  const text = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 4 });
  const property = fc.property(text, text, (key, value) => {
    expect(leavesOf(toXML({ [key]: value }))).toEqual([[key, value]]);
  });
  fc.assert(property, { numRuns: 1000 });
});

test('any JSON data is well-formed, and the same when it is persistent', () => {
  fc.assert(
    fc.property(json, (data) => {
      expect(leavesOf(toXML(data)).length).toBeGreaterThan(0);
      expect(toXML(fromJS(data))).toBe(toXML(data));
    }),
  );
});

test.each([
  [{ a: ['x', '\0'] }, ['a', 1], 'U+0000'],
  [{ a: '\ud800' }, ['a'], 'U+D800'],
  [{ a: '\uffff' }, ['a'], 'U+FFFF'],
  [{ a: { '\x1b': 1 } }, ['a', '\x1b'], 'U+001B'],
  [PMap().set(7, 1).set('7', 2), ['7'], 'differ as text'],
  [PMap().set([1], 1), [[1]], 'a key that can be text'],
  [{ a: () => 1 }, ['a'], 'a function'],
  [{ a: new Date(Number.NaN) }, ['a'], 'a valid date'],
])('it says where and why it cannot write: %#', (value, path, words) => {
  const message = expect.stringContaining(words);
  expect(thrownBy(() => toXML(value))).toMatchObject({ name: 'FormatError', path, message });
});

test('the root must be a name', () => {
  for (const root of ['', 'a b', 'a:b', '1', 'a\n'])
    expect(() => toXML(1, { root })).toThrow(RangeError);
  expect(() => toXML(1, { root: 1 })).toThrow(TypeError);
});

test('it has limits', () => {
  for (const hold of [HOLDERS.object, HOLDERS.List])
    expect(leavesOf(toXML(nested(1000, hold)))).toHaveLength(1);
  for (const value of [cyclic(), shared(), nested(1001)]) {
    expect(thrownBy(() => toXML(value)).name).toBe('LimitError');
  }
  expect(() => toXML([1, 2], { maxNodes: 2 })).toThrow(/at most 2 nodes/);
});
