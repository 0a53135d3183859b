import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const RUN = fileURLToPath(new URL('run.js', import.meta.url));

// A process of its own runs the built package as it is, and keeps any damage from other tests.
test.each([
  ['collections', 100_000],
  ['recipes', 20_000],
  ['parsers', 2000],
  ['patches', 1000],
  ['callbacks', 200],
  ['exports', 1000],
])('fuzzing %s finds no fault in %i operations', (suite, count) => {
  const run = spawnSync(process.execPath, [RUN, '1', `${count}`, suite], { encoding: 'utf8' });
  expect(run.stdout + run.stderr).toMatch(
    new RegExp(`${suite}: \\d+ operations in \\d+ cases, 0 faults`),
  );
  expect(run.status).toBe(0);
});
