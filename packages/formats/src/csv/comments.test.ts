import { expect, it } from 'vitest';
import { struct, t } from '#struct';
import { parseCSV } from './index.js';

const read = (input, options?) => parseCSV(input, { comment: '#', ...options }).toJS();

it.each([
  '# made by a tool; a; b\n# "unclosed\nid,name\n1,Ada\n2,#Bob',
  'id,name\r\n#x\r\n1,Ada\r\n#\r\n2,#Bob\r\n# the end',
  'id\tname\n1\tAda\n#a\tb\n2\t#Bob\n#\n',
  '#\nid, name\n# "\n1, "Ada"\n2, #Bob',
])('skips the comments of %j', (text) => {
  expect(read(text)).toEqual([
    { id: '1', name: 'Ada' },
    { id: '2', name: '#Bob' },
  ]);
});

it('keeps a line inside a quoted cell, and all lines without the option', () => {
  expect(read('a,b\n"x\n#y",1\n"#z",2').map(({ a }) => a)).toEqual(['x\n#y', '#z']);
  expect(parseCSV('a,b\n#x,1').first().a).toBe('#x');
});

it('takes other marks, and gives no rows for comments alone', () => {
  expect(read('// x\na\n1', { comment: '//' })).toEqual([{ a: '1' }]);
  expect(read('; x\na,b\n1,2', { comment: ';', quote: false })).toEqual([{ a: '1', b: '2' }]);
  expect(read('# x\n# y')).toEqual([]);
});

it('does not take a comment for a blank line', () => {
  expect(read('name,size\n# first\nAda,big\nBob,3')).toHaveLength(2);
});

it('counts comments in line numbers, however long the file', () => {
  const text = `${'# note\n'.repeat(3000)}n\n${'1\n# note\n'.repeat(3000)}`;
  const options = { struct: struct('Row', { n: t.integer }) };
  expect(read(text, options)).toHaveLength(3000);
  expect(read(text, { headerLine: 3001 })).toHaveLength(3000);
  expect(() => read(`${text}x`, options)).toThrow('Line 9002');
  expect(() => read(`${text}"x`, options)).toThrow('Line 9002');
});

it('finds the delimiter under any length of comments', () => {
  expect(read(`${'# a note\r\n'.repeat(40_000)}a;b\r\n1;2`)).toEqual([{ a: '1', b: '2' }]);
});

it('refuses a mark that cannot start a comment', () => {
  expect(() => read('a', { comment: true })).toThrow(TypeError);
  for (const comment of ['', '"', '\n', ','])
    expect(() => read('a', { comment })).toThrow(RangeError);
});
