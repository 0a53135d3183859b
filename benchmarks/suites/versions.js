import { immutable, varve } from '../contenders/index.js';
import { count, KEY_KINDS, range } from '../harness/data.js';
import { entriesOf } from './map.js';

export const title = 'Two versions of one collection';
export const about =
  'For one call, on versions that are 10 changes apart. For `equals`, both have made the same ' +
  'changes. The sizes are 1,000 and 100,000. Immutable has no `diff`.';

export const sumsUp = true;
export const isBrief = true;

export const contenders = { varve: varve('versions'), Immutable: immutable('versions') };

const CHANGES = 10;
const places = (size) => range(CHANGES, (n) => Math.floor(((n + 0.5) * size) / CHANGES));

const KINDS = {
  Map(lib, keys) {
    const base = lib.Map(entriesOf(keys));
    const edit = () => places(keys.length).reduce((map, at) => map.set(keys[at], -1), base);
    return [base, edit(), edit()];
  },
  Set(lib, keys) {
    const base = lib.Set(keys);
    const change = (set, at, n) => (n % 2 ? set.delete(keys[at]) : set.add(`new${at}`));
    return [base, places(keys.length).reduce(change, base)];
  },
  List(lib, keys) {
    const base = lib.List(keys);
    return [base, places(keys.length).reduce((list, at) => list.set(at, -1), base)];
  },
};

const patchOf = (keys) => Object.fromEntries(places(keys.length).map((at) => [keys[at], -1]));

const OPERATIONS = {
  'Map equals':
    (_, [, edited, again]) =>
    () =>
      edited.equals(again),
  'Map merge':
    (_, [base, edited], keys) =>
    () =>
      base.merge(edited).get(keys[places(keys.length)[0]]),
  'Map diff': (lib, [base, edited]) => lib.diff && (() => lib.diff(base, edited).length),
  'Map merge of a small patch'(_, [base], keys) {
    const patch = patchOf(keys);
    return () => base.merge(patch).size;
  },
  'List diff': (lib, [base, edited]) => lib.diff && (() => lib.diff(base, edited).length),
  'Set union':
    (_, [base, edited]) =>
    () =>
      base.union(edited).size,
  'Set intersect':
    (_, [base, edited]) =>
    () =>
      base.intersect(edited).size,
  'Set subtract':
    (_, [base, edited]) =>
    () =>
      base.subtract(edited).size,
};

const made = new Map();

function fixture(lib, kind, size) {
  if (!made.has(size)) made.set(size, { keys: KEY_KINDS['short string'](size) });
  const parts = made.get(size);
  parts[kind] ??= KINDS[kind](lib, parts.keys);
  return [parts[kind], parts.keys];
}

export const cases = Object.entries(OPERATIONS).flatMap(([operation, prepare]) =>
  [1000, 100_000].map((size) => ({
    group: `Versions, ${operation}`,
    name: count(size),
    prepare(lib) {
      const run = prepare(lib, ...fixture(lib, operation.split(' ')[0], size));
      return run && { operations: 1, run };
    },
  })),
);
