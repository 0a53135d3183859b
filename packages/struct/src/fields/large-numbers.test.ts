/** `parseJSON` reads a large integer as a bigint, which a field for numbers must take back. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { List, toJS } from '#core';
import { COMPILE_AFTER } from '../../../core/src/base/code-generation.js';
import { parseJSON, stringifyJSON } from '../../../formats/src/json/index.js';
import { getAs, parse, parsePatch, safeParse, struct, t } from '../index.js';

const LARGE = 10n ** 20n;
const Star = struct('Star', { mass: t.number, parts: t.optional(t.list(t.number), []) });

test('any number comes back through stringifyJSON and parseJSON', () => {
  expect(getAs(parseJSON('{"x":20000000000000000}'), 'x', t.number)).toBe(2e16);
  const large = fc.double({ min: 2 ** 52, max: 1e22, noNaN: true });
  fc.assert(
    fc.property(large, (mass) => {
      const star = Star.of(mass, [-mass]);
      expect(Star.parse(parseJSON(stringifyJSON(star)))).toEqual(star);
    }),
    { examples: [[1e20], [2 ** 53], [1e21]] },
  );
});

test('so it does in a write, a patch and a choice of literals', () => {
  expect(Star.of(1).set('mass', LARGE as never).mass).toBe(1e20);
  expect(parsePatch(Star.of(1), { mass: LARGE }).mass).toBe(1e20);
  expect(parse(t.oneOf(1, 1e20), LARGE)).toBe(1e20);
  expect(safeParse(t.oneOf(1), LARGE).success).toBe(false);
});

test.each([2n ** 53n + 1n, 2n ** 64n, 10n ** 400n, 5n])('no number is read as %s', (value) => {
  expect(safeParse(t.number, value).error?.issues[0]?.message).toBe('expected number, got bigint');
});

test('an integer stays a safe one', () => {
  expect(safeParse(t.integer, LARGE).success).toBe(false);
});

test('a union keeps the bigint if any option does, at any depth', () => {
  const Exact = struct('Exact', { mass: t.bigint });
  const stars = t.union(Star, Exact);
  for (let round = 0; round < 2 * COMPILE_AFTER; round++) {
    expect(parse(stars, { mass: LARGE })).toBeInstanceOf(Exact);
  }
  expect(parse(t.union(t.number, t.bigint), LARGE)).toBe(LARGE);
  expect(parse(t.union(t.oneOf(1e20), t.unknown), LARGE)).toBe(LARGE);
  expect(parse(t.union(t.union(t.number, t.string), t.bigint), LARGE)).toBe(LARGE);
  expect(parse(t.union(t.list(t.number), t.list(t.bigint)), [1, LARGE])).toEqual(List([1n, LARGE]));
});

test('and otherwise takes the first option that fits', () => {
  expect(
    parse(
      t.union(
        t.string,
        t.number,
        t.convert(t.number, () => LARGE * 2n),
      ),
      LARGE,
    ),
  ).toBe(1e20);
  const failsLate = t.tuple(t.number, t.string);
  const options = t.union(failsLate, t.tuple(t.bigint, t.number), t.unknown);
  expect(parse(t.tuple(t.number, options), [LARGE, [LARGE, 1]])).toEqual([1e20, [LARGE, 1]]);
});

test('a shared list is judged alike when its result is remembered', () => {
  const numbers = t.list(t.number);
  const shared = Array(300).fill(LARGE);
  const [first, second] = parse(t.tuple(numbers, t.union(numbers, t.list(t.bigint))), [
    shared,
    shared,
  ]);
  expect([toJS(first)[0], toJS(second)[0]]).toEqual([1e20, LARGE]);
});
