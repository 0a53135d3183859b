/** Generators for property tests. Their alphabets are small, so that keys and values often meet. */
import fc from 'fast-check';
import { List, Map as PersistentMap, Set as PersistentSet, Record } from '../src/index.js';
import { RESERVED_KEYS } from './hostile.js';
import { Box, Entity, element, FOREIGN_LEAVES, SubEntity } from './registered.js';

export const jsonKey = fc.oneof(
  fc.constantFrom('a', 'b', 'c'),
  fc.constantFrom(...RESERVED_KEYS),
  fc.constantFrom('', '0', '1', '7', '-1', '007', 'x.y', 'a[0]', 'a/b', '~'),
);

export const jsonLeaf = fc.oneof(
  fc.constantFrom(null, true, false, 0.5, '', '1', 'text'),
  fc.integer({ min: -2, max: 7 }),
);

function jsonOfDepth(depth) {
  return depth === 0 ? jsonLeaf : fc.oneof(jsonLeaf, ...jsonContainers(depth));
}

function jsonContainers(depth) {
  const child = jsonOfDepth(depth - 1);
  // `fromEntries` makes `__proto__` an own key, as `JSON.parse` does.
  const object = fc.array(fc.tuple(jsonKey, child), { maxLength: 4 }).map(Object.fromEntries);
  return [object, fc.array(child, { maxLength: 4 })];
}

/** Anything that `JSON.parse` can give, with reserved keys among the ordinary ones. */
export const json = jsonOfDepth(4);

/** The same, with an object or an array at the root. */
export const jsonContainer = fc.oneof(...jsonContainers(4));

/** The path of every node of plain data, the root's first. */
export function allPaths(node, prefix = []) {
  if (typeof node !== 'object' || node === null) return [prefix];
  const keys = Array.isArray(node) ? [...node.keys()] : Object.keys(node);
  return [prefix, ...keys.flatMap((key) => allPaths(node[key], [...prefix, key]))];
}

export const pathKey = fc.oneof(jsonKey, fc.integer({ min: -3, max: 7 }));

/** JSON data, and the keys of a path that starts inside it and may then stray. */
export const jsonWithPath = fc
  .tuple(jsonContainer, fc.nat(), fc.array(pathKey, { maxLength: 2 }))
  .map(([data, choice, stray]) => {
    const paths = allPaths(data);
    return [data, [...paths[choice % paths.length], ...stray]];
  });

const Pair = Record({ left: null, right: null }, 'Pair');
const IDENTITIES = [Symbol('s'), Symbol('s'), () => 1, new (class Thing {})()];

const leafMaker = fc.oneof(
  fc
    .constantFrom(0, 1, 1n, 0.5, Number.NaN, '', '1', true, null, undefined, ...IDENTITIES)
    .map((leaf) => (flip) => (leaf === 0 && flip ? -0 : leaf)),
  fc
    .tuple(
      fc.constantFrom(
        (n) => new Date(n),
        (n) => new RegExp(`${n}`),
        (n) => new URL(`https://example.com/${n}`),
        (n) => new URLSearchParams({ n }),
        (n) => Uint8Array.of(n),
        (n) => Float64Array.of(n),
        (n) => Uint8Array.of(n).buffer,
        (n) => new DataView(Uint8Array.of(n).buffer),
        ...FOREIGN_LEAVES.map((make) => (n) => make(n || 0)),
      ),
      fc.constantFrom(0, 1, Number.NaN),
    )
    .map(
      ([make, n]) =>
        () =>
          make(n),
    ),
);

const inOrder = (items, flip) => (flip ? items.toReversed() : items);
const named = (items) => items.map((item, index) => [['a', '__proto__', 'size'][index], item]);

const BUILDERS = [
  (items) => items,
  (items) => List(items),
  ([left, right]) => Pair({ left, right }),
  (items, flip) => Object.fromEntries(inOrder(named(items), flip)),
  (items, flip) => Object.setPrototypeOf(Object.fromEntries(inOrder(named(items), flip)), null),
  (items, flip) => new Entity(Object.fromEntries(inOrder(named(items), flip))),
  (items, flip) => new SubEntity(Object.fromEntries(inOrder(named(items), flip))),
  ([data]) => new Box(data),
  ([data]) => element(data),
  (items, flip) => PersistentMap(inOrder(named(items), flip)),
  (items, flip) => PersistentSet(inOrder(items, flip)),
  (items, flip) => new Set(inOrder(items, flip)),
  (items, flip) => new Map(inOrder(named(items), flip)),
  (items, flip) =>
    new Map(
      inOrder(
        items.map((item, index) => [[item], index]),
        flip,
      ),
    ),
];

function makerOfDepth(depth) {
  if (depth === 0) return leafMaker;
  const container = fc
    .tuple(fc.constantFrom(...BUILDERS), fc.array(makerOfDepth(depth - 1), { maxLength: 3 }))
    .map(
      ([build, children]) =>
        (flip) =>
          build(
            children.map((make) => make(flip)),
            flip,
          ),
    );
  return fc.oneof(leafMaker, { arbitrary: container, weight: 2 });
}

const maker = makerOfDepth(3);

/** A value of any kind that `equals` knows, in any mix. */
export const anyValue = maker.map((make) => make(false));

/** Two equal values that share no container, and differ in order wherever order does not count. */
export const equalPair = maker.map((make) => [make(false), make(true)]);

/** A list of values in which equal ones recur. */
export const valuesWithRepeats = fc
  .tuple(fc.array(equalPair, { minLength: 1, maxLength: 6 }), fc.array(fc.nat(), { maxLength: 12 }))
  .map(([pairs, choices]) => choices.map((choice) => pairs.flat()[choice % (pairs.length * 2)]));
