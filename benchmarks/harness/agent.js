// One contender's side of a measurement. It has a process or a Worker to itself.
import { do_not_optimize, measure } from 'mitata';
import { SUITES } from './suites.js';

const WARM_UP_NS = 60e6;
const SLICE_NS = 10e6;
/** A browser's clock is coarse, so a short run is repeated until it takes this long. */
const MIN_SAMPLE_NS = 500e3;
/** Work that takes this long warms itself up, and its noise evens out within one run. */
const LONG_NS = 200e6;

function timed({ fresh, run }, repeats) {
  const inputs = Array.from({ length: repeats }, () => fresh?.());
  const start = performance.now();
  for (const input of inputs) do_not_optimize(run(input));
  return (performance.now() - start) * 1e6;
}

/** The median cost of one run. Making fresh input counts against the budget, but not in the cost. */
async function median(work, repeats, budget) {
  const started = performance.now();
  const first = timed(work, repeats);
  const whole = (performance.now() - started) * 1e6;
  if (whole > budget) return first / repeats;
  const share = work.fresh && first ? first / whole : 1;
  const stats = await measure(
    function* () {
      yield { manual: () => timed(work, repeats) };
    },
    { min_cpu_time: budget * share, min_samples: 1, warmup_samples: 0, gc: false },
  );
  return stats.p50 / repeats;
}

function bytesInUse() {
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

function checksum(text) {
  let sum = text.length;
  for (let index = 0; index < text.length; index++) sum = (sum * 31 + text.charCodeAt(index)) | 0;
  return sum;
}

/** Runs the work once, and gives the digest and the time taken. */
function firstRun({ fresh, run, digest = (result) => result }) {
  const input = fresh?.();
  const start = performance.now();
  const result = run(input);
  const elapsed = (performance.now() - start) * 1e6;
  return { digest: checksum(`${JSON.stringify(digest(result))}`), elapsed };
}

/**
 * What letting go of the result frees. The growth of the heap during the run would also count the
 * code that the engine compiled or dropped meanwhile.
 */
async function retainedBy({ fresh, run }) {
  const input = fresh?.();
  const held = [];
  const fill = () => held.push(run(input));
  const settled = () => new Promise((resolve) => setTimeout(resolve, 50)).then(bytesInUse);
  fill();
  await settled();
  const withResult = await settled();
  held.pop();
  const bytes = withResult - (await settled());
  do_not_optimize(input);
  return bytes;
}

/** The first use of a page of memory is slow, and the first case would pay for the whole heap. */
function touchYoungHeap() {
  for (let round = 0; round < 5000; round++) do_not_optimize(new Array(1000).fill(round));
}

let suite;
let contender;
let library;
let work;
let repeats;

const COMMANDS = {
  async start(suiteName, name) {
    suite = SUITES[suiteName];
    contender = name;
    library = await suite.contenders[name]();
    touchYoungHeap();
    suite.warm?.(library, name);
  },

  /** Nothing if the contender lacks the operation. With `cost`, the case needs no samples. */
  async prepare(index) {
    work = suite.cases[index].prepare(library, contender);
    if (!work) return undefined;
    const { digest, elapsed } = firstRun(work);
    const isLong = elapsed > LONG_NS;
    if (work.memory) return { digest, unit: 'B', cost: (await retainedBy(work)) / work.operations };
    if (elapsed > LONG_NS * 5) return { digest, unit: 'ns', cost: elapsed / work.operations };
    const warmed = isLong ? elapsed : await median(work, 1, WARM_UP_NS);
    repeats = Math.min(Math.ceil(MIN_SAMPLE_NS / warmed), work.fresh ? 10 : 1000);
    if (repeats > 1) await median(work, repeats, SLICE_NS * 2);
    return { digest, unit: 'ns' };
  },

  sample: async () => (await median(work, repeats, SLICE_NS)) / work.operations,
};

async function answer([command, ...args]) {
  try {
    return { value: await COMMANDS[command](...args) };
  } catch (error) {
    return { error: `${contender}: ${error} ${error.stack}` };
  }
}

if (globalThis.process?.send)
  process.on('message', async (message) => process.send(await answer(message)));
else globalThis.onmessage = async ({ data }) => postMessage(await answer(data));
