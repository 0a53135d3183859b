/** Fields whose raw form differs from what they store. */
import { describe, expect, test } from 'vitest';
import { equals, List, mergeDeep, setIn } from '#core';
import { parseCSV, toCSV } from '../../../formats/src/csv/index.js';
import { deserialize, serialize } from '../../../formats/src/json/index.js';
import { applyPatch, diff, toJSONPatch } from '../../../patch/src/index.js';
import { issuesOf } from '../../test/helpers.js';
import { struct, t, toRaw, typesIn } from '../index.js';

describe('t.from, t.bigint, t.tuple and t.enum', () => {
  const Stop = struct('Stop', {
    id: t.from('stop_id', t.bigint),
    at: t.tuple(t.number, t.list(t.string)),
    level: t.enum({ 0: 'Low', Low: 0, Top: 'top' }),
  });
  const raw = { stop_id: '12345678901234567890', at: [1.5, ['a']], level: 0 };
  const stop = Stop.parse(raw);

  test('store their types, and give the raw input back', () => {
    expect([stop.id, Object.isFrozen(stop.at), List.isList(stop.at[1])]).toEqual([
      12345678901234567890n,
      true,
      true,
    ]);
    expect(toRaw(stop)).toEqual(raw);
    expect(toRaw([stop.set('id', 7)])[0].stop_id).toBe(7);
    expect(stop.set('at', [1.5, ['a']])).toBe(stop);
  });

  test('are kept by every route', () => {
    const moved = setIn({ stop }, 'stop.at[0]', 2).stop;
    expect([moved.at[0], Object.isFrozen(moved.at), moved.at[1] === stop.at[1]]).toEqual([
      2,
      true,
      true,
    ]);
    expect(() => setIn({ stop }, 'stop.at[0]', 'x')).toThrow(/at stop.at\[0\]/);
    expect(() => setIn(stop, 'at[2]', 0)).toThrow(/tuple of 2/);
    const copies = [
      applyPatch(moved, toJSONPatch(diff(moved, stop))),
      applyPatch(moved, [{ op: 'replace', path: '/at', value: raw.at }]),
      mergeDeep(moved, { at: raw.at }),
      deserialize(serialize(stop), { types: typesIn(Stop) }),
      parseCSV(toCSV([stop]), { struct: Stop }).first(),
      parseCSV('Stop ID,at[0],at[1][0],level\n12345678901234567890,1.5,a,0', {
        struct: Stop,
      }).first(),
      Stop.parse(struct('Other', Stop.shape).parse(raw)),
    ];
    expect(copies.map((copy) => equals(copy, stop))).not.toContain(false);
  });

  test('name a key as it was sent', () => {
    expect(issuesOf(Stop, { ...raw, stop_id: undefined, id: 1 })).toEqual([
      'stop_id: expected bigint, got undefined',
    ]);
    expect(
      issuesOf(struct('Stop', Stop.shape, { keys: 'loose' }), {
        at: raw.at,
        level: 0,
        StopId: 0.5,
      })[0],
    ).toMatch(/^StopId: /);
    expect(
      issuesOf(struct('Stop', Stop.shape, { unknownKeys: 'keep' }), { ...raw, id: 1 }),
    ).toEqual(['id: unknown field']);
    expect(() => stop.set('id', 0.5)).toThrow(/at id$/);
  });

  test.each([
    () => struct('S', { a: t.string, b: t.from('a', t.string) }),
    () => t.list(t.from('a', t.string)),
    () => t.from(1, t.string),
    () => t.enum(['a']),
    () => t.convert(t.string, String, 'back'),
    () => struct('S', {}, { validate: true }),
  ])('refuse a definition that cannot work (%#)', (define) => {
    expect(define).toThrow(TypeError);
  });
});
