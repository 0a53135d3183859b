// Measures one contender on one suite, in a process of its own, and prints the samples as JSON.
import { createHash } from 'node:crypto';
import { do_not_optimize, measure } from 'mitata';
import { SUITES, selectCases } from './suites.js';

const WARM_UP_NS = 20e6;
const MEASURE_NS = 40e6;
/** Work that takes this long warms itself up, and its noise evens out within one run. */
const LONG_NS = 500e6;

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

async function costOf(work, { elapsed, bytes }) {
  if (elapsed > LONG_NS) return work.memory ? bytes : elapsed;
  // A second run, so that the code that the first one compiled does not count.
  if (work.memory) return firstRun(work).bytes;
  if (elapsed < WARM_UP_NS) await time(work, WARM_UP_NS, 0);
  return time(work, MEASURE_NS, 2);
}

/** The first use of a page of memory is slow, and the first case would pay for the whole heap. */
function touchYoungHeap() {
  for (let round = 0; round < 20_000; round++) do_not_optimize(new Array(1000).fill(round));
}

const [suiteName, contender, filter, round = '0'] = process.argv.slice(2);
const suite = SUITES[suiteName];
const adapter = await suite.contenders[contender]();
touchYoungHeap();
suite.warm?.(adapter);

const samples = [];
for (const { group, name, prepare } of selectCases(suite, filter)) {
  const work = prepare(adapter);
  if (!work || (work.memory && round !== '0')) continue;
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
