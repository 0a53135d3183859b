import { expect, it } from 'vitest';
import { struct, t } from '#struct';
import { parseForm, parsePairs } from './index.js';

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
  expect(read(form).photo || undefined).toBeUndefined();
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

it('parsePairs keeps both backslashes of a network path', () => {
  expect(parsePairs(String.raw`path: "\\server\share"`).path).toBe(String.raw`\\server\share`);
});
