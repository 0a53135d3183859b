import fc from 'fast-check';
import Immutable from 'immutable';
import { describe, expect, test } from 'vitest';
import { allPaths, jsonLeaf, jsonWithPath } from '../../test/arbitraries.js';
import { deepFreeze, thrownBy } from '../../test/hostile.js';
import {
  appendIn,
  deleteIn,
  each,
  equals,
  fetchIn,
  fromJS,
  getIn,
  hasIn,
  PathError,
  path,
  safe,
  selectIn,
  setIn,
  toJS,
  updateIn,
} from '../index.js';

const RUNS = { numRuns: 300 };
const NONE = Symbol('none');

/** `Immutable.fromJS` would obey some of the reserved keys. */
function toImmutable(value) {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return Immutable.List(value.map(toImmutable));
  return Immutable.OrderedMap(Object.entries(value).map(([k, v]) => [k, toImmutable(v)]));
}

/** A path as keys, as text, or with wildcards for some of its keys. */
const dataAndPath = fc.tuple(jsonWithPath, fc.nat(15)).map(([[data, keys], form]) => {
  if (form < 8) return [data, form < 4 ? keys : `${path(keys)}`];
  return [data, keys.map((key, index) => ((form >> index) & 1 ? each : key))];
});

function outcome(operation, root, where) {
  try {
    return { value: toJS(operation(root, where)) };
  } catch (error) {
    if (!(error instanceof PathError || /without `each`/.test(error.message))) throw error;
    return { error: error.name, path: error.path };
  }
}

const WRITES = {
  setIn: (root, where) => setIn(root, where, 7),
  updateIn: (root, where) => updateIn(root, where, 0, (old) => (old === 0 ? 1 : [old])),
  appendIn: (root, where) => appendIn(root, where, 1, [2]),
  deleteIn,
  'deleteIn with prune': (root, where) => deleteIn(root, where, { prune: true }),
};

test.each(Object.entries({ getIn, hasIn, fetchIn, selectIn, ...WRITES }))(
  '%s gives one answer on plain data, on its fromJS and on Immutable.js',
  (_, operation) => {
    fc.assert(
      fc.property(dataAndPath, ([data, where]) => {
        const expected = outcome(operation, deepFreeze(data), where);
        for (const root of [fromJS(data), toImmutable(data)]) {
          expect(equals(outcome(operation, root, where), expected)).toBe(true);
        }
      }),
      RUNS,
    );
  },
);

describe.each([
  ['plain data', (data) => data],
  ['our collections', fromJS],
])('on %s', (_, from) => {
  test('the readers agree', () => {
    fc.assert(
      fc.property(jsonWithPath, ([data, keys]) => {
        const root = from(data);
        const found = getIn(root, keys, NONE);
        expect(hasIn(root, keys)).toBe(found !== NONE);
        expect(getIn(root, `${path(keys)}`, NONE)).toBe(found);
        expect(keys.reduce((place, key) => place[key], safe(root))(NONE)).toBe(found);
        expect(thrownBy(() => fetchIn(root, keys)) instanceof PathError).toBe(found === NONE);
      }),
      RUNS,
    );
  });

  test('what was set is read back, and setting it again changes nothing', () => {
    fc.assert(
      fc.property(jsonWithPath, jsonLeaf, ([data, keys], value) => {
        fc.pre(!outcome(WRITES.setIn, data, keys).error);
        const written = setIn(from(data), keys, value);
        expect(getIn(written, keys, NONE)).toBe(value);
        expect(setIn(written, keys, value)).toBe(written);
      }),
      RUNS,
    );
  });

  test.each(Object.entries(WRITES))('%s leaves its input, and shares the rest', (name, write) => {
    fc.assert(
      fc.property(jsonWithPath, ([data, keys]) => {
        fc.pre(!keys.some((key) => key < 0) && !outcome(write, data, keys).error);
        const root = from(structuredClone(data));
        const result = write(root, keys);
        expect(equals(toJS(root), data)).toBe(true);
        for (const other of allPaths(data)) {
          const fork = other.findIndex((key, index) => `${key}` !== `${keys[index]}`);
          if (fork < 0 || fork >= keys.length) continue;
          // A delete may move the later items of a list up by one.
          const mayMove = name.startsWith('delete') && typeof other[fork] === 'number';
          const places = mayMove ? [other, other.with(fork, other[fork] - 1)] : [other];
          const kept = getIn(root, other);
          expect(places.some((place) => getIn(result, place, NONE) === kept)).toBe(true);
        }
      }),
    );
  });
});
