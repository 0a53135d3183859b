import fc from 'fast-check';
import { expect, test } from 'vitest';
import { equals, fromJS, List } from '#core';
import { noOutsideData, readOutside } from '../../../../test/outside-data.js';
import { json } from '../../../core/test/arbitraries.js';
import { nested, thrownBy } from '../../../core/test/hostile.js';
import { parseJSON } from './index.js';
import { readExactly } from './read-exactly.js';

test('both parsers agree with the engine', () => {
  const text = fc.string({ unit: 'binary' });
  fc.assert(
    fc.property(
      json,
      text,
      fc.double({ min: -1e15, max: 1e15, noNaN: true }),
      fc.constantFrom('', '\t'),
      (...args) => {
        const source = JSON.stringify(args.slice(0, 3), null, args[3]);
        expect(equals(parseJSON(source), fromJS(JSON.parse(source)))).toBe(true);
        expect(equals(fromJS(readExactly(source)), fromJS(JSON.parse(source)))).toBe(true);
      },
    ),
  );
});

test('it accepts just the texts that the engine does', () => {
  const pieces = [...'[]{},:"\\-+.01e \n\0\u00a0', '"a"', 'true', 'nul', '\\u00e9', '\\n'];
  const property = fc.property(
    fc.string({ unit: fc.constantFrom(...pieces), maxLength: 6 }),
    (text) => {
      const expected = thrownBy(() => JSON.parse(text)) && 'FormatError';
      expect(thrownBy(() => readExactly(text))?.name).toBe(expected);
    },
  );
  fc.assert(property, { numRuns: 3000 });
});

test.each([
  ['', 1, 1, 'a JSON value, got the end'],
  ['{\n  "a": 1,\n}', 3, 1, 'a key in double quotes'],
  ['[1,\r\n 2\r 3]', 3, 2, '"," or "]"'],
  ['{"a" 1}', 1, 6, '":"'],
  ['["C:\\data"]', 1, 6, 'an escape'],
  ['\n"a\nb"', 2, 3, 'a closing quote'],
  ['{}\n{}', 2, 1, 'the end of the text'],
  ['[1e999]', 1, 2, 'a number within'],
  ['{"a":1,\n"\\u0061":2}', 2, 1, '"a" twice'],
  ['[{"a\\\\" :{"b":1},"a\\\\"\n:2}]', 1, 18, 'twice'],
])('%j is refused at %i:%i', (text, line, column, words) => {
  const error = thrownBy(() => parseJSON(text));
  expect(error).toMatchObject({ name: 'FormatError', line, column });
  expect(error.message).toContain(words);
  expect(error.message).toContain(`line ${line}, column ${column}`);
});

test.each([
  ['{\n  // note\n  "a": 1\n}', 'a comment'],
  ['[1 /* note */]', 'a comment'],
  ['{"a": 1,\n}', 'a trailing comma'],
  ['[1, ]', 'a trailing comma'],
  ['{"a":1}\n{"a":2}', 'parseJSONLines'],
])('the error for %j names the cause', (text, cause) => {
  expect(() => parseJSON(text)).toThrow(cause);
});

test('it works as a callback of map', () => {
  expect(['1', '2'].map(parseJSON)).toEqual([1, 2]);
});

test('large integers keep every digit', () => {
  const numbers = parseJSON('[9007199254740991, 9007199254740992, -9007199254740993, 1e20, -0]');
  expect(numbers.toArray()).toEqual([2 ** 53 - 1, 2n ** 53n, -(2n ** 53n) - 1n, 1e20, -0]);
  expect(parseJSON('9'.repeat(400))).toBe(10n ** 400n - 1n);
});

test('keys keep their order, and colons in text are text', () => {
  expect([...parseJSON('{"b":0,"2":0,"1":0}').keys()]).toEqual(['b', '2', '1']);
  expect(parseJSON('{"a":":b:","c":"\\":"}').toJS()).toEqual({ a: ':b:', c: '":' });
});

test('files are read however they were saved', () => {
  const text = '[\r\n"Zoë"\r]';
  const files = [
    `\ufeff${text}`,
    Buffer.from(`\ufeff${text}`, 'utf16le'),
    Buffer.from(text, 'latin1'),
  ];
  for (const file of files) expect(equals(parseJSON(file), List.of('Zoë'))).toBe(true);
});

test('1,000 levels work, and more are a LimitError', () => {
  const deep = (levels, leaf) => `${'['.repeat(levels)}${leaf}${']'.repeat(levels)}`;
  expect(equals(parseJSON(deep(1000, 0)), fromJS(nested(1000)))).toBe(true);
  expect(parseJSON(deep(1000, 2n ** 64n)).getIn(Array(1000).fill(0))).toBe(2n ** 64n);
  for (const levels of [1001, 100_000]) {
    expect(thrownBy(() => parseJSON(deep(levels, 0))).name).toBe('LimitError');
  }
});

test.skipIf(noOutsideData)('a real payload', () => {
  const text = readOutside('payloads/k8s-apps-v1.openapi.json');
  expect(parseJSON(text).toJS()).toEqual(JSON.parse(text));
});
