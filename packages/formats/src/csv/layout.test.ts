import { expect, it } from 'vitest';
import { struct, t } from '#struct';
import { parseCSV } from './index.js';

const read = (input, options?) => parseCSV(input, options).toJS();

it.each([
  ['Emails\na@x.org;b@x.org\nc@x.org;d@x.org', { delimiter: ',' }, 2],
  [
    'Email list\na@x.org;b@x.org;e@x.org\nc@x.org;d@x.org;f@x.org',
    { headerLine: 1, delimiter: ',' },
    2,
  ],
  ['Full name,\nAda,vip\nBob,vip', { headerLine: 1 }, 2],
  ['2025-04-01,Tea,2\n2025-04-02,Pay,3', { columns: ['date', 'text', 'amount'] }, 2],
  ['Ada;36\nBob;7', { columns: ['name', 'age'] }, 2],
  ['a,b\n1,2\n\nSource: our bank\nAs of May\n\n', { footerLines: 2 }, 1],
  ['a,b\r\n1,2\r\n(1 row)', { footerLines: 1 }, 1],
  ['a,b\n1,2\n,\nSource: our bank,', { footerLines: 1 }, 1],
  ['a,b\n1,2\n,\nSource: our bank,', { footerLines: 0 }, 2],
  ['Who,,Sum\nname,city,EUR\nAda,Oslo,2', { headerLine: 2 }, 1],
  ['name,city,note\nAda,Oslo', { shortRows: 'pad' }, 1],
  ['id\tnote\n1\t"\n2\t"\n3\tx', { quote: false }, 3],
  ['id\tnote\n1\t"\n2\t"\n3\tx', { quote: true }, 2],
  ['id\tnote\n1\t"Heroes" of old', { quote: false }, 1],
])('%j is refused with the name of %j, which then works', (text, options, size) => {
  expect(() => parseCSV(text)).toThrow(Object.keys(options)[0]);
  expect(parseCSV(text, options).size).toBe(size);
});

it('columns name the fields of a struct, or replace a header', () => {
  const options = { struct: struct('Row', { n: t.integer }), columns: ['', 'N'] };
  expect(read('x\t1\ny\t2', options)).toEqual([{ n: 1 }, { n: 2 }]);
  expect(read('Title\nwho,count\nx,1', { ...options, headerLine: 2 })).toEqual([{ n: 1 }]);
});
