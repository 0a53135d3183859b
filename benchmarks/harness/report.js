import { SUITES } from './suites.js';
import { scored } from './targets.js';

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

const distinct = (values) => [...new Set(values)];

function peerTable(results, rows, contenders) {
  const peers = contenders.filter(
    (name) => name !== 'varve' && rows.some((row) => name in row.costs),
  );
  const lines = distinct(rows.map((row) => row.group)).flatMap((group) => {
    const members = rows.filter((row) => row.group === group);
    const ratios = (name) => peers.map((peer) => times(results.ratio(group, peer, name)));
    const cases = members.map(({ name, costs, unit }) => [
      `${group}: ${name}`,
      cost(costs.varve, unit),
      ...ratios(name),
    ]);
    return members.length > 1 ? [...cases, [`*${group}, geometric mean*`, '', ...ratios()]] : cases;
  });
  return table(['Case', 'varve', ...peers], lines);
}

function sizeTable(rows) {
  const sizes = distinct(rows.map((row) => row.name));
  const lines = distinct(rows.map((row) => row.group)).map((group) => [
    group.replace('Growth, ', ''),
    ...sizes.map((size) => {
      const row = rows.find((other) => other.group === group && other.name === size);
      return row ? cost(row.costs.varve, row.unit) : '';
    }),
  ]);
  return table(['Work', ...sizes], lines);
}

function targetTable(results) {
  const lines = scored(results).map(({ group, name, peers, peer, ratio, minimum }) => [
    name ? `${group}: ${name}` : group,
    peers.length > 1 ? `the fastest other: ${peer}` : peer,
    times(ratio),
    `${figure(minimum)}×${ratio < minimum ? ', **missed**' : ''}`,
  ]);
  return lines.length
    ? [`## Targets\n\n${table(['Work', 'Against', 'Measured', 'Target'], lines)}`]
    : [];
}

/** Markdown: our cost for one operation, and how many times that each peer's is. */
export function report(results) {
  const sections = Object.entries(SUITES).flatMap(
    ([name, { title, about, layout, contenders }]) => {
      const rows = results.rows.filter((row) => row.suite === name);
      if (rows.length === 0) return [];
      const body =
        layout === 'sizes' ? sizeTable(rows) : peerTable(results, rows, Object.keys(contenders));
      return [`## ${title}\n\n${about}\n\n${body}`];
    },
  );
  return [...targetTable(results), ...sections].join('\n\n');
}
