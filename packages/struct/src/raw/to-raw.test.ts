import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { equals, Map } from '#core';
import { cyclic, thrownBy } from '../../../core/test/hostile.js';
import { typesWithInput } from '../../test/shapes.js';
import { struct, t, toRaw } from '../index.js';

describe('toRaw', () => {
  const rawOf = (field, value) => toRaw(new (struct('Box', { value: field }))({ value }));

  test('leaves out what is transient or absent, and uses the way back of the option that holds the value', () => {
    const cents = t.convert(t.integer, Number, (n) => `${n}c`);
    expect(rawOf(t.transient(t.unknown), 1)).toEqual({});
    expect(rawOf(t.optional(t.convert(t.string, String)), undefined)).toStrictEqual({});
    expect(rawOf(t.list(t.union(t.boolean, cents)), [true, 5])).toEqual({ value: [true, '5c'] });
    expect(rawOf(t.unknown, Map({ at: new Date(0) }))).toEqual({
      value: { at: '1970-01-01T00:00:00.000Z' },
    });
  });

  test('says where it cannot go on', () => {
    expect(() => rawOf(t.list(t.convert(t.string, String)), ['a'])).toThrow(
      /way back, at value\[0\]/,
    );
    expect(() => rawOf(t.unknown, [Number.NaN])).toThrow(/JSON can hold, got NaN at value\[0\]/);
    expect(thrownBy(() => rawOf(t.unknown, cyclic())).name).toBe('LimitError');
  });
});

test('parse makes a value again from its toRaw, also through JSON text', () => {
  const property = fc.property(typesWithInput, ([make, inputs]) => {
    const Type = make((fn) => fn);
    for (const value of inputs.map((input) => Type.parse(input))) {
      expect(equals(Type.parse(JSON.parse(JSON.stringify(toRaw(value)))), value)).toBe(true);
    }
  });
  fc.assert(property, { numRuns: 500 });
});
