import { changed } from '../describe.js';
import { drawn, KEY_KINDS, keysOf, NAMES, number, once } from '../inputs.js';

const ROW_KINDS = ['plain', 'Record', 'struct', 'Map'];
const KEY_FORMS = ['as drawn', 'as drawn', 'as drawn', 'fromJS', 'struct'];
const kindCount = Object.keys(KEY_KINDS).length;

// Every kind of key meets every kind of row, twice.
const inputs = drawn(2 * kindCount * ROW_KINDS.length, (r, index) => {
  const { kind, keys } = keysOf(r, index);
  return {
    keyKind: kind,
    keyForm: r.pick(KEY_FORMS),
    rowKind: ROW_KINDS[Math.floor(index / kindCount) % ROW_KINDS.length],
    inList: r.chance(0.4),
    rows: keys.map((key, id) => ({
      id,
      key,
      team: r.pick(NAMES),
      amount: r.chance(0.1) ? null : number(r),
      at: { floor: r.below(3) },
    })),
  };
});

export default function ({ varve: v, struct: s }, compare) {
  const { integer, string, unknown } = s.t;
  const Key = s.struct('Key', { value: unknown });
  const asKey = { 'as drawn': (key) => key, fromJS: v.fromJS, struct: (value) => Key.of(value) };
  const RowRecord = v.Record({ id: 0, key: null, team: '', amount: 0, at: null }, 'RowRecord');
  const Row = s.struct('Row', {
    id: integer,
    key: unknown,
    team: string,
    amount: unknown,
    at: s.struct('Place', { floor: integer }),
  });
  const asRow = {
    plain: (row) => row,
    Record: (row) => RowRecord(row),
    struct: (row) => Row.parse(row),
    Map: (row) => v.Map(row),
  };

  // Rows are built once, and stand in a result as their ids.
  const built = new Map(
    inputs.map((input) => [
      input,
      once(() => {
        const keys = input.rows.map(({ key }) => asKey[input.keyForm](key));
        const rows = input.rows.map((row, id) => asRow[input.rowKind]({ ...row, key: keys[id] }));
        const collect = (items) => (input.inList ? v.List(items) : items);
        return {
          keys: collect(keys),
          rows: collect(rows),
          ids: new Map(rows.map((x, i) => [x, i])),
        };
      }),
    ]),
  );
  const onKeys = (run) => (input) => changed(built.get(input)().keys, run);
  const onRows = (run) => (input) => {
    const { rows, ids } = built.get(input)();
    const brief = (part) => ids.get(part) ?? part?.map?.(brief) ?? part;
    const result = run(rows);
    return { isInput: result === rows, result: brief(result), rows: brief(rows) };
  };
  const keyOf = (row) => v.dig(row, 'key');
  const rest = (items) => [...items].filter((_, index) => index % 3 === 0).reverse();

  compare('queries on keys', inputs, {
    uniq: onKeys((keys) => v.uniq(keys)),
    'uniq of an iterator': onKeys((keys) => v.uniq(keys.values())),
    duplicates: onKeys((keys) => v.duplicates(keys, (key) => key)),
    union: onKeys((keys) => v.union(keys.slice(0, 9), rest(keys))),
    intersection: onKeys((keys) => v.intersection(keys, rest(keys))),
    difference: onKeys((keys) => v.difference(keys, rest(keys))),
    sortBy: onKeys((keys) => v.sortBy(keys, (key) => key)),
    'sortBy, when sorted': onKeys((keys) => changed(v.sortBy(keys), v.sortBy).isInput),
    chunk: onKeys((keys) => v.chunk(keys, 7)),
  });

  compare('queries on rows', inputs, {
    'uniq of whole rows': onRows((rows) => v.uniq(rows.map((row) => v.setIn(row, 'id', 0)))),
    uniqBy: onRows((rows) => v.uniqBy(rows, 'key')),
    'uniqBy a function': onRows((rows) => v.uniqBy(rows, keyOf)),
    'uniqBy two paths': onRows((rows) => v.uniqBy(rows, 'key', 'at.floor')),
    'uniqBy a distinct path': onRows((rows) => v.uniqBy(rows, 'id')),
    'uniqBy an absent path': onRows((rows) => v.uniqBy(rows, 'absent')),
    uniqLastBy: onRows((rows) => v.uniqLastBy(rows, 'key')),
    duplicates: onRows((rows) => v.duplicates(rows, 'team', 'key')),
    groupBy: onRows((rows) => v.groupBy(rows, 'key')),
    'groupBy two': onRows((rows) => v.groupBy(rows, 'at.floor', keyOf)),
    countBy: onRows((rows) => v.countBy(rows, 'key')),
    indexBy: onRows((rows) => v.indexBy(rows, 'key')),
    'indexBy a distinct path': onRows((rows) => v.indexBy(rows, 'id')),
    partition: onRows((rows) => v.partition(rows, 'key')),
    pluck: onRows((rows) => v.pluck(rows, 'key')),
    sortBy: onRows((rows) => v.sortBy(rows, 'key')),
    'sortBy, descending': onRows((rows) => v.sortBy(rows, v.desc('key'))),
    'sortBy three': onRows((rows) => v.sortBy(rows, 'team', v.desc(keyOf), 'amount')),
    'sortBy, collated': onRows((rows) => v.sortBy(rows, v.desc(v.collated('team', 'en')), 'key')),
    'minBy and maxBy': onRows((rows) => [v.minBy(rows, 'key'), v.maxBy(rows, keyOf)]),
    sumBy: onRows((rows) => v.sumBy(rows, 'amount')),
  });

  compare('caches', inputs, {
    memoize: onKeys((keys) => {
      let calls = 0;
      const cached = v.memoize(() => calls++, { max: 5 });
      return keys.map((key) => cached(key));
    }),
    derived: onRows((rows) => {
      let calls = 0;
      const cached = v.derived(() => calls++);
      return [...rows, ...rest(rows)].map((row) => cached(row));
    }),
  });
}
