// Mutation testing of the area that VARVE_AREA names, on a seeded sample of its lines: all of them would
// take hours. VARVE_SEED picks another sample, and VARVE_LINES sets its size.
import { readdirSync, readFileSync } from 'node:fs';
import { randomFor } from '../fuzz/random.js';
import { area } from './areas.js';

/** A line that decides or gives something, and is no comment. */
const HAS_LOGIC = /^\s+(?![/*]).*(\bif \(|\breturn .+;|&&|\|\|)/;

const lines = readdirSync('packages')
  .flatMap((layer) =>
    readdirSync(`packages/${layer}/src`, { recursive: true }).map((name) => `${layer}/src/${name}`),
  )
  .filter((file) => area.sources.test(file) && file.endsWith('.ts') && !file.includes('.test'))
  .sort()
  .flatMap((file) =>
    readFileSync(`packages/${file}`, 'utf8')
      .split('\n')
      .flatMap((line, index) =>
        HAS_LOGIC.test(line) ? `packages/${file}:${index + 1}-${index + 1}` : [],
      ),
  );

function sample() {
  const random = randomFor(Number(process.env.VARVE_SEED ?? 1), 0);
  const count = Math.min(Number(process.env.VARVE_LINES ?? 30), lines.length);
  return Array.from({ length: count }, () => lines.splice(random.below(lines.length), 1)[0]);
}

export default {
  mutate: sample(),
  plugins: ['@stryker-mutator/vitest-runner'],
  testRunner: 'vitest',
  vitest: { configFile: 'test/mutation/vitest.config.js', related: false },
  // Stryker would read it through TypeScript's old programming interface, which version 7 lacks.
  tsconfigFile: 'none',
  ignorePatterns: ['.scratch', 'benchmarks', 'docs', 'packages/example-app'],
  disableTypeChecks: false,
  ignoreStatic: true,
  concurrency: 2,
  reporters: ['clear-text', 'progress-append-only'],
  clearTextReporter: { reportTests: false, logTests: false },
};
