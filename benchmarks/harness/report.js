import { distinct, groupOf, summary } from './results.js';
import { SUITES } from './suites.js';

export function figure(value) {
  return value.toLocaleString('en', { maximumSignificantDigits: value < 10 ? 2 : 3 });
}

function cost(value, unit) {
  const units = unit === 'B' ? ['B', 'kB', 'MB'] : ['ns', 'µs', 'ms'];
  const step = value >= 1e6 ? 2 : value >= 1e3 ? 1 : 0;
  return `${figure(value / 1000 ** step)} ${units[step]}`;
}

/** Losses are bold. */
export function times(ratio) {
  if (ratio === undefined) return '';
  return ratio < 1 ? `**${figure(ratio)}×**` : `${figure(ratio)}×`;
}

export function table(header, rows) {
  const rule = header.map((_, column) => (column ? '--:' : '---'));
  return [header, rule, ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

export function timesWithRange({ ratio, range }) {
  return times(ratio) + (range ? ` (${range.map(figure).join('–')})` : '');
}

function line(label, rows) {
  const found = summary(rows);
  const others = found.others.map(([peer, ratio]) => `${peer} ${figure(ratio)}`).join(', ');
  return [
    label,
    cost(found.cost, found.unit),
    timesWithRange(found),
    found.against.join(', '),
    others,
  ];
}

const isLoss = (row) => summary([row]).ratio < 1;
const caseLine = (row) => line(`${row.group}: ${row.name}`, [row]);

/** A line for each group, and under it for each case that lost, or with `all` for every case. */
function peerTable(rows, { isBrief, sumsUp }, all) {
  const lines = distinct(rows.map((row) => row.group)).flatMap((group) => {
    const members = groupOf(rows, group);
    if (members.length === 1 || !(sumsUp || isBrief)) return members.map(caseLine);
    const shown = members.filter((row) => all || isLoss(row));
    return [
      line(`${group}, ${members.length} cases`, members),
      ...shown.map((row) => line(`↳ ${row.name}`, [row])),
    ];
  });
  return table(['Work', 'varve', 'Ratio (range)', 'Fastest peer', 'Against each'], lines);
}

function sizeTable(rows) {
  const sizes = distinct(rows.map((row) => row.name));
  const lines = distinct(rows.map((row) => row.group)).map((group) => [
    group.replace('Growth, ', ''),
    ...sizes.map((size) => {
      const row = groupOf(rows, group).find(({ name }) => name === size);
      return row ? cost(summary([row]).cost, 'ns') : '';
    }),
  ]);
  return table(['Work', ...sizes], lines);
}

/** A sweep's cell that costs more than this many times its column's first is bold. */
const DEAR = 5;

/** A column for each group. The suite's first line shows costs, and the others multiples of those. */
function sweepTable(rows, { cases: [base] }) {
  const groups = distinct(rows.map((row) => row.group));
  const costAt = (group, name) => {
    const row = groupOf(rows, group).find((other) => other.name === name);
    return row && summary([row]).cost;
  };
  const cell = (group, name) => {
    const [own, first] = [costAt(group, name), costAt(group, base.name)];
    if (!own) return '';
    if (name === base.name || !first) return cost(own, 'ns');
    return own / first > DEAR ? `**${figure(own / first)}×**` : `${figure(own / first)}×`;
  };
  const names = distinct(rows.map((row) => row.name));
  return table(
    ['Key', ...groups.map((group) => group.replace('Sweep, ', ''))],
    names.map((name) => [name, ...groups.map((group) => cell(group, name))]),
  );
}

const LAYOUTS = { peers: peerTable, sizes: sizeTable, sweep: sweepTable };

/** Markdown: our cost for one operation, and how many times that the fastest peer's is. */
export function report(allRows, all) {
  const sections = Object.entries(SUITES).flatMap(([name, suite]) => {
    const rows = allRows.filter((row) => row.suite === name);
    if (rows.length === 0) return [];
    const body = LAYOUTS[suite.layout ?? 'peers'](rows, suite, all);
    return [`## ${suite.title}\n\n${suite.about}\n\n${body}`];
  });
  return sections.join('\n\n');
}
