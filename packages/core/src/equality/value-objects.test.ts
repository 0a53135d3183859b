import Immutable from 'immutable';
import { describe, expect, test } from 'vitest';
import { nested, shared, thrownBy } from '../../test/hostile.js';
import { equals, hash, LimitError, List } from '../index.js';

const Fork = Immutable.Record({ a: null, b: null });

describe.each([
  ['List', (...children) => Immutable.List(children)],
  ['Map', (a, b) => Immutable.Map({ a, b })],
  ['Record', (a, b) => Fork({ a, b })],
])('an Immutable.js %s', (_, hold) => {
  test('of 500 levels is compared and hashed', () => {
    const [a, same, other] = [1, 1, 2].map((leaf) => nested(500, hold, leaf));
    expect([equals(a, same), equals(a, other)]).toEqual([true, false]);
    expect(hash(a)).toBe(hash(same));
  });

  test.each([
    ['of 20,000 levels', () => nested(20_000, hold)],
    ['that alternates with our List', () => nested(5000, (child) => hold(List.of(child)))],
    ['that stands for 2^40 nodes', () => shared(hold)],
  ])('%s is a LimitError', (_, make) => {
    expect(thrownBy(() => equals(make(), make()))).toBeInstanceOf(LimitError);
    expect(thrownBy(() => hash(make()))).toBeInstanceOf(LimitError);
  });
});

test('the members of an Immutable.js Set count once', () => {
  const make = () => nested(40, (child) => Immutable.Set([child]));
  expect(hash(make())).toBe(hash(make()));
});

test('an endless Immutable.js Range is not walked', () => {
  expect(equals(Immutable.Range(0, Infinity), Immutable.Range(0, Infinity))).toBe(true);
});

test('any other error of a value object reaches the caller', () => {
  const failure = new RangeError('mine');
  const fail = () => {
    throw failure;
  };
  expect(thrownBy(() => hash({ equals: fail, hashCode: fail }))).toBe(failure);
});

test('what Immutable.js cannot hash is an error that says so', () => {
  const refusing = { valueOf: () => null.value };
  expect(() => hash(Immutable.List([refusing]))).toThrow('Immutable.js can compare');
});
