import querystring from 'node:querystring';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { LimitError } from '#core';
import { struct, t } from '#struct';
import { FormatError, parseForm } from './index.js';

const Order = struct('Order', {
  fullName: t.string,
  count: t.optional(t.integer, 1),
  gift: t.optional(t.boolean, true),
  sizes: t.list(t.integer),
  post: struct('Post', { city: t.optional(t.string), isFast: t.boolean }),
  photo: t.unknown,
});
const read = (input, options?) => parseForm(input, { struct: Order, ...options }).toJS();
const BLANK = { fullName: '', count: 1, gift: false, sizes: [], post: { isFast: false } };

it.each([
  ['?full_name=&count=&sizes=', {}],
  ['full_name=Zo%C3%AB+A%3D=&sizes=7&other=1&other=2', { fullName: 'Zoë A==', sizes: [7] }],
  ['fullName=&sizes[]=1&sizes[]=2&gift=on', { sizes: [1, 2], gift: true }],
  [
    'fullName=&gift=0&gift=1&post[city]=Oslo',
    { gift: true, post: { city: 'Oslo', isFast: false } },
  ],
])('reads %s', (query, fields) => {
  for (const input of [query, new URLSearchParams(query)])
    expect(read(input)).toEqual({ ...BLANK, ...fields });
});

it('passes a file on, and takes an empty file input for none', () => {
  const form = new FormData();
  form.set('fullName', '');
  form.set('photo', new File(['x'], 'me.png'));
  expect(read(form).photo.name).toBe('me.png');
  form.set('photo', new File([], ''));
  expect(read(form).photo).toBeUndefined();
});

it.each([
  ['fullName=a&sizes=1&sizes=x', /sizes\[1\].*"x" is not a number/],
  ['fullName=a&full_name=b', /one value/],
  ['count=1', /no value for fullName/],
  ['fullName=%CC%EE', /option encoding/],
])('refuses %s', (query, message) => {
  expect(() => read(query)).toThrow(message);
});

it('reads escapes in the encoding that it is told', () => {
  expect(read('fullName=%CC%EE', { encoding: 'windows-1251' }).fullName).toBe('Мо');
});

const as = (fields, input, options?) =>
  parseForm(input, { struct: struct('Form', fields), ...options }).toJS();

it.each([
  ['p=é%20x', 'windows-1252', 'é x'],
  ['p=%E9€%80+東', 'latin1', 'é€€ 東'],
  ['p=%83e東%83X', 'shift_jis', 'テ東ス'],
  ['p=é%C3%A9+100%+%4', undefined, 'éé 100% %4'],
  ['p=%EF%BB%BFa%1A', 'UTF8', '\ufeffa\x1a'],
  ['p=%C3%A9', 'utf-16le', 'é'],
])('reads %s in %s, and leaves what is not escaped as it is', (query, encoding, p) => {
  expect(as({ p: t.string }, query, { encoding })).toEqual({ p });
});

it('reads bytes that mix escapes with characters of their own encoding', () => {
  const bytes = Buffer.from('p=é%20%E9', 'latin1');
  expect(as({ p: t.string }, bytes, { encoding: 'windows-1252' }).p).toBe('é é');
});

it.each([
  new File([], ''),
  new File([], 'undefined', { type: 'application/octet-stream' }),
  new File([], 'blob', { type: 'application/octet-stream' }),
])('takes the untouched file input "$name" for absent', (none) => {
  const file = new File([], 'empty.txt');
  const fields = {
    any: t.unknown,
    checked: z.instanceof(File).optional(),
    many: t.list(t.unknown),
    pair: t.tuple(t.optional(t.unknown), t.unknown),
  };
  const entries = Object.keys(fields).map((name) => [name, none]);
  expect(as(fields, [...entries, ['many', file], ['pair', file]])).toEqual({
    many: [file],
    pair: [undefined, file],
  });
});

describe('checkboxes: false', () => {
  const fields = {
    done: t.optional(t.boolean),
    open: t.optional(t.boolean, true),
    seen: t.nullable(t.boolean),
    inner: struct('Inner', { on: t.optional(t.boolean) }),
    tags: t.list(t.string),
  };

  it('treats an absent boolean as any other absent field', () => {
    const blank = { open: true, seen: null, inner: {}, tags: [] };
    expect(as(fields, '', { checkboxes: false })).toEqual(blank);
    expect(as(fields, 'done=0', { checkboxes: false })).toEqual({ ...blank, done: false });
    expect(() => as({ on: t.boolean }, '', { checkboxes: false })).toThrow('no value for on');
  });

  it('must be a boolean', () => {
    expect(() => as(fields, '', { checkboxes: 'no' })).toThrow(TypeError);
  });
});

describe('a plain object', () => {
  it.each([
    'fullName=Zo%C3%AB+%2541&sizes=1&sizes=2&post[city]=Oslo',
    'fullName=&sizes[]=7&gift=on',
  ])('reads as the query %s does', (query) => {
    const parsed = querystring.parse(query);
    const inherited = Object.assign(Object.create(Object.create(null)), parsed);
    for (const input of [parsed, { ...parsed, count: undefined }, inherited])
      expect(read(input)).toEqual(read(query));
  });

  it('may be nested, as Express 4 has it', () => {
    const fields = { m: t.map(t.integer), rows: t.list(struct('Row', { n: t.list(t.integer) })) };
    expect(
      as(fields, { m: { 'a.b': '1', '': '2' }, rows: [{ n: ['1', '2'] }, { n: '3' }] }),
    ).toEqual({
      m: { 'a.b': 1, '': 2 },
      rows: [{ n: [1, 2] }, { n: [3] }],
    });
  });

  it('makes a FormatError of each wrong shape that a client can send', () => {
    for (const fullName of [['a', 'b'], { $ne: '' }, [['a']]])
      expect(() => read({ fullName })).toThrow(FormatError);
    expect(read(JSON.parse('{"fullName":"","getParts":"x","__proto__":{"gift":"1"}}'))).toEqual(
      BLANK,
    );
  });

  it('is no promise, request or cycle', () => {
    for (const input of [Promise.resolve({}), new (class Request {})(), null, 1])
      expect(() => read(input)).toThrow(TypeError);
    const cycle = { a: [] };
    cycle.a.push(cycle);
    expect(() => read(cycle)).toThrow(LimitError);
  });
});

it("reads React Native's FormData, which has getParts and no iterator", () => {
  const photo = { uri: 'file:///me.png', name: 'me.png', type: 'image/png' };
  class FormData {
    getParts() {
      return [
        { string: 'Ada', headers: {}, fieldName: 'fullName' },
        { string: '1', headers: {}, fieldName: 'sizes' },
        { string: '2', headers: {}, fieldName: 'sizes' },
        { ...photo, headers: { 'content-type': photo.type }, fieldName: 'photo' },
      ];
    }
  }
  expect(read(new FormData())).toEqual({ ...BLANK, fullName: 'Ada', sizes: [1, 2], photo });
});
