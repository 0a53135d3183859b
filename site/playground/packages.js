import { ENTRIES } from '../../scripts/entries.js';

/** What an example may import besides varve. Each is a development dependency of the project. */
export const PEERS = [
  '@reduxjs/toolkit',
  '@tanstack/query-core',
  '@trpc/server',
  'bson',
  'dayjs',
  'decimal.js',
  // Each run gets an empty database, and leaves nothing in the reader's browser.
  'fake-indexeddb/auto',
  'immer',
  'immutable',
  'luxon',
  'moment',
  'papaparse',
  'react',
  'react/jsx-runtime',
  'react-dom/server',
  'react-redux',
  'redux-persist',
  'superjson',
  'svelte/store',
  'temporal-polyfill',
  'valibot',
  'vue',
  'yaml',
  'zod',
  'zustand',
  'zustand/middleware',
  'zustand/vanilla',
];

const AVAILABLE = new Set([...ENTRIES.map(({ specifier }) => specifier), ...PEERS]);

/** Whether the playground has every package that the example imports. */
export function canRun(code) {
  const imports = code.matchAll(/^import (?!type )(?:[^'";]*from )?['"]([^'"]+)['"]/gm);
  return [...imports].every(([, specifier]) => AVAILABLE.has(specifier));
}
