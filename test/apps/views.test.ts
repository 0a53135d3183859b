import { Map, produce, view } from 'varve';
import { expect, test } from 'vitest';

test('a view stays usable after an input that held a draft', () => {
  const cards = Map({ a: 'tea', b: 'milk' });
  const select = view()
    .using()
    .filter((title, _, { options }) => title.includes(options.query.text))
    .list();
  produce({ query: { text: 'tea' } }, ({ query }) => {
    expect(select(cards, { options: { query } }).toArray()).toEqual(['tea']);
  });
  expect(select(cards, { options: { query: { text: 'milk' } } }).toArray()).toEqual(['milk']);
});
