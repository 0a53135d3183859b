import { describe, expect, test } from 'vitest';
import { cyclic, HOLDERS, KEY_HOLDERS, nested, shared, thrownBy } from '../../test/hostile.js';
import { compare, equals, fromJS, hash, LimitError, toJS, VarveError } from '../index.js';

const ALL_HOLDERS = {
  ...HOLDERS,
  ...KEY_HOLDERS,
  'native Map under an object key': (...children) => new Map(children.map((c, i) => [[i], c])),
};

describe.each(Object.entries(ALL_HOLDERS))('%s', (name, hold) => {
  // Under an object key, the innermost key is itself a level.
  const levels = name.endsWith('object key') ? 999 : 1000;

  test.each([
    ['a number', (n) => n],
    ['a date', (n) => new Date(n)],
  ])('1,000 levels work around %s', (_, leaf) => {
    const [a, same, more] = [1, 1, 2].map((n) => nested(levels, hold, leaf(n)));
    expect([equals(a, same), equals(a, more)]).toEqual([true, false]);
    expect(hash(a)).toBe(hash(same));
    expect([compare(a, same), compare(a, more)]).toEqual([0, -1]);
  });

  test.each([1001, 5000])('%i levels are a LimitError', (depth) => {
    const [a, b] = [nested(depth, hold), nested(depth, hold)];
    expect(thrownBy(() => equals(a, b))).toBeInstanceOf(LimitError);
    expect(thrownBy(() => compare(a, b))).toBeInstanceOf(LimitError);
    // Sets and keys are hashed as they are made, and a known hash takes no descent.
    if (name === 'Set' || name === 'Map keys') return;
    expect(thrownBy(() => hash(a))).toBeInstanceOf(LimitError);
  });

  test('a value that stands for 2^40 nodes is handled at once', () => {
    const [a, same, more] = [1, 1, 2].map((n) => shared(hold, [n]));
    expect([equals(a, same), equals(a, more)]).toEqual([true, false]);
    expect(equals([a, a], [same, more])).toBe(false);
    expect(hash(a)).toBe(hash(same));
    expect([compare(a, same), compare([a, a], [same, more])]).toEqual([0, -1]);
  });

  test('a cycle is a LimitError for hash and compare', () => {
    const [a, b] = [cyclic(hold, 0), cyclic(hold, 0)];
    expect(thrownBy(() => hash(a))).toBeInstanceOf(LimitError);
    expect(thrownBy(() => compare(a, b))).toBeInstanceOf(LimitError);
  });
});

describe.each(Object.entries(HOLDERS))('converting %s', (_, hold) => {
  test('takes 1,000 levels and no more', () => {
    const convert = (depth) => toJS(fromJS(nested(depth, hold)));
    expect(equals(convert(1000), convert(1000))).toBe(true);
    expect(thrownBy(() => convert(1001))).toBeInstanceOf(LimitError);
    expect(thrownBy(() => convert(5000))).toBeInstanceOf(LimitError);
  });

  test('keeps the sharing of 2^40 nodes', () => {
    const result = toJS(fromJS(shared(hold)));
    expect(result[0] === result[1] && typeof result[0]).toBe('object');
  });
});

describe('equals accepts cycles', () => {
  const { Set: _, 'Map keys': __, ...holders } = ALL_HOLDERS;

  test.each(Object.entries(holders))('through %s', (_, hold) => {
    expect(equals(cyclic(hold, 1), cyclic(hold, 1))).toBe(true);
    expect(equals(cyclic(hold, 1), cyclic(hold, 2))).toBe(false);
  });

  function ring(...labels) {
    const nodes = labels.map((label) => ({ next: null, previous: null, label }));
    for (const [index, node] of nodes.entries()) {
      node.next = nodes[(index + 1) % nodes.length];
      node.previous = nodes.at(index - 1);
    }
    return nodes[0];
  }

  test('of one object, and of other lengths that unroll alike', () => {
    expect(equals(ring(1), ring(1))).toBe(true);
    expect(equals(ring(1, 2), ring(1, 2, 1, 2, 1, 2))).toBe(true);
    expect(equals(ring(1), ring(...Array(100).fill(1), 2))).toBe(false);
  });

  /** Nodes that each hold a native Set of all nodes. Reading too many labels is an error. */
  function clique(labels, wrap) {
    let budget = 1_000_000;
    const nodes = labels.map((label) => ({
      peers: new Set(),
      get label() {
        if (budget-- < 0) throw new Error('Too much work');
        return wrap(label);
      },
    }));
    for (const node of nodes) for (const peer of nodes) node.peers.add(peer);
    return nodes[0].peers;
  }

  test('in a graph whose edges are native Sets', () => {
    const make = (...labels) => clique(labels, (label) => label);
    expect(equals(make(1, 2, 3, 4, 5, 6), make(6, 5, 4, 3, 2, 1))).toBe(true);
    expect(equals(make(1, 2, 3, 4, 5, 6), make(1, 2, 3, 4, 5, 6))).toBe(true);
    expect(equals(make(1, 2, 3, 4, 5, 6), make(1, 2, 3, 4, 5, 7))).toBe(false);
  });

  test('but gives up on a dense graph whose members differ only far down', () => {
    const make = (...labels) => {
      const peers = new Set();
      for (const label of labels)
        peers.add({ link: { peers }, label: nested(5, undefined, label) });
      for (const node of peers) node.link.peers = new Set(peers);
      return peers;
    };
    const labels = [...Array(12).keys()];
    expect(() => equals(make(...labels), make(...labels.with(0, -1)))).toThrow(LimitError);
  });

  test('in a native Set whose members point back at it', () => {
    const make = (...labels) => {
      const owner = clique(labels, (label) => [label]);
      for (const node of owner) node.peers = owner;
      return owner;
    };
    expect(equals(make(1, 2, 3, 4, 5, 6), make(1, 2, 3, 4, 5, 6))).toBe(true);
    expect(equals(make(1, 2, 3, 4, 5, 6), make(1, 2, 3, 4, 5, 7))).toBe(false);
  });
});

test('sorting the members of a Set counts towards the depth', () => {
  const make = () => {
    const set = new Set();
    return set.add([set, 1]).add([new Set([[set], [set, 0]]), 2]);
  };
  expect(thrownBy(() => compare(make(), make()))).toBeInstanceOf(LimitError);
});

test('Sets whose members must be sorted and paired at every level take 1,000 levels', () => {
  const make = (levels) => nested(levels - 1, (inner) => new Set([inner, new Set([1])]), new Set());
  expect([equals(make(1000), make(1000)), compare(make(1000), make(1000))]).toEqual([true, 0]);
  for (const action of [equals, compare]) {
    expect(thrownBy(() => action(make(3000), make(3000)))).toBeInstanceOf(LimitError);
  }
});

test('a sparse array that claims billions of items is a LimitError', () => {
  const [a, b] = [Array(2 ** 32 - 1), Array(2 ** 32 - 1)];
  for (const action of [equals, compare, hash]) {
    expect(thrownBy(() => action(a, b))).toBeInstanceOf(LimitError);
  }
});

test('a LimitError is a VarveError that says what was expected', () => {
  const error = thrownBy(() => hash(cyclic()));
  expect(error).toBeInstanceOf(VarveError);
  expect(error.name).toBe('LimitError');
  expect(error.message).toMatch(/at most 1000 levels/);
});
