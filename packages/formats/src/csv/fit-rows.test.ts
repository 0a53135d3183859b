import { describe, expect, it } from 'vitest';
import { struct, t } from '#struct';
import { thrownBy } from '../../../core/test/hostile.js';
import { parseCSV } from './index.js';

const read = (input, options?) => parseCSV(input, options).toJS();
const messageOf = (text) => thrownBy(() => parseCSV(text)).message;

describe('a value to the right of the last name', () => {
  const Cost = struct('Cost', { item: t.string, amount: t.number });
  const amounts = (text, options?) =>
    read(text, { struct: Cost, ...options }).map(({ amount }) => amount);
  const split = 'item,amount,\nRent,1,200.00\nTea,3.50,';

  it.each([split, 'item,amount,\nTea,3,50', 'item,amount,,\nCar,-1,200,000'])(
    'is refused if it may be the rest of a number: %j',
    (text) => {
      expect(thrownBy(() => amounts(text))).toMatchObject({
        name: 'FormatError',
        line: 2,
        column: 3,
      });
    },
  );

  it('is read once it has a name, or without a struct', () => {
    expect(amounts(split, { headerLine: 1, columns: ['item', 'amount', 'n'] })).toEqual([1, 3.5]);
    expect(read(split)[0]).toEqual({ item: 'Rent', amount: '1', column3: '200.00' });
  });

  it.each([
    'item,amount,\nRent,1,CR',
    ',item,amount\n0,Rent,1',
    'item;amount;\nRent;1;200',
    'item,amount,\nRent,"1",200',
    'item,amount,\nRent,1.0,7',
  ])('is another column in %j', (text) => {
    expect(amounts(text)).toEqual([1]);
  });
});

it('reads a last row after a gap, if it has a cell for each column', () => {
  expect(read('task,done\nBuy milk,x\nCall mum,x\n\nPay rent,').at(-1)).toEqual({
    task: 'Pay rent',
    done: '',
  });
});

describe('the advice for a row that does not fit', () => {
  it('also offers the next line as the header, if that has only words', () => {
    expect(messageOf('Account,12345\ndate,text,amount\n2025-01-01,a,1')).toMatch('headerLine: 2');
    expect(messageOf('mpg,cyl\nMazda,21,6')).not.toMatch('headerLine: 2');
  });

  it('names columns where the header is one cell short', () => {
    const text = 'mpg,cyl\nMazda,21,6\nDatsun,22.8,4';
    expect(messageOf(text)).toMatch(/option columns, with headerLine: 1/);
    expect(messageOf(text)).not.toMatch('footerLines');
    expect(read(text, { columns: ['car', 'mpg', 'cyl'], headerLine: 1 })).toHaveLength(2);
  });

  it('names columns too where that header has one name', () => {
    expect(messageOf('mpg\nMazda,21\nDatsun,22.8')).toMatch('option columns');
  });

  it('names quotes too, since every row may have a split number', () => {
    expect(messageOf('item,price\nTea,1,50\nPie,2,30')).toMatch('quote cells');
  });

  it('does not offer a later header under rows that fit', () => {
    expect(messageOf('a,b\n1,2\n3,4,5\n6,7')).not.toMatch('headerLine');
  });

  it.each(['Source: us\n# x\n# y\n\n', 'Source: us\n,\n,', '\nSource: us,\n# x'])(
    'counts the lines of the footer %j as footerLines does',
    (footer) => {
      const text = `a,b\n1,2\n${footer}`;
      const { message } = thrownBy(() => read(text, { comment: '#' }));
      const footerLines = Number(/footerLines: (\d+)/.exec(message)[1]);
      expect(read(text, { comment: '#', footerLines })).toEqual([{ a: '1', b: '2' }]);
    },
  );

  it.each([
    'a,b\n1,2\n3,4,5\n6,7',
    'a,b\n1,2\n\n3,4,5\n6,7',
    'a,b\n1,2\n3\n6,7',
    'a,b,c\nx,y\nz,w',
    'a,b,c\n1,2,3\n4,5\n6,7',
    'a,b\nx\ny\nz',
  ])('never drops the good rows of %j as a footer', (text) => {
    expect(messageOf(text)).toMatch(/expected \d cells/);
    expect(messageOf(text)).not.toMatch('footerLines');
  });
});
