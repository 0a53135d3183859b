import { describe, expect, it } from 'vitest';
import { extras, struct, t } from '#struct';
import { parseCSV, toCSV } from './index.js';

const read = (input, options?) => parseCSV(input, options).toJS();
const values = (input, options?) => read(input, options).map((row) => Object.values(row).join('|'));

describe('the header', () => {
  it('that is closest to a field fills it', () => {
    const text = 'name,Change %,Change\nAda,4,300';
    const type = (unknownKeys) => struct('Row', { change: t.number }, { unknownKeys });
    for (const duplicateHeaders of ['reject', 'rename']) {
      expect(read(text, { struct: type('ignore'), duplicateHeaders })).toEqual([{ change: 300 }]);
    }
    expect(extras(parseCSV(text, { struct: type('keep') }).first()).get('Change %')).toBe('4');
  });

  it.each([
    ['Full name,\nAda,vip\nBob,\nCy,', ['Ada|vip', 'Bob|', 'Cy|']],
    ['date,amount,\n2025-04-01,2,\n2025-04-02,3,CR', ['2025-04-01|2|', '2025-04-02|3|CR']],
    ['Account,12345\nPeriod,April\n\nDate,Text,Amount\n2025-04-01,Tea,2', ['2025-04-01|Tea|2']],
    [
      '"Source","Bank",\n\n"Updated","2025-04-01",\n\n"Land","1960","1961",\n"Aruba","","5.5",',
      ['|5.5|Aruba'],
    ],
    ['Report,,\nname,city,note\nAda,Oslo,\nBob,Rome,', ['Ada|Oslo|', 'Bob|Rome|']],
    ['country,2019,2020\nNorway,5,6', ['5|6|Norway']],
    ['2025-04-01,2025-04-02\n3,4', ['3|4']],
    ['name,1,2,3\nAda,7,8,9', ['7|8|9|Ada']],
    ['name,10,20\nAda,3,4', ['3|4|Ada']],
    ['a,b\n1,2\n,\nAda L,', ['1|2', 'Ada L|']],
  ])('of %j is found', (text, rows) => {
    expect(values(text)).toEqual(rows);
  });

  it.each([
    ['Emails\na@x.org;b@x.org\nc@x.org;d@x.org', { delimiter: ',' }, 2],
    [
      'Email list\na@x.org;b@x.org;e@x.org\nc@x.org;d@x.org;f@x.org',
      { headerLine: 1, delimiter: ',' },
      2,
    ],
    ['Full name,\nAda,vip\nBob,vip', { headerLine: 1 }, 2],
    ['2025-04-01,Tea,2\n2025-04-02,Pay,3', { columns: ['date', 'text', 'amount'] }, 2],
    ['Ada;36\nBob;7', { columns: ['name', 'age'] }, 2],
    ['a,b\n1,2\n\nSource: our bank\nAs of May\n\n', { footerLines: 2 }, 1],
    ['a,b\r\n1,2\r\n(1 row)', { footerLines: 1 }, 1],
    ['a,b\n1,2\n,\nSource: our bank,', { footerLines: 1 }, 1],
    ['a,b\n1,2\n,\nSource: our bank,', { footerLines: 0 }, 2],
    ['Who,,Sum\nname,city,EUR\nAda,Oslo,2', { headerLine: 2 }, 1],
    ['name,city,note\nAda,Oslo', { shortRows: 'pad' }, 1],
    ['id\tnote\n1\t"\n2\t"\n3\tx', { quote: false }, 3],
    ['id\tnote\n1\t"\n2\t"\n3\tx', { quote: true }, 2],
    ['id\tnote\n1\t"Heroes" of old', { quote: false }, 1],
  ])('%j is refused with the name of %j, which then works', (text, options, size) => {
    expect(() => parseCSV(text)).toThrow(Object.keys(options)[0]);
    expect(parseCSV(text, options).size).toBe(size);
  });
});

it('columns name the fields of a struct, or replace a header', () => {
  const options = { struct: struct('Row', { n: t.integer }), columns: ['', 'N'] };
  expect(read('x\t1\ny\t2', options)).toEqual([{ n: 1 }, { n: 2 }]);
  expect(read('Title\nwho,count\nx,1', { ...options, headerLine: 2 })).toEqual([{ n: 1 }]);
});

it.each(['a,b\r\n1,x\r\n\x1a', 'a,b\n1,x\x1a', 'a,b\n1,x\n\x1a\r\n'])(
  'ignores the Ctrl-Z of %j',
  (text) => {
    expect(values(text)).toEqual(['1|x']);
  },
);

it("another column's point does not make a count a fraction", () => {
  const options = { struct: struct('Town', { lat: t.number, people: t.integer }) };
  expect(() => read('lat;people\n52.5163;1.000', options)).toThrow('option decimal');
  expect(values('lat;people\n52.5163;1.000', { ...options, decimal: '.' })).toEqual(['52.5163|1']);
  expect(values('lat;people\n52,5163;1.000', options)).toEqual(['52.5163|1000']);
});

it("another column's decimal comma holds for an integer column too", () => {
  const options = { struct: struct('Sale', { qty: t.integer, price: t.number }) };
  expect(values('qty;price\n1,000;9,99', options)).toEqual(['1|9.99']);
});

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

describe('toCSV', () => {
  it.each(['-1,234.50', '+3.5', '-.5', '-5%', '-'])('leaves %s alone', (text) => {
    expect(toCSV([{ a: text, b: 1 }], { delimiter: ';' })).toBe(`a;b\r\n${text};1\r\n`);
  });

  it.each(['-1+1', '-e5', '+A1', '-1,2+cmd'])('still defuses %s', (text) => {
    expect(toCSV([{ a: text }])).toContain(`'${text}`);
  });

  it('writes just the columns that are named', () => {
    const rows = [{ id: 1, at: { x: 2, y: 3 }, tags: ['a', 'b'], run() {} }];
    expect(toCSV(rows, { columns: ['tags', 'at.y', 'gone', 'id'] })).toBe(
      'tags[0],tags[1],at.y,gone,id\r\na,b,3,,1\r\n',
    );
    expect(toCSV([], { columns: ['id', '=x'] })).toBe("id,'=x\r\n");
  });
});
