import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { equals, fromJS, LimitError, List, Map } from '#core';
import { struct, t } from '#struct';
import { cyclic, nested, shared } from '../../../core/test/hostile.js';
import { parseCSV, toCSV } from './index.js';

const awkward = fc.string({ unit: fc.constantFrom(...'a1,;\t|"\'\r\n =-@.[é😀'), maxLength: 6 });

describe('toCSV', () => {
  it('writes plain and persistent rows alike, with every column', () => {
    const rows = [
      { a: 1, 'No.': 'x, "y"', c: null },
      { d: new Date(0), a: -2n, c: true },
    ];
    const text = 'a,No.,c,d\r\n1,"x, ""y""",,\r\n-2,,true,1970-01-01T00:00:00.000Z\r\n';
    expect(toCSV(rows)).toBe(text);
    expect(toCSV(fromJS(rows))).toBe(text);
    expect(toCSV([])).toBe('');
  });

  it('flattens nested fields, and keeps their columns together', () => {
    const rows = [
      { tags: [], at: null, z: 1 },
      { tags: new Set('ab'), at: { 'x.y': 2 }, z: 3 },
    ];
    expect(parse(toCSV(rows))).toEqual([
      ['tags[0]', 'tags[1]', 'at["x.y"]', 'z'],
      ['', '', '', '1'],
      ['a', 'b', '2', '3'],
    ]);
    expect(parse(toCSV([{ 'a.b': 1, a: { b: 2 } }]))[0]).toEqual(['["a.b"]', 'a.b']);
  });

  it('defuses formulas in cells and headers, but not numbers', () => {
    const rows = [
      { '=h': '=1+1', b: '+1+1', c: '-1+2', d: '@x', e: '\t1', f: ' =1', g: -1, h: '-1.5' },
    ];
    expect(parse(toCSV(rows), { columns: true })).toEqual([
      {
        "'=h": "'=1+1",
        b: "'+1+1",
        c: "'-1+2",
        d: "'@x",
        e: "'\t1",
        f: "' =1",
        g: '-1',
        h: '-1.5',
      },
    ]);
    expect(toCSV([{ '=h': '=1' }], { escapeFormulas: false })).toBe('=h\r\n=1\r\n');
  });

  it.each(['-1,234.50', '+3.5', '-.5', '-5%', '-'])('leaves %s alone', (text) => {
    expect(toCSV([{ a: text, b: 1 }], { delimiter: ';' })).toBe(`a;b\r\n${text};1\r\n`);
  });

  it.each(['-1+1', '-e5', '+A1', '-1,2+cmd'])('defuses %s', (text) => {
    expect(toCSV([{ a: text }])).toContain(`'${text}`);
  });

  it('writes just the columns that are named', () => {
    const rows = [{ id: 1, at: { x: 2, y: 3 }, tags: ['a', 'b'], run() {} }];
    expect(toCSV(rows, { columns: ['tags', 'at.y', 'gone', 'id'] })).toBe(
      'tags[0],tags[1],at.y,gone,id\r\na,b,3,,1\r\n',
    );
    expect(toCSV([], { columns: ['id', '=x'] })).toBe("id,'=x\r\n");
  });

  it('hides transient fields at any depth', () => {
    const Login = struct('Login', { user: t.string, token: t.transient(t.optional(t.string)) });
    const login = Login.of('a', 'secret');
    expect(toCSV([login])).toBe('user\r\na\r\n');
    expect(toCSV([{ login }])).toBe('login.user\r\na\r\n');
  });

  it('says where a value cannot be written', () => {
    for (const b of [() => 1, Symbol(), new (class {})(), new Date(Number.NaN), Map([[[1], 2]])]) {
      expect(() => toCSV([{}, { a: { b } }])).toThrow(
        expect.objectContaining({ name: 'FormatError', path: [1, 'a', 'b'] }),
      );
    }
    for (const rows of [undefined, 'ab', { a: 1 }, [1], [[1]]])
      expect(() => toCSV(rows)).toThrow(TypeError);
  });

  it('keeps a row that has nothing in it', () => {
    const rows = [{ a: '' }, { a: 'x' }, { a: '1' }];
    expect(toCSV(rows)).toBe('a\r\n""\r\nx\r\n1\r\n');
    expect(parseCSV(toCSV(rows)).toJS()).toEqual(rows);
  });

  it('limits depth and size', () => {
    expect(toCSV([{ a: nested(998) }])).toBe(`a${'[0]'.repeat(998)}\r\n0\r\n`);
    for (const a of [nested(2000), cyclic(), shared()])
      expect(() => toCSV([{ a }])).toThrow(LimitError);
    const sparse = Array.from({ length: 20 }, (_, index) => ({ [index]: 1 }));
    expect(() => toCSV(sparse, { maxNodes: 100 })).toThrow(LimitError);
  });

  it('is read back by an independent parser and by ours', () => {
    const row = fc.record({ a: awkward, b: awkward });
    const tables = fc.oneof(
      fc.array(row, { minLength: 1 }),
      fc.array(fc.record({ a: awkward }), { minLength: 1 }),
    );
    fc.assert(
      fc.property(tables, fc.constantFrom(',', ';', '\t'), (rows, delimiter) => {
        const text = toCSV(rows, { delimiter, escapeFormulas: false });
        expect(parse(text, { columns: true, delimiter })).toEqual(rows);
        expect(parseCSV(text).toJS()).toEqual(rows);
      }),
    );
  });

  it('round-trips structs, nested columns included', () => {
    const Place = struct('Place', { city: t.string, zip: t.integer });
    const Cat = struct('Cat', { kind: t.oneOf('cat'), lives: t.integer });
    const Dog = struct('Dog', { kind: t.oneOf('dog'), name: t.string });
    const Row = struct('Row', {
      text: t.string,
      note: t.optional(t.string),
      size: t.nullable(t.number),
      when: t.date,
      home: t.optional(Place),
      past: t.list(Place),
      tags: t.optional(t.set(t.string)),
      grid: t.optional(t.list(t.list(t.boolean)), []),
      scores: t.map(t.string),
      pet: t.union(Cat, Dog),
    });
    const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined });
    const few = (arbitrary) => fc.array(arbitrary, { maxLength: 2 });
    const place = fc.record({ city: awkward, zip: fc.maxSafeInteger() });
    const row = fc.record({
      text: awkward,
      note: maybe(awkward),
      size: fc.option(
        fc.oneof(fc.double({ noNaN: true, noDefaultInfinity: true }), fc.constant(1.234)),
      ),
      when: fc.date({ noInvalidDate: true }),
      home: maybe(place),
      past: few(place),
      tags: maybe(few(awkward)),
      grid: few(few(fc.boolean())),
      scores: fc.dictionary(awkward, awkward, { maxKeys: 2 }),
      pet: fc.constantFrom(
        { kind: 'cat', lives: 9 },
        { kind: 'dog', name: 'Rex' },
        { kind: 'dog', name: '' },
      ),
    });
    fc.assert(
      fc.property(
        fc.array(row, { maxLength: 4 }),
        fc.constantFrom(',', ';', '\t'),
        (inputs, delimiter) => {
          const rows = List(inputs.map((input) => new Row(input)));
          const back = parseCSV(toCSV(rows, { delimiter }), { struct: Row });
          expect(equals(back, rows)).toBe(true);
        },
      ),
    );
  });
});
