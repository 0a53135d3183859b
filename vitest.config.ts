import { defineConfig } from 'vitest/config';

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
    include: ['packages/*/{src,test}/**/*.test.ts', 'test/**/*.test.ts'],
    setupFiles: ['test/setup.ts'],
    // A guard against hangs on a busy machine. Speed is measured in benchmarks/.
    testTimeout: 60_000,
    typecheck: { enabled: true, include: ['packages/*/src/**/*.test-d.ts'] },
  },
});
