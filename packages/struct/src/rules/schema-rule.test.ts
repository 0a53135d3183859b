import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { fromJS, Record, ValidationError } from '#core';
import { cyclic, thrownBy } from '../../../core/test/hostile.js';
import { applyPatch, reconcile } from '../../../patch/src/index.js';
import { boxOf } from '../../test/helpers.js';
import { struct, t } from '../index.js';

const parsed = (field, value) => boxOf(field).parse({ value }).value;
const issuesOf = (field, value) =>
  boxOf(field)
    .safeParse({ value })
    .error.issues.map(({ path, message }) => [...path.slice(1), message]);

describe.each([
  {
    vendor: 'zod',
    point: z.object({ at: z.array(z.number()) }),
    trimmed: z.string().trim(),
    defaulted: z.string().default('none'),
    slow: z.string().refine(async () => true),
    tree: (() => {
      const tree = z.lazy(() => z.array(tree));
      return tree;
    })(),
  },
  {
    vendor: 'valibot',
    point: v.object({ at: v.array(v.number()) }),
    trimmed: v.pipe(v.string(), v.trim()),
    defaulted: v.optional(v.string(), 'none'),
    slow: v.pipeAsync(
      v.string(),
      v.checkAsync(async () => true),
    ),
    tree: (() => {
      const tree = v.lazy(() => v.array(tree));
      return tree;
    })(),
  },
])('a $vendor schema as a field', ({ point, trimmed, defaulted, slow, tree }) => {
  test('has its issues at the whole path, cut short', () => {
    const [issue] = issuesOf(t.list(point), [{ at: [1, 'x'.repeat(10_000)] }]);
    expect(issue.slice(0, -1)).toEqual([0, 'at', 1]);
    expect(issue.at(-1).length).toBeLessThan(210);
  });

  test('converts raw input, and rejects a stored value that it would change', () => {
    const Box = boxOf(trimmed);
    expect(Box.parse({ value: ' a ' }).set('value', 'b').value).toBe('b');
    expect(thrownBy(() => Box.of(' a ')).message).toMatch(/leaves as it is/);
    expect(new (boxOf(defaulted))().value).toBe('none');
  });

  test('is given plain data, whatever route the value took', () => {
    const box = boxOf(t.list(point)).parse(fromJS({ value: [{ at: [1] }] }));
    const patched = applyPatch(box, [{ op: 'add', path: '/value/-', value: { at: [2] } }]);
    expect(patched.setIn('value[0].at[0]', 3).value.toArray()).toStrictEqual([
      { at: [3] },
      { at: [2] },
    ]);
    expect(thrownBy(() => box.setIn('value[0].at[0]', 'x')).path).toEqual(['value', 0, 'at', 0]);
  });

  test('must be synchronous', () => {
    expect(() => parsed(slow, 'a')).toThrow(/Expected a synchronous schema/);
  });

  test('cannot make safeParse overflow the stack', () => {
    let deep = [];
    for (let level = 0; level < 100_000; level++) deep = [deep];
    expect(() => boxOf(t.list(t.unknown)).safeParse({ value: cyclic() })).not.toThrow();
    expect(boxOf(tree).safeParse({ value: deep }).success).toBe(false);
  });
});

describe('a Standard Schema', () => {
  test.each([
    ['zod', z.string().transform((text) => JSON.parse(text))],
    ['valibot', v.pipe(v.string(), v.transform(JSON.parse))],
  ])('of %s that throws on the data gives an issue', (_, schema) => {
    expect(boxOf(schema).parse({ value: '[1]' }).value).toEqual([1]);
    expect(boxOf(schema).safeParse({ value: '{' }).error.issues).toEqual([
      { path: ['value'], message: expect.stringMatching(/^refused by its schema: .*JSON/) },
    ]);
  });

  test('gets the sets and records that a merge was given', () => {
    const point = Record({ x: 0 })();
    const Box = boxOf(z.object({ ids: z.set(z.number()), points: z.array(z.any()) }).optional());
    const { value } = Box.of().mergeDeep({ value: { ids: new Set([1]), points: [point] } });
    expect(value.ids).toEqual(new Set([1]));
    expect(value.points[0]).toBe(point);
  });

  test('that refuses its own output does not stop reconcile', () => {
    const Post = struct('Post', { id: t.integer, tags: z.string().transform((s) => s.split(',')) });
    const [old, next] = [1, 2].map((id) => Post.parse({ id, tags: 'a,b' }));
    expect(reconcile(old, next).tags).toBe(old.tags);
    expect(() => old.set('tags', ['c'])).toThrow(ValidationError);
  });
});
