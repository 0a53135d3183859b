import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { equals, List, Map, Record, Set } from '#core';
import { groupBy, sortBy, sumBy } from '#query';
import { SortedMap, SortedSet } from '#sorted';
import { view } from './index.js';

const range = (size, make) => Array.from({ length: size }, (_, n) => make(n));
const cardOf = (id, n = id) => ({ id, title: `card ${n % 7}`, ownerId: n % 9, due: n % 5 });
const cardsOf = (size) => Map(range(size, (id) => [id, cardOf(id)]));
const usersOf = (size) => Map(range(size, (id) => [id, { name: `user ${id}`, bossId: id + 1 }]));

const isShown = (card, id, inputs) =>
  !inputs.hidden.has(id) && (card.due === 0 || card.title.includes(inputs.query?.text ?? ''));

function joined(card, id, { users, counts, pairs }) {
  const owner = users.get(card.ownerId);
  if (owner?.name === 'broken') throw new Error('broken');
  const boss = owner && users.get(owner.bossId, { name: 'none' }).name;
  const mark = pairs.get([card.ownerId, card.due]);
  return { id, due: card.due, owner: owner?.name ?? '', boss, mark, count: counts.get(id, 0) };
}

const ids = (rows) => sortBy(rows, 'owner', 'due').map(({ id }) => id);
const perOwner = (rows, end) => SortedMap(groupBy(rows, 'owner').map(end));

/** Each view, and the eager calls on the List of joined cards. */
const PAIRS = [
  [(rows) => rows.list(), (rows) => rows],
  [(rows) => rows.count(), (rows) => rows.size],
  [(rows) => rows.sum('count'), (rows) => sumBy(rows, 'count')],
  [(rows) => rows.sortBy('owner', 'due').list('id'), ids],
  [(rows) => rows.groupBy('owner').sortBy('due').list('id'), (rows) => perOwner(rows, ids)],
  [(rows) => rows.groupBy('owner').count(), (rows) => perOwner(rows, ({ size }) => size)],
];

const descending = (a, b) => b - a;

const EDITS = {
  card: (s, a, b) => ({ cards: s.cards.set(a, cardOf(a, b)) }),
  dropCard: (s, a) => ({ cards: s.cards.delete(a) }),
  compact: (s, a) => ({ cards: s.cards.filter((_, id) => id % 5 === a % 5) }),
  sortCards: (s, a) => ({ cards: a % 2 ? SortedMap(s.cards) : Map(s.cards).reverse() }),
  user: (s, a, b) => ({ users: s.users.set(a % 11, { name: `user ${b % 4}`, bossId: b % 11 }) }),
  dropUser: (s, a) => ({ users: s.users.delete(a % 11) }),
  breakUser: (s, a) => ({ users: s.users.set(a % 11, { name: 'broken' }) }),
  sortUsers: (s, a) => ({ users: a % 2 ? SortedMap(s.users, descending) : Map(s.users) }),
  noUsers: () => ({ users: Map() }),
  hide: (s, a) => ({ hidden: s.hidden.has(a) ? s.hidden.delete(a) : s.hidden.add(a) }),
  sortHidden: (s, a) => ({ hidden: a % 2 ? SortedSet(s.hidden) : Set(s.hidden) }),
  query: (_, a) => ({ query: a % 4 ? { text: `${a % 3 || ''}` } : undefined }),
  pair: (s, a, b) => ({ pairs: s.pairs.set([a % 9, b % 5], a) }),
  comment: (s, a, b) => ({ comments: s.comments.set(b % 20, { cardId: a }) }),
  dropComment: (s, a) => ({ comments: s.comments.delete(a % 20) }),
};

function outcomeOf(work) {
  try {
    return work();
  } catch ({ message }) {
    return message;
  }
}

test('a view with inputs gives what the eager calls give, through any history', () => {
  const edit = fc.tuple(fc.constantFrom(...Object.keys(EDITS)), fc.nat(45), fc.nat(45));
  const step = fc.tuple(fc.array(edit, { minLength: 1, maxLength: 3 }), fc.nat(3), fc.nat());
  const steps = fc.array(step, { maxLength: 25, size: 'max' });
  const property = fc.property(fc.constantFrom(0, 6, 40, 400), steps, (size, history) => {
    const countComments = view().groupBy('cardId').count();
    const selectors = PAIRS.map(([end]) => end(view().using().filter(isShown).map(joined)));
    const [cards, users] = [cardsOf(size), usersOf(6)];
    const states = [{ cards, users, hidden: Set(), pairs: Map(), comments: Map() }];
    const lastResults = [];
    for (const [edits, back, pick] of history) {
      // Going back is an undo, and editing there a branch.
      const state = { ...states.at(back ? -1 : pick % states.length) };
      for (const [name, a, b] of edits) Object.assign(state, EDITS[name](state, a, b));
      states.push(state);
      const inputs = { ...state, counts: countComments(state.comments) };
      const rows = outcomeOf(() =>
        state.cards
          .filter((card, id) => isShown(card, id, inputs))
          .map((card, id) => joined(card, id, inputs))
          .toList(),
      );
      PAIRS.forEach(([, eager], at) => {
        const result = outcomeOf(() => selectors[at](state.cards, inputs));
        const expected = rows === 'broken' ? rows : eager(rows);
        if (!equals(result, expected)) expect.fail(`${result} is not ${expected}`);
        if (result === 'broken') return;
        // The first lists new objects, and the others only numbers.
        if (at > 0 && equals(result, lastResults[at])) expect(result).toBe(lastResults[at]);
        lastResults[at] = result;
      });
    }
  });
  fc.assert(property, { numRuns: 60 });
});

