// A file of its own, since it needs a process in which no Date has been hashed yet.
import { expect, test } from 'vitest';
import { ValueIndex } from './dedup.js';
import { valueType } from './value-type.js';

test('Date cannot be registered once an index has found one by its time', () => {
  new ValueIndex().add(new Date(0));
  expect(() => valueType(Date, { toData: (date) => date.getDay() })).toThrow(/hashed already/);
});
