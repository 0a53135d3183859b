/** Ten times the input takes about ten times the work. Work is counted, never timed. */
import { describe, expect, test } from 'vitest';
import { span } from '../packages/core/test/collections.js';
import {
  fromJS,
  groupBy,
  hash,
  indexBy,
  Map,
  memoize,
  Set,
  uniq,
  uniqBy,
} from '../packages/varve/src/index.js';

const NativeMap = globalThis.Map;
const mapOf = (keys) => Map(keys.map((key) => [key, 0]));

/** Calls `see` with the key of each write to a native Map or Set while `action` runs. */
function watchWrites(action, see) {
  const [maps, sets] = [NativeMap.prototype, globalThis.Set.prototype];
  const [set, add] = [maps.set, sets.add];
  const watched = (write) =>
    function (key, value) {
      see(key);
      return write.call(this, key, value);
    };
  [maps.set, sets.add] = [watched(set), watched(add)];
  try {
    action();
  } finally {
    [maps.set, sets.add] = [set, add];
  }
}

const consumers = Object.entries({
  Map: mapOf,
  'Map, key by key': (keys) => keys.reduce((map, key) => map.set(key, 0), Map()),
  'Map, emptied': (keys) => mapOf(keys).deleteAll(keys),
  Set: (keys) => Set(keys),
  uniq,
  uniqBy: (keys) => uniqBy(keys, (key) => key),
  groupBy: (keys) => groupBy(keys, (key) => key),
  indexBy: (keys) => indexBy(keys, (key) => key),
  memoize: (keys) => {
    const call = memoize(() => 0);
    for (const key of keys) call(key);
  },
});

test.each(consumers)('%s makes a few calls of hashCode and equals for each key', (_, consume) => {
  let calls = 0;
  class Key {
    constructor(id) {
      this.id = id;
    }
    equals(other) {
      calls++;
      return other.id === this.id;
    }
    /** Alike in the low bits, where a trie looks first. */
    hashCode() {
      calls++;
      return this.id << 16;
    }
  }
  for (const size of [300, 3000]) {
    calls = 0;
    consume(span(0, size).map((id) => new Key(id)));
    expect(calls).toBeGreaterThanOrEqual(size);
    expect(calls).toBeLessThan(size * 12);
  }
});

test.each(
  Object.entries({
    'text that collides under a multiplier of 31': (id) =>
      id.toString(2).padStart(12, '0').replaceAll('0', 'Aa').replaceAll('1', 'BB'),
    'numbers with the same low word': (id) => id * 2 ** 32,
    'bigints with the same low words': (id) => BigInt(id) << 64n,
    'pairs with one sum': (id) => [id, 3000 - id],
    'objects with one sum': (id) => ({ a: id, b: 3000 - id }),
    'Sets with one sum': (id) => Set([id, 6000 - id]),
    'Maps of a key to itself': (id) => Map([[id, id]]),
  }),
)('%s: the hashes differ', (_, key) => {
  expect(Set(span(0, 3000).map((id) => hash(key(id)))).size).toBeGreaterThan(2990);
});

// V8 hashes such a string by its length, so a native table of them takes quadratic time.
test.each([
  ...consumers,
  ['fromJS', (keys) => fromJS(Object.fromEntries(keys.map((key) => [key, 0]))).get(keys[0])],
])('%s puts no key of over 16,383 characters in a native table', (_, consume) => {
  const keys = span(0, 40).map((id) => `${id}`.padStart(16_384, 'x'));
  const written = [];
  watchWrites(
    () => consume(keys),
    (key) => written.push(key),
  );
  expect(written.filter((key) => keys.includes(key))).toHaveLength(0);
});

describe('a write that is repeated on the version just before a rebuild', () => {
  const hintsOf = (map) => map.data.keys.hints;
  const readd = (map, key) => map.delete(key).set(key, 1);
  const names = (size) => mapOf(span(0, size).map((id) => `k${id}`));
  /** Its hint table was made for 17 keys, since consecutive integers need none. */
  const run = (size) => span(0, size).reduce((map, id) => map.set(id, 0), Map());
  /** Other branches have filled its hint table. */
  const crowded = (size) => {
    const map = names(size);
    for (const id of span(0, size * 4)) map.set(`other${id}`, 0);
    return map;
  };

  test.each([
    ['the scan limit', () => names(16), (map, step) => map.set(`new${step}`, 0)],
    ['a full hint table', names, (map, step) => map.set(`new${step}`, 0)],
    ['a full second table', run, (map, step) => readd(map, map.size - 1 - step)],
    [
      'too many strays',
      (size) => crowded(size).deleteAll(span(0, size / 3).map((id) => `k${id}`)),
      (map, step) => map.set(`new${step}`, 0),
    ],
    ['a compaction', names, (map, step) => map.delete(`k${step}`)],
  ])('costs O(1) on average at %s', (_, make, write) => {
    for (const size of [300, 3000]) {
      let map = make(size);
      let step = 0;
      for (let next = write(map, 0); hintsOf(next) === hintsOf(map); next = write(map, ++step)) {
        expect(step).toBeLessThan(size * 4);
        map = next;
      }
      const repeats = size * 2;
      let writes = 0;
      // The lookup makes a result fill the table that it may have put off.
      const repeat = () => span(0, repeats).some(() => write(map, step).has('absent'));
      watchWrites(repeat, () => writes++);
      expect(writes).toBeGreaterThan(0);
      expect(writes / repeats).toBeLessThan(20);
    }
  });
});
