import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { equals, LimitError, List } from '#core';
import { extras, struct, t } from '#struct';
import { noOutsideData, outsidePath, readOutside } from '../../../../test/outside-data.js';
import { RESERVED_KEYS, thrownBy } from '../../../core/test/hostile.js';
import { FormatError, parseCSV, toCSV } from './index.js';

class Person extends struct('Person', { fullName: t.string, age: t.integer, city: t.string }) {}

const read = (input, options?) => parseCSV(input, options).toJS();
const values = (input, options?) => read(input, options).map((row) => Object.values(row).join('|'));

function expectFault(input, options, where, message) {
  const error = thrownBy(() => parseCSV(input, options));
  expect(error).toBeInstanceOf(FormatError);
  expect(error).toMatchObject(where);
  expect(error.message).toMatch(message);
}

const CLEAN = 'fullName,age,city\n“Zoë” €,36,"Köln, DE"\nBob,7,Oslo\n';
const using = (delimiter) => CLEAN.replace(/,(?! )/g, delimiter);
const utf16 = (text) => Buffer.from(text, 'utf16le');
const SAVED = {
  'a byte-order mark': Buffer.from(`\ufeff${CLEAN}`),
  'UTF-16': utf16(`\ufeff${using('\t')}`),
  'UTF-16 BE with no mark': utf16(CLEAN).swap16(),
  'Windows-1252': Buffer.from(CLEAN.replace('“Zoë” €', '\x93Zoë\x94 \x80'), 'latin1'),
  CRLF: CLEAN.replaceAll('\n', '\r\n'),
  CR: CLEAN.replaceAll('\n', '\r'),
  'doubled line ends': CLEAN.replaceAll('\n', '\r\r\n'),
  'mixed line ends': CLEAN.replace('city\n', 'city\r\n').replace('"\n', '"\r'),
  'no last line end': CLEAN.trimEnd(),
  semicolons: using(';'),
  pipes: using('|'),
  'a sep= line': `sep=^\r\n${using('^')}`,
  'empty rows': `\n,,\n${CLEAN.replace('Bob', '\n , ,\n,,\nBob')}\n\n`,
  'a gap under the header': CLEAN.replace('\n', '\n\n'),
  'trailing empty columns': CLEAN.replaceAll('\n', ',,\n'),
  'a leading empty column': CLEAN.replace(/^(?=.)/gm, ','),
  'every cell quoted':
    '"fullName","age","city"\n"“Zoë” €","36","Köln, DE"\n"","",""\n"Bob","7","Oslo"',
  'a title': `People\n${CLEAN}`,
  'a padded title': `People;;\n;;\n${using(';')}`,
  'a title with a comma': `People, by age\n${CLEAN}`,
  'several title lines': `People\nExported,today\n\n${CLEAN}`,
  'spaces in the header': CLEAN.replace('fullName,age,city', ' fullName , age , city '),
  'a space after each comma': using(', '),
};

