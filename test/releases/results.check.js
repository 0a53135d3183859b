// The same inputs go through each release and through today's build. `results/worker.js` says how to add some.
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { Worker } from 'node:worker_threads';
import { beforeAll, describe, expect, it } from 'vitest';
import { CORRECTED } from './corrected.js';
import { RELEASES } from './releases.js';
import { report } from './results/report.js';

const SCENARIO_FILES = readdirSync(new URL('results/scenarios', import.meta.url));

async function runScenarios(workerData) {
  const worker = new Worker(resolve('test/releases/results/worker.js'), {
    workerData,
    execArgv: [],
  });
  const [run] = await once(worker, 'message');
  return run;
}

/** What a release refused may now be read. If it is still refused, an app must catch the same error. */
function isKept(was, now) {
  if (!was) return true;
  if (was.refusal) return now?.result !== undefined || now?.refusal === was.refusal;
  return now?.result === was.result;
}

function differencesFrom(release) {
  return [...runs[release].results].flatMap(([scenario, { file, outcomes }]) => {
    const { inputs, outcomes: todays } = today.results.get(scenario);
    return outcomes
      .map((was, at) => ({ release, file, scenario, input: inputs[at], was, now: todays[at] }))
      .filter(({ was, now }) => !isKept(was, now));
  });
}

const covers = (entry, difference) =>
  entry.releases.includes(difference.release) &&
  entry.scenario.test(difference.scenario) &&
  difference.now !== undefined &&
  entry.matches(difference);

function expectNone(differences) {
  if (differences.length > 0) expect.fail(report(differences));
}

const runs = {};
let today;

beforeAll(async () => {
  const storedByReleases = {};
  await Promise.all(
    RELEASES.map(async (release) => {
      runs[release.commit] = await runScenarios(release);
      storedByReleases[release.commit] = runs[release.commit].stored;
    }),
  );
  today = await runScenarios({ folder: resolve('.'), storedByReleases });
}, 300_000);

describe.each(RELEASES.map(({ commit }) => commit))('release %s', (release) => {
  let differences;
  beforeAll(() => {
    differences = differencesFrom(release);
  });

  it.each(SCENARIO_FILES)("gives today's results in %s", (file) => {
    const inFile = differences.filter((difference) => difference.file === file);
    expectNone(
      inFile.filter((difference) => !CORRECTED.some((entry) => covers(entry, difference))),
    );
  });

  it('stored what opens today as the same value', () => {
    const readings = runs[release].stored.map(({ text, result }, at) => ({
      release,
      scenario: 'deserialize',
      input: text,
      was: { result },
      now: today.opened[release][at],
    }));
    expect(readings).not.toHaveLength(0);
    expectNone(readings.filter(({ was, now }) => !isKept(was, now)));
  });

  it('exports nothing that is gone today', () => {
    expect(runs[release].names.filter((name) => !today.names.includes(name))).toEqual([]);
  });

  it('exports no function that the scenarios do not call', () => {
    expect(runs[release].uncalled).toEqual([]);
  });

  it('has no entry in corrected.js that matches nothing', () => {
    const entries = CORRECTED.filter((entry) => entry.releases.includes(release));
    const idle = entries.filter((entry) => !differences.some((found) => covers(entry, found)));
    expect(idle.map((entry) => entry.reason)).toEqual([]);
  });
});

it('names only releases in corrected.js', () => {
  expect(CORRECTED.flatMap((entry) => entry.releases).filter((name) => !runs[name])).toEqual([]);
});

// A scenario with a slip in it throws in every package, and would pass while it compares nothing.
it('has no scenario that never gives a result', () => {
  const packages = [today, ...Object.values(runs)];
  const givesResult = (scenario) =>
    packages.some(({ results }) => results.get(scenario)?.outcomes.some((one) => one?.result));
  const fruitless = [...today.results]
    .filter(([scenario]) => !givesResult(scenario))
    .map(([scenario, { outcomes }]) => `${scenario}: ${outcomes[0]?.message}`);
  expect(fruitless).toEqual([]);
});
