import Immutable from 'immutable';
import { describe, expect, test } from 'vitest';
import { cyclic, HOLDERS, nested, shared, thrownBy } from '../../test/hostile.js';
import {
  appendIn,
  deleteIn,
  dig,
  each,
  fetchIn,
  getIn,
  hasIn,
  LimitError,
  List,
  path,
  pointer,
  safe,
  selectIn,
  setIn,
  updateIn,
} from '../index.js';

const steps = (count, key = 0) => Array(count).fill(key);
const navigate = (root, keys) => keys.reduce((place, key) => place[key], safe(root))();

const OPERATIONS = [
  selectIn,
  deleteIn,
  (root, where) => setIn(root, where, 1),
  (root, where) => updateIn(root, where, () => 1),
  (root, where) => appendIn(root, where, 1),
];

describe.each(
  Object.entries({ ...HOLDERS, 'Immutable.js List': (...children) => Immutable.List(children) }),
)('%s', (name, hold) => {
  test('a path of 1,000 steps works', () => {
    const root = nested(1000, hold, 'leaf');
    const keys = steps(1000);
    for (const where of [keys, '[0]'.repeat(1000), pointer('/0'.repeat(1000))]) {
      expect(fetchIn(root, where)).toBe('leaf');
      expect(getIn(setIn(root, where, 'new'), where)).toBe('new');
      expect(getIn(deleteIn(root, where, { prune: true }), where, null)).toBeNull();
    }
    expect([dig(root, ...keys), navigate(root, keys)]).toEqual(['leaf', 'leaf']);
  });

  test('1,000 wildcards work', () => {
    // The Record has a second field, which a write would fill.
    const root = nested(1000, hold, 'leaf');
    const updated = updateIn(root, steps(1000, each), (leaf) => leaf && 'new');
    expect(selectIn(updated, steps(1000, each))).toEqual(
      name === 'Record' ? ['new', null] : ['new'],
    );
  });

  test('a path goes round a cycle, and into 2^40 nodes', () => {
    expect(hasIn(cyclic(hold), steps(1000))).toBe(true);
    const written = setIn(shared(hold), steps(40), 1);
    expect([getIn(written, steps(40)), getIn(written, steps(40, 1))]).toEqual([1, 0]);
  });

  test('wildcards that would spell out 2^40 nodes are a LimitError', () => {
    for (const operation of OPERATIONS) {
      expect(thrownBy(() => operation(shared(hold), steps(40, each)))).toBeInstanceOf(LimitError);
    }
  });
});

test('so are fewer wildcards with a long way to go after each match', () => {
  const root = shared(HOLDERS.array, nested(900), 23);
  for (const operation of OPERATIONS) {
    const where = [...steps(23, each), ...steps(900)];
    expect(thrownBy(() => operation(root, where))).toBeInstanceOf(LimitError);
  }
});

test('moderate sharing is spelled out', () => {
  expect(selectIn(shared(HOLDERS.array, 0, 12), steps(12, each))).toHaveLength(4096);
});

test.each([1001, 100_000])('a path of %i steps is a LimitError', (count) => {
  const forms = [steps(count), List(steps(count)), '[0]'.repeat(count), steps(count).join('.')];
  for (const where of forms) {
    for (const operation of [getIn, hasIn, fetchIn, (_, p) => path(p), ...OPERATIONS]) {
      expect(thrownBy(() => operation({}, where))).toBeInstanceOf(LimitError);
    }
  }
  expect(() => pointer('/0'.repeat(count))).toThrow(LimitError);
  expect(() => navigate({}, steps(count))).toThrow(LimitError);
  expect(() => dig({}, ...steps(1001))).toThrow(LimitError);
});

test('a sparse array that claims billions of items can be read, but not copied', () => {
  const sparse = Object.assign([], { [2 ** 32 - 2]: 'last' });
  expect(getIn(sparse, [-1])).toBe('last');
  for (const operation of OPERATIONS) {
    expect(thrownBy(() => operation(sparse, [each]))).toBeInstanceOf(LimitError);
  }
  expect(thrownBy(() => setIn(sparse, [0], 1))).toBeInstanceOf(LimitError);
});
