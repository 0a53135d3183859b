import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { appendIn, fromJS, List, ValidationError } from '#core';
import { thrownBy } from '../../../core/test/hostile.js';
import { Event, Paid } from '../../test/events.js';
import { boxOf, issuesOf } from '../../test/helpers.js';
import { parse, struct, t } from '../index.js';

describe('a union of tagged structs', () => {
  test.each([
    [{ version: 1, type: 'paid', amount: '5' }, 'amount: expected number, got string'],
    [fromJS({ version: 1, type: 'paid' }), 'amount: expected number, got undefined'],
    [{ type: 'other' }, 'type: expected "ping" or "paid" or "settled", got another string'],
    [{}, 'type: expected "ping" or "paid" or "settled", got undefined'],
    [[], ': expected Ping or Paid, got array'],
  ])('has the issue of the variant, or names every tag (%#)', (input, issue) => {
    expect(issuesOf(Event, input)).toEqual([issue]);
  });

  test('tries no other variant, and lists all tags however many', () => {
    const convert = vi.fn(Number);
    const variants = Array.from({ length: 50 }, (_, n) =>
      struct('V', { n: t.convert(t.number, convert), type: t.oneOf(`variant ${n}`) }),
    );
    expect(parse(t.union(...variants), { type: 'variant 49', n: '1' })).toBeInstanceOf(
      variants[49],
    );
    expect(convert).toHaveBeenCalledOnce();
    expect(issuesOf(t.union(...variants), { type: 'x' })[0]).toContain('"variant 49"');
  });

  test('accepts what the first fitting option would', () => {
    const Default = struct('Default', { type: t.optional(t.oneOf('default'), 'default') });
    const Loose = struct('Loose', { type: t.oneOf('loose') }, { keys: 'loose' });
    const Later = struct('Later', { type: t.oneOf('paid') });
    const mixed = t.union(
      t.string,
      Paid,
      t.lazy(() => Later),
      Loose,
      Default,
      t.map(t.string),
    );
    const inputs = [
      'text',
      { version: 1, type: 'paid', amount: 1 },
      { type: 'paid' },
      { TYPE: 'loose' },
      {},
      { type: 'other' },
    ];
    expect(inputs.map((input) => String(parse(mixed, input)).split(' ')[0])).toEqual([
      'text',
      'Paid',
      'Later',
      'Loose',
      'Default',
      'Map',
    ]);
  });

  test('goes by the key of a renamed tag in raw input, and by its name in stored values', () => {
    const [A, B] = ['a', 'b'].map((tag) => struct(tag, { kind: t.from('@type', t.oneOf(tag)) }));
    const Box = struct('Box', { item: t.union(A, B) });
    const box = Box.parse({ item: { '@type': 'b' } });
    expect(
      [box.item, box.set('item', { kind: 'a' }).item, Box.parse({ item: box.item }).item].map(
        (item) => item.kind,
      ),
    ).toEqual(['b', 'a', 'b']);
    expect(issuesOf(Box, { item: { kind: 'a' } })).toEqual([
      'item.@type: expected "a" or "b", got undefined',
    ]);
  });
});

describe('a union', () => {
  test('checks only the new items, if just one option stores that kind', () => {
    const seen = vi.fn(() => true);
    const item = t.check(t.integer, seen);
    const box = boxOf(t.union(t.string, t.map(item), t.list(item))).of(Array(1000).fill(1));
    seen.mockClear();
    appendIn(box, 'value', 2);
    expect(seen).toHaveBeenCalledOnce();
  });

  test.each([
    t.list(t.string),
    t.lazy(() => t.list(t.string)),
    z.custom((list) => List.isList(list) && list.size < 200),
  ])("never lets one option's items vouch for another's", (texts) => {
    const box = boxOf(t.union(t.list(t.integer), texts)).of(List(Array(199).fill('a')));
    expect(() => appendIn(box, 'value', 1)).toThrow(ValidationError);
  });

  test('tells why a value of the right kind was refused', () => {
    const Box = boxOf(
      t.union(
        t.check(t.string, (text) => text !== '', 'is empty'),
        t.number,
      ),
    );
    expect(['', true].map((value) => thrownBy(() => Box.of(value)).issues[0].message)).toEqual([
      'is empty',
      'expected string or number, got boolean',
    ]);
  });
});
