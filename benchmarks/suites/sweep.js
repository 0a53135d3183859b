import { randomSource, range, received } from '../harness/data.js';

export const title = 'Kinds of key and of row';
export const about = `The first line is the cost for one of 10,000 plain rows with a number for a key, of which about half \
repeat. The other lines are multiples of that cost, and those over five are bold. Map and SortedMap are built, and then \
asked for each key; a view is sorted afresh. The dear cells have these reasons:

- \`minBy\` and \`maxBy\` compare two numbers in place. Any other key takes a call of \`compare\`, which classifies both values.
- A tuple or struct here has a text and a number, so sorting by it is two sorts.
- A sort classifies each key once, but a SortedMap lookup compares over a dozen pairs. Each time it checks both Dates for \
methods of their own, opens both tuples or structs, or calls \`toData\` on both leaves.
- A small integer needs almost no hashing. A bigint, Date, tuple, struct or leaf is classified and hashed, and then compared \
with the key that was found.
- Temporal is a polyfill here. Its own \`compare\` and \`toString\` take nearly all of the time.`;
export const layout = 'sweep';
export const isBrief = true;

export const contenders = {
  async varve() {
    const entries = [import('varve'), import('varve/struct'), import('temporal-polyfill')];
    const library = Object.assign({}, ...(await Promise.all(entries)));
    library.valueType(UserId, { toData: (id) => id.number });
    return library;
  },
};

class UserId {
  constructor(number) {
    this.number = number;
  }
}

const SIZE = 10_000;
const EPOCH = Date.UTC(2024, 0, 1);

/** Each gives a function that makes a new key for a whole number. */
const KEYS = {
  number: () => (n) => n,
  string: () => (n) => received(`user ${n}`),
  boolean: () => (n) => n % 2 === 0,
  bigint: () => (n) => 2n ** 60n + BigInt(n),
  Date: () => (n) => new Date(EPOCH + n * 61_001),
  'number or null': () => (n) => (n % 10 ? n : null),
  tuple: () => (n) => received([`team ${n % 50}`, n]),
  struct({ struct, t }) {
    const Seat = struct('Seat', { team: t.string, number: t.number });
    return (n) => Seat(received({ team: `team ${n % 50}`, number: n }));
  },
  'registered leaf': () => (n) => new UserId(n),
  Temporal:
    ({ Temporal }) =>
    (n) =>
      Temporal.Instant.fromEpochMilliseconds(EPOCH + n * 61_001),
};

/** Each gives a function that makes a row from its fields. */
const ROWS = {
  plain: () => (fields) => fields,
  Record: ({ Record }) => Record({ id: 0, name: '', key: 0 }),
  struct: ({ struct, t }) => struct('Row', { id: t.number, name: t.string, key: t.number }),
  Map: ({ Map }) => Map,
};

function fillAndRead(make, rows) {
  const entries = rows.map(({ key, id }) => [key, id]);
  return () => {
    const map = make(entries);
    return entries.reduce((sum, [key]) => sum + map.get(key), 0);
  };
}

const ON_ROWS = {
  sortBy:
    ({ sortBy }, rows) =>
    () =>
      sortBy(rows, 'key'),
  'minBy, maxBy':
    ({ minBy, maxBy }, rows) =>
    () => [minBy(rows, 'key'), maxBy(rows, 'key')],
  uniqBy:
    ({ uniqBy }, rows) =>
    () =>
      uniqBy(rows, 'key'),
  groupBy:
    ({ groupBy }, rows) =>
    () =>
      groupBy(rows, 'key'),
  view({ Map, view }, rows) {
    const map = Map(rows.entries());
    return () => view().sortBy('key').list()(map);
  },
};

const ON_KEYS = {
  Map: ({ Map }, rows) => fillAndRead(Map, rows),
  SortedMap: ({ SortedMap }, rows) => fillAndRead(SortedMap, rows),
};

function rowsOf(library, keyKind, rowKind, size) {
  const [keyOf, rowOf] = [KEYS[keyKind](library), ROWS[rowKind](library)];
  const random = randomSource(5);
  return range(size, (id) => rowOf({ id, name: `row ${id}`, key: keyOf(random(size / 2)) }));
}

/** An app's calls meet every kind, so the first cell must not have the engine to itself. */
export function warm(library) {
  for (const { prepare } of cases) prepare(library, 'varve', 200).run();
  // Were the first line measured on cold code, every other would look cheap.
  for (const { prepare } of cases.filter(({ name }) => name === 'number')) {
    const { run } = prepare(library);
    for (let round = 0; round < 100; round++) run();
  }
}

const cells = (operations, name, keyKind, rowKind) =>
  Object.entries(operations).map(([operation, work]) => ({
    group: `Sweep, ${operation}`,
    name,
    prepare: (library, _, size = SIZE) => ({
      operations: size,
      digest: () => 0,
      run: work(library, rowsOf(library, keyKind, rowKind, size)),
    }),
  }));

export const cases = [
  ...Object.keys(KEYS).flatMap((kind) => cells({ ...ON_ROWS, ...ON_KEYS }, kind, kind, 'plain')),
  ...['Record', 'struct', 'Map'].flatMap((kind) =>
    cells(ON_ROWS, `number, in a ${kind}`, 'number', kind),
  ),
];
