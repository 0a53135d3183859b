/** A callback that throws half-way must reach the caller, and leave every version as it was. */
import assert from 'node:assert/strict';
import {
  compare,
  countBy,
  each,
  equals,
  groupBy,
  hash,
  Map as PersistentMap,
  partition,
  pluck,
  sortBy,
  uniqBy,
} from 'varve';
import { toolsFor, upTo } from './collections.js';
import { listModel, mapModel, setModel } from './models.js';
import { attempt } from './outcome.js';

/** Each calls `tick` from a callback, an iterator or a key. `edit` writes to a draft. */
function actionsOn(collection, other, tick, edit) {
  const passing = (value) => {
    tick();
    return value;
  };
  function* failingItems() {
    for (const item of other) yield passing(item);
  }
  const failingKey = () => ({ equals: () => passing(false), hashCode: () => passing(1) });
  const methods = (names, ...args) =>
    names
      .split(' ')
      .filter((name) => name in collection)
      .map((name) => [name, () => collection[name](...args)]);
  const isMap = PersistentMap.isMap(collection);
  const failingKeys = upTo(40).map(() => (isMap ? [failingKey(), 0] : failingKey()));
  return [
    ...methods('forEach map filter reduce sortBy count flatMap mapKeys mapEntries', passing),
    ...methods('sort', (a, b) => passing(compare(b, a))),
    ...methods('merge union intersect subtract concat deleteAll', failingItems()),
    ...methods('merge union', [...other, ...failingKeys]),
    ...methods('mergeWith mergeDeepWith', (value) => passing(value + 1), other),
    ...methods('updateIn', [each], (value) => passing(value + 1)),
    ...methods('withMutations', (draft) => {
      for (;;) passing(edit(draft));
    }),
    ...[uniqBy, groupBy, countBy, sortBy, partition, pluck].map((query) => [
      query.name,
      () => query(collection, passing),
    ]),
    ['equals', () => equals([collection, failingKey()], [collection, failingKey()])],
    ['hash', () => hash([collection, failingKeys])],
  ];
}

export function fuzzCallbacks(random, note) {
  const size = random.pick([3, 16, 40, 1100]);
  const kind = random.pick([mapModel, setModel, listModel])(toolsFor(random, size));
  const edit = (collection, model) => random.pick(Object.values(kind.single))(collection, model);
  const branch = ([source, sourceModel], model = kind.copy(sourceModel)) => [
    upTo(5).reduce((collection) => edit(collection, model), source),
    model,
  ];
  const versions = [kind.create(upTo(size))];
  while (versions.length < 4) versions.push(branch(random.pick(versions)));

  const failure = new Error('The callback failed');
  let remaining = random.below(random.pick([1, size]));
  const tick = () => {
    if (remaining-- === 0) throw failure;
  };
  const [[collection, model], [other]] = [random.pick(versions), random.pick(versions)];
  const scratch = kind.copy(model);
  const [name, action] = random.pick(
    actionsOn(collection, other, tick, (draft) => edit(draft, scratch)),
  );
  note(`${name} on ${collection[Symbol.toStringTag]} of ${size}, failing at call ${remaining}`);
  const { error } = attempt(action, (thrown) => thrown === failure);
  assert.equal(error === failure, remaining < 0, 'The error was swallowed');

  // Damage to shared nodes may show only in the next version.
  for (const [version, versionModel] of [...versions, ...versions.map((old) => branch(old))]) {
    kind.verify(version, versionModel);
    for (let probes = 0; probes < 20; probes++) kind.probe(version, versionModel);
  }
  return 1;
}
