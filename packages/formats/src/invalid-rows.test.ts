import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { struct, t } from '#struct';
import { FormatError, parseCSV } from './csv/index.js';
import { parseJSONLines } from './json/index.js';

function sift(parse, input, options?) {
  const errors = [];
  const rows = parse(input, { ...options, onInvalidRow: (error) => errors.push(error) }).toJS();
  for (const error of errors) expect(error).toBeInstanceOf(FormatError);
  return { rows, errors, lines: errors.map(({ line }) => line) };
}

function expectFatal(parse, input, options, message) {
  const onInvalidRow = vi.fn();
  expect(() => parse(input, { ...options, onInvalidRow })).toThrow(message);
  expect(onInvalidRow).not.toHaveBeenCalled();
}

describe('parseCSV', () => {
  const positive = t.check(t.number, (n) => n > 0, 'must be positive');
  const Cost = { struct: struct('Cost', { item: t.string, amount: positive }) };

  it('reports every kind of bad row in file order, with the error that it would throw', () => {
    const bad = ['A,x,', 'B,1,200.00', 'C', '"D\nD",-1,', 'E,1,a,b', 'F,,'];
    const { rows, errors, lines } = sift(
      parseCSV,
      `item,amount,\nTea,1,\n${bad.join('\n')}\nPie,2,`,
      Cost,
    );
    expect(rows).toEqual([
      { item: 'Tea', amount: 1 },
      { item: 'Pie', amount: 2 },
    ]);
    expect(lines).toEqual([3, 4, 5, 7, 8, 9]);
    bad.forEach((row, index) => {
      const alone = `item,amount,\nTea,1,\n${row}\nPie,2,`;
      const words = errors[index].message.replace(/^Line \d+/, '');
      expect(() => parseCSV(alone, Cost)).toThrow(words);
    });
  });

  it('works without a struct, and for a file whose rows are all bad', () => {
    const { rows, lines } = sift(parseCSV, 'a,b\n1,2\n3\n4,5,6\n7,8');
    expect([rows.map(({ a }) => a), lines]).toEqual([
      ['1', '7'],
      [3, 4],
    ]);
    expect(sift(parseCSV, 'item,amount\nA,x\nB\nC,1,2', Cost).lines).toEqual([2, 3, 4]);
    expect(sift(parseCSV, 'item,amount\nA,1,2', Cost).lines).toEqual([2]);
  });

  const Strict = struct('Strict', { item: t.string }, { unknownKeys: 'reject' });
  const Nested = struct('Nested', {
    item: t.string,
    at: struct('At', { x: t.number, y: t.number }),
  });
  const Dated = struct('Dated', { n: t.integer, on: t.date });
  it.each([
    ['item\nTea\nPie', Cost, 'no value for amount'],
    ['amount\nx\ny', Cost, 'no value for item'],
    ['item,at.x\nTea,1', { struct: Nested }, 'no value for at.y'],
    ['item,more\nTea,1', { struct: Strict }, 'unknown field'],
    ['item,amount\nA\nB,"1\nC,2', Cost, 'never closed'],
    ['item,amount,amount\nA\nB,1,2', Cost, 'duplicateHeaders'],
    ['item,amount\n1,A,1\n2,B,2', Cost, 'option columns'],
    ['item;amount\nA;x\nB;1,234', Cost, 'option decimal'],
    ['n,on\n1,03/04/2025\nx,13/04/2025', { struct: Dated }, 'option dateOrder'],
  ])('throws for the whole of %j', (text, options, message) => {
    expectFatal(parseCSV, text, options, message);
  });

  it('leaves out a row that needs a column which the others do without', () => {
    const fields = { item: t.string, why: t.optional(t.string) };
    const validate = ({ item, why }) =>
      item === 'Gin' && !why ? { path: ['why'], message: 'no' } : undefined;
    const Ruled = struct('Ruled', fields, { validate });
    expect(sift(parseCSV, 'item\nTea\nGin', { struct: Ruled }).lines).toEqual([3]);
    const pay = t.union(
      struct('Cash', { by: t.oneOf('cash') }),
      struct('Card', { by: t.oneOf('card'), no: t.string }),
    );
    const Paid = struct('Paid', { pay });
    expect(sift(parseCSV, 'pay.by\ncash\ncard', { struct: Paid }).lines).toEqual([3]);
  });

  it('takes no evidence of the notation from a bad row', () => {
    const Two = { struct: struct('Two', { a: t.check(t.number, (n) => n < 100), b: positive }) };
    const { rows, lines } = sift(parseCSV, 'a,b\n1.234,1\n"1,5",-1', Two);
    expect([rows, lines]).toEqual([[{ a: 1.234, b: 1 }], [3]]);
    const dates = sift(parseCSV, 'n,on\n1,03.04.2025\nx,04/13/2025', { struct: Dated });
    expect(dates.rows[0].on).toEqual(new Date('2025-04-03'));
  });

  it('splits the good rows of a typed file as it would without a short one', () => {
    const { rows, lines } = sift(parseCSV, 'item, amount\n"A, B", 1\nC\nD, "2"', Cost);
    expect([rows.map(({ amount }) => amount), lines]).toEqual([[1, 2], [3]]);
  });

  it('converts each cell once, where the bad rows change nothing', () => {
    const convert = vi.fn((text) => text);
    const type = struct('Row', { item: t.convert(t.string, convert), amount: t.number });
    sift(parseCSV, 'item,amount\nA,1.234\nB,x\nC,2.5', { struct: type });
    expect(convert.mock.calls).toEqual([['A'], ['B'], ['C']]);
  });

  it('gives what the file gives without the rows that it reports', () => {
    const Row = {
      struct: struct('Row', { id: t.integer, size: positive, on: t.optional(t.date) }),
    };
    const row = fc.oneof(
      {
        weight: 5,
        arbitrary: fc.tuple(
          fc.constantFrom('1', '2', '3', '1.000', 'x'),
          fc.constantFrom('7', '1.5', '"1,5"', '1.234', '"1,234"', '-2.5', '"-2,5"', ''),
          fc.constantFrom(
            '',
            '2025-04-13',
            '13/04/2025',
            '04/13/2025',
            '03/04/2025',
            '03.04.2025',
            'soon',
          ),
        ),
      },
      { weight: 1, arbitrary: fc.constantFrom(['1'], ['1', '2', '', '4']) },
    );
    let compared = 0;
    fc.assert(
      fc.property(fc.array(row, { maxLength: 6 }), fc.constantFrom(',', ';'), (body, delimiter) => {
        const all = [['id', 'size', 'on'], ...body].map((cells) => cells.join(delimiter));
        let sifted: ReturnType<typeof sift>;
        try {
          sifted = sift(parseCSV, all.join('\n'), Row);
        } catch (error) {
          expect(error.message).toMatch(/is ambiguous|expected 3 cells/);
          expect(() => parseCSV(all.join('\n'), Row)).toThrow(FormatError);
          return;
        }
        const good = all.filter((_, index) => !sifted.lines.includes(index + 1));
        expect(sifted.rows).toEqual(parseCSV(good.join('\n'), Row).toJS());
        expect(sifted.lines).toEqual(sifted.lines.toSorted((a, b) => a - b));
        if (sifted.rows.length && sifted.lines.length) compared++;
      }),
      { numRuns: 1000 },
    );
    expect(compared).toBeGreaterThan(100);
  });
});

