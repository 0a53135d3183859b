// Mutation testing, on a seeded sample of lines: all of them would take many hours.
// VARVE_SEED picks another sample, and VARVE_LINES sets how many lines of each area it has.
import { readdirSync, readFileSync } from 'node:fs';
import { randomFor } from '../fuzz/random.js';

const AREAS = [
  'core/src/nodes',
  'core/src/equality',
  'core/src/path',
  'drafts/src',
  'views/src',
  'struct/src',
];

/** A line that decides or gives something, and is no comment. */
const HAS_LOGIC = /^\s+(?![/*]).*(\bif \(|\breturn .+;|&&|\|\|)/;

function linesIn(area) {
  return readdirSync(`packages/${area}`, { recursive: true })
    .filter((name) => name.endsWith('.ts') && !name.includes('.test'))
    .sort()
    .map((name) => `packages/${area}/${name}`)
    .flatMap((file) =>
      readFileSync(file, 'utf8')
        .split('\n')
        .flatMap((line, index) =>
          HAS_LOGIC.test(line) ? `${file}:${index + 1}-${index + 1}` : [],
        ),
    );
}

function sampleOf(area, index) {
  const random = randomFor(Number(process.env.VARVE_SEED ?? 1), index);
  const lines = linesIn(area);
  const count = Math.min(Number(process.env.VARVE_LINES ?? 5), lines.length);
  return Array.from({ length: count }, () => lines.splice(random.below(lines.length), 1)[0]);
}

export default {
  mutate: AREAS.flatMap(sampleOf),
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
