import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { struct, t } from '#struct';
import { parseCSV } from './index.js';

const read = (input, options?) => parseCSV(input, options).toJS();
const values = (input, options?) => read(input, options).map((row) => Object.values(row).join('|'));

/** Reads `cells` as one column of `field`s. */
function column(field, cells, { delimiter = ',', ...options } = {}) {
  const lines = cells.map((cell) => `x${delimiter}${cell && `"${cell}"`}`);
  const type = struct('Row', { value: field });
  const rows = parseCSV([`id${delimiter}value`, ...lines].join('\n'), { struct: type, ...options });
  return rows.toJS().map((row) => row.value);
}

describe('numbers', () => {
  it.each([
    [' +12 ', 12],
    ['−0,5', -0.5],
    ['.5', 0.5],
    ['1.5E+3', 1500],
    ['1,5e-3', 0.0015],
    ['0,123', 0.123],
    ['1.234', 1.234],
    ['1234,567', 1234.567],
    ['1,234.5', 1234.5],
    ['1.234,5', 1234.5],
    ['1,234,567', 1234567],
    ['1.234.567', 1234567],
    ['12,34,567', 1234567],
    ['1 234,5', 1234.5],
    ['1\u00a0234', 1234],
    ['1\u202f234.5', 1234.5],
    ["1'234.5", 1234.5],
    ['1’234', 1234],
    ['9007199254740992', 2 ** 53],
  ])('reads %j', (text, value) => {
    expect(column(t.number, [text])).toEqual([value]);
  });

  it.each(['0x10', '1,23,4', '1.2.3', '1 2', '.', 'e5', '12 kg', '5%', 'Infinity'])(
    'refuses %j',
    (text) => {
      expect(() => column(t.number, [text])).toThrow(/is not a number/);
    },
  );

  it('never rounds an integer', () => {
    for (const field of [t.number, t.integer]) {
      for (const text of ['9007199254740993', '-9,007,199,254,740,993.0', '1e999']) {
        expect(() => column(field, [text])).toThrow(/too large/);
      }
    }
    expect(column(t.union(t.number, t.string), ['9007199254740993'])).toEqual(['9007199254740993']);
  });

  it('asks about a separator that reads two ways', () => {
    const ambiguous = /ambiguous.*option decimal/;
    expect(() => column(t.number, ['1,234'])).toThrow(ambiguous);
    expect(() => column(t.number, ['1.234'], { delimiter: ';' })).toThrow(ambiguous);
    expect(() => column(t.number, ['1,234', '1,5', '1.5'])).toThrow(ambiguous);
    expect(() => column(t.integer, ['1,000'])).toThrow(ambiguous);
    expect(() => column(t.union(t.number, t.string), ['1,234'])).toThrow(ambiguous);
    expect(column(t.number, ['1,234'], { decimal: ',' })).toEqual([1.234]);
    expect(column(t.number, ['1,234'], { decimal: '.' })).toEqual([1234]);
    expect(() => column(t.number, ['1.5'], { decimal: ',' })).toThrow(/with decimal: ','/);
  });

  it('settles it by the column, then by the file, then by the type', () => {
    expect(column(t.number, ['1,234', '2,5'])).toEqual([1.234, 2.5]);
    expect(column(t.number, ['1,234', '2.5'])).toEqual([1234, 2.5]);
    const Row = struct('Row', { a: t.number, b: t.number });
    expect(parseCSV('a;b\n1.234;2,5', { struct: Row }).first().a).toBe(1234);
    expect(column(t.integer, ['1,000', '1,234'])).toEqual([1000, 1234]);
    expect(() => column(t.integer, ['1.5'])).toThrow(/not an integer/);
  });

  it("another column's point does not make a count a fraction", () => {
    const options = { struct: struct('Town', { lat: t.number, people: t.integer }) };
    expect(() => read('lat;people\n52.5163;1.000', options)).toThrow('option decimal');
    expect(values('lat;people\n52.5163;1.000', { ...options, decimal: '.' })).toEqual([
      '52.5163|1',
    ]);
    expect(values('lat;people\n52,5163;1.000', options)).toEqual(['52.5163|1000']);
  });

  it("another column's decimal comma holds for an integer column too", () => {
    const options = { struct: struct('Sale', { qty: t.integer, price: t.number }) };
    expect(values('qty;price\n1,000;9,99', options)).toEqual(['1|9.99']);
  });
});

