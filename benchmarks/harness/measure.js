// Lets the contenders of a case take turns, a few milliseconds each, so that they meet the same noise.
import { SUITES } from './suites.js';

const TURNS = 7;
/** A peer that took this many times as long as the fastest is not launched again. */
const OUT_OF_REACH = 1.5;

export function medianOf(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** `spawn()` gives `{ send(message), stop() }`, where `send` resolves with the agent's answer. */
async function launch(spawn, suiteName, name) {
  const { send, stop } = spawn();
  const ask = async (...message) => {
    const { value, error } = await send(message);
    if (error) throw new Error(error);
    return value;
  };
  await ask('start', suiteName, name);
  return { name, ask, stop };
}

/** Our cost, and for each peer the median ratio of its cost to ours in the same turn. */
async function measureCase(agents, { index, group, name }) {
  const entrants = [];
  for (const agent of agents) {
    const prepared = await agent.ask('prepare', index);
    if (prepared) entrants.push({ ...agent, ...prepared, samples: [] });
  }
  const [ours] = entrants;
  if (ours?.name !== 'varve') return undefined;
  const odd = entrants.find(({ digest }) => digest !== ours.digest);
  if (odd) throw new Error(`${group}: ${name}: ${odd.name} disagrees with varve`);
  for (let turn = 0; turn < TURNS; turn++) {
    for (const { ask, cost, samples } of turn % 2 ? entrants.toReversed() : entrants) {
      samples.push(cost ?? (await ask('sample')));
    }
  }
  const ratioOf = ({ samples }) => medianOf(samples.map((cost, turn) => cost / ours.samples[turn]));
  const ratios = Object.fromEntries(entrants.slice(1).map((peer) => [peer.name, ratioOf(peer)]));
  return { unit: ours.unit, cost: medianOf(ours.samples), ratios };
}

function peersOf(row, all, only) {
  const [first] = row.launches;
  if (!first)
    return (row.peers ?? all).filter((name) => name !== 'varve' && (only?.includes(name) ?? true));
  const best = Math.min(...Object.values(first.ratios));
  return Object.keys(first.ratios).filter((name) => first.ratios[name] <= best * OUT_OF_REACH);
}

/** The cases that match, in batches that each get fresh processes: one for each group, as a rule. */
export function batchesFor(filter) {
  const pattern = new RegExp(filter, 'i');
  const batches = new Map();
  for (const [suite, { cases, isBrief }] of Object.entries(SUITES)) {
    cases.forEach(({ group, name, peers }, index) => {
      if (!pattern.test(`${group}: ${name}`)) return;
      const key = isBrief ? suite : group;
      batches.set(key, [
        ...(batches.get(key) ?? []),
        { suite, index, group, name, peers, launches: [] },
      ]);
    });
  }
  return [...batches.values()];
}

/** Gives a row for each case, with what each launch measured. */
export async function measureAll(spawn, { filter, launches, only }, progress = () => {}) {
  const batches = batchesFor(filter);
  for (let round = 0; round < launches; round++) {
    for (const rows of batches) {
      const { suite, group } = rows[0];
      if (round > 0 && SUITES[suite].isBrief) continue;
      progress(`launch ${round + 1} of ${launches}, ${group}`);
      const wanted = rows.map((row) => peersOf(row, Object.keys(SUITES[suite].contenders), only));
      const names = [...new Set(['varve', ...wanted.flat()])];
      const agents = await Promise.all(names.map((name) => launch(spawn, suite, name)));
      try {
        for (const [position, row] of rows.entries()) {
          if (round > 0 && row.launches[0]?.unit !== 'ns') continue;
          const entered = agents.filter(
            ({ name }) => name === 'varve' || wanted[position].includes(name),
          );
          const result = await measureCase(entered, row);
          if (result) row.launches.push(result);
        }
      } finally {
        for (const { stop } of agents) stop();
      }
    }
  }
  return batches.flat().filter((row) => row.launches.length);
}
