import { describe, expect, test } from 'vitest';
import { setIn } from '#core';
import { thrownBy } from '../../../core/test/hostile.js';
import { parseCSV } from '../../../formats/src/csv/index.js';
import { deserialize, serialize } from '../../../formats/src/json/index.js';
import { applyPatch } from '../../../patch/src/index.js';
import { issuesOf, spelled } from '../../test/helpers.js';
import { parse, parsePatch, struct, t } from '../index.js';

describe('validate', () => {
  class Range extends struct(
    'Range',
    { from: t.from('start', t.integer), to: t.integer },
    { validate: ({ from, to }) => from > to && { path: 'from', message: 'expected at most to' } },
  ) {}
  const range = new Range({ from: 1, to: 5 });

  test.each([
    ['new', () => new Range({ from: 9, to: 5 }), 'from'],
    ['set', () => range.set('from', 9), 'from'],
    ['an outer root', () => setIn({ range }, 'range.from', 9), 'range.from'],
    ['a patch', () => applyPatch(range, [{ op: 'replace', path: '/to', value: 0 }]), 'from'],
    [
      'deserialize',
      () => deserialize(serialize(range).replace(',1,5', ',9,5'), { types: [Range] }),
      'from',
    ],
    [
      'parse',
      () => parse(t.list(Range), Array(20).fill({ start: 1, to: 5 }).concat({ start: 9, to: 5 })),
      '20.start',
    ],
    ['parsePatch', () => parsePatch(range, { to: 0 }), 'start'],
  ])('holds for %s', (_, route, path) => {
    expect(spelled(thrownBy(route))).toEqual([`${path}: expected at most to`]);
  });

  test('sees the outcome of a whole write, and only fields that have passed', () => {
    expect(range.merge({ from: 8, to: 9 }).from).toBe(8);
    expect(issuesOf(Range, { start: 9 })).toEqual(['to: expected integer, got undefined']);
    expect(() => parseCSV('start,to\n9,5', { struct: Range })).toThrow(/column 1.*at most to/);
  });

  test('may give a message or throw, but not say true', () => {
    const typeWith = (validate) => struct('S', {}, { validate });
    expect(
      issuesOf(
        typeWith(() => 'no'),
        {},
      ),
    ).toEqual([': no']);
    expect(
      issuesOf(
        typeWith(() => JSON.parse('')),
        {},
      )[0],
    ).toMatch(/failed its validation/);
    for (const verdict of [true, Promise.resolve()])
      expect(() => typeWith(() => verdict).parse({})).toThrow(TypeError);
  });
});
