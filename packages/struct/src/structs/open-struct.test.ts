import { expect, test } from 'vitest';
import { Map as PMap, Set as PSet, ValidationError } from '#core';
import { openStruct } from '../index.js';

test('openStruct has dot access, any keys and the same methods', () => {
  const open = openStruct({ a: { b: 1 }, size: 2 });
  const changed = open.set('__proto__', 3).setIn('a.b', 4).delete('size').merge({ c: 5 });
  expect([open.a.b, open.size, Object.isFrozen(changed)]).toEqual([1, 2, true]);
  expect(JSON.stringify(changed)).toBe('{"a":{"b":4},"__proto__":3,"c":5}');
  expect(open.set('size', 2).delete('absent')).toBe(open);
  expect(PSet([open, openStruct(PMap({ size: 2, a: { b: 1 } }))]).size).toBe(1);
  expect(String(openStruct({ a: 1 }))).toBe('OpenStruct { a: 1 }');
});

test('an open struct takes a number for its text, and refuses a symbol', () => {
  const open = openStruct().set(7, 'a');
  expect([open.get(7), open.set(7, 'a') === open, open.delete(7).has('7')]).toEqual([
    'a',
    true,
    false,
  ]);
  expect(() => openStruct({ [Symbol('key')]: 1 })).toThrow(ValidationError);
});
