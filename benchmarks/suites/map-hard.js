import { immutable, varve } from '../contenders/index.js';
import { count, KEY_KINDS, range, shuffled } from '../harness/data.js';
import { casesFor, entriesOf, summary } from './map.js';

export { warm } from './map.js';

export const title = 'Map, the hard cases';
export const about =
  'The histories that work against a shared hint table. Every sample starts from a fresh map. ' +
  '`delete` empties it in random order; `branches` adds a different key to the same version each time.';

export const sumsUp = true;

export const contenders = { varve: varve('map'), OrderedMap: immutable('orderedMap') };

function onFreshMap(lib, keys, run) {
  const entries = entriesOf(keys);
  return { fresh: () => lib.from(entries), digest: summary(lib), run };
}

export const OPERATIONS = {
  delete(lib, keys) {
    const probes = shuffled(keys).slice(1);
    return onFreshMap(lib, keys, (map) => probes.reduce((rest, key) => lib.remove(rest, key), map));
  },

  'sliding window'(lib, keys, makeKeys) {
    const size = keys.length;
    const all = makeKeys(size * 3);
    const slide = (map) => {
      for (let at = size; at < all.length; at++) {
        map = lib.set(lib.remove(map, all[at - size]), all[at], at);
      }
      return map;
    };
    return { ...onFreshMap(lib, all.slice(0, size), slide), operations: size * 2 };
  },

  'delete and re-insert'(lib, keys) {
    const probes = shuffled(keys);
    return onFreshMap(lib, keys, (start) =>
      probes.reduce((map, key) => lib.set(lib.remove(map, key), key, 1), start),
    );
  },

  branches(lib, keys, makeKeys) {
    const added = makeKeys(keys.length * 2).slice(keys.length);
    return onFreshMap(lib, keys, (map) => {
      let last = map;
      for (const key of added) last = lib.set(map, key, 1);
      return last;
    });
  },
};

const tupleCases = [1000, 30_000].map((size) => ({
  group: 'Map tuple keys',
  name: `${count(size)}, insert and get`,
  prepare(lib) {
    // New tuples every time, since Immutable's remember their hash.
    const tuples = () => range(size, (n) => lib.tuple(n % 300, `row${Math.floor(n / 300)}`));
    return {
      operations: size,
      fresh: () => [tuples(), shuffled(tuples())],
      run([keys, probes]) {
        const map = keys.reduce((all, key, index) => lib.set(all, key, index), lib.from([]));
        return probes.reduce((sum, key) => sum + lib.get(map, key), 0);
      },
    };
  },
}));

const smallCases = [4, 8, 16].map((size) => ({
  group: 'Map 4 to 16 entries',
  name: `${size}, insert, get and update`,
  prepare(lib) {
    const keys = KEY_KINDS['short string'](size * 100);
    return {
      operations: keys.length,
      run() {
        let sum = 0;
        for (let from = 0; from < keys.length; from += size) {
          let map = lib.from([]);
          for (let at = from; at < from + size; at++) map = lib.set(map, keys[at], at);
          for (let at = from; at < from + size; at++) {
            map = lib.set(map, keys[at], lib.get(map, keys[at]) + 1);
          }
          sum += lib.get(map, keys[from]);
        }
        return sum;
      },
    };
  },
}));

export const cases = [...casesFor(OPERATIONS, [1000, 30_000]), ...tupleCases, ...smallCases];
