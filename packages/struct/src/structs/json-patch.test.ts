import { describe, expect, test } from 'vitest';
import { equals } from '#core';
import { cyclic } from '../../../core/test/hostile.js';
import { applyPatch, diff, toJSONPatch } from '../../../patch/src/index.js';
import { struct, t } from '../index.js';

describe('a JSON Patch of a struct', () => {
  const User = struct('User', {
    nick: t.optional(t.string),
    cache: t.transient(t.optional(t.unknown)),
  });

  test('adds and removes an optional field, as it would in JSON', () => {
    const [without, named] = [User.of(), User.of('A')];
    expect(toJSONPatch(diff(without, named))).toEqual([{ op: 'add', path: '/nick', value: 'A' }]);
    const patch = toJSONPatch(diff(named, without));
    expect(patch).toEqual([{ op: 'remove', path: '/nick' }]);
    expect(equals(applyPatch(named, patch), without)).toBe(true);
  });

  test('does not look into the transient fields of its values', () => {
    const patch = toJSONPatch([{ op: 'add', path: [0], value: User.of('A', cyclic()) }]);
    expect(patch).toStrictEqual([{ op: 'add', path: '/0', value: { nick: 'A' } }]);
  });
});
