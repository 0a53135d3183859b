import { expect, it } from 'vitest';
import { z } from 'zod';
import { formatPath } from '#core';
import { struct, t } from '#struct';
import { FormatError, parseForm, parsePairs } from './index.js';

function errorOf(type, input) {
  try {
    parseForm(input, { struct: type });
  } catch (error) {
    expect(error).toBeInstanceOf(FormatError);
    return error;
  }
  throw new Error('The form was read');
}

const linesOf = (type, input) =>
  errorOf(type, input).issues.map(({ path, message }) => `${formatPath(path)}: ${message}`);

it('has every bad field, in the order of the form', () => {
  const Signup = struct('Signup', {
    terms: t.check(t.boolean, Boolean, 'Accept the terms'),
    name: t.string,
    email: t.check(t.string, (text) => text.includes('@'), 'Enter an email address'),
    age: t.integer,
    height: t.number,
    plan: t.oneOf('free', 'pro'),
    nick: t.string,
    home: struct('Home', { city: t.string, since: t.optional(t.date) }),
  });
  const form = 'email=x&age=1.5&height=&plan=gold&nick=a&nick=b&nick=c&home.since=03/04/2025';
  expect(linesOf(Signup, form)).toEqual([
    'email: Enter an email address',
    'age: Enter a whole number',
    'height: This field is required',
    'plan: Choose one of the options',
    'nick: Give only one value',
    'home.since: Enter a date, such as 2025-04-13',
    'terms: Accept the terms',
    'name: This field is required',
    'home.city: This field is required',
  ]);
  expect(errorOf(Signup, form)).toMatchObject({
    path: ['age'],
    message: expect.stringContaining('"1.5" is not an integer'),
  });
});

it.each([
  [t.number, 'x=1,234', /^x: Enter the number with no mark/],
  [t.integer, 'x=9007199254740993', /^x: This number is too large$/],
  [t.union(t.number, t.date), 'x=secret', /^x: This value is not valid$/],
  [t.check(t.string, () => false), 'x=secret', /^x: This value is not valid$/],
  [t.convert(t.unknown, JSON.parse), 'x=secret', /^x: This value is not valid$/],
  [t.string, [['x', new File(['a'], 'a')]], /^x: This value is not valid$/],
  [t.unknown, 'x=1&x.a=2', /^x: Give only one value$/],
  [z.number().min(18, 'Too young'), 'x=5', /^x: Too young$/],
  [z.string().min(5, 'Too short'), 'x=12', /^x: Too short$/],
  [z.string('Say something').min(5, 'Too short'), 'x=12', /^x: Too short$/],
  [z.string(), '', /^x: This field is required$/],
  [z.object({ a: z.string().min(2, 'Too short') }), 'x.a=b', /^x.a: Too short$/],
  [t.list(t.check(t.integer, (n) => n > 0, 'Too few')), 'x[3]=1&x[7]=0', /^x\[7\]: Too few$/],
  [t.union(t.list(t.integer), t.string), 'x[0]=a', /^x\[0\]: Enter a whole number$/],
  [t.string, 'x=%FF', /^: The form has characters that could not be read$/],
])('words case %# for a person', (x, input, line) => {
  expect(linesOf(struct('Form', { x }), input)).toEqual([expect.stringMatching(line)]);
});

it('runs no rule across fields without a field that could not be read', () => {
  const Stay = struct(
    'Stay',
    { from: t.optional(t.date), to: t.optional(t.date) },
    { validate: ({ from }) => (from ? undefined : 'Say when you come'), unknownKeys: 'reject' },
  );
  expect(linesOf(Stay, 'from=soon')).toEqual(['from: Enter a date, such as 2025-04-13']);
  expect(linesOf(Stay, 'to=2025-01-01')).toEqual([': Say when you come']);
  expect(linesOf(Stay, 'admin=1')).toEqual(['admin: This field is not expected']);
});

it('has only property keys in its paths', () => {
  const validate = () => ({ issues: [{ message: 'No', path: ['a', { key: {} }, 'b'] }] });
  const x = { '~standard': { version: 1, vendor: 'test', validate } };
  const [{ path }] = errorOf(struct('Form', { x }), 'x=a').issues;
  expect(path.slice(0, 2)).toEqual(['x', 'a']);
  expect(path.filter((key) => typeof key === 'object')).toEqual([]);
});

it('leaves the errors of other readers without issues', () => {
  const type = struct('Pairs', { n: t.integer });
  expect(() => parsePairs('n: x', { struct: type })).toThrow(
    expect.toSatisfy((error) => error instanceof FormatError && !('issues' in error)),
  );
});

it('stops at 100 issues', () => {
  expect(linesOf(struct('Form', { n: t.list(t.integer) }), 'n=x&'.repeat(500))).toHaveLength(100);
});
