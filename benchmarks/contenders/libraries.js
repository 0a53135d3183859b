// Whole libraries, for the cases that spell out each contender's call.
const defaultOf = async (loading) => (await loading).default;

export const LIBRARIES = {
  varve: () => import('varve'),
  Immutable: () => import('immutable'),
  lodash: () => defaultOf(import('lodash')),
  'es-toolkit': async () => ({
    ...(await import('es-toolkit')),
    get: (await import('es-toolkit/compat')).get,
  }),
  dlv: () => defaultOf(import('dlv')),
  Immer: async () => (await import('immer')).produce,
  Mutative: async () => (await import('mutative')).create,
  '@fastify/deepmerge': async () => (await defaultOf(import('@fastify/deepmerge')))(),
  'fast-deep-equal': () => defaultOf(import('fast-deep-equal')),
  'fast-equals': async () => (await import('fast-equals')).deepEqual,
  'fast-json-patch': () => defaultOf(import('fast-json-patch')),
  'TanStack Query': () => import('@tanstack/query-core'),
  // What people write by hand: a Set of each item's JSON.
  'JSON keys': async () => (items, keyOf) => {
    const seen = new Set();
    return items.filter((item) => seen.size < seen.add(JSON.stringify(keyOf(item))).size);
  },
};