describe('dates', () => {
  it.each([
    '2025-04-13',
    '2025/4/13',
    '20250413',
    '13/04/2025',
    '4/13/2025',
    '13.04.2025',
    '13-04-2025',
    '13 Apr 2025',
    '13-APR-2025',
    '13APR2025',
    'April 13, 2025',
    'Sunday, 13th April 2025',
    '2025-Apr-13',
    '4/13/2025 12:00 AM',
    '2025-04-13 02:00:00+02:00',
    'Sun, 13 Apr 2025 00:00:00 GMT',
  ])('reads %j', (text) => {
    expect(column(t.date, [text])).toEqual([new Date('2025-04-13')]);
  });

  it('reads the time of day', () => {
    expect(column(t.date, ['4/13/2025 1:05:09 pm'])).toEqual([new Date('2025-04-13T13:05:09Z')]);
  });

  it.each(['30/02/2025', '13/13/2025', '45760', '1 Foo 2025', '2025-04-13 13:00 pm'])(
    'refuses %j',
    (text) => {
      expect(() => column(t.date, [text])).toThrow(/is not a date/);
    },
  );

  it('settles the order by the option or by other cells, and otherwise asks', () => {
    const [april, march] = [new Date('2025-04-03'), new Date('2025-03-04')];
    for (const cells of [
      ['03/04/2025'],
      ['13/04/25'],
      ['03/04/2025', '13/04/2025', '04/13/2025'],
    ]) {
      expect(() => column(t.date, cells)).toThrow(/ambiguous.*option dateOrder/);
    }
    expect(column(t.date, ['03/04/2025', '13/04/2025'])[0]).toEqual(april);
    expect(column(t.date, ['03/04/2025', '04/13/2025'])[0]).toEqual(march);
    expect(column(t.date, ['03.04.2025'])).toEqual([april]);
    expect(column(t.date, ['03.04.2025', '04.13.2025'])[0]).toEqual(march);
    expect(column(t.date, ['3/4/25', '2025-03-04'], { dateOrder: 'mdy' })).toEqual([march, march]);
    expect(column(t.date, ['25/4/3'], { dateOrder: 'ymd' })).toEqual([april]);
    expect(() => column(t.date, ['13/04/2025'], { dateOrder: 'mdy' })).toThrow(/not a date/);
  });
});

describe('other fields', () => {
  it('reads booleans and literals in any case', () => {
    expect(column(t.boolean, ['TRUE', 'yes', '1', 'False', ' N', '0'])).toEqual([
      true,
      true,
      true,
      false,
      false,
      false,
    ]);
    expect(() => column(t.boolean, ['maybe'])).toThrow(/not true or false/);
    expect(column(t.oneOf('low', 2, true, null), ['LOW', '2.0', 'yes', ''])).toEqual([
      'low',
      2,
      true,
      null,
    ]);
  });

  it('takes blanks and NA as absent, except where NA is text', () => {
    expect(column(t.optional(t.number, 1), ['', 'NA', '#N/A', ' '])).toEqual([1, 1, 1, 1]);
    expect(column(t.nullable(t.date), ['', 'n/a'])).toEqual([null, null]);
    expect(column(t.optional(t.string), ['', 'NA'])).toEqual([undefined, 'NA']);
    expect(column(t.optional(t.oneOf('NA', 'EU')), ['NA', 'N/A'])).toEqual(['NA', undefined]);
    expect(column(t.string, [''])).toEqual(['']);
    expect(() => column(t.number, [''])).toThrow(/not optional/);
  });

  it('gives a converter the raw text, once', () => {
    const split = vi.fn((text) => text.split('|'));
    expect(column(t.optional(t.convert(t.list(t.string), split)), [' 1,5|b', ''])).toEqual([
      [' 1,5', 'b'],
      undefined,
    ]);
    expect(split.mock.calls).toEqual([[' 1,5|b']]);
  });

  it('tries the options of a union in order', () => {
    expect(column(t.union(t.integer, t.boolean, t.string), ['1', 'yes', '1.5'])).toEqual([
      1,
      true,
      '1.5',
    ]);
  });

  it('finds the reading that a Standard Schema accepts', () => {
    expect(column(z.string(), ['007', ''])).toEqual(['007', '']);
    expect(column(z.number().optional(), ['1,5', '', 'NA'])).toEqual([1.5, undefined, undefined]);
    expect(column(z.array(z.string()), ['[]'])).toEqual([[]]);
    expect(column(z.boolean(), ['1'])).toEqual([true]);
    expect(() => column(z.email(), ['x'])).toThrow(/Line 2, column 2.*email/);
    expect(() => column(z.number().min(5), ['3'])).toThrow(/Line 2, column 2.*>=5/);
  });

  it('refuses a list that is given both whole and in parts', () => {
    const Row = struct('Row', { tags: t.list(t.integer) });
    expect(() => parseCSV('tags,tags[0]\n[],1', { struct: Row })).toThrow(/along with its parts/);
    expect(() => parseCSV('tags[1],tags[0]\nx,1', { struct: Row })).toThrow(/Line 2, column 1/);
  });
});
