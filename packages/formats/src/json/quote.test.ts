import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromJS, Map } from '#core';
import { anyValue } from '../../../core/test/arbitraries.js';
import { produce } from '../../../drafts/src/index.js';
import { deserialize, serialize, stringifyJSON } from './index.js';
import { KeyQuoter, quote } from './quote.js';

const character = fc.constantFrom(
  'a',
  'é',
  '"',
  '\\',
  '\0',
  '\n',
  '\u001f',
  '\ud83d',
  '\ude00',
  '\u2028',
);
const text = fc
  .tuple(fc.string({ unit: character, maxLength: 3 }), fc.nat(70))
  .map(([odd, length]) => odd.padStart(length, 'x'));

test('a text is quoted as JSON.stringify quotes it', () => {
  for (let code = 0; code <= 0xffff; code++) {
    const one = String.fromCharCode(code);
    if (quote(one) !== JSON.stringify(one)) expect.fail(`character ${code}`);
  }
  const keys = new KeyQuoter(',', ':');
  fc.assert(
    fc.property(text, (key) => {
      expect(quote(key)).toBe(JSON.stringify(key));
      expect([keys.quote(key), keys.quote(key)]).toEqual(Array(2).fill(`,${JSON.stringify(key)}:`));
    }),
  );
});

test('a text of many batches, with more keys than are cached, comes out whole', () => {
  const wide = Object.fromEntries(
    Array.from({ length: 3000 }, (_, n) => [`"${n}`, n % 1000 ? [n, {}] : 'x'.repeat(20_000)]),
  );
  for (const value of [wide, fromJS(wide)]) {
    for (const indent of [0, 2]) {
      expect(stringifyJSON(value, { indent })).toBe(JSON.stringify(wide, null, indent));
    }
    expect(deserialize(serialize(value))).toEqual(value);
  }
});

test('a member is written alike in every place, whatever its kind, and in a draft', () => {
  const outcome = (value) => {
    try {
      return stringifyJSON(value);
    } catch (error) {
      return error.name;
    }
  };
  fc.assert(
    fc.property(text, anyValue, (key, value) => {
      fc.pre(value !== undefined);
      const alone = outcome(value);
      const [first, next] = [`a${key}`, `b${key}`];
      const members = `{${JSON.stringify(first)}:${alone},${JSON.stringify(next)}:${alone}}`;
      const expected = alone.endsWith('Error') ? alone : members;
      const object = { [first]: value, [next]: value };
      for (const holder of [object, Map(object)]) {
        expect(outcome(holder)).toBe(expected);
        produce(holder, (draft) => void expect(outcome(draft)).toBe(expected));
      }
    }),
  );
});
