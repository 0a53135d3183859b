/** Generated values that break careless code. */
import dayjs from 'dayjs';
import Decimal from 'decimal.js';
import Immutable from 'immutable';
import { createElement } from 'react';
import { each, List, Map as PersistentMap, Set as PersistentSet, path } from 'varve';
import { Box, Entity, entries, json, key, Pair, storable, text, User } from './data.js';
import { attempt, isDocumented } from './outcome.js';

class Instance {
  constructor(a, b) {
    Object.assign(this, { a, b });
  }
}

/** Each makes a container of two children. */
const HOLDERS = {
  array: (a, b) => [a, b],
  object: (a, b) => ({ a, b }),
  'bare object': (a, b) => Object.assign(Object.create(null), { a, b }),
  'reserved keys': (a, b) => ({ ['__proto__']: a, toString: b }),
  instance: (a, b) => new Instance(a, b),
  'registered instance': (a, b) => new Entity(a, b),
  'registered leaf': (a, b) => new Box([a, b]),
  'React element': (a, b) => createElement('i', { a, b }),
  'native Map': (a, b) => new Map(Object.entries({ a, b })),
  'native Map keys': (a, b) => new Map().set(a, b),
  'native Set': (a, b) => new Set([a, [b]]),
  List: (a, b) => List.of(a, b),
  Map: (a, b) => PersistentMap({ a, b }),
  Record: (a, b) => Pair({ a, b }),
  struct: (a, b) => new User({ a, b }),
  'Immutable.List': (a, b) => Immutable.List.of(a, b),
  'Immutable.Map': (a, b) => Immutable.Map({ a, b }),
};

const NUMBERS = [0, -0, 1, -1, 2, 0.5, 33, 2 ** 31, 2 ** 32 - 2, 2 ** 32, 2 ** 53, -(2 ** 53)];
const ODDITIES = [undefined, null, true, Number.NaN, Infinity, 1n, Symbol('odd'), each];

function nest(depth, wrap, leaf) {
  let node = leaf;
  for (let level = 0; level < depth; level++) node = wrap(node);
  return node;
}

/** Each shape is a recipe, so that a call can be given two copies that share nothing. */
const SHAPES = {
  'at the depth limit': (hold) => nest(999, (child) => hold(child, 0), 0),
  'too deep': (hold) => nest(5000, (child) => hold(child, 0), 0),
  shared: (hold) => nest(40, (child) => hold(child, child), 0),
  cyclic(hold) {
    const link = [];
    link.push(hold(link, link));
    return link[0];
  },
  'holding a huge sparse array': (hold) => hold(sparse(2 ** 32 - 2), 0),
};

function sparse(lastIndex) {
  return Object.assign([], { [lastIndex]: 1 });
}

/** Returns a maker of values for one case. `note` is told of each large shape, for the report. */
export function hostileValues(random, note) {
  // Large shapes are slow to build and to watch, so most cases do without.
  const shapeRate = random.chance(0.15) ? 0.5 : 0;
  let recipe;

  function shape() {
    if (!recipe || random.chance(0.3)) {
      recipe = [random.pick(Object.keys(SHAPES)), random.pick(Object.keys(HOLDERS))];
    }
    note(`${recipe[1]}, ${recipe[0]}`);
    return SHAPES[recipe[0]](HOLDERS[recipe[1]]);
  }

  const leaf = () =>
    random.oneOf(
      () => random.pick(NUMBERS),
      () => random.pick(ODDITIES),
      () => key(random),
      () => text(random),
      () => random.pick([new Date(Number.NaN), new Error('data'), Object(1), new WeakMap()]),
      () => random.pick([() => 0, path('a[0]'), Object.create(null), Uint8Array.of(255, 254, 0)]),
      () => random.pick([dayjs(random.below(3)), new Decimal(random.pick([9, 10, Number.NaN]))]),
      () => sparse(random.pick([3, 2 ** 32 - 2])),
    );

  function container(depth = 2) {
    if (random.chance(shapeRate)) return shape();
    const child = () => value(depth - 1);
    const make = () =>
      random.oneOf(
        () => random.pick(Object.values(HOLDERS))(child(), child()),
        () => random.pick([Array.from, List, PersistentSet])(random.some(3, child)),
        () => random.pick([Object.fromEntries, PersistentMap])(entries(random, child)),
        () => PersistentMap(random.some(3, () => [child(), child()])),
        () => entries(random, child),
        () => random.pick([json, storable])(random, 2),
      );
    // A member or key that has no hash is refused.
    return attempt(make, isDocumented).value;
  }

  function value(depth = 2) {
    return depth === 0 || random.chance(0.4) ? leaf() : container(depth);
  }

  return { value, container, number: () => random.pick(NUMBERS) };
}
