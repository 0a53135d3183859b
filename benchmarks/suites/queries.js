import { LIBRARIES } from '../contenders/index.js';
import { contest } from '../harness/contest.js';
import { orders, received, rows, shuffled } from '../harness/data.js';
import { webhookPayloads } from '../harness/payloads.js';

export const title = 'Queries';
export const about =
  'For one item, among 20,000 rows, 4,000 orders or the webhooks twice over. Half of the rows repeat, and ' +
  'a quarter of the orders. "JSON keys" is a Set of `JSON.stringify`, which depends on the order of keys. ' +
  '`groupBy` and `indexBy` include one lookup. Where varve has structs, its peers have the plain rows. ' +
  'es-toolkit finds equal Dates by `getTime`, and lodash sorts by the two fields of the pair.';

export const contenders = {
  ...LIBRARIES,
  varve: async () => ({ ...(await import('varve')), ...(await import('varve/struct')) }),
};

const load = () => rows(20_000);
const uuids = () => load().map(({ uuid }) => uuid);
const distinctRows = () => [...new Map(load().map((row) => [row.id, row])).values()];
const datedRows = () =>
  load().map(({ id, name }) => ({ id, name, created: new Date(1.7e12 + id * 61_001) }));

const structsOf = ({ struct, t }, items) => {
  const User = struct('User', {
    id: t.number,
    uuid: t.string,
    name: t.string,
    active: t.boolean,
    team: t.string,
    score: t.number,
    at: struct('Place', { city: t.string, x: t.number }),
  });
  return items.map((item) => User(item));
};

/** An app's queries see items and keys of many kinds. */
export function warm(library) {
  if (!library.uniqBy) return;
  for (const items of [webhookPayloads(), orders(200), rows(400)]) {
    for (const pick of [
      (item) => item.id,
      (item) => item.action ?? item.state,
      (item) => item.sender?.id,
    ]) {
      for (const query of ['uniqBy', 'groupBy']) library[query](items, pick);
      library.sortBy(items, library.equals ? pick : [pick]);
    }
    library.uniq(items);
  }
}

/** For the functions that all three libraries call in one way. */
const alike = (work) => ({ varve: work, 'es-toolkit': work, lodash: work });

const sizes = (groups) =>
  (groups.toArray?.() ?? Object.entries(groups))
    .map(([key, group]) => [`${key}`, group.length])
    .sort();

function withLookup(result, key) {
  return result.get ? result.get(key) && result : result[key] && result;
}

