/** Checks branching histories of SortedMap and SortedSet against sorted arrays. */
import assert from 'node:assert/strict';
import { applyPatch, changedEntries, diff, equals, hash, SortedMap, SortedSet } from 'varve';

const SIZES = [0, 8, 33, 70, 800, 1100, 3000];

/** Keys that sort as their ids do, each with its comparator. */
const STYLES = [
  [(id) => id],
  [(id) => `${id}`.padStart(6, '0')],
  [(id) => [id >> 3, id & 7]],
  [(id) => -id, (a, b) => b - a],
];

/** The rules at the top of `tree.ts`. */
function checkShape(node, isRoot = true, isLeft = true, isRight = true) {
  const { keys, items, size, height } = node;
  const least = isRoot ? (height ? 2 : 0) : isLeft || isRight ? 1 : 8;
  assert(keys.length === items.length && keys.length >= least && keys.length <= 32, 'Bad width');
  assert.equal(size, height ? items.reduce((sum, child) => sum + child.size, 0) : keys.length);
  if (height === 0) return;
  items.forEach((child, at) => {
    assert(child.height === height - 1 && child.keys.at(-1) === keys[at], 'Bad child');
    checkShape(child, false, isLeft && at === 0, isRight && at === items.length - 1);
  });
}

export function fuzzSorted(random, note, caseNumber) {
  const isMap = caseNumber % 2 === 0;
  const size = caseNumber % 100 < 2 ? 20_000 : random.pick(SIZES);
  const [keyOf, comparator] = random.pick(STYLES);
  const id = () => random.below(size * 1.5 + 8);
  const itemOf = (entry) => entry && (isMap ? [keyOf(entry[0]), entry[1]] : keyOf(entry[0]));
  const inOrder = (model) => [...model].sort(([a], [b]) => a - b);
  const make = (model) => (isMap ? SortedMap : SortedSet)([...model].map(itemOf), comparator);
  note(`${isMap ? 'SortedMap' : 'SortedSet'} of ${size}, keys like ${keyOf(9)}`);

  function verify(sorted, model) {
    const entries = inOrder(model);
    checkShape(sorted.data.root);
    assert(equals([...sorted], entries.map(itemOf)), 'Wrong contents');
    assert(equals([...sorted.descending()].reverse(), sorted.toArray()), 'Wrong descent');
    for (const sought of random.some(6, id)) {
      const rank = entries.findIndex(([key]) => key === sought);
      const key = keyOf(sought);
      assert.deepEqual(
        [
          sorted.has(key),
          sorted.indexOf(key),
          sorted.at(rank),
          sorted.floor(key),
          sorted.ceiling(key),
        ],
        [
          rank >= 0,
          rank,
          ...[
            entries.at(rank),
            entries.findLast(([other]) => other <= sought),
            entries.find(([other]) => other >= sought),
          ].map(itemOf),
        ],
      );
    }
  }

  function burst(sorted, model, length) {
    const putRate = random.pick([0.1, 0.5, 0.9]);
    const step = random.pick([0, 1, -1]);
    for (let count = 0, key = id(); count < length; count++) {
      key = step ? Math.abs(key + step) : id();
      if (random.chance(putRate)) {
        model.set(key, isMap && id());
        sorted = isMap ? sorted.set(keyOf(key), model.get(key)) : sorted.add(keyOf(key));
      } else {
        model.delete(key);
        sorted = sorted.delete(keyOf(key));
      }
    }
    return sorted;
  }

  function compareVersions([a, aModel], [b, bModel]) {
    const changed = [...new Set([...aModel.keys(), ...bModel.keys()])].filter(
      (key) => aModel.get(key) !== bModel.get(key),
    );
    assert(equals(applyPatch(a, diff(a, b)), b) && equals(a, b) === !changed.length, 'Wrong diff');
    if (isMap) return assert.equal([...changedEntries(a, b)].length, changed.length);
    verify(a.union(b), new Map([...aModel, ...bModel]));
    verify(
      a.intersect(b),
      [...aModel].filter(([key]) => bModel.has(key)),
    );
    verify(
      a.subtract(b),
      [...aModel].filter(([key]) => !bModel.has(key)),
    );
    assert.equal(a.isSuperset(b), b.isSubset(a));
    assert.equal(
      a.isSuperset(b),
      changed.every((key) => aModel.has(key)),
    );
  }

  const initial = new Map(Array.from({ length: size }, () => [id(), isMap && id()]));
  const versions = [[make(initial), initial]];
  let operations = 0;
  for (let round = 0; round < 12; round++) {
    const [source, sourceModel] = random.pick(versions);
    const model = new Map(sourceModel);
    const length = 1 + random.below(random.pick([4, 100, Math.min(size * 2, 4000)]));
    const edit = (start) => burst(start, model, length);
    let next = random.chance(0.2) ? source.withMutations(edit) : edit(source);
    if (random.chance(0.2)) {
      const [from, to] = [id() >> 2, id() + (size >> 1)];
      for (const key of model.keys()) if (key < from || key >= to) model.delete(key);
      next = next.range(keyOf(from), keyOf(to));
    }
    verify(next, model);
    if (random.chance(0.2)) compareVersions([next, model], random.pick(versions));
    versions[Math.min(versions.length, random.below(5))] = [next, model];
    operations += length;
  }
  for (const [version, model] of versions) verify(version, model);
  const [version, model] = random.pick(versions);
  assert(
    equals(version, make(model)) && hash(version) === hash(make(model)),
    'History changed equality',
  );

  // A comparator that answers at random may lose a key, but must break no tree.
  let wild = SortedSet([...model.keys()].slice(0, 99), () => random.pick([-1, -1, 0, 1, 1]));
  for (let count = 0; count < 200; count++) wild = wild.add(id()).delete(id()).add(id());
  checkShape(wild.data.root);
  return operations;
}