/** Gives the keys that each call ran the callback for. */
function spying(read, cards = cardsOf(3000)) {
  let seen = [];
  const select = view()
    .using()
    .map((card, id, inputs) => seen.push(id) && read(card, inputs))
    .list();
  return (inputs) => {
    seen = [];
    select(cards, inputs);
    return seen.sort((a, b) => a - b);
  };
}

describe('only the entries that read a change run again', () => {
  test.each([Map, SortedMap])('by key, misses included', (make) => {
    const ran = spying(({ id }, { users }) => users.get(id % 1000));
    const users = make(usersOf(900));
    expect(ran({ users })).toHaveLength(3000);
    expect(ran({ users })).toEqual([]);
    expect(ran({ users: users.set(5, {}) })).toEqual([5, 1005, 2005]);
    expect(ran({ users: users.set(5, {}).set(950, {}) })).toEqual([5, 950, 1005, 1950, 2005, 2950]);
    expect(ran({ users: users.set(-1, {}) })).toEqual([5, 950, 1005, 1950, 2005, 2950]);
    expect(ran({ users: make([...users].reverse()) })).toEqual([]);
  });

  test('also where those are many', () => {
    const ran = spying(({ id }, { odd }) => odd.has(id % 2));
    ran({ odd: Set() });
    expect(ran({ odd: Set([1]) })).toEqual(range(1500, (n) => n * 2 + 1));
  });

  test("by the value of a Set's member", () => {
    const ran = spying(({ id }, { cells }) => cells.has([id, 0]), cardsOf(3));
    const cellsAt = (...ids) => Set(ids.map((id) => [id, 0]));
    ran({ cells: cellsAt(0) });
    expect(ran({ cells: cellsAt(0, 2) })).toEqual([2]);
  });

  test("by a sorted input's comparator", () => {
    const anyCase = (a, b) => a.toLowerCase().localeCompare(b.toLowerCase());
    const names = ['ada', 'ADA', 'Bob'];
    const ran = spying(({ id }, { vips }) => vips.has(names[id]), cardsOf(3));
    ran({ vips: SortedSet([], anyCase) });
    expect(ran({ vips: SortedSet(['Ada'], anyCase) })).toEqual([0, 1]);
  });

  test('also where an input was read just once', () => {
    const ran = spying((_, { query }) => query, cardsOf(1));
    ran({ query: 'a' });
    expect(ran({ query: 'b' })).toEqual([0]);
  });

  test('by value, for any other input', () => {
    const ran = spying(({ id }, inputs) => id < 2 && inputs.tags.size);
    ran({ tags: List(['a']), unread: 1 });
    expect(ran({ tags: List(['a']), unread: 2 })).toEqual([]);
    expect(ran({ tags: List(['b']), unread: 2 })).toEqual([0, 1]);
  });
});

test('a key that a comparator refuses is harmless while its input is empty', () => {
  const cards = Map({ a: { ownerId: undefined }, b: { ownerId: 1 } });
  const select = view()
    .using()
    .map(({ ownerId }, _, { users }) => users.get(ownerId))
    .list();
  const none = SortedMap([], descending);
  select(cards, { users: none });
  expect(select(cards.delete('a'), { users: none.set(1, 'Ada') }).toArray()).toEqual(['Ada']);
});

test('the inputs may be a Record', () => {
  const select = view()
    .using()
    .filter((card, _, { due }) => card.due === due)
    .count();
  expect(select(cardsOf(10), Record({ due: 1 })())).toBe(2);
});

test('a lookup cannot be read after its callback', () => {
  const select = view()
    .using()
    .map(
      (_, id, { users }) =>
        () =>
          users.get(id),
    )
    .list();
  expect(select(cardsOf(1), { users: usersOf(1) }).first()).toThrow('only while its callbacks run');
});

test('a call of the wrong shape is a TypeError', () => {
  expect(() => view().filter(Boolean).using()).toThrow('first step');
  for (const inputs of [undefined, 1, Map(), []]) {
    expect(() => view().using().count()(Map(), inputs)).toThrow('an object of inputs');
  }
  const mutating = (users) => view().using().count()(Map(), { users });
  expect(() => Map().withMutations(mutating)).toThrow('no draft as the input users');
});

test('list picks after sorting, and is the same List while it picks the same', () => {
  const select = view().sortBy('due').list('title');
  const cards = Map({
    a: { due: 2, title: 'x' },
    b: { due: 3, title: 'x' },
    c: { due: 1, title: 'y' },
  });
  const first = select(cards);
  expect(first.toArray()).toEqual(['y', 'x', 'x']);
  expect(select(cards.setIn(['a', 'due'], 9))).toBe(first);
  expect(select(cards.delete('c').set('d', { due: 0, title: 'y' }))).toBe(first);
  expect(select(cards.setIn(['c', 'due'], 9)).toArray()).toEqual(['x', 'x', 'y']);
});
