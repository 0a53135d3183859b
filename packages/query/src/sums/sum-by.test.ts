import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sumBy } from '../index.js';

const itself = (value) => value;

describe('sumBy', () => {
  test.each([
    [[], 0],
    [Array(10).fill(0.1), 1],
    [[1e100, 1, -1e100, null, undefined, Number.NaN], 1],
    [[1e308, 1e308, -1e308], 1e308],
    [[1e308, 1e308], Infinity],
    [[1e308, 5e-324, -1e308], 5e-324],
    [[2 ** 53, 1, 2 ** -200], 2 ** 53 + 2],
    [[-Infinity, 1], -Infinity],
    [[Infinity, -Infinity], Number.NaN],
  ])('of %j is %d', (numbers, sum) => {
    expect(sumBy(numbers, itself)).toBe(sum);
  });

  test('is exact: what is added and taken away again leaves no trace', () => {
    const number = fc.double({ noNaN: true, noDefaultInfinity: true });
    const property = fc.property(fc.array(number), number, number, (noise, a, b) => {
      const numbers = [a, ...noise, b, ...noise.map((n) => -n)];
      expect(sumBy(numbers, itself)).toBe(a + b + 0);
    });
    fc.assert(property, { numRuns: 500 });
  });

  test('refuses text, and says where', () => {
    expect(() => sumBy([{ n: 1 }, { n: '2' }], 'n')).toThrow(/at \[1\], got string/);
  });
});
