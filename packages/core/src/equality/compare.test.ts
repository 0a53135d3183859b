import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import Immutable from 'immutable';
import { expect, test } from 'vitest';
import { equalPair, valuesWithRepeats } from '../../test/arbitraries.js';
import { compare, List, Record } from '../index.js';

const Name = Record({ last: '', first: '' });

class Version {
  constructor(number) {
    this.number = number;
  }
  compareTo(other) {
    return (this.number - other.number) * 10;
  }
}

const table = (values, order) => values.map((a) => values.map((b) => order(a, b)));

/** In a consistent order, two values compare as the numbers of values below them do. */
function expectConsistent(values) {
  const ranks = values.map((a) => values.filter((b) => compare(b, a) < 0).length);
  expect(table(values, compare)).toEqual(table(ranks, (a, b) => Math.sign(a - b)));
}

test.each([
  ['numbers', [-Infinity, -1, 0.5, 2, 3n, 10, 2n ** 70n, Infinity]],
  ['strings, by code unit', ['', '10', '2', 'Z', 'a', 'ab', 'é']],
  ['booleans', [false, true]],
  ['dates', [new Date(-1), runInNewContext('new Date(2)'), new Date(10)]],
  ['tuples', [[], [1], [1, 'a'], [1, 'b'], [1, null], [2], [10], [null]]],
  ['Lists', [List(), List([2]), List([2, 0]), List([10])]],
  ['Immutable.js Lists', [Immutable.List([2]), Immutable.List([10])]],
  [
    'Records, in the order of their fields',
    [Name({ last: 'A', first: 'Y' }), Name({ last: 'A', first: 'Z' }), Name({ last: 'B' })],
  ],
  ['objects', [{ a: 1, b: 9 }, { b: 0, a: 2 }, { a: 10 }]],
  ['by compareTo', [new Version(1), new Version(2), new Version(10)]],
  ['by compareTo inside tuples', [[new Version(1), 9], [new Version(2)]]],
  ['objects with a key named compareTo', [{ compareTo: 1 }, { compareTo: 2 }]],
  ['absent values last', [true, 1, 'a', new Date(0), [], Number.NaN, null, undefined]],
  ['absent values after compareTo', [new Version(1), null, undefined]],
])('orders %s', (_, values) => {
  expect(table(values, compare)).toEqual(table([...values.keys()], (a, b) => Math.sign(a - b)));
});

test('equal values tie', () => {
  fc.assert(
    fc.property(equalPair, ([a, b]) => Object.is(compare(a, b), 0)),
    { numRuns: 1000 },
  );
});

test('equal objects tie even if their keys do', () => {
  const [x, y] = [Symbol('x'), Symbol('y')];
  expect(compare({ [x]: 1, [y]: 2 }, { [y]: 2, [x]: 1 })).toBe(0);
});

test('the order is consistent on any mix of values', () => {
  fc.assert(fc.property(valuesWithRepeats, expectConsistent), { numRuns: 200 });
});

test('the order is consistent where only some values have compareTo', () => {
  expectConsistent([new Version(2), {}, new Version(1), [0], new (class {})(), 1, null]);
});
