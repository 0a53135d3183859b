import { expect, it } from 'vitest';
import { struct, t } from '#struct';
import { parseCSV, toCSV } from '../csv/index.js';
import { parseForm, parsePairs } from '../text/index.js';

const bound = t.optional(t.number);
const typeOf = (range) => ({ struct: struct('Filter', { range }) });
const Bounds = typeOf(t.tuple(bound, bound));

it.each([
  ['range=&range=5', [undefined, 5]],
  ['range[]=&range[]=5', [undefined, 5]],
  ['range[1]=5', [undefined, 5]],
  ['range.0=&range.1=5', [undefined, 5]],
  ['range=5&range=', [5, undefined]],
  ['range=&range=', [undefined, undefined]],
  ['range=&range=1&range=5', [1, 5]],
])('%s keeps each position', (query, range) => {
  expect(parseForm(query, Bounds).range).toEqual(range);
});

it('keeps positions in CSV and pairs', () => {
  expect(parseCSV('range[1]\n5', Bounds).first().range).toEqual([undefined, 5]);
  expect(parseCSV('range[1],range[0]\n5,', Bounds).first().range).toEqual([undefined, 5]);
  expect(parsePairs('range[1]: 5', Bounds).range).toEqual([undefined, 5]);
  const rows = [new Bounds.struct({ range: [undefined, 5] })];
  expect([...parseCSV(toCSV(rows), Bounds)]).toEqual(rows);
});

it.each([
  [t.list(t.tuple(bound, bound)), 'range[4][1]=5', [[undefined, 5]]],
  [t.union(t.number, t.tuple(bound, bound)), 'range[1]=5', [undefined, 5]],
  [t.tuple(t.boolean, t.boolean, t.boolean), 'range[1]=on', [false, true, false]],
  [t.tuple(t.number, t.nullable(t.number)), 'range=1&range=', [1, null]],
  [t.tuple(t.string, t.string), 'range=a&range=', ['a', '']],
  [t.tuple(t.string, t.unknown), 'range=a&range=', ['a', undefined]],
  [t.optional(t.tuple(t.number, t.number)), 'range=&range=', undefined],
  [t.list(t.number), 'range[1]=5&range[9]=6', [5, 6]],
])('reads the gaps of case %#', (field, query, range) => {
  expect(parseForm(query, typeOf(field)).toJS().range).toEqual(range);
});

it('refuses a gap in a required position, and a value too many', () => {
  expect(() => parseForm('range[1]=5', typeOf(t.tuple(t.number, bound)))).toThrow('for range[0]');
  expect(() => parseForm('range=1&range=2&range=3', Bounds)).toThrow('got several');
});
