import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { pathKey } from '../../test/arbitraries.js';
import { thrownBy } from '../../test/hostile.js';
import { fetchIn, getIn, PathError, path, pointer, setIn } from '../index.js';
import { keysOf } from './keys.js';

const punctuated = fc.string({ unit: fc.constantFrom(...'ab01-.[]"\'\\/~ \n'), maxLength: 8 });
const anyText = fc.oneof(punctuated, fc.string({ unit: 'binary' }));

describe('path text', () => {
  test.each([
    ['', []],
    ['a.b[0]', ['a', 'b', 0]],
    ['[0][-1].a', [0, -1, 'a']],
    ['Jobs[clearance]', ['Jobs', 'clearance']],
    ['a["x.y"]', ['a', 'x.y']],
    ["a['x]\\'y']", ['a', "x]'y"]],
    ['a["\\"\\n"]', ['a', '"\n']],
    ['m[x.y]', ['m', 'x.y']],
    ['[""]', ['']],
    ['a.0["1"]', ['a', '0', '1']],
    ['first name.é', ['first name', 'é']],
    ['[007][-0][+1][1.5][1e3][ 1][0x1]', ['007', '-0', '+1', '1.5', '1e3', ' 1', '0x1']],
    ['[9007199254740991][9007199254740992]', [2 ** 53 - 1, '9007199254740992']],
  ])('%j is read', (text, keys) => {
    expect(path(text).keys).toEqual(keys);
  });

  test.each([
    ['a[0[1', 3],
    ['a[0', 3],
    ['a[]', 2],
    ['a..b', 2],
    ['.a', 0],
    ['a.', 2],
    ['a.[0]', 2],
    ['a]', 1],
    ['a[0]b', 4],
    ['a["b]', 2],
    ['a["b"c]', 5],
    ['a["\\x"]', 2],
  ])('%j is a PathError at position %i, whatever the data', (text, position) => {
    for (const use of [path, (p) => getIn({ [text]: 1 }, p), (p) => setIn(null, p, 1)]) {
      const error = thrownBy(() => use(text));
      expect(error).toBeInstanceOf(PathError);
      expect(error.position).toBe(position);
      expect(error.message).toContain(`position ${position}`);
    }
  });

  test('round-trips every string and safe integer', () => {
    fc.assert(
      fc.property(fc.array(fc.oneof(anyText, pathKey, fc.maxSafeInteger())), (keys) => {
        expect(path(path(keys).toString()).keys).toEqual(keys);
      }),
      { numRuns: 500 },
    );
  });

  test('is either read the same after printing, or refused with a position inside it', () => {
    fc.assert(
      fc.property(punctuated, (text) => {
        const error = thrownBy(() => path(text));
        if (error) expect(error.position).toBeLessThanOrEqual(text.length);
        else expect(path(`${path(text)}`).keys).toEqual(path(text).keys);
      }),
      { numRuns: 1000 },
    );
  });
});

describe('a parsed path', () => {
  test('is a frozen copy of its keys', () => {
    const keys = ['a', 0];
    const parsed = path(keys);
    keys.pop();
    expect(getIn({ a: [5] }, parsed)).toBe(5);
    expect(() => parsed.keys.pop()).toThrow(TypeError);
  });

  test("cannot be changed through an error's path", () => {
    thrownBy(() => fetchIn({ p: {} }, 'p.q')).path.length = 0;
    expect(path('p.q').keys).toEqual(['p', 'q']);
  });

  test('cannot be stood in for by other values', () => {
    for (const wrong of [undefined, null, 0, { keys: ['a'] }, new Set(['a']), () => {}]) {
      expect(() => getIn({}, wrong)).toThrow(TypeError);
      expect(() => path(wrong)).toThrow(TypeError);
    }
  });
});

test('the parse cache is bounded in entries and in their length', () => {
  const first = keysOf('cached.path');
  expect(keysOf('cached.path')).toBe(first);
  for (let n = 0; n < 5000; n++) keysOf(`other.${n}`);
  expect(keysOf('cached.path')).not.toBe(first);
  const long = 'k'.repeat(10_000);
  expect(keysOf(long)).not.toBe(keysOf(long));
});

describe('pointer', () => {
  test.each([
    ['', []],
    ['/', ['']],
    ['/a/0', ['a', '0']],
    ['/a~1b/m~0n/~01', ['a/b', 'm~n', '~1']],
    ['/c%d/x.y//', ['c%d', 'x.y', '', '']],
  ])('%j is read', (text, keys) => {
    expect(pointer(text).keys).toEqual(keys);
  });

  test.each([
    ['a/b', 0],
    ['#/a', 0],
    ['/a~', 2],
    ['/a/~2', 3],
  ])('%j is a PathError at position %i', (text, position) => {
    expect(thrownBy(() => pointer(text))).toMatchObject({ name: 'PathError', position });
  });

  test('round-trips every string', () => {
    const escaped = (key) => `/${key.replaceAll('~', '~0').replaceAll('/', '~1')}`;
    fc.assert(
      fc.property(fc.array(anyText), (keys) => {
        expect(pointer(keys.map(escaped).join('')).keys).toEqual(keys);
      }),
    );
  });

  test('takes only text', () => {
    expect(() => pointer(['a'])).toThrow(TypeError);
  });
});
