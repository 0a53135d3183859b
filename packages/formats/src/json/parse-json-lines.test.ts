import { expect, it } from 'vitest';
import { equals, fromJS } from '#core';
import { parseJSONLines } from './index.js';

it('parseJSONLines skips blank lines, and counts them in an error', () => {
  expect(
    equals(
      parseJSONLines('{"a":1}\r\n\n 9007199254740993\n'),
      fromJS([{ a: 1 }, 9007199254740993n]),
    ),
  ).toBe(true);
  expect(() => parseJSONLines('1\n\n[2,]')).toThrow(
    expect.objectContaining({ line: 3, column: 4 }),
  );
});
