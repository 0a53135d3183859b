// Measures one contender on one suite, in a process of its own, and prints the samples as JSON.
import { createHash } from 'node:crypto';
import { do_not_optimize, measure } from 'mitata';
import { SUITES, selectCases } from './suites.js';

const WARM_UP_NS = 25e6;
const MEASURE_NS = 50e6;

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

function retained({ fresh, run }) {
  const input = fresh?.();
  const before = bytesInUse();
  const result = run(input);
  const after = bytesInUse();
  do_not_optimize([input, result]);
  return after - before;
}

function digestOf({ fresh, run, digest = (result) => result }) {
  const text = JSON.stringify(digest(run(fresh?.())));
  return createHash('sha1').update(text).digest('hex');
}

const [suiteName, contender, filter] = process.argv.slice(2);
const suite = SUITES[suiteName];
const adapter = await suite.contenders[contender]();
suite.warm?.(adapter);

const samples = [];
for (const { group, name, prepare } of selectCases(suite, filter)) {
  const work = prepare(adapter);
  if (!work) continue;
  const digest = digestOf(work);
  if (!work.memory) await time(work, WARM_UP_NS, 0);
  const total = work.memory ? retained(work) : await time(work, MEASURE_NS, 3);
  samples.push({
    group,
    name,
    digest,
    unit: work.memory ? 'B' : 'ns',
    value: total / work.operations,
  });
}
console.log(JSON.stringify(samples));
