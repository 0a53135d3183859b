import { medianOf } from './measure.js';

function geometricMean(values) {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

export const distinct = (values) => [...new Set(values)];

const ratiosTo = (row, peer) => row.launches.flatMap(({ ratios }) => ratios[peer] ?? []);
const peersOf = (row) => Object.keys(row.launches[0].ratios);

function fastestPeer(row) {
  return peersOf(row).sort((a, b) => medianOf(ratiosTo(row, a)) - medianOf(ratiosTo(row, b)))[0];
}

/**
 * One case, or the geometric mean of several. `ratio` takes for each case its fastest peer, and
 * `range` is the lowest and highest of that over the launches.
 */
export function summary(rows) {
  const cost = geometricMean(
    rows.map((row) => medianOf(row.launches.map((launch) => launch.cost))),
  );
  const { unit } = rows[0].launches[0];
  const contested = rows.filter(fastestPeer);
  if (contested.length === 0) return { cost, unit, against: [], others: [] };
  const against = distinct(contested.map(fastestPeer));
  const byLaunch = contested[0].launches.map((_, launch) =>
    geometricMean(contested.map((row) => Math.min(...Object.values(row.launches[launch].ratios)))),
  );
  const others = distinct(contested.flatMap(peersOf))
    .filter((peer) => against.length > 1 || peer !== against[0])
    .map((peer) => {
      const entered = contested.filter((row) => peersOf(row).includes(peer));
      return [peer, geometricMean(entered.map((row) => medianOf(ratiosTo(row, peer))))];
    })
    .sort((a, b) => a[1] - b[1]);
  const range = byLaunch.length > 1 ? [Math.min(...byLaunch), Math.max(...byLaunch)] : undefined;
  return { cost, unit, against, ratio: medianOf(byLaunch), range, others };
}

export const groupOf = (rows, group) => rows.filter((row) => row.group === group);
