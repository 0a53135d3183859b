import { resolve } from 'node:path';
import { defineConfig } from 'vitest/config';
import { area } from './areas.js';

const layer = (path) => resolve('packages', path);

// Stryker works in a copy of the project, where the workspace's links would lead back to the original.
export default defineConfig({
  resolve: {
    alias: [
      { find: /^#(\w+)(\/\w+)?$/, replacement: layer('$1/src$2/index.ts') },
      { find: /^varve$/, replacement: layer('varve/src/index.ts') },
      { find: /^varve\/(\w+)$/, replacement: layer('varve/src/$1.ts') },
    ],
  },
  test: {
    include: area.tests.map((start) => `${start}${start.endsWith('**') ? '/*' : ''}.test.ts`),
    exclude: ['**/limits.test.ts', '**/node_modules/**'],
    setupFiles: ['test/setup.ts'],
    testTimeout: 60_000,
  },
});
