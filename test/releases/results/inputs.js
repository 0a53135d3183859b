/** Seeded, ordinary data, which is the same for every package. */
import { randomFor } from '../../fuzz/random.js';

const SEED = 1;

/** `count` inputs, each of which `draw` makes from a generator of its own. */
export const drawn = (count, draw) =>
  Array.from({ length: count }, (_, index) => draw(randomFor(SEED, index), index));

export const times = (length, make) => Array.from({ length }, (_, index) => make(index));

/** Makes a type at its first use and keeps it, so that its code is generated as in an app. */
export function once(make) {
  let made;
  return () => {
    made ??= make();
    return made;
  };
}

export const NAMES = ['Ada', 'Bob', 'Cy', 'Zoë', 'ada', 'José', 'item2', 'item10', 'Ada Lovelace'];
const KEYS = ['a', 'b', 'c', 'id', 'name', 'tags', 'size', 'x.y', '7'];
const TEXTS = [...NAMES, '', ' ', '007', 'no', 'a, "b"', 'two\nlines', '<b>&', '東京 🙂'];

/** Most are small. The others cross the sizes at which trees grow and faster code takes over. */
export const size = (r) => r.pick([0, 1, 2, 3, 5, 8, 8, 17, 40, 40, 150, r.pick([70, 300, 1100])]);
export const text = (r) => r.pick(TEXTS);
export const date = (r, days = 400) => new Date(Date.UTC(2024, 0, 1 + r.below(days)));
export const number = (r) => r.pick([r.below(10), r.below(2000) - 1000, r.below(10_000) / 100]);

const jsonLeaf = (r) => r.pick([text(r), text(r), number(r), number(r), r.chance(0.5), null]);
const anyLeaf = (r) => (r.chance(0.85) ? jsonLeaf(r) : r.pick([date(r), undefined, 12n, NaN]));

function objectOf(r, leaf, depth) {
  return Object.fromEntries(r.some(5, () => [r.pick(KEYS), tree(r, leaf, depth - 1)]));
}

function tree(r, leaf, depth) {
  if (depth === 0 || r.chance(0.35)) return leaf(r);
  return r.chance(0.6) ? objectOf(r, leaf, depth) : r.some(4, () => tree(r, leaf, depth - 1));
}

export const json = (r) => objectOf(r, jsonLeaf, 3);
export const data = (r) => objectOf(r, anyLeaf, 3);

const isBranch = (value) => Array.isArray(value) || value?.constructor === Object;

/** The keys to a place in `value`. Now and then the last one is absent. */
export function pathInto(r, value) {
  const keys = Array.isArray(value) ? [...value.keys()] : Object.keys(value);
  if (keys.length === 0 || r.chance(0.15)) return [Array.isArray(value) ? value.length : 'extra'];
  const key = r.pick(keys);
  return isBranch(value[key]) && r.chance(0.7) ? [key, ...pathInto(r, value[key])] : [key];
}

/** A copy of `value` with a few changes, as a later reply from a server would be. */
export function edited(r, value) {
  if (!isBranch(value)) return r.chance(0.2) ? jsonLeaf(r) : value;
  const entries = Object.entries(value)
    .filter(() => r.chance(0.9))
    .map(([key, child]) => [key, edited(r, child)]);
  if (r.chance(0.2)) entries.splice(r.below(entries.length + 1), 0, ['added', jsonLeaf(r)]);
  return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}

/** What rows are told apart and sorted by. Each draws from about `range` values, so some repeat. */
export const KEY_KINDS = {
  integer: (r, range) => r.below(range),
  signed: (r, range) => (r.below(range) - (range >> 1)) * 1_000_003,
  fraction: (r, range) => r.pick([r.below(range) / 7, -r.below(range) / 3, r.below(range) * 1e12]),
  'number or NaN': (r, range) => (r.chance(0.2) ? r.pick([NaN, Infinity, -0]) : r.below(range)),
  bigint: (r, range) => BigInt(r.below(range)) * 10n ** 18n,
  boolean: (r) => r.chance(0.5),
  name: (r) => r.pick(TEXTS),
  id: (r, range) => `user-${r.below(range)}`,
  url: (r, range) => `https://example.com/${'a/'.repeat(20)}${r.below(range)}/${'z'.repeat(40)}`,
  date: (r, range) => date(r, range),
  'nullable number': (r, range) => (r.chance(0.3) ? r.pick([null, undefined]) : r.below(range)),
  'nullable text': (r) => (r.chance(0.3) ? null : r.pick(NAMES)),
  'nullable date': (r, range) => (r.chance(0.3) ? null : date(r, range)),
  tuple: (r, range) => [r.pick(NAMES), r.below(range >> 2)],
  point: (r, range) =>
    r.pick([
      { x: r.below(range), y: 1 },
      { y: r.below(2), x: r.below(range) },
    ]),
  mixed: (r) => r.pick([r.below(3), `${r.below(3)}`, true, null, date(r, 3), [r.below(3)]]),
};

/** Takes the kinds of key in turn, so that none is missed. */
export function keysOf(r, index, length = size(r)) {
  const kinds = Object.keys(KEY_KINDS);
  const kind = kinds[index % kinds.length];
  const range = r.pick([4, length + 1, 10 * length + 1]);
  return { kind, keys: times(length, () => KEY_KINDS[kind](r, range)) };
}
