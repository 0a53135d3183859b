/**
 * Each collection beside its native model. An operation changes the model in place, and returns the
 * collection's next version. Models hold ids; `keyOf` makes a fresh, equal key from one each time.
 */
import assert from 'node:assert/strict';
import { List, Map as PersistentMap, Set as PersistentSet } from 'varve';

function check(actual, expected) {
  if (actual !== expected) assert.equal(actual, expected);
}

function checkOrder(actual, expected) {
  check(actual.length, expected.length);
  for (let index = 0; index < expected.length; index++) check(actual[index], expected[index]);
}

const ascending = (a, b) => a - b;

function refill(model, items) {
  model.length = 0;
  for (const item of items) model.push(item);
}

export function listModel({ random, id, ids }) {
  const place = (model) => random.below(2 * model.length + 3) - model.length - 1;
  return {
    factory: List,
    create: (initial) => [List(initial), initial],
    copy: (model) => [...model],
    verify(list, model) {
      checkOrder([...list], model);
      checkOrder(list.toArray(), model);
    },
    probe(list, model) {
      const index = place(model);
      check(list.size, model.length);
      check(list.get(index), model.at(index));
      check(list.last(), model.at(-1));
    },
    single: {
      push(list, model, item = id()) {
        model.push(item);
        return list.push(item);
      },
      pop(list, model) {
        model.pop();
        return list.pop();
      },
      unshift(list, model, item = id()) {
        model.unshift(item);
        return list.unshift(item);
      },
      shift(list, model) {
        model.shift();
        return list.shift();
      },
      set(list, model, index = random.below(model.length + 1)) {
        model[index] = id();
        return list.set(index, model[index]);
      },
    },
    bulk: {
      splice(list, model) {
        const args = [place(model), random.below(70), ...ids()];
        model.splice(...args);
        return list.splice(...args);
      },
      insert(list, model, _, index = place(model), item = id()) {
        model.splice(index, 0, item);
        return list.insert(index, item);
      },
      delete(list, model, _, index = random.below(model.length + 1)) {
        model.splice(index, 1);
        return list.delete(index);
      },
      slice(list, model, _, from = random.below(70), to = model.length - random.below(70)) {
        refill(model, model.slice(from, to));
        return list.slice(from, to);
      },
      concat(list, model, [other, otherModel], from = place(otherModel)) {
        refill(model, model.concat(otherModel.slice(from)).slice(-70_000));
        return list.concat(other.slice(from)).slice(-70_000);
      },
      reverse(list, model) {
        model.reverse();
        return list.reverse();
      },
      sort(list, model) {
        model.sort(ascending);
        return list.sort();
      },
    },
  };
}

/** What a Map and a Set have in common. */
function keyedModel({ id, keyOf, idOf }, put) {
  const remove = (collection, model, gone) => {
    model.delete(gone);
    return collection.delete(keyOf(gone));
  };
  return {
    verify: (collection, model) => checkOrder([...collection.keys()].map(idOf), [...model.keys()]),
    probe(collection, model, sought = id()) {
      check(collection.size, model.size);
      check(collection.has(keyOf(sought)), model.has(sought));
    },
    single: {
      put: (collection, model) => put(collection, model, id()),
      delete: (collection, model) => remove(collection, model, id()),
      reinsert: (collection, model, moved = id()) =>
        put(remove(collection, model, moved), model, moved),
    },
    bulk: {
      filter(collection, model, _, dropped = id() % 9) {
        for (const key of model.keys()) if (key % 9 === dropped) model.delete(key);
        return collection.filter((_, key) => idOf(key) % 9 !== dropped);
      },
    },
  };
}

export function mapModel(tools) {
  const { id, ids, keyOf } = tools;
  const common = keyedModel(tools, (map, model, key, value = id()) => {
    model.set(key, value);
    return map.set(keyOf(key), value);
  });
  return {
    factory: PersistentMap,
    create: (initial) => [
      PersistentMap(initial.map((key) => [keyOf(key), key])),
      new Map(initial.map((key) => [key, key])),
    ],
    copy: (model) => new Map(model),
    verify(map, model) {
      common.verify(map, model);
      checkOrder([...map.values()], [...model.values()]);
    },
    probe(map, model, sought = id()) {
      common.probe(map, model);
      check(map.get(keyOf(sought)), model.get(sought));
    },
    single: {
      ...common.single,
      update(map, model, key = id()) {
        model.set(key, (model.get(key) ?? 0) + 1);
        return map.update(keyOf(key), 0, (value) => value + 1);
      },
    },
    bulk: {
      ...common.bulk,
      merge(map, model, [other, otherModel]) {
        for (const [key, value] of otherModel) model.set(key, value);
        return map.merge(other);
      },
      mergeEntries(map, model, _, pairs = ids().map((key) => [key, id()])) {
        for (const [key, value] of pairs) model.set(key, value);
        return map.merge(pairs.map(([key, value]) => [keyOf(key), value]));
      },
      deleteAll(map, model, _, keys = ids()) {
        for (const key of keys) model.delete(key);
        return map.deleteAll(keys.map(keyOf));
      },
      map(map, model) {
        for (const [key, value] of model) model.set(key, value + 1);
        return map.map((value) => value + 1);
      },
    },
  };
}

export function setModel(tools) {
  const { ids, keyOf } = tools;
  const common = keyedModel(tools, (set, model, member) => {
    model.add(member);
    return set.add(keyOf(member));
  });
  return {
    ...common,
    factory: PersistentSet,
    create: (initial) => [PersistentSet(initial.map(keyOf)), new Set(initial)],
    copy: (model) => new Set(model),
    bulk: {
      ...common.bulk,
      union(set, model, [other, otherModel]) {
        for (const member of otherModel) model.add(member);
        return set.union(other);
      },
      unionItems(set, model, _, members = ids()) {
        for (const member of members) model.add(member);
        return set.union(members.map(keyOf));
      },
      intersect(set, model, [other, otherModel]) {
        const { size } = model;
        for (const member of model) if (!otherModel.has(member)) model.delete(member);
        check(set.isSubset(other), model.size === size);
        return set.intersect(other);
      },
      subtract(set, model, [other, otherModel]) {
        for (const member of otherModel) model.delete(member);
        return set.subtract(other);
      },
    },
  };
}
