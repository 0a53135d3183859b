/** Ordinary CSV files, as spreadsheets, banks and pandas write them. */
import { date, drawn, times } from './inputs.js';

const WORDS = [
  'Ada',
  'Bob',
  'Oslo',
  'New York',
  'José',
  'Köln',
  'Müller',
  'São Paulo',
  'Tea, green',
];
const TITLES = ['Guest list', 'Bank export', 'Sales by region 2024', 'Report'];

const CELLS = {
  text: (r) => r.pick(WORDS),
  integer: (r) => `${r.below(r.pick([10, 100, 5000]))}`,
  number: (r, mark) => `${r.pick(['', '', '-'])}${r.below(500)}${mark}${10 + r.below(90)}`,
  date: (r) => date(r).toISOString().slice(0, 10),
  boolean: (r) => r.pick(['yes', 'no']),
};
const COLUMNS = {
  city: 'text',
  qty: 'integer',
  'Unit price': 'number',
  day: 'date',
  paid: 'boolean',
};

/** A column of labels, then columns of figures that `name` names. */
const figures = (r, count, name) => {
  const kind = r.pick(['integer', 'number']);
  return [['name', 'text'], ...times(count, (at) => [`${name(at)}`, kind])];
};

/** Each gives the columns, as `[name, kind of cell]`. */
const HEADERS = {
  words: (r) => [
    ['name', 'text'],
    ...Object.entries(COLUMNS).filter((_, at) => at === 1 || r.chance(0.6)),
  ],
  'words over words': () => ['name', 'city', 'note'].map((name) => [name, 'text']),
  years: (r) => figures(r, 1 + r.below(4), (at) => 2019 + at),
  sizes: (r) => figures(r, 2 + r.below(3), (at) => 36 + 2 * at),
  months: (r) => figures(r, 2 + r.below(3), (at) => 202401 + at),
  ages: (r) => figures(r, 3, (at) => ['0-17', '18-64', '65+'][at]),
  dates: (r) => figures(r, 2 + r.below(3), (at) => `2025-04-0${at + 1}`),
  pandas: (r) => times(1 + r.below(4), (at) => [`${at}`, 'number']),
};

function table(r, index) {
  const headers = Object.keys(HEADERS);
  const header = r.chance(0.3) ? 'words' : headers[index % headers.length];
  const columns = HEADERS[header](r);
  const delimiter = columns.length > 1 ? r.pick([',', ',', ';', '\t']) : ',';
  const gaps = columns.length > 1 && r.chance(0.3);
  const rows = times(r.pick([1, 2, 3, 6, 20]), () =>
    columns.map(([, kind], at) =>
      gaps && at > 0 && r.chance(0.3) ? '' : CELLS[kind](r, delimiter === ';' ? ',' : '.'),
    ),
  );

  const unnamed = r.pick(['none', 'none', 'none', 'index', 'empty', 'marks']);
  const lines = [columns.map(([name]) => name), ...rows].map((cells, at) => {
    if (unnamed === 'index') return [at ? `${at - 1}` : '', ...cells];
    return unnamed === 'none' ? cells : [...cells, unnamed === 'marks' && at % 3 === 2 ? 'CR' : ''];
  });

  const title = columns.length > 1 && r.chance(0.3) ? r.pick(['bare', 'padded']) : 'none';
  const padding = title === 'padded' ? Array(lines[0].length - 1).fill('') : [];
  const apart = title !== 'none' && r.chance(0.5);
  if (apart) lines.unshift(['', ...padding]);
  if (title !== 'none') lines.unshift([r.pick(TITLES), ...padding]);

  const end = r.pick(['\n', '\r\n']);
  const quoted = (cell) => (cell.includes(delimiter) ? `"${cell}"` : cell);
  const text = lines.map((cells) => cells.map(quoted).join(delimiter)).join(end);
  const saved = r.pick(['text', 'text', 'utf-8', 'utf-8 with a mark', 'windows-1252']);
  return { text: text + r.pick(['', end]), saved, header, title, apart, unnamed, columns, rows };
}

export const TABLES = drawn(1500, table);
