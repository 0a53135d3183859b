/** What can be mutated, and the tests that should notice. With few tests, a mutant is quick to try. */
export const AREAS = {
  drafts: {
    sources: /^drafts.src/,
    tests: ['packages/drafts/src/**', 'test/apps/draft*'],
  },
  views: {
    sources: /^views.src/,
    tests: ['packages/views/src/**', 'test/apps/views*'],
  },
  sorted: {
    sources: /^sorted.src/,
    tests: ['packages/sorted/src/**', 'test/apps/sorted*'],
  },
  dedup: {
    sources: /^query.src.duplicates|^core.src.equality.(dedup|sketch)/,
    tests: [
      'packages/query/src/duplicates/*',
      'packages/core/src/equality/{dedup,fast-paths}*',
      'test/queries-on-structs*',
    ],
  },
  structs: {
    sources: /^struct.src/,
    tests: ['packages/struct/src/**'],
  },
  core: {
    sources: /^core.src.(nodes|equality|path)/,
    tests: ['packages/core/src/**'],
  },
};

export const area = AREAS[process.env.VARVE_AREA];
if (!area) throw new Error(`Set VARVE_AREA to one of: ${Object.keys(AREAS).join(', ')}`);
