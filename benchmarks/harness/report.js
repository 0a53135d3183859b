import { SUITES } from './suites.js';

function figure(value) {
  return value.toLocaleString('en', { maximumSignificantDigits: value < 10 ? 2 : 3 });
}

function cost(value, unit) {
  const units = unit === 'B' ? ['B', 'kB', 'MB'] : ['ns', 'µs', 'ms'];
  const step = value >= 1e6 ? 2 : value >= 1e3 ? 1 : 0;
  return `${figure(value / 1000 ** step)} ${units[step]}`;
}

/** Losses are bold. */
function times(ratio) {
  if (ratio === undefined) return '';
  return ratio < 1 ? `**${figure(ratio)}×**` : `${figure(ratio)}×`;
}

function table(header, rows) {
  const rule = header.map((_, column) => (column ? '--:' : '---'));
  return [header, rule, ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function suiteTable(results, suite) {
  const rows = results.rows.filter((row) => row.suite === suite);
  const peers = Object.keys(SUITES[suite].contenders).filter(
    (name) => name !== 'varve' && rows.some((row) => name in row.costs),
  );
  const lines = [...new Set(rows.map((row) => row.group))].flatMap((group) => {
    const members = rows.filter((row) => row.group === group);
    const cases = members.map(({ name, costs, unit }) => [
      `${group}: ${name}`,
      cost(costs.varve, unit),
      ...peers.map((peer) => times(peer in costs ? costs[peer] / costs.varve : undefined)),
    ]);
    const mean = [
      `*${group}, geometric mean*`,
      '',
      ...peers.map((peer) => times(results.ratio(group, peer))),
    ];
    return members.length > 1 ? [...cases, mean] : cases;
  });
  return `## ${SUITES[suite].title}\n\n${table(['Case', 'varve', ...peers], lines)}`;
}

/** Markdown: our cost for one operation, and how many times that each peer's is. */
export function report(results) {
  const suites = new Set(results.rows.map((row) => row.suite));
  return [...suites].map((suite) => suiteTable(results, suite)).join('\n\n');
}
