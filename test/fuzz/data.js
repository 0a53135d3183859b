/** Generated text and well-formed data, rich in what parsers get wrong. */

import { Temporal } from 'temporal-polyfill';
import { List, Map as PersistentMap, Set as PersistentSet, Record, valueType } from 'varve';
import { openStruct, struct, t } from 'varve/struct';

export const Pair = Record({ a: null, b: null }, 'Pair');
export const User = struct('User', {
  a: t.optional(t.unknown),
  b: t.optional(t.unknown),
  age: t.optional(t.integer, 0),
  born: t.optional(t.date),
  tags: t.optional(t.list(t.string), []),
});

export class Entity {
  constructor(a, b) {
    Object.assign(this, { a, b });
  }
}
valueType(Entity, { name: 'Entity' });

export class Box {
  constructor(data) {
    this.data = data;
  }
}
valueType(Box, { name: 'Box', toData: (box) => box.data, fromData: (data) => new Box(data) });

/** What `deserialize` needs for any `storable` value. */
export const TYPES = [Pair, User, Entity, Box, Temporal.PlainDate, Temporal.Duration];

const KEYS = [
  ...'__proto__ constructor prototype toString valueOf hasOwnProperty toJSON then'.split(' '),
  ...'length size get has equals hashCode compareTo @@__IMMUTABLE_RECORD__@@'.split(' '),
  ...'0 1 -1 007 4294967294 4294967295 9007199254740993 - age tags __varve__'.split(' '),
  ...'aaaaaaaabbbb',
];

const FRAGMENTS = [
  ...'.[]{}"\'\\/~:,;-+=#&*!<>| \t\n\r\0eE019é−“”\ufeff\u2028😀',
  ...['\ud800', '\udfff', '~0', '~1', '\\u', '\\ud800', '[]', '""', '\r\n', '1e999', '-0'],
  ...['null', 'true', '[4294967294]', '[-1]', '99999999999999999999'],
];

export const text = (random) =>
  random.some(5, () => random.pick(random.chance(0.7) ? FRAGMENTS : KEYS)).join('');

export const key = (random) => (random.chance(0.85) ? random.pick(KEYS) : text(random));

/** `valid` after a few small edits, or now and then mere garbage. */
export function mutated(random, valid) {
  if (random.chance(0.1)) return random.some(8, () => text(random)).join('');
  let result = valid;
  for (let edits = 1 + random.below(3); edits > 0; edits--) {
    const from = random.below(result.length + 1);
    const to = from + random.pick([0, 0, 1, 1, 2, 8]);
    const inserted = random.oneOf(
      () => '',
      () => random.pick(FRAGMENTS),
      () => key(random),
      () => result.slice(random.below(from), from),
      () => (random.chance(0.1) ? result.slice(from, to).repeat(3000) : ''),
    );
    result = result.slice(0, from) + inserted + result.slice(to);
  }
  return result;
}

export const entries = (random, make) => random.some(4, () => [key(random), make()]);

export function json(random, depth = 3) {
  const child = () => json(random, depth - 1);
  if (depth === 0 || random.chance(0.25)) {
    return random.pick([null, true, false, 0, 1, -7, 1.5, 1e-7, 2 ** 53 - 1, text(random)]);
  }
  return random.chance(0.4) ? random.some(4, child) : Object.fromEntries(entries(random, child));
}

/** Any value that `serialize` promises to bring back. */
export function storable(random, depth = 3) {
  const child = () => storable(random, depth - 1);
  if (depth === 0 || random.chance(0.2)) {
    return random.oneOf(
      () => json(random, 1),
      () => random.pick([undefined, Number.NaN, -0, -Infinity, 2n ** 70n, /a"/gu]),
      () => new Date(random.below(2 ** 41)),
      () => new Temporal.PlainDate(random.below(9999), 1, 1),
      () => Temporal.Duration.from({ weeks: random.below(3) }),
      () => new (random.pick([Uint8Array, Float64Array]))(random.some(3, () => random.below(256))),
      () => random.pick([new URL('https://example.com/?a'), new URLSearchParams('a=1&a=2')]),
    );
  }
  return random.oneOf(
    () => random.pick([Array.from, List, PersistentSet])(random.some(4, child)),
    () => random.pick([Object.fromEntries, PersistentMap])(entries(random, child)),
    () => PersistentMap(random.some(3, () => [child(), child()])),
    () => new Map(entries(random, child)),
    () => new Set(random.some(3, child)),
    () => new (random.pick([Pair, User]))({ a: child(), b: child() }),
    () => new (random.pick([Entity, Box]))(child(), child()),
    () => openStruct(Object.fromEntries(entries(random, child))),
  );
}
