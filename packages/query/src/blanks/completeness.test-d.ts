import { test } from 'vitest';
import { type Map, Record } from '#core';
import { completeness } from '../index.js';

declare const user: { id: number; name: string; note?: string };
declare const scores: Map<string, number>;
declare const name: string;
const point = Record({ x: 0, label: '' })();

test('weights are checked', () => {
  completeness(point, { x: 2 });
  completeness(user, scores);
  // @ts-expect-error A typo.
  completeness(user, { di: 2 });
});
