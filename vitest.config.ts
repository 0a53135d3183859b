import { readdirSync, readFileSync } from 'node:fs';
import { defineConfig } from 'vitest/config';

const filesIn = (folder: string): string[] =>
  readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    if (entry.isDirectory()) return /^(node_modules|setups)$/.test(entry.name) ? [] : filesIn(path);
    return path.endsWith('.test.ts') ? [path] : [];
  });

/** Those that fill the heap, go to the limits, or compile against the package. `.ci/run` runs them. */
const LONG = /^test\/(resources|declarations)|equality\/limits/;

/** A file that changes what a whole process sees gets a process of its own. The others share theirs. */
const CHANGES_GLOBALS =
  /disableCodeGeneration|valueType\(|installFormatters|\bvi\.(mock|stub|useFake)|expect\.add|@vitest-environment|globalThis\.\w+ =/;

const all = [...filesIn('packages'), ...filesIn('test')];
const long = all.filter((file) => LONG.test(file));
const quick = all.filter((file) => !long.includes(file));
const isolated = quick.filter(
  (file) => file.startsWith('test/apps/') || CHANGES_GLOBALS.test(readFileSync(file, 'utf8')),
);

export default defineConfig({
  // Solid's build for servers is not reactive.
  resolve: {
    alias: [
      { find: /^solid-js$/, replacement: 'solid-js/dist/solid.js' },
      { find: /^solid-js\/store$/, replacement: 'solid-js/store/dist/store.js' },
    ],
  },
  test: {
    server: { deps: { inline: [/solid-js/] } },
    setupFiles: ['test/setup.ts'],
    // A guard against hangs on a busy machine. Speed is measured in benchmarks/.
    testTimeout: 60_000,
    maxWorkers: '100%',
    projects: [
      {
        extends: true,
        test: {
          name: 'quick-shared',
          include: quick.filter((file) => !isolated.includes(file)),
          isolate: false,
          typecheck: { enabled: true, include: ['packages/*/src/**/*.test-d.ts'] },
        },
      },
      { extends: true, test: { name: 'quick-isolated', include: isolated } },
      { extends: true, test: { name: 'long', include: long, testTimeout: 180_000 } },
    ],
  },
});