describe('parseCSV', () => {
  it('makes a type from the header, and leaves values as text', () => {
    const text = 'id,note\n007, a \n1e3,\n';
    expect(read(text)).toEqual([
      { id: '007', note: ' a ' },
      { id: '1e3', note: '' },
    ]);
    expect(equals(parseCSV(text), parseCSV(text))).toBe(true);
    expect(equals(parseCSV(text), parseCSV(text, { name: 'Note' }))).toBe(false);
  });

  it('gives a List of the struct, matching headers loosely', () => {
    const people = parseCSV('CITY, Full Name ,other,Age\nOslo,Bob,x,7', { struct: Person });
    expect(equals(people, List([Person.of('Bob', 7, 'Oslo')]))).toBe(true);
    expect(people.first()).toBeInstanceOf(Person);
  });

  it('fills a field from the header that is closest to its name', () => {
    const text = 'name,Change %,Change\nAda,4,300';
    const type = (unknownKeys) => struct('Row', { change: t.number }, { unknownKeys });
    for (const duplicateHeaders of ['reject', 'rename']) {
      expect(read(text, { struct: type('ignore'), duplicateHeaders })).toEqual([{ change: 300 }]);
    }
    expect(extras(parseCSV(text, { struct: type('keep') }).first()).get('Change %')).toBe('4');
  });

  it.each(Object.entries(SAVED))('reads a file saved with %s', (_, input) => {
    const rows = (age) => [
      { fullName: '“Zoë” €', age: age(36), city: 'Köln, DE' },
      { fullName: 'Bob', age: age(7), city: 'Oslo' },
    ];
    expect(read(input)).toEqual(rows(String));
    expect(read(input, { struct: Person })).toEqual(rows(Number));
  });

  it.each(['a,b\r\n1,x\r\n\x1a', 'a,b\n1,x\x1a', 'a,b\n1,x\n\x1a\r\n'])(
    'ignores the Ctrl-Z of %j',
    (text) => {
      expect(values(text)).toEqual(['1|x']);
    },
  );

  it('reads the same across the pieces that the text is split into', () => {
    const notes = Array.from(
      { length: 3000 },
      (_, n) => `\ufeff${'a "b"\r\n'.repeat(n % 500 ? n % 3 : 4000)}${n}`,
    );
    const text = toCSV(notes.map((note) => ({ note, x: 'x' })));
    expect(read(text).map(({ note }) => note)).toEqual(notes);
    const line = text.split('\n').length;
    expect(() => read(`${text}"open`)).toThrow(expect.objectContaining({ line }));
  });

  it('keeps each line end that stands in quotes', () => {
    expect(read('a,b\r"1\r\n2\n3",x\n"\r",y\r\n')).toEqual([
      { a: '1\r\n2\n3', b: 'x' },
      { a: '\r', b: 'y' },
    ]);
  });

  it('gives no rows for an empty file or a lone header', () => {
    for (const text of ['', '\n,\n', 'a,b\n']) expect(read(text)).toEqual([]);
  });

  it('reads one column, whatever its cells hold', () => {
    expect(read('note\na;b\nc\nd|e\n"f,g"').map((row) => row.note)).toEqual([
      'a;b',
      'c',
      'd|e',
      'f,g',
    ]);
    const Price = struct('Price', { price: t.number });
    expect(read('Prices 2025\nprice\n1,5\n2', { struct: Price })).toEqual([
      { price: 1.5 },
      { price: 2 },
    ]);
  });

  it('is not misled by another delimiter within cells', () => {
    expect(read('a;b\n1,5;2,5\n3,5;4,5')[1]).toEqual({ a: '3,5', b: '4,5' });
    expect(read('a,b\n1,x;y;z\n2,x;y;z')[1]).toEqual({ a: '2', b: 'x;y;z' });
  });

  it('keeps reserved words as columns', () => {
    const row = parseCSV(`${RESERVED_KEYS.join()}\n${RESERVED_KEYS.join()}`).first();
    for (const key of RESERVED_KEYS) expect(row[key]).toBe(key);
  });

  it('names a column that has values but no header', () => {
    expect(read(',a\n0,x')).toEqual([{ column1: '0', a: 'x' }]);
    expect(read(',column1\n0,x')).toEqual([{ column1_2: '0', column1: 'x' }]);
  });

  it('leaves unknown columns to the struct', () => {
    const type = (unknownKeys) => struct('A', { a: t.integer }, { unknownKeys });
    expect(extras(parseCSV('a,b c\n1,2', { struct: type('keep') }).first()).toJS()).toEqual({
      'b c': '2',
    });
    expectFault('a,b\n1,2', { struct: type('reject') }, { line: 2, column: 2 }, /unknown field/);
  });

  it('takes headerLine where a title cannot be told from a row', () => {
    for (const text of ['name\nSmith, Jo\nDoe, Al', 'a\n1,2\n3,4', 'Report,May\n\na,b\nx,2']) {
      expectFault(text, {}, { line: 1 }, /headerLine/);
    }
    expectFault(`Al,3,Rome\n${CLEAN}`, { struct: Person }, { line: 1 }, /headerLine/);
    expect(read('"Report" 1,May\na;b\n1;2', { headerLine: 2 })).toEqual([{ a: '1', b: '2' }]);
    expectFault('a\n\nb', { headerLine: 2 }, { line: 2 }, /expected a header/);
  });

  it('never skips rows of data as a title', () => {
    const twoTables = 'age,city\n1,x\n\nfullName,age,city\nAl,3,y\n';
    expectFault(twoTables, {}, { line: 4 }, /headerLine/);
    expectFault(twoTables, { struct: Person }, { line: 1 }, /headerLine/);
    expectFault('name\nAda\n\nSmith,Jo', {}, { line: 4 }, /expected 1 cell/);
    expectFault('n\n1\n2\nx,y\n3,4', {}, { line: 1 }, /headerLine/);
    expectFault('full name\nAda L\nSmith,Jo\nDoe,Al', {}, { line: 1 }, /headerLine/);
  });

  it('does not take a long text in a row for a path', () => {
    const text = 'Yes. '.repeat(1500);
    const options = { struct: struct('Note', { text: t.string }) };
    expect(parseCSV(`text\n${text}`, options).first().text).toBe(text);
  });

  it('reads a path of 1,000 steps, and no longer one', () => {
    const options = { struct: struct('Deep', { a: t.unknown }) };
    const path = `a${'[0]'.repeat(999)}`;
    expect(parseCSV(`${path}\nx`, options).first().getIn(path)).toBe('x');
    expect(() => parseCSV(`${path}[0]\nx`, options)).toThrow(LimitError);
  });

  it('refuses duplicate headers, unless told to number them', () => {
    expectFault('a,b,a \n1,2,3', {}, { line: 1, column: 3 }, /duplicate.*duplicateHeaders/);
    expectFault('age,AGE\n1,2', { struct: Person }, { line: 1, column: 2 }, /duplicateHeaders/);
    const rows = read('a,a,a_2,a\n1,2,3,4', { duplicateHeaders: 'rename' });
    expect(rows).toEqual([{ a: '1', a_3: '2', a_2: '3', a_4: '4' }]);
  });

  it.each([
    ['a,b\n"1\r\n2",3\n\n4,"5\n6', { line: 5 }, /never closed/],
    ['a,b\n"1\n2","3"x\n4,5', { line: 3 }, /after its closing quote/],
    ['sep=,\na,b\n"1\n",2\n3,4,5\n6,7', { line: 5, column: 3 }, /expected 2 cells.*"5"/],
    ['a,b\n1,2,3\n4,5,6', { line: 2, column: 3 }, /headerLine/],
    ['Title\na,b\n1,2\n3,4,5\n6,7', { line: 4, column: 3 }, /header on line 2/],
    ['a,b,\n1,2,3,', { line: 2, column: 3 }, /expected 2 cells/],
    ['a;b\r1;2\r3', { line: 3, column: 2 }, /expected 2 cells.*got 1/],
    ['name\nAda\nSmith, Jo\nBob', { line: 3, column: 2 }, /expected 1 cell,/],
    ['PK\x03\x04', { line: 1 }, /workbook/],
  ])('reports malformed %j with its line', (text, where, message) => {
    expectFault(text, {}, where, message);
  });

  it('names the line and column of a bad cell', () => {
    const text = 'Title\n\nfull name,Age,city\nAl,1,x\n"B\nob",seven,y';
    const where = { line: 6, column: 2, path: ['age'] };
    expectFault(
      text,
      { struct: Person },
      where,
      'Line 6, column 2 ("Age"): "seven" is not a number',
    );
    const Adult = struct('Adult', { age: t.check(t.integer, (age) => age >= 18, 'too young') });
    expectFault('x,age\n,30\n,3', { struct: Adult }, { line: 3, column: 2 }, /too young/);
  });

  it('reports a missing column or header', () => {
    expectFault('age,city\n1,x', { struct: Person }, { line: 1 }, /no value for fullName/);
    expectFault('Al,1,x', { struct: Person }, { line: 1 }, /names fields of Person/);
  });

  it('rejects a call of the wrong shape', () => {
    for (const options of [null, Person, { struct: {} }, { delimeter: ';' }, { name: 1 }]) {
      expect(() => parseCSV('a', options)).toThrow(TypeError);
    }
    const outOfRange = {
      delimiter: '"',
      decimal: ';',
      dateOrder: 'x',
      headerLine: 0,
      duplicateHeaders: 'x',
    };
    for (const [key, value] of Object.entries(outOfRange)) {
      expect(() => parseCSV('a', { [key]: value })).toThrow(RangeError);
    }
  });
});