export const cases = [
  contest(
    'uniqBy',
    'a number',
    { load },
    alike(
      ({ uniqBy }, items) =>
        () =>
          uniqBy(items, (row) => row.id),
    ),
  ),
  contest(
    'uniqBy',
    'a UUID',
    { load },
    alike(
      ({ uniqBy }, items) =>
        () =>
          uniqBy(items, (row) => row.uuid),
    ),
  ),
  contest(
    'uniqBy',
    'a text path',
    { load },
    {
      varve:
        ({ uniqBy }, items) =>
        () =>
          uniqBy(items, 'at.city'),
      lodash:
        ({ uniqBy }, items) =>
        () =>
          uniqBy(items, 'at.city'),
    },
  ),
  contest(
    'uniqBy',
    'two fields',
    { load },
    {
      varve:
        ({ uniqBy }, items) =>
        () =>
          uniqBy(items, 'team', 'score'),
      'JSON keys': (uniqBy, items) => () => uniqBy(items, (row) => [row.team, row.score]),
    },
  ),
  contest(
    'uniqBy',
    'a Date',
    { load: datedRows },
    {
      varve:
        ({ uniqBy }, items) =>
        () =>
          uniqBy(items, (row) => row.created),
      'es-toolkit':
        ({ uniqBy }, items) =>
        () =>
          uniqBy(items, (row) => row.created.getTime()),
    },
  ),

  ...Object.entries({
    orders: () => orders(4000),
    'small rows': load,
    webhooks: () => shuffled([...webhookPayloads(), ...webhookPayloads()]),
  }).map(([name, items]) =>
    contest(
      'uniq of objects',
      name,
      { load: items },
      {
        varve:
          ({ uniq }, all) =>
          () =>
            uniq(all),
        'JSON keys': (uniqBy, all) => () => uniqBy(all, (item) => item),
      },
    ),
  ),

  contest(
    'uniq of structs',
    'small rows',
    { load },
    {
      varve(library, items) {
        const structs = structsOf(library, items);
        return () => library.uniq(structs);
      },
      'JSON keys': (uniqBy, items) => () => uniqBy(items, (item) => item),
    },
  ),
  contest(
    'uniq of strings',
    'UUIDs',
    { load: uuids },
    alike(
      ({ uniq }, items) =>
        () =>
          uniq(items),
    ),
  ),
  contest(
    'difference',
    'UUIDs',
    { load: () => distinctRows().map(({ uuid }) => uuid) },
    alike(({ difference }, items) => {
      const others = received(items.filter((_, index) => index % 2));
      return () => difference(items, others);
    }),
  ),

  ...Object.entries({ '200 teams': (row) => row.team, 'a UUID': (row) => row.uuid }).map(
    ([name, pick]) =>
      contest(
        'groupBy',
        name,
        { load, digest: sizes },
        alike(
          ({ groupBy }, items) =>
            () =>
              withLookup(groupBy(items, pick), pick(items[0])),
        ),
      ),
  ),
  contest(
    'groupBy',
    "a struct's field",
    { load, digest: sizes },
    {
      varve(library, items) {
        const structs = structsOf(library, items);
        return () => withLookup(library.groupBy(structs, 'team'), items[0].team);
      },
      lodash:
        ({ groupBy }, items) =>
        () =>
          withLookup(groupBy(items, 'team'), items[0].team),
    },
  ),
  contest(
    'indexBy',
    'a UUID',
    { load: distinctRows, digest: sizes },
    alike(
      ({ indexBy, keyBy = indexBy }, items) =>
        () =>
          withLookup(
            keyBy(items, (row) => row.uuid),
            items[0].uuid,
          ),
    ),
  ),

  contest(
    'sortBy',
    'two fields',
    { load },
    {
      varve:
        ({ sortBy }, items) =>
        () =>
          sortBy(items, 'team', 'score'),
      'es-toolkit':
        ({ sortBy }, items) =>
        () =>
          sortBy(items, ['team', 'score']),
      lodash:
        ({ sortBy }, items) =>
        () =>
          sortBy(items, ['team', 'score']),
    },
  ),
  contest(
    'sortBy',
    'a UUID',
    { load },
    {
      varve:
        ({ sortBy }, items) =>
        () =>
          sortBy(items, 'uuid'),
      'es-toolkit':
        ({ sortBy }, items) =>
        () =>
          sortBy(items, ['uuid']),
      lodash:
        ({ sortBy }, items) =>
        () =>
          sortBy(items, ['uuid']),
    },
  ),
  contest(
    'sortBy',
    'a Date',
    { load: datedRows },
    {
      varve:
        ({ sortBy }, items) =>
        () =>
          sortBy(items, 'created'),
      lodash:
        ({ sortBy }, items) =>
        () =>
          sortBy(items, 'created'),
    },
  ),
  contest(
    'sortBy',
    'a function that gives a pair',
    { load },
    {
      varve:
        ({ sortBy }, items) =>
        () =>
          sortBy(items, (row) => [row.team, row.score]),
      lodash:
        ({ sortBy }, items) =>
        () =>
          sortBy(items, ['team', 'score']),
    },
  ),
  contest(
    'maxBy',
    'a Date',
    { load: datedRows },
    {
      varve:
        ({ maxBy }, items) =>
        () =>
          maxBy(items, 'created'),
      lodash:
        ({ maxBy }, items) =>
        () =>
          maxBy(items, 'created'),
    },
  ),
];
