/** Reports a case that hangs. It takes a thread, since the engine's own loops cannot be cut off. */
import { writeSync } from 'node:fs';
import { isMainThread, Worker, workerData } from 'node:worker_threads';

const PATIENCE_MILLISECONDS = 25_000;

/** Call `at` as each case starts. A hang prints `replay` with that case, and ends the process. */
export function watch(replay) {
  const current = new Int32Array(new SharedArrayBuffer(4));
  const worker = new Worker(new URL(import.meta.url), { workerData: { current, replay } });
  worker.unref();
  return {
    at: (caseNumber) => Atomics.store(current, 0, caseNumber),
    end: () => worker.terminate(),
  };
}

if (!isMainThread) {
  const { current, replay } = workerData;
  let previous;
  setInterval(() => {
    const caseNumber = Atomics.load(current, 0);
    if (caseNumber === previous) {
      writeSync(1, `Hang. Replay: ${replay} ${caseNumber}\n`);
      process.kill(process.pid, 'SIGKILL');
    }
    previous = caseNumber;
  }, PATIENCE_MILLISECONDS);
}