describe('parseJSONLines', () => {
  it('reports each bad line in order', () => {
    const deep = (levels) => '['.repeat(levels) + ']'.repeat(levels);
    const text = ['1', '{"a":', '', '{"a":1,"a":2}', '1e999', deep(1000), '[2]', '"cut'].join(
      '\r\n',
    );
    expect(sift(parseJSONLines, text)).toMatchObject({ rows: [1, [2]], lines: [2, 4, 5, 6, 8] });
    expect(sift(parseJSONLines, deep(999)).lines).toEqual([]);
    expect(sift(parseJSONLines, '{"a":1,"a":2}\n').lines).toEqual([1]);
  });

  it('throws for an indented document, and for bytes that cannot be read', () => {
    expectFatal(parseJSONLines, JSON.stringify([1, 2], null, 2), {}, 'Use parseJSON');
    expectFatal(parseJSONLines, Uint8Array.of(120, 10, 0xff), { encoding: 'utf-8' }, 'not valid');
  });
});

it.each([parseCSV, parseJSONLines])('%o checks the option, and stops if it throws', (parse) => {
  expect(() => parse('', { onInvalidRow: true })).toThrow('a function as onInvalidRow');
  const onInvalidRow = vi.fn((error) => {
    throw error;
  });
  expect(() => parse('a,b\nc,d\ne\nf\ng,h', { onInvalidRow })).toThrow(FormatError);
  expect(onInvalidRow).toHaveBeenCalledOnce();
});