describe.skipIf(noOutsideData)('parseCSV on real files', () => {
  it('reads csv-spectrum', () => {
    const files = readdirSync(outsidePath('csv/csv-spectrum/csvs'));
    expect(files.length).toBeGreaterThan(10);
    for (const file of files) {
      const expected = readOutside(`csv/csv-spectrum/json/${file.replace('.csv', '.json')}`);
      const bytes = readFileSync(outsidePath(`csv/csv-spectrum/csvs/${file}`));
      expect(read(bytes), file).toEqual(JSON.parse(expected));
    }
  });

  it('reads the penguins', () => {
    const Penguin = struct('Penguin', {
      species: t.oneOf('Adelie', 'Gentoo', 'Chinstrap'),
      billLengthMm: t.optional(t.number),
      bodyMassG: t.optional(t.integer),
      sex: t.optional(t.oneOf('male', 'female')),
      year: t.integer,
    });
    const rows = read(readOutside('csv/penguins.csv'), { struct: Penguin });
    expect(rows).toHaveLength(344);
    expect(rows[0]).toEqual({
      species: 'Adelie',
      billLengthMm: 39.1,
      bodyMassG: 3750,
      sex: 'male',
      year: 2007,
    });
    expect(rows.filter((row) => row.sex === undefined)).toHaveLength(11);
    expect(rows.reduce((sum, row) => sum + (row.bodyMassG ?? 0), 0)).toBe(1_437_000);
  });

  it('reads the raw penguins, and writes them without loss', () => {
    const Sample = struct('Sample', {
      stage: t.string,
      clutchCompletion: t.boolean,
      dateEgg: t.date,
      sex: t.nullable(t.oneOf('male', 'female')),
      delta13COoo: t.optional(t.number),
    });
    const rows = parseCSV(readOutside('csv/penguins_raw.csv'), { struct: Sample });
    expect(rows.size).toBe(344);
    expect(rows.get(1).toJS()).toEqual({
      stage: 'Adult, 1 Egg Stage',
      clutchCompletion: true,
      dateEgg: new Date('2007-11-11'),
      sex: 'female',
      delta13COoo: -24.69454,
    });
    expect(equals(parseCSV(toCSV(rows), { struct: Sample }), rows)).toBe(true);
  });
});
