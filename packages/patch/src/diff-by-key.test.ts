import fc from 'fast-check';
import { expect, test } from 'vitest';
import { equals, fromJS } from '#core';
import { applyPatch, diff, toJSONPatch } from './index.js';

const rowsUpTo = (count) => Array.from({ length: count }, (_, id) => ({ id }));

test.each([
  [0, 9],
  [9, 0],
  [3, 4],
  [6, 2],
])('one row moved from %i to %i is one operation', (from, to) => {
  const before = rowsUpTo(10);
  const after = rowsUpTo(10);
  after.splice(to, 0, ...after.splice(from, 1));
  const patch = diff(before, after, { key: 'id' });
  expect(patch.map(({ op }) => op)).toEqual(['move']);
  expect(applyPatch(before, patch)).toEqual(after);
});

test('an edit goes inside the item, at its new place', () => {
  const before = { rows: [{ id: 1, n: 0 }, { id: 2 }, { id: 3 }], tags: [null, 'a'] };
  const after = { rows: [{ id: 2 }, { id: 3 }, { id: 1, n: 1 }], tags: [null, 'b'] };
  expect(diff(before, after, { key: (row) => row.id })).toEqual([
    { op: 'move', from: ['rows', 0], path: ['rows', 2] },
    { op: 'replace', path: ['rows', 2, 'n'], value: 1 },
    { op: 'replace', path: ['tags', 1], value: 'b' },
  ]);
});

test('the patch is right whatever the keys, also on the wire', () => {
  const { rows } = fc.letrec((tie) => ({
    rows: fc.array(fc.oneof(tie('row'), tie('row'), tie('row'), fc.constantFrom(null, 1, 'a')), {
      maxLength: 12,
      depthIdentifier: 'rows',
    }),
    row: fc.record(
      {
        id: fc.nat(8),
        n: fc.nat(1),
        rows: fc.oneof({ maxDepth: 2 }, fc.constant([]), tie('rows')),
      },
      { requiredKeys: [], noNullPrototype: true },
    ),
  }));
  const property = fc.property(rows, rows, fc.boolean(), (x, y, isPersistent) => {
    const [a, b] = isPersistent ? [fromJS(x), fromJS(y)] : [x, y];
    const patch = diff(a, b, { key: 'id' });
    expect(equals(applyPatch(a, patch), b)).toBe(true);
    for (const wire of [toJSONPatch(patch), toJSONPatch(patch, a)]) {
      expect(applyPatch(x, JSON.parse(JSON.stringify(wire)))).toEqual(y);
    }
  });
  fc.assert(property, { numRuns: 300 });
});

test('as a callback of map, it takes no options', () => {
  expect([[{ id: 1 }]].map(diff)).toEqual([[{ op: 'replace', path: [], value: 0 }]]);
});
