import { expect, test } from 'vitest';
import { lowerBound } from './binary-search.js';

test('finds every boundary, and asks only about a few indexes that are in range', () => {
  for (let length = 0; length < 32; length++) {
    for (let boundary = 0; boundary <= length; boundary++) {
      const asked = [];
      expect(lowerBound(length, (index) => asked.push(index) && index < boundary)).toBe(boundary);
      expect(asked.filter((index) => index < 0 || index >= length)).toEqual([]);
      expect(asked.length).toBeLessThanOrEqual(5);
    }
  }
});
