// npm run bench [-- FILTER] [--rounds N] [--only a,b] [--write]
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { report } from './harness/report.js';
import { Results } from './harness/results.js';
import { SUITES, selectCases } from './harness/suites.js';
import { writeDocs } from './harness/write-docs.js';

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: 'string', default: '3' },
    only: { type: 'string' },
    write: { type: 'boolean' },
  },
});
const filter = positionals.join(' ');
const rounds = Number(options.rounds);
if (options.write && (filter || options.only)) {
  console.error('--write needs the whole run, with no filter.');
  process.exit(1);
}
const worker = fileURLToPath(new URL('harness/worker.js', import.meta.url));

const jobs = [];
for (const [name, suite] of Object.entries(SUITES)) {
  if (selectCases(suite, filter).length === 0) continue;
  for (const contender of Object.keys(suite.contenders)) {
    const wanted = !options.only || ['varve', ...options.only.split(',')].includes(contender);
    if (wanted) jobs.push([name, contender]);
  }
}
if (jobs.length === 0) {
  console.error(`No benchmark matches "${filter}".`);
  process.exit(1);
}

// Alternating the order spreads a drift in the machine's speed over all contenders.
const schedule = Array.from({ length: rounds }, (_, round) =>
  (round % 2 ? jobs.toReversed() : jobs)
    .filter(([suite, contender]) => round === 0 || !SUITES[suite].once?.includes(contender))
    .map((job) => [...job, round]),
).flat();

const results = new Results();
const started = Date.now();
for (const [index, [suite, contender, round]] of schedule.entries()) {
  const seconds = Math.round((Date.now() - started) / 1000);
  console.error(`[${index + 1}/${schedule.length}] ${seconds} s, ${suite}: ${contender}`);
  const output = execFileSync(
    process.execPath,
    ['--expose-gc', '--min-semi-space-size=16', worker, suite, contender, filter, String(round)],
    { env: { ...process.env, NODE_ENV: 'production' }, stdio: ['ignore', 'pipe', 'inherit'] },
  );
  for (const sample of JSON.parse(output)) results.add(suite, contender, sample);
}
console.log(report(results));
if (options.write) writeDocs(results, rounds, (Date.now() - started) / 1000);
