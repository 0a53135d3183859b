import { runInNewContext } from 'node:vm';
import { describe, expect, it } from 'vitest';
import { decode } from './decode.js';
import { FormatError } from './format-error.js';

const TEXT = 'name,price\r\n“Zoë”,5 €\r東京,😀\n';
const utf16le = (text) => Buffer.from(text, 'utf16le');

describe('decode', () => {
  it.each([
    ['text', (text) => text],
    ['UTF-8', (text) => Buffer.from(text)],
    ['UTF-16 LE', utf16le],
    ['UTF-16 BE', (text) => utf16le(text).swap16()],
  ])('reads %s with or without a mark, and leaves line ends alone', (_, save) => {
    for (const text of [TEXT, '1', '{}', 'Имя,Город\nИван,Москва', '']) {
      expect(decode(save(text))).toBe(text);
      expect(decode(save(`\ufeff${text}`))).toBe(text);
    }
  });

  it('reads Windows-1252, with its euro sign and curly quotes', () => {
    const bytes = Uint8Array.of(0x93, 0x5a, 0x6f, 0xeb, 0x94, 0x20, 0x80, 0x92, 0x9f);
    expect(decode(bytes)).toBe('“Zoë” €’Ÿ');
    expect(decode(bytes, 'latin1')).toBe('“Zoë” €’Ÿ');
  });

  it('takes a named encoding, unless a mark says otherwise', () => {
    expect(decode(Uint8Array.of(0xc8, 0xe2), 'windows-1251')).toBe('Ив');
    expect(decode(Buffer.from('\ufeffë'), 'windows-1251')).toBe('ë');
  });

  it('does not take a stray zero byte for UTF-16', () => {
    expect(decode(Buffer.from('a,b\n1,\0\n'))).toBe('a,b\n1,\0\n');
  });

  it('takes buffers, parts of buffers, and bytes from another realm', () => {
    expect(decode(Uint8Array.of(97, 98, 99).subarray(1))).toBe('bc');
    expect(decode(runInNewContext('Uint8Array.of(97, 98)'))).toBe('ab');
    expect(decode(runInNewContext('Uint8Array.of(97, 98).buffer'))).toBe('ab');
  });

  it('reports damaged text with its line', () => {
    const atLine2 = expect.objectContaining({ name: 'FormatError', line: 2 });
    expect(() => decode(Buffer.from('Zoë, Köln\n€').subarray(0, -1))).toThrow(atLine2);
    expect(() => decode(Uint8Array.of(97, 10, 0xeb, 97), 'utf-8')).toThrow(atLine2);
    expect(() => decode(Uint8Array.of(0xff, 0xfe, 0, 0, 97, 0, 0, 0))).toThrow(FormatError);
  });

  it('rejects a call of the wrong shape', () => {
    for (const input of [undefined, null, 1, {}, [97]])
      expect(() => decode(input)).toThrow(TypeError);
    expect(() => decode('a', 'no-such')).toThrow(RangeError);
  });
});
