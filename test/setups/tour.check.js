const { Map } = require('varve');
const tour = require('./tour.js');

test('the tour', () => {
  expect(tour(require('varve'), require('varve/struct'), require('varve/json'))).toBe(
    '[true,true,"#8",99,[1,2],[{"n":[1]},{"n":[2]}],true]',
  );
});

test.each(require('./entries.json'))('$specifier loads', ({ specifier }) => {
  expect(Object.keys(require(specifier))).not.toEqual([]);
});

test('the entries reach their peers', () => {
  const rows = require('varve/csv').parseCSV('a\nx');
  expect(require('varve/yaml').parseYAML('- a: x').toJS()).toEqual([{ a: 'x' }]);
  expect(rows.toJS()).toEqual([{ a: 'x' }]);
  expect(require('varve/immutable').toImmutable(rows).getIn([0, 'a'])).toBe('x');
});

test('the tester works', () => {
  expect.addEqualityTesters([require('varve/testing').equalityTester]);
  expect(Map({ a: 1, b: 2 })).toEqual(Map({ b: 2, a: 1 }));
});
