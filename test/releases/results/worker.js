/**
 * Runs every scenario on one package. Copies of varve share a global registry and know each other's
 * values, so each package gets a thread of its own, and only words come back from it.
 *
 * A file in `scenarios/` exports `(entries, compare) => void`, and calls
 * `compare(subject, inputs, { name: (input) => result }, { since })`. Inputs are plain data that no
 * package has touched. A case that needs an export which the package lacks is skipped by itself; `since`
 * names the release that brought a method or an option.
 */
import { readdirSync } from 'node:fs';
import { parentPort, workerData } from 'node:worker_threads';
import { RELEASES } from '../releases.js';
import { describe } from './describe.js';
import { loadEntries, NotExported } from './entries.js';
import { storedValues } from './stored-values.js';

const { folder, commit, storedByReleases } = workerData;
const { entries, names, uncalled } = await loadEntries(folder);

function predates(since) {
  const commits = RELEASES.map((release) => release.commit);
  return commits.slice(0, Math.max(commits.indexOf(since), 0)).includes(commit);
}

/** `{ result }`, `{ refusal, message }`, or nothing if the package lacks what the case needs. */
async function outcomeOf(run, input) {
  try {
    return { result: describe(await run(input)) };
  } catch (error) {
    if (error instanceof NotExported) return undefined;
    return { refusal: describe(error), message: error.message };
  }
}

const scenarios = new Map();
const scenarioFolder = new URL('scenarios/', import.meta.url);
for (const file of readdirSync(scenarioFolder).sort()) {
  const { default: declare } = await import(new URL(file, scenarioFolder));
  declare(entries, (subject, inputs, runs, { since } = {}) => {
    if (predates(since)) return;
    for (const [name, run] of Object.entries(runs)) {
      const title = `${subject}: ${name}`;
      if (scenarios.has(title)) throw new Error(`Two scenarios are called "${title}"`);
      scenarios.set(title, { file, inputs, run });
    }
  });
}

const results = new Map();
for (const [title, { file, inputs, run }] of scenarios) {
  const outcomes = [];
  for (const input of inputs) outcomes.push(await outcomeOf(run, input));
  // The inputs are the same in every thread, so only today's sends them.
  results.set(title, { file, outcomes, inputs: commit ? undefined : inputs });
}

const { values, types } = storedValues(entries);
const stored = values.map((value) => ({
  text: entries.json.serialize(value),
  result: describe(value),
}));
const opened = {};
for (const [release, texts] of Object.entries(storedByReleases ?? {})) {
  const open = ({ text }) => entries.json.deserialize(text, { types });
  opened[release] = await Promise.all(texts.map((text) => outcomeOf(open, text)));
}

parentPort.postMessage({ results, stored, opened, names, uncalled: uncalled() });
