/** Random recipes, run on our drafts, on Immer's, and on plain data that is changed in place. */
import assert from 'node:assert/strict';
import { enableMapSet, Immer } from 'immer';
import { current, List, Map as PersistentMap, Set as PersistentSet, produce } from 'varve';
import { randomFor } from './random.js';

enableMapSet();
const immer = new Immer({ autoFreeze: false });

const KEYS = ['a', 'b', 'c', 'd', '1', 'toString'];
const isObject = (value) => typeof value === 'object' && value !== null;

function dataOf(random, depth) {
  if (depth === 0 || random.chance(0.15)) return random.pick([0, 1, 2, 'text', null]);
  const child = () => dataOf(random, depth - 1);
  const entries = () => random.some(4, () => [random.pick(KEYS), child()]);
  return random.oneOf(
    () => Object.fromEntries(entries()),
    () => random.some(depth === 1 && random.chance(0.2) ? 70 : 4, child),
    () => new Map(entries()),
    () => new Set(random.some(4, () => random.below(6))),
  );
}

/** A deep copy. Some of its containers become persistent, if `converts` says so. */
function copyOf(value, converts = () => false) {
  if (!isObject(value)) return value;
  const copy = (child) => copyOf(child, converts);
  if (Array.isArray(value) || value instanceof List) {
    return (converts() ? List : Array.from)([...value].map(copy));
  }
  if (value instanceof Set || value instanceof PersistentSet) {
    return converts() ? PersistentSet(value) : new Set([...value]);
  }
  const isMap = value instanceof Map || value instanceof PersistentMap;
  const entries = (isMap ? [...value] : Object.entries(value)).map(([k, v]) => [k, copy(v)]);
  if (!isMap) return Object.fromEntries(entries);
  return converts() ? PersistentMap(entries) : new Map(entries);
}

/** The contents in order, whatever holds them. */
function textOf(value) {
  const spelled = (_, node) =>
    node instanceof Map || node instanceof Set ? [node.size, ...node] : node;
  return JSON.stringify(copyOf(value), spelled);
}

function childrenOf(node) {
  return node instanceof Map ? [...node.values()] : Object.values(node);
}

function changeArray(random, array, value) {
  const index = () => random.below(array.length + 3) - 2;
  return random.oneOf(
    () => array.push(value(), value()),
    () => array.unshift(value()),
    () => array.pop(),
    () => array.shift(),
    () => array.splice(index(), random.below(3), ...random.some(2, value)),
    () => array.splice(index()),
    () => array.reverse(),
    () => array.sort((a, b) => textOf(a).length - textOf(b).length),
    () => array.copyWithin(index(), index()),
    () => array.fill(0, index(), index()),
    () => array.indexOf(array.at(index())),
    () => Reflect.set(array, 'length', random.below(array.length + 1)),
    () => Reflect.set(array, random.below(array.length + 1), value()),
  );
}

function changeTable(random, table, value, isLive) {
  const key = () => (table instanceof Set ? random.below(6) : random.pick(KEYS));
  const put = () => (table instanceof Set ? table.add(key()) : table.set(key(), value())).size;
  const remove = () => table.delete(key());
  return random.oneOf(
    put,
    put,
    remove,
    () => table.has(key()),
    () => random.chance(0.3) && table.clear(),
    () => {
      const seen = [];
      for (const found of isLive ? table.keys() : [...table.keys()]) {
        if (seen.push(found) < 9) random.oneOf(put, remove);
      }
      return seen;
    },
  );
}

function changeObject(random, object, value, isLive) {
  const key = random.pick(isLive ? KEYS : KEYS.slice(0, -1));
  return random.oneOf(
    () => Reflect.set(object, key, value()),
    () => Reflect.set(object, key, value()),
    () => delete object[key],
    () => [key in object, Object.keys(object), { ...object }],
  );
}

/** Makes the same changes to whatever it is given, and gives all that it read on the way. */
function play(random, root, { isLive, look = () => {} }) {
  const reads = [];
  for (let steps = random.below(12); steps > 0; steps--) {
    let node = root;
    while (random.chance(0.7) && childrenOf(node).some(isObject)) {
      node = random.pick(childrenOf(node).filter(isObject));
    }
    // A sibling can be moved, stored twice or wrapped, and makes no cycle.
    const siblings = childrenOf(node);
    const sibling = () => (siblings.length ? random.pick(siblings) : 0);
    const value = () =>
      random.oneOf(
        () => dataOf(random, 2),
        () => random.below(3),
        sibling,
        () => ({ inside: [sibling()] }),
      );
    const isTable = node instanceof Map || node instanceof Set;
    const change = Array.isArray(node) ? changeArray : isTable ? changeTable : changeObject;
    reads.push(textOf(change(random, node, value, isLive)));
    if (random.chance(0.2)) look(root);
  }
  return reads;
}

export function fuzzDrafts(random, note) {
  const data = { root: dataOf(random, 4), more: dataOf(random, 3) };
  const seed = random.below(2 ** 30);
  // Immer's tables do not follow changes while they are iterated.
  const isLive = random.chance(0.7);
  const recipe = (root, look) => play(randomFor(seed, 0), root, { isLive, look });
  note(`${textOf(data)}, recipe ${seed}`);

  const model = copyOf(data);
  const history = [];
  const expected = recipe(model, (root) => history.push(textOf(root)));

  const share = isLive ? random.pick([0, 0.5, 1]) : 0;
  const untouched = copyOf(data, () => random.chance(share));
  const base = { untouched, data: copyOf(data, () => random.chance(share)) };
  const snapshots = [];
  const result = produce(base, (draft) => {
    textOf(draft.untouched);
    assert.deepEqual(
      recipe(draft.data, (root) => snapshots.push(current(root))),
      expected,
    );
  });
  assert.equal(textOf(result.data), textOf(model));
  assert.deepEqual(snapshots.map(textOf), history);
  assert.equal(textOf(base.data), textOf(data), 'The base has changed');
  assert.equal(result.untouched, untouched, 'What was only read is not shared');
  if (!isLive) {
    const theirs = immer.produce(base, (draft) => void recipe(draft.data));
    assert.equal(textOf(result.data), textOf(theirs.data));
    for (const key of Object.keys(data).filter((key) => theirs.data[key] === base.data[key])) {
      assert.equal(result.data[key], base.data[key], 'Immer shares more');
    }
  }
  return expected.length + 1;
}
