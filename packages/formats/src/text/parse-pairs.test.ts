import { describe, expect, it } from 'vitest';
import { equals } from '#core';
import { openStruct, struct, t } from '#struct';
import { RESERVED_KEYS, thrownBy } from '../../../core/test/hostile.js';
import { parsePairs } from './index.js';

class File extends struct('File', {
  name: t.string,
  modificationDate: t.date,
  bytes: t.optional(t.number),
}) {}

describe('parsePairs', () => {
  it.each([
    ['name: a, created at: b', { name: 'a', 'created at': 'b' }],
    ['at: 10:30, url: http://x.test/a:b', { at: '10:30', url: 'http://x.test/a:b' }],
    ['a: "x, y: z" , b: \'1,2\', c: “3, 4”', { a: 'x, y: z', b: '1,2', c: '3, 4' }],
    [String.raw`"a: b": "say ""x"" \"y\" C:\new"`, { 'a: b': String.raw`say "x" "y" C:\new` }],
    ['a: 1,234.5,b:2,c:', { a: '1,234.5', b: '2', c: '' }],
    ["\ufeffa: O'Neil\r\n\r\nb: 2,\rc: 3\n", { a: "O'Neil", b: '2', c: '3' }],
    [' ', {}],
  ])('reads %j as text', (text, fields) => {
    expect(equals(parsePairs(text), openStruct(fields))).toBe(true);
  });

  it('keeps both backslashes of a network path', () => {
    expect(parsePairs(String.raw`path: "\\server\share"`).path).toBe(String.raw`\\server\share`);
  });

  it('keeps reserved words as names', () => {
    for (const key of RESERVED_KEYS) expect(parsePairs(`${key}: x`)[key]).toBe('x');
  });

  it('converts to a struct, matching names loosely', () => {
    const bytes = Buffer.from(
      '\ufeffName: 007, modification date: 3/4/2025, bytes: 1,5',
      'utf16le',
    );
    const file = parsePairs(bytes, { struct: File, dateOrder: 'dmy' });
    expect(equals(file, File.of('007', '2025-04-03', 1.5))).toBe(true);
  });

  it.each([
    ['a: x, y', undefined, 1, 7, /expected "name: value", got "y"/],
    ['a: http://x, http://y', undefined, 1, 14, /Quote a value/],
    ['a: May 1, 2025 10:30', undefined, 1, 11, /Quote a value/],
    ['a: 1\n: 2', undefined, 2, 1, /expected a name/],
    ['a: "x', undefined, 1, 4, /never closed/],
    ['a: "x" y', undefined, 1, 8, /after the closing quote/],
    ['a: 1\r\nb: 2, a: 3', undefined, 2, 7, /"a" repeats/],
    ['name: a, NAME: b', File, 1, 10, /"NAME" repeats "name"/],
    ['name: a\nmodification date: 03/04/2025', File, 2, 20, /dateOrder/],
    ['name: a', File, 1, undefined, /no value for modificationDate/],
  ])('reports the fault in %j', (text, type, line, column, message) => {
    const error = thrownBy(() => parsePairs(text, { struct: type }));
    expect(error).toMatchObject({ name: 'FormatError', line, column });
    expect(error.message).toMatch(message);
  });
});
