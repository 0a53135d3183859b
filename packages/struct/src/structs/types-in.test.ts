import { expect, test } from 'vitest';
import { z } from 'zod';
import { struct, t, typesIn } from '../index.js';

test('typesIn finds every class once, through any field', () => {
  const [A, B, C] = ['A', 'B', 'C'].map((name) => struct(name, {}));
  class Card extends struct('Card', {
    parts: t.map(t.tuple(A, t.set(B))),
    next: t.optional(t.lazy(() => Card)),
  }) {}
  const Board = struct('Board', {
    cards: t.list(t.union(t.string, Card)),
    last: t.from('x', t.nullable(C)),
  });
  expect(new Set(typesIn(Board, A))).toEqual(new Set([Board, Card, A, B, C]));
  expect(typesIn(Board)).toHaveLength(5);
  expect(typesIn(t.string, z.string())).toEqual([]);
});
