import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fromJS, LimitError, Map, Set } from '#core';
import { struct, t } from '#struct';
import { cyclic, shared } from '../../../core/test/hostile.js';
import { stringifyJSON } from './index.js';

describe('stringifyJSON', () => {
  it('agrees with JSON.stringify on JSON', () => {
    const property = fc.property(
      fc.jsonValue(),
      fc.constantFrom(undefined, 2, '\t'),
      (value, indent) => {
        expect(stringifyJSON(fromJS(value), { indent })).toBe(JSON.stringify(value, null, indent));
      },
    );
    fc.assert(property);
  });

  it('keeps digits and order, and leaves out what JSON.stringify would', () => {
    const User = struct('User', { at: t.date, token: t.transient(t.optional(t.string)) });
    const value = Map([
      [2, 2n ** 64n],
      [1, Set([undefined])],
      ['gone', undefined],
      ['user', new User({ at: new Date(0), token: 'x' })],
    ]);
    expect(stringifyJSON(value)).toBe(
      '{"2":18446744073709551616,"1":[null],"user":{"at":"1970-01-01T00:00:00.000Z"}}',
    );
  });

  it.each([
    Number.NaN,
    () => 1,
    new Date(Number.NaN),
    new Error('x'),
    Map([
      [1, 0],
      ['1', 0],
    ]),
    Map([[[], 0]]),
  ])('refuses %o with its path', (value) => {
    expect(() => stringifyJSON({ a: value })).toThrow(/ at a/);
  });

  it('keeps the limits', () => {
    for (const value of [cyclic(), shared()])
      expect(() => stringifyJSON(value)).toThrow(LimitError);
  });
});
