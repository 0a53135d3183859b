import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fromJS, LimitError, Map } from '#core';
import { struct, t } from '#struct';
import { cyclic, HOLDERS, nested, shared } from '../../../core/test/hostile.js';
import { pretty } from './index.js';

describe('pretty', () => {
  it('prints one field a line, for plain and persistent data alike', () => {
    const value = { name: 'Ada L', at: { x: 1, y: {} }, pets: [{ a: 1, b: [2] }, [3, 4], []] };
    const lines = [
      'name: Ada L',
      'at:',
      '  x: 1',
      '  y: {}',
      'pets:',
      '  - a: 1',
      '    b:',
      '      - 2',
      '  - - 3',
      '    - 4',
      '  - []',
    ];
    expect(pretty(value)).toBe(lines.join('\n'));
    expect(pretty(fromJS(value))).toBe(lines.join('\n'));
  });

  it.each([
    [undefined, 'undefined'],
    [null, 'null'],
    [-0, '-0'],
    [1n, '1n'],
    ['1', '"1"'],
    ['null', '"null"'],
    ['', '""'],
    ['[]', '"[]"'],
    ['- a', '"- a"'],
    [new Date(0), '1970-01-01T00:00:00.000Z'],
    [new Date(Number.NaN), '[Invalid Date]'],
    [/a/g, '/a/g'],
    [Uint8Array.of(1, 2), '[Uint8Array 1 2]'],
    [() => 1, '[Function]'],
    [Symbol('s'), '[Symbol "s"]'],
    [new RangeError('a\nb'), '[RangeError "a\\nb"]'],
    [new (class Point {})(), '[Point]'],
    [
      Map([
        [[1, 2], 'a'],
        [7, 'b'],
        ['7', 'c'],
      ]),
      '? - 1\n  - 2\n: a\n7: b\n"7": c',
    ],
  ])('prints %o', (value, text) => {
    expect(pretty(value)).toBe(text);
  });

  it('hides transient fields', () => {
    const Login = struct('Login', { user: t.string, token: t.transient(t.optional(t.string)) });
    expect(pretty([Login.of('a', 'secret')])).toBe('- user: a');
  });

  it('lets no text pose as another field', () => {
    expect(pretty({ a: 'x\nadmin: true', 'b: c': ['d: e'] })).toBe(
      'a: "x\\nadmin: true"\n"b: c":\n  - "d: e"',
    );
    const text = fc.string({ unit: fc.constantFrom(...'a: -"\n\r\v\x1b\x85\u2028\u202e') });
    fc.assert(
      fc.property(text, text, (key, value) => {
        const line = pretty({ [key]: value });
        expect(line).toMatch(/^[ -~]+$/);
        const parts = /^("(?:[^"\\]|\\.)*"|[^"].*?): (.*)$/.exec(line).slice(1);
        expect(parts.map((part) => (part[0] === '"' ? JSON.parse(part) : part))).toEqual([
          key,
          value,
        ]);
      }),
    );
  });

  it('limits depth and size', () => {
    expect(pretty(nested(1000, HOLDERS.array))).toBe(`${'- '.repeat(1000)}0`);
    for (const value of [nested(1001), cyclic(), shared()])
      expect(() => pretty(value)).toThrow(LimitError);
    expect(() => pretty([1, 2, 3], { maxNodes: 3 })).toThrow(LimitError);
  });
});
