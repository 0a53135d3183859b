import { range, shuffled } from '../harness/data.js';

export const title = 'Views with inputs';
export const about =
  '100,000 cards refer to 1,000 users. The screen lists the cards whose title has the search text, each ' +
  "with its owner's name, sorted by a number. The cost is for one change and the new list. TanStack DB has " +
  'B-tree indexes on both sides of the join and on the sort field, and takes each change through its sync ' +
  'interface, without an optimistic transaction. Memory is for each card: the tables, indexes and result, but ' +
  'not the cards themselves.';

export const contenders = {
  varve: () => import('varve'),
  array: async () => ({}),
  eager: () => import('varve'),
  'TanStack DB': () => import('@tanstack/db'),
};

const CARDS = 100_000;
const USERS = 1000;
const DRINKS = ['tea', 'coffee', 'tea and coffee'];

function load() {
  const cardOf = (due, id) => ({ id, due, title: `${DRINKS[id % 3]} ${id}`, ownerId: due % USERS });
  return {
    cards: shuffled(range(CARDS)).map(cardOf),
    users: range(USERS, (id) => ({ id, name: `User ${id}` })),
  };
}

const byId = (rows) => rows.map((row) => [row.id, row]);
const rowOf = ({ id, due }, owner) => ({ id, due, owner: owner?.name });

const viewOf = ({ view }) =>
  view()
    .using()
    .filter((card, _, { search }) => card.title.includes(search))
    .map((card, _, { users }) => rowOf(card, users.get(card.ownerId)))
    .sortBy('due')
    .list();

const eagerOf =
  ({ sortBy }) =>
  (cards, { users, search }) => {
    const shown = cards.filter((card) => card.title.includes(search)).toList();
    return sortBy(
      shown.map((card) => rowOf(card, users.get(card.ownerId))),
      'due',
    );
  };

function onMaps({ Map }, data, select) {
  let [cards, users] = [Map(byId(data.cards)), Map(byId(data.users))];
  return {
    setCard: (card) => (cards = cards.set(card.id, card)),
    setUser: (user) => (users = users.set(user.id, user)),
    count: (search) => select(cards, { users, search }).size,
  };
}

function onArrays(_, data) {
  const [cards, users] = [[...data.cards], new Map(byId(data.users))];
  return {
    setCard: (card) => cards.fill(card, card.id, card.id + 1),
    setUser: (user) => users.set(user.id, user),
    count: (search) =>
      cards
        .filter((card) => card.title.includes(search))
        .map((card) => rowOf(card, users.get(card.ownerId)))
        .sort((a, b) => a.due - b.due).length,
  };
}

function syncedCollection({ createCollection, BTreeIndex }, rows, indexed) {
  let sync;
  function send(type, values) {
    sync.begin();
    for (const value of values) sync.write({ type, value });
    sync.commit();
  }
  const collection = createCollection({
    getKey: ({ id }) => id,
    startSync: true,
    sync: {
      rowUpdateMode: 'full',
      sync(given) {
        sync = given;
        send('insert', rows);
        sync.markReady();
      },
    },
  });
  for (const field of indexed)
    collection.createIndex((row) => row[field], { indexType: BTreeIndex });
  return { collection, set: (row) => send('update', [row]) };
}

function onTanStack(db, data) {
  const cards = syncedCollection(db, data.cards, ['ownerId', 'due']);
  const users = syncedCollection(db, data.users, ['id']);
  const liveQuery = (search) =>
    db.createLiveQueryCollection({
      startSync: true,
      gcTime: 0,
      query: (query) =>
        query
          .from({ card: cards.collection })
          .leftJoin({ user: users.collection }, ({ card, user }) => db.eq(card.ownerId, user.id))
          .where(({ card }) => db.like(card.title, `%${search}%`))
          .orderBy(({ card }) => card.due)
          .select(({ card, user }) => ({ id: card.id, due: card.due, owner: user.name })),
    });
  let live;
  return {
    setCard: cards.set,
    setUser: users.set,
    count(search) {
      live ??= liveQuery(search);
      return live.size;
    },
  };
}

/** Each gives a store that can take a card or a user, and count the rows for a search. */
const STORES = {
  varve: (library, data) => onMaps(library, data, viewOf(library)),
  eager: (library, data) => onMaps(library, data, eagerOf(library)),
  array: onArrays,
  'TanStack DB': onTanStack,
};

/** `step(store, data, n)` makes the nth change, and gives the number of rows. */
function changeCase(name, peers, step) {
  return {
    group: 'View with a join',
    name,
    peers: ['varve', ...peers],
    prepare(library, contender) {
      const data = load();
      const store = STORES[contender](library, data);
      let steps = 0;
      // The first change of a user builds the view's index.
      store.count('tea');
      step(store, data, ++steps);
      return { operations: 1, run: () => step(store, data, ++steps) };
    },
  };
}

export const cases = [
  changeCase('one card changes', ['array', 'TanStack DB'], (store, { cards }, n) => {
    store.setCard({ ...cards[(n * 7919) % CARDS], due: ((n * 104_729) % CARDS) + 0.5 });
    return store.count('tea');
  }),
  changeCase('one user changes', ['array', 'TanStack DB'], (store, _, n) => {
    store.setUser({ id: (n * 7919) % USERS, name: `Renamed ${n}` });
    return store.count('tea');
  }),
  changeCase('the search text changes', ['eager'], (store, _, n) => store.count(DRINKS[n % 2])),
  {
    group: 'View with a join',
    name: 'the first call',
    peers: ['varve', 'eager'],
    prepare(library, contender) {
      const make = contender === 'varve' ? viewOf : eagerOf;
      const store = onMaps(library, load(), (cards, inputs) => make(library)(cards, inputs));
      return { operations: 1, run: () => store.count('tea') };
    },
  },
  {
    group: 'View with a join, memory',
    name: 'after a rename',
    peers: ['varve', 'TanStack DB'],
    prepare(library, contender) {
      const data = load();
      function run() {
        const store = STORES[contender](library, data);
        store.count('tea');
        store.setUser({ id: 0, name: 'Renamed' });
        store.count('tea');
        return store;
      }
      return { operations: CARDS, memory: true, run, digest: (store) => store.count('tea') };
    },
  },
];
