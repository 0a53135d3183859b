import { count, KEY_KINDS, range, shuffled } from '../harness/data.js';

export const title = 'Map';

export const contenders = {
  varve: async () => (await import('../contenders/varve.js')).map,
  Immutable: async () => (await import('../contenders/immutable.js')).map,
};

const entriesOf = (keys) => keys.map((key, index) => [key, index]);

function total(lib, map) {
  let sum = 0;
  lib.forEach(map, (value) => {
    sum += value;
  });
  return sum;
}

const summary = (lib) => (map) => [lib.size(map), total(lib, map)];

const OPERATIONS = {
  get(lib, keys) {
    const map = lib.from(entriesOf(keys));
    const probes = shuffled(keys);
    return {
      run() {
        let sum = 0;
        for (const key of probes) sum += lib.get(map, key);
        return sum;
      },
    };
  },

  update(lib, keys) {
    const start = lib.from(entriesOf(keys));
    const probes = shuffled(keys);
    return {
      digest: summary(lib),
      run() {
        let map = start;
        for (const key of probes) map = lib.set(map, key, -1);
        return map;
      },
    };
  },

  // From empty, so that every resize on the way is paid for.
  insert: (lib, keys) => ({
    digest: summary(lib),
    run() {
      let map = lib.from([]);
      for (const key of keys) map = lib.set(map, key, 1);
      return map;
    },
  }),

  build(lib, keys) {
    const entries = entriesOf(keys);
    return { digest: summary(lib), run: () => lib.from(entries) };
  },

  iterate(lib, keys) {
    const map = lib.from(entriesOf(keys));
    return { run: () => total(lib, map) };
  },

  // Beyond the keys and values themselves, and after a lookup.
  memory(lib, keys) {
    const entries = entriesOf(keys);
    const copies = Math.ceil(200_000 / keys.length);
    return {
      memory: true,
      operations: copies * keys.length,
      digest: (maps) => maps.map(summary(lib)),
      run: () =>
        range(copies, () => lib.from(entries)).filter((map) => lib.get(map, keys[1]) === 1),
    };
  },
};

/** An app's maps have keys and values of every kind, so no call site sees just one. */
export function warm(lib) {
  for (const makeKeys of Object.values(KEY_KINDS)) {
    for (const size of [5, 300]) {
      const keys = makeKeys(size);
      for (const value of [1, 0.5, 'text', {}]) {
        let map = lib.from(keys.slice(2).map((key) => [key, value]));
        for (const key of keys)
          map = lib.set(map, key, lib.get(map, key) === undefined ? value : 2);
        lib.forEach(map, () => {});
        lib.forEach(lib.remove(map, keys[3]), () => true);
      }
    }
  }
}

export const cases = Object.entries(OPERATIONS).flatMap(([operation, prepare]) =>
  [1000, 100_000].flatMap((size) =>
    Object.entries(KEY_KINDS).map(([kind, makeKeys]) => ({
      group: `Map ${operation}`,
      name: `${count(size)} ${kind}`,
      prepare: (lib) => ({ operations: size, ...prepare(lib, makeKeys(size)) }),
    })),
  ),
);
