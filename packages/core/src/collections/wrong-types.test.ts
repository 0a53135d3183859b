import { expect, test } from 'vitest';
import { List, Record } from '../index.js';

const list = List.of(2, 1);

test.each([
  ['slice', (bad) => list.slice(bad), 'a number'],
  ['insert', (bad) => list.insert(bad, 0), 'a number'],
  ['splice', (bad) => list.splice(0, bad), 'a number'],
  ['sort', (bad) => list.sort(() => bad), 'a number'],
  ['join', (bad) => list.join(bad), 'a separator'],
  ['Record', (bad) => Record({}, bad), 'a name'],
])('%s converts no object or symbol', (_, call, expected) => {
  for (const bad of [Object.create(null), Array(2 ** 32 - 1), Symbol()]) {
    expect(() => call(bad)).toThrow(`Expected ${expected}, got`);
  }
});
