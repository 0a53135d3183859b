import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/*.browser.ts'],
    fileParallelism: false,
    // Guards against hangs on a busy machine.
    testTimeout: 90_000,
    hookTimeout: 90_000,
    expect: { poll: { timeout: 20_000 } },
  },
});
