import { describe, expect, test } from 'vitest';
import { getIn, LimitError } from '#core';
import { nested } from '../../../core/test/hostile.js';
import { getAs, struct, t } from '../index.js';

describe('limits', () => {
  class Tree extends struct('Tree', {
    left: t.optional(t.union(t.number, t.nullable(t.lazy(() => Tree)))),
    right: t.optional(t.lazy(() => Tree)),
  }) {}
  const chain = (depth, leaf = 0) => nested(depth, (left) => ({ left }), leaf);

  test('1,000 levels parse', () => {
    expect(getIn(Tree.parse(chain(1000, 7)), Array(1000).fill('left'))).toBe(7);
  });

  test('more, or a cycle, are a LimitError, and an issue for safeParse', () => {
    const cycle = {};
    cycle.left = cycle.right = cycle;
    for (const input of [chain(1001), chain(100_000), cycle]) {
      expect(() => Tree.parse(input)).toThrow(LimitError);
      expect(Tree.safeParse(input).error.issues[0].message).toMatch(/at most 1000 levels/);
      expect(getAs(input, '', Tree, 'fallback')).toBe('fallback');
    }
  });

  test('2^40 shared nodes are checked once, valid or not', () => {
    const doubled = (leaf) => nested(40, (child) => ({ left: child, right: child }), leaf);
    expect(Tree.safeParse(doubled({})).success).toBe(true);
    expect(Tree.safeParse(doubled({ left: 'bad' })).success).toBe(false);
  });

  test('a union of recursive structs does not backtrack exponentially', () => {
    const either = t.lazy(() => t.union(A, B));
    const A = struct('A', { left: either, a: t.string });
    const B = struct('B', { left: either, b: t.string });
    expect(A.safeParse(chain(200)).error.issues.length).toBeGreaterThan(0);
  });
});
