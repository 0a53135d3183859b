import { expect, test } from 'vitest';
import { fuzzDrafts } from './drafts.js';
import { randomFor } from './random.js';
import { fuzzSorted } from './sorted.js';

// These damage nothing, and so run in this process, where mutation testing can reach them.
test.each([
  ['drafts', fuzzDrafts, 10_000],
  ['sorted', fuzzSorted, 100_000],
])('fuzzing %s finds no fault', (name, fuzz, count) => {
  for (let number = 0, done = 0; done < count; number++) {
    const run = () => {
      done += fuzz(randomFor(1, number), () => {}, number);
    };
    expect(run, `Replay: node test/fuzz/run.js 1 1 ${name} ${number}`).not.toThrow();
  }
});
