import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/releases/**/*.check.js'],
    globalSetup: ['test/releases/build.js'],
    // Built packages are loaded by Node itself, as in an app.
    server: { deps: { external: [/\/dist\//] } },
    testTimeout: 180_000,
    maxWorkers: '100%',
  },
});
