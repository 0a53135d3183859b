/**
 * Usage: node test/fuzz/run.js [seed] [count] [suite] [first case]
 * Runs each suite, or the one named, until it has made `count` operations, or its share of them.
 */
import { fuzzCallbacks } from './callbacks.js';
import { fuzzCollections } from './collections.js';
import { fuzzDrafts } from './drafts.js';
import { fuzzExports } from './exports.js';
import { fuzzParsers } from './parsers.js';
import { fuzzPatches } from './patches.js';
import { randomFor } from './random.js';
import { fuzzRecipes } from './recipes/index.js';
import { fuzzSorted } from './sorted.js';
import { watch } from './watchdog.js';

/** A suite runs one case, throws on a fault, and returns how many operations it made. */
const SUITES = {
  collections: { fuzz: fuzzCollections, share: 1 },
  sorted: { fuzz: fuzzSorted, share: 1 / 5 },
  drafts: { fuzz: fuzzDrafts, share: 1 / 20 },
  recipes: { fuzz: fuzzRecipes, share: 1 / 20 },
  parsers: { fuzz: fuzzParsers, share: 1 / 50 },
  patches: { fuzz: fuzzPatches, share: 1 / 200 },
  callbacks: { fuzz: fuzzCallbacks, share: 1 / 2000 },
  exports: { fuzz: fuzzExports, share: 1 / 100 },
};

// The storage adapters report unreadable text here, and Immutable.js a field called `get`.
console.error = console.warn = () => {};

const MAX_FAULTS = 10;

function runSuite(name, seed, count, firstCase) {
  const replay = `node test/fuzz/run.js ${seed} 1 ${name}`;
  const watchdog = watch(replay);
  let operations = 0;
  let faults = 0;
  let caseNumber = firstCase;
  for (; operations < count && faults < MAX_FAULTS; caseNumber++) {
    const notes = [];
    const note = (line) => notes.push(line);
    const random = randomFor(seed, caseNumber);
    watchdog.at(caseNumber);
    try {
      operations += SUITES[name].fuzz(random, note, caseNumber);
    } catch (error) {
      operations++;
      faults++;
      console.log(`Fault. Replay: ${replay} ${caseNumber}`);
      console.log(`${notes.join('\n').slice(-2000)}\n${error.stack.slice(0, 2000)}\n`);
    }
  }
  watchdog.end();
  const cases = caseNumber - firstCase;
  console.log(`${name}: ${operations} operations in ${cases} cases, ${faults} faults`);
  if (faults) process.exitCode = 1;
}

const [seed = Date.now() % 2 ** 31, count = 10_000_000, only, firstCase = 0] =
  process.argv.slice(2);
const numbers = [seed, count, firstCase].map(Number);
if (!numbers.every(Number.isSafeInteger) || (only && !Object.hasOwn(SUITES, only))) {
  console.log(`Usage: run.js [seed] [count] [${Object.keys(SUITES).join('|')}] [first case]`);
  process.exit(2);
}
console.log(`Seed ${seed}`);
for (const name of only ? [only] : Object.keys(SUITES)) {
  runSuite(
    name,
    Number(seed),
    only ? Number(count) : count * SUITES[name].share,
    Number(firstCase),
  );
}
