import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { equals, ValidationError } from '#core';
import { boxOf } from '../../test/helpers.js';
import { getAs, struct, structFrom, t } from '../index.js';

describe("another struct's value", () => {
  const Price = struct('Price', {
    cents: t.convert(t.number, (euros) => Number(euros) * 100),
    code: z.string().transform((code) => `#${code}`),
  });
  const price = Price.parse({ cents: 2, code: 'a' });

  test('is not converted again by a field that the two share', () => {
    class Sale extends Price {}
    const Offer = struct('Offer', { note: t.optional(t.string, ''), ...Price.shape });
    for (const made of [Sale.parse(price), new Sale(price), Offer.parse(price)]) {
      expect([made.cents, made.code]).toEqual([200, '#a']);
    }
  });

  test('is raw input to any other field', () => {
    const row = structFrom('Row', ['cents', 'code']).of('2', 'a');
    expect(equals(Price.parse(row), price)).toBe(true);
    expect(struct('Other', { cents: t.string }).safeParse(price).success).toBe(false);
  });

  test('keeps its type in a union, as a default and in getAs too', () => {
    const [Cat, Dog] = ['Cat', 'Dog'].map((name) => struct(name, { name: t.string }));
    const pet = t.union(Cat, Dog);
    const dog = Dog.of('Rex');
    expect(boxOf(t.optional(pet, dog)).of().value).toBe(dog);
    expect(getAs({ dog }, 'dog', pet)).toBe(dog);
    expect(getAs({ dog }, 'dog', Cat)).toBeInstanceOf(Cat);
  });

  test('fits a structFrom type that counts as the same', () => {
    const Box = boxOf(structFrom('Row', ['a', 'b']));
    expect(Box.of(structFrom('Row', ['b', 'a']).of(2, 1)).value.toObject()).toEqual({ a: 1, b: 2 });
    expect(() => Box.of(structFrom('Line', ['a', 'b']).of(1, 2))).toThrow(ValidationError);
  });
});
