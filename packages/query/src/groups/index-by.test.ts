import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { PathError } from '#core';
import { thrownBy } from '../../../core/test/hostile.js';
import { distinct, reader, rows } from '../../test/rows.js';
import { indexBy } from '../index.js';

describe('indexBy', () => {
  test('agrees with a naive version, or refuses to lose a row', () => {
    fc.assert(
      fc.property(rows, (items) => {
        const read = reader('a');
        if (distinct(items.map(read)).length < items.length) {
          expect(() => indexBy(items, read)).toThrow(PathError);
        } else expect([...indexBy(items, read)]).toEqual(items.map((row) => [read(row), row]));
      }),
    );
  });

  test('says which item lacks the path; a stored undefined is a key', () => {
    const error = thrownBy(() => indexBy([{ u: { id: undefined } }, { u: {} }], 'u.id'));
    expect(error).toBeInstanceOf(PathError);
    expect(error.path).toEqual([1, 'u', 'id']);
  });

  test('names the items that collide, and lets equal ones repeat', () => {
    const items = [{ id: 1 }, { id: 1 }, { id: 2 }, { id: 2, more: true }];
    expect(() => indexBy(items, 'id')).toThrow('items 2 and 3');
    expect(indexBy(items.slice(0, 3), 'id').size).toBe(2);
  });
});
