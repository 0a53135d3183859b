// Measures one contender on one suite, in a process of its own, and prints the samples as JSON.
import { createHash } from 'node:crypto';
import { do_not_optimize, measure } from 'mitata';
import { SUITES, selectCases } from './suites.js';

const WARM_UP_NS = 25e6;
const MEASURE_NS = 50e6;
/** Work that takes this long warms itself up, and its noise evens out within one sample. */
const LONG_NS = 150e6;

async function time({ fresh, run }, budget, minSamples) {
  const stats = await measure(
    function* () {
      yield {
        manual() {
          const input = fresh?.();
          const start = process.hrtime.bigint();
          do_not_optimize(run(input));
          return Number(process.hrtime.bigint() - start);
        },
      };
    },
    { min_cpu_time: budget, min_samples: minSamples, warmup_samples: 0, gc: false },
  );
  return stats.p50;
}

function bytesInUse() {
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** Runs the work once. It gives the digest, the time taken, and for `memory` the bytes retained. */
function firstRun({ fresh, run, memory, digest = (result) => result }) {
  const input = fresh?.();
  const before = memory && bytesInUse();
  const start = process.hrtime.bigint();
  const result = run(input);
  const elapsed = Number(process.hrtime.bigint() - start);
  const bytes = memory && bytesInUse() - before;
  do_not_optimize(input);
  const text = JSON.stringify(digest(result));
  return { digest: createHash('sha1').update(text).digest('hex'), elapsed, bytes };
}

async function costOf(work, { elapsed }) {
  // A second run, so that the code that the first one compiled does not count.
  if (work.memory) return firstRun(work).bytes;
  if (elapsed > LONG_NS) return time(work, 0, 1);
  await time(work, WARM_UP_NS, 0);
  return time(work, MEASURE_NS, 3);
}

const [suiteName, contender, filter] = process.argv.slice(2);
const suite = SUITES[suiteName];
const adapter = await suite.contenders[contender]();
suite.warm?.(adapter);

const samples = [];
for (const { group, name, prepare } of selectCases(suite, filter)) {
  const work = prepare(adapter);
  if (!work) continue;
  const first = firstRun(work);
  const total = await costOf(work, first);
  samples.push({
    group,
    name,
    digest: first.digest,
    unit: work.memory ? 'B' : 'ns',
    value: total / work.operations,
  });
}
console.log(JSON.stringify(samples));
