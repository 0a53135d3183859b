import { types } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { ValidationError } from '#core';
import { struct, t } from '../index.js';

const User = struct('User', { name: t.string, age: t.integer });
const BAD = { name: 7, age: 'x' };

function thrownByParse() {
  try {
    User.parse(BAD);
  } catch (error) {
    return error;
  }
}

test('a failure holds the error that parse throws, in ordinary properties', () => {
  const result = User.safeParse(BAD);
  const { error } = result;
  const thrown = thrownByParse();
  expect(Object.getOwnPropertyDescriptor(result, 'error').value).toBe(error);
  expect({ ...result }).toStrictEqual({ success: false, data: undefined, error });
  expect([error instanceof ValidationError, types.isNativeError(error)]).toEqual([true, true]);
  expect(Reflect.ownKeys(error)).toEqual(Reflect.ownKeys(thrown));
  expect({ ...error }).toEqual({ ...thrown });
  expect(structuredClone(result).error.message).toBe(thrown.message);
});

test('only the error of safeParse lacks stack frames', () => {
  const limit = Error.stackTraceLimit;
  expect(User.safeParse(BAD).error.stack).not.toContain('safe-parse.test');
  expect(Error.stackTraceLimit).toBe(limit);
  expect(thrownByParse().stack).toContain('safe-parse.test');
});

test.each([
  ['read-only', () => Object.defineProperty(Error, 'stackTraceLimit', { writable: false })],
  ['absent', () => delete Error.stackTraceLimit],
])('a realm whose stackTraceLimit is %s is left as it is', (_, change) => {
  const setting = () => Object.getOwnPropertyDescriptor(Error, 'stackTraceLimit');
  const original = setting();
  onTestFinished(() => void Object.defineProperty(Error, 'stackTraceLimit', original));
  change();
  const changed = setting();
  expect(User.safeParse(BAD).error.issues).toHaveLength(2);
  expect(setting()).toEqual(changed);
});
