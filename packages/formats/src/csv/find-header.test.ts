import { readdirSync, readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { noOutsideData, outsidePath } from '../../../../test/outside-data.js';
import { decode } from '../decode.js';
import { FormatError, parseCSV, toCSV } from './index.js';

const read = (input, options?) => parseCSV(input, options).toJS();
const values = (input, options?) => read(input, options).map((row) => Object.values(row).join('|'));

function expectHeaderOn(headerLine, text) {
  const rows = read(text);
  expect(rows).toEqual(read(text, { headerLine }));
  return rows;
}

describe('the first row is the header', () => {
  const BODIES = {
    'one row': [[3, 1, 2]],
    'rising rows': Array.from({ length: 6 }, (_, n) => [n, n + 5, n + 9]),
    'columns that lie apart': Array.from({ length: 6 }, (_, n) => [n / 20, 0.5, 900 + n]),
    years: [[1850, 1920, 1990]],
  };

  it.each([
    'size,36,38,40',
    'size,40,38,36',
    'sex,0,1',
    'group,0.25,0.5,0.75',
    'region,202401,202402',
    'region,65+',
    'country,1700,1750',
    'country,2019,2020',
    'item,2024,2023',
    '0,1,2',
    ',0,1',
    ',0',
    '0',
  ])('%s, over rows of numbers', (header) => {
    const [first, ...rest] = header.split(',');
    for (const body of Object.values(BODIES)) {
      const label = (n) => (/[a-z]/.test(first) ? `row ${n}` : n);
      const lines = body.map((row, n) => [label(n), ...row.slice(0, rest.length)].join());
      expect(expectHeaderOn(1, [header, ...lines].join('\n'))).toHaveLength(body.length);
    }
  });

  it.each([
    ['employee,2024-03-01\nAda,08:00', 1],
    ['name,,age\nAda,Byron,?\nBob,Smith,40\nCy,Young,41', 3],
    ['name,,age\nAda,Byron,unknown\nBob,Smith,40', 2],
    [toCSV([{ size: 'shirt', 36: 3, 38: 0 }]), 1],
    ['shop,4711,815\na,1,2\nb,3,1\nc,2,2\nd,0,4', 4],
    ['Full name,\nAda,vip\nBob,\nCy,', 3],
    ['Full name,\nAda,\nBob,vip\nCy,', 3],
    ['name, city\nAda,Oslo\nBob,Rome', 2],
    ['score\nabsent\n5\n6', 3],
    ['0,\n2.5,\n-4.8,', 2],
    [',score\nAda,not yet\nBob,4\nCy,5', 3],
    [`name, pay\nAda,2000\n${'Bob,1500\nCy,3100\n'.repeat(15)}`, 31],
  ])('in %j', (text, size) => {
    expect(expectHeaderOn(1, text)).toHaveLength(size);
  });
});

it.each([
  ['Guest list,,\nname,diet,notes\nAda,vegan,late\nBob,,\nCy,,', 2, 3],
  ['Guests,,\nname,diet,notes\nAda,vegan,notes', 2, 1],
  ['Bank export;;\ndate;text;amount', 2, 0],
  ['Bank export;;\ndate;text;amount\n2025-04-01;Tea;2', 2, 1],
  ['Sales,,\ndate,amount,\n2025-04-01,2,\n2025-04-02,3,CR', 2, 2],
  ['Sizes\n\nsize,36,38\nshirt,1,2', 3, 1],
  ['Report\n2025\n\nname,city\nAda,Oslo', 4, 1],
])('skips the title of %j', (text, headerLine, size) => {
  expect(expectHeaderOn(headerLine, text)).toHaveLength(size);
});

it.each([
  ',Men,,Women,\nteam,a,b,c,d\nA,1,2,3,4\nB,1,2,3,4',
  'Account,12345,\nDate,Text,Amount\n2025-04-01,Tea,2',
  'Sales, by region\nstate,2018\nOhio,5',
  'Sizes,,\nsize,36,38\nshirt,1,2\nhat,,\ncap,,',
  `London, England\nstate,2018\n${'Ohio,-5.5\n'.repeat(30)}`,
  `Exported,2025-04-01\n,\nstate,2018\n${'Ohio,R+5\n'.repeat(30)}`,
  'Exported,2025-04-01,,\n,,,\nteam,0,1,2\nHawks,0.5,0.4,0.6',
  `Report\nangle\n${'93.7\n'.repeat(30)}`,
])('asks for headerLine in %j', (text) => {
  expect(() => read(text)).toThrow('option headerLine');
});

it.each([
  '2025-04-01,Tea,2,5\n2025-04-02,Pay,3,1',
  '2025-04-01,Rent,2000\n2025-04-02,Tea,3',
  '5.1,3.5,1.4,setosa\n4.9,3.0,1.4,setosa',
  'Ada,36,50000\nBob,41,42000\nCy,29,61000\nDi,55,38000\nEd,23,30000',
  'Ada,ada@x.org\nBob,bob@x.org',
  '2025-04-01,Tea,2',
])('asks for columns in %j', (text) => {
  expect(() => read(text)).toThrow('option columns');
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
])('finds the header of %j', (text, rows) => {
  expect(values(text)).toEqual(rows);
});

describe.skipIf(noOutsideData)('published tables', () => {
  const BYTES = new Map(
    Array.from({ length: 256 }, (_, byte) => [decode(Uint8Array.of(byte), 'windows-1252'), byte]),
  );

  /** Each table's first rows, and what they read as. */
  function tables() {
    const folder = outsidePath('csv/published');
    const files = readdirSync(folder, { recursive: true }).filter((name) => /\.[ct]sv$/.test(name));
    expect(files.length).toBeGreaterThan(100);
    return files.map((file) => {
      const text = decode(readFileSync(`${folder}/${file}`));
      const { data, meta } = Papa.parse(text, { skipEmptyLines: true, preview: 60 });
      const save = (rows, delimiter = meta.delimiter) => Papa.unparse(rows, { delimiter });
      return { file, data, save, rows: read(save(data), { headerLine: 1 }) };
    });
  }

  it('read the same with semicolons, and in Windows-1252', () => {
    for (const { file, data, save, rows } of tables()) {
      expect(read(save(data, ';')), file).toEqual(rows);
      expect(read(Uint8Array.from(save(data), (char) => BYTES.get(char))), file).toEqual(rows);
    }
  });

  it('read the same under a title, or ask for headerLine', () => {
    const outcomes = { read: 0, asked: 0 };
    for (const { file, data, save, rows } of tables()) {
      const padded = (title) => save([[title, ...data[0].slice(1).fill('')]]);
      const titles = [
        'Report',
        'Sales, by region',
        'Results\nApril 2025\n',
        'London, England\n',
        padded('Our results'),
      ];
      for (const title of titles) {
        try {
          expect(read(`${title}\n${save(data)}`), `${title} over ${file}`).toEqual(rows);
          outcomes.read++;
        } catch (error) {
          if (!(error instanceof FormatError && error.message.includes('headerLine'))) throw error;
          outcomes.asked++;
        }
      }
    }
    expect(outcomes.read).toBeGreaterThan(outcomes.asked * 9);
  });
});
