/** Work between two versions of one collection is proportional to what differs. */
import { expect, test } from 'vitest';
import { span } from '../../test/collections.js';
import { List, Map, ownContainer, Set } from '../index.js';

const ids = span(0, 34_000);

function visited(collection, relative) {
  const keys = [];
  ownContainer(collection).walk(collection, (_, key) => keys.push(key), relative);
  return keys;
}

/** Counts the reads of the slots in the trie's leaves, in this version and those made from it. */
function countReads(slots) {
  const counter = { reads: 0 };
  const get = (leaf, key) => {
    counter.reads++;
    return leaf[key];
  };
  const watch = (node, shift) =>
    shift ? node.map((child) => watch(child, shift - 5)) : new Proxy(node, { get });
  slots.root = watch(slots.root, slots.shift);
  return counter;
}

test('a walk of a Map visits only the entries that changed', () => {
  const map = Map(ids.map((id) => [id, id]));
  const counter = countReads(map.data);
  const changed = map.set(5, -1).set(33_000, -1).delete(700).set('new', 0);
  expect(visited(changed, map)).toEqual([5, 33_000, 'new']);
  expect(visited(map, changed)).toEqual([5, 700, 33_000]);
  expect(map.set(33_000, -1).set(33_000, 33_000).equals(map)).toBe(true);
  expect(counter.reads).toBeLessThan(1000);
});

test('set algebra reads only the leaves that changed', () => {
  const set = Set(ids);
  const counter = countReads(set.data);
  const changed = set.delete(20_000).add('new');
  expect(set.union(changed).size).toBe(ids.length + 1);
  expect(set.intersect(changed).size).toBe(ids.length - 1);
  expect(set.subtract(changed).toArray()).toEqual([20_000]);
  expect([set.isSubset(changed), set.equals(changed)]).toEqual([false, false]);
  expect(counter.reads).toBeLessThan(1500);
});

test('a walk of a List visits only the leaves that changed', () => {
  const list = List(ids);
  const indexes = visited(list.set(5, -1).set(20_000, -1).push(0), list);
  expect(indexes).toEqual(expect.arrayContaining([5, 20_000, ids.length]));
  expect(indexes.length).toBeLessThanOrEqual(3 * 32);
});

test('after an insert, a List still finds the long runs that it shares', () => {
  const list = List(ids);
  const longer = list.insert(100, -1);
  let steps = 0;
  for (let at = 100; at < list.size; steps++) {
    at += ownContainer(list).identicalRun(list, at, longer, at + 1) || 1;
  }
  expect(steps).toBeLessThan(250);
  expect(ownContainer(list).identicalRun(list, 5000, longer, 5000)).toBe(0);
});
