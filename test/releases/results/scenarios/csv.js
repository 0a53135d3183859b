import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { date, drawn, number, text } from '../inputs.js';
import { TABLES } from '../tables.js';
import { windows1252 } from '../windows-1252.js';

const WITHOUT_STRUCT = [
  'item,amount,\nRent,1,200.00\nTea,3.50,',
  'Guest list,,\nname,diet,notes\nAda,vegan,late\nBob,,\nCy,,',
  'Full name,\nAda,vip\nBob,\nCy,',
  'Bank export;;\ndate;text;amount',
  'Bank export;;\ndate;text;amount\n2025-04-01;Tea;2,50',
  ',Men,,Women,\nteam,a,b,c,d\nA,1,2,3,4\nB,1,2,3,4',
  'size,36,38,40\nshirt,3,0,12\ncoat,1,5,2',
  'sex,0,1\nf,12,30\nm,14,28',
  'group,0.25,0.5,0.75\na,1.5,2.5,3.5\nb,1.1,2.2,3.3',
  'region,202401,202402\nNorth,120,130\nSouth,90,95',
  'region,65+\nNorth,120\nSouth,90',
  'country,1700,1750\nNorway,500,600\nSweden,1400,1800',
  '0,1,2\n5,3,8\n7,1,4',
  ',0,1\n0,5,3\n1,7,1',
  ',0\n0,5\n1,7',
  '0\n5\n7',
  'country,2019,2020\nNorway,1850,1920',
  'name,10,20\nAda,3,4',
  '2025-04-01,Tea,2\n2025-04-02,Pay,3',
  'employee,2024-03-01\nAda,08:00',
  'name,,age\nAda,Byron,?\nBob,Smith,40\nCy,Young,41',
  '36,38,size\r\n3,0,shirt\r\n',
  'task,done\nBuy milk,x\nCall mum,x\n\nPay rent,',
  'a,b\n1,2\n,\nAda L,',
  'mpg,cyl\nMazda,21,6\nDatsun,22.8,4',
];

const WITH_STRUCT = [
  ['item,amount,\nRent,1,200.00\nTea,3.50,', { item: 'text', amount: 'number' }],
  [',item,amount\n0,Rent,1200\n1,Tea,3.50', { item: 'text', amount: 'number' }],
  ['item,amount,\nRent,1200,CR\nTea,3.50,', { item: 'text', amount: 'number' }],
  ['qty;price\n1,000;9,99', { qty: 'integer', price: 'number' }],
  ['lat;people\n52.5163;1.000', { lat: 'number', people: 'integer' }],
  ['lat;people\n52,5163;1.000', { lat: 'number', people: 'integer' }],
  ['total,paid\n"1,234.50",TRUE\n1e3,n\nNA,0', { total: 'number', paid: 'boolean' }],
  ['total;day\n1.234,50;13.04.2025\n1 000;01.05.2025', { total: 'number', day: 'date' }],
  ['day\n4/13/2025\n5/1/2025 10:30', { day: 'date' }],
  ['day\n13 Apr 2025\n"April 13, 2025"\n20250413', { day: 'date' }],
].map(([source, kinds]) => ({ text: source, columns: Object.entries(kinds) }));

const SAVED = {
  text: (source) => source,
  'utf-8': (source) => Buffer.from(source),
  'utf-8 with a mark': (source) => Buffer.from(`\ufeff${source}`),
  'windows-1252': windows1252,
};

const objects = drawn(80, (r) =>
  r.some(5, (_, id) => ({
    id,
    name: r.chance(0.1) ? '=1+1' : text(r),
    amount: r.pick([number(r), null]),
    day: date(r),
    home: { city: text(r) },
    tags: r.some(2, () => r.pick(['new', 'sale'])),
  })),
);

export default function ({ varve: v, struct: { struct, t }, csv }, compare) {
  const fieldOf = (kind) => t.optional(kind === 'text' ? t.string : t[kind]);
  const structOf = (columns) =>
    struct('Row', Object.fromEntries(columns.map(([name, kind]) => [name, fieldOf(kind)])));

  compare('parseCSV', WITHOUT_STRUCT, { 'known files': (source) => csv.parseCSV(source) });
  compare('parseCSV', WITH_STRUCT, {
    'known files, with a struct': (file) =>
      csv.parseCSV(file.text, { struct: structOf(file.columns) }),
  });

  const read = (table, options) => csv.parseCSV(SAVED[table.saved](table.text), options);
  compare('parseCSV', TABLES, {
    'generated files'(table) {
      const rows = read(table);
      // The generator knows the right answer, so `corrected.js` can tell which package has it.
      const cells = Array.from(rows, (row) => table.columns.map(([name]) => row[name]));
      return [JSON.stringify(cells) === JSON.stringify(table.rows) ? 'right' : 'wrong', rows];
    },
    'generated files, with a struct': (table) => read(table, { struct: structOf(table.columns) }),
  });

  const untitled = TABLES.filter((table) => table.title === 'none').slice(0, 150);
  const below = (table) => ({ ...table, text: `Notes\nmore notes\n${table.text}` });
  compare('parseCSV', untitled, {
    headerLine: (table) => read(below(table), { headerLine: 3, name: 'Line' }),
  });
  compare(
    'parseCSV',
    untitled.filter((table) => table.unnamed === 'none'),
    {
      columns: (table) => read(table, { columns: table.columns.map((_, at) => `c${at}`) }),
      footerLines: (table) =>
        read({ ...table, text: `${table.text.trimEnd()}\nSource: us` }, { footerLines: 1 }),
    },
    { since: 'df5ad27' },
  );

  const Order = struct('Order', {
    id: t.integer,
    name: t.string,
    amount: t.nullable(t.number),
    day: t.date,
    home: struct('Home', { city: t.string }),
    tags: t.optional(t.list(t.string), []),
  });
  compare('toCSV', objects, {
    'plain rows': (rows) => csv.toCSV(rows),
    Maps: (rows) => csv.toCSV(v.fromJS(rows), { delimiter: ';', escapeFormulas: false }),
    'and back': (rows) =>
      csv.parseCSV(csv.toCSV(rows.map((row) => Order.parse(row))), { struct: Order }),
  });

  if (process.env.VARVE_DATA) {
    const folder = join(process.env.VARVE_DATA, 'csv/published');
    const files = readdirSync(folder, { recursive: true }).filter((file) => /\.[ct]sv$/.test(file));
    compare('parseCSV', files.sort(), {
      'published tables': (file) => csv.parseCSV(readFileSync(join(folder, file))),
    });
  }
}
