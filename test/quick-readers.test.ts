// A query reads a text path with generated code, which learns from the rows that it has seen.
import fc from 'fast-check';
import Immutable from 'immutable';
import { getIn, Map, pluck, produce, Record, uniq, uniqBy } from 'varve';
import { struct, t } from 'varve/struct';
import { expect, test } from 'vitest';
import { reactive } from 'vue';

const Known = struct('Known', { key: t.unknown });
const Open = struct('Open', {}, { unknownKeys: 'keep' });
const [Keyed, Other] = [Record({ key: 0 }), Record({ other: 0 })];

class Derived extends Other {
  get key() {
    return this.other;
  }
}

const ROWS = [
  (key) => ({ key }),
  (key) => Object.create(Object.create({ key })),
  (key) => reactive({ key }),
  (key) => Keyed({ key }),
  (key) => Known({ key }),
  (key) => Open.parse({ key }),
  (key) => Map({ key }),
  (key) => Map({ first: 0, key }),
  (key) => Immutable.Map({ key }),
  (key) => new globalThis.Map([['key', key]]),
  (other) => Other({ other }),
  (other) => new Derived({ other }),
  (key) => key,
];

const rowOf = (key) => fc.tuple(fc.constantFrom(...ROWS), key).map(([make, value]) => make(value));
const leaf = fc.constantFrom(0, 1, 'a');
const rows = fc.array(rowOf(fc.oneof(leaf, rowOf(leaf))), { size: 'medium' });

function expectSame(actual, expected) {
  expect(actual.map((value, at) => value === expected[at])).toEqual(expected.map(() => true));
}

test('a text path picks what getIn does, from any mix of rows', () => {
  const property = fc.property(rows, fc.constantFrom('key', 'key.key', 'size'), (items, path) => {
    expectSame(
      pluck(items, path),
      items.map((item) => getIn(item, path)),
    );
    // A list of keys gets no generated code.
    expectSame(uniqBy(items, path), uniqBy(items, path.split('.')));
  });
  fc.assert(property, { numRuns: 200 });
});

test('the draft of a record is read and deduplicated as its current value', () => {
  for (const make of [Keyed, Known]) {
    const items = Array.from({ length: 40 }, (_, key) => make({ key }));
    pluck(items, 'key');
    produce(items, (draft) => {
      draft[0].key = 1;
      expect(pluck(draft, 'key').slice(0, 3)).toEqual([1, 1, 2]);
      expect(uniq([draft[0], items[1], draft[1]]).length).toBe(1);
    });
  }
});
