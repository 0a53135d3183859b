import { effect, hamtPlus, immutable, mori, varve } from '../contenders/index.js';
import { count, KEY_KINDS, range, shuffled } from '../harness/data.js';

export const title = 'Map';
export const about =
  'For one key. `insert` starts from empty, and `build` from an array of entries. `merge` joins two ' +
  'unrelated maps that half overlap. `memory` is beyond the keys and values themselves. Each is measured ' +
  'at 1,000 and 100,000 entries, on integers, short strings and UUIDs.';
export const sumsUp = true;

export const contenders = {
  varve: varve('map'),
  Immutable: immutable('map'),
  hamt_plus: hamtPlus,
  mori,
  Effect: effect,
};

export const entriesOf = (keys) => keys.map((key, index) => [key, index]);

function total(lib, map) {
  let sum = 0;
  lib.forEach(map, (value) => {
    sum += value;
  });
  return sum;
}

export const summary = (lib) => (map) => [lib.size(map), total(lib, map)];

export const OPERATIONS = {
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

  merge(lib, keys, makeKeys) {
    if (!lib.merge) return undefined;
    const other = lib.from(entriesOf(makeKeys(keys.length * 1.5).slice(keys.length / 2)));
    const entries = entriesOf(keys);
    return {
      // A merge leaves hints in varve's target, which would help the next sample.
      fresh: () => lib.from(entries),
      digest: summary(lib),
      run: (map) => lib.merge(map, other),
    };
  },

  // After a lookup, so that an index that is built on demand counts too.
  memory(lib, keys) {
    const entries = entriesOf(keys);
    const copies = Math.ceil(100_000 / keys.length);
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
        for (const key of keys) map = lib.set(map, key, lib.get(map, key) ? 2 : value);
        lib.forEach(map, () => {});
        lib.forEach(lib.remove?.(map, keys[3]) ?? map, () => true);
      }
    }
  }
}

/** Each operation, at two sizes and with three kinds of key. */
export function casesFor(operations, sizes = [1000, 100_000]) {
  return Object.entries(operations).flatMap(([operation, prepare]) =>
    sizes.flatMap((size) =>
      Object.entries(KEY_KINDS).map(([kind, makeKeys]) => ({
        group: `Map ${operation}`,
        name: `${count(size)} ${kind}`,
        prepare(lib) {
          const work = prepare(lib, makeKeys(size), makeKeys);
          return work && { operations: size, ...work };
        },
      })),
    ),
  );
}

export const cases = casesFor(OPERATIONS);
