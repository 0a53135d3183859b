/** Checks branching histories of Map, Set and List against native models. */
import assert from 'node:assert/strict';
import { equals, hash, List } from 'varve';
import { listModel, mapModel, setModel } from './models.js';

/** Each side of a change in layout. A tree gains its fourth level past 32^3 items. */
const SIZES = [0, 7, 16, 17, 32, 33, 64, 300, 1024, 1057, 3000];
const LARGE_SIZES = [32_760, 33_900];
const ROUNDS = 24;
const LIVE_VERSIONS = 5;

/** A key whose hash is that of seven others. */
class Colliding {
  constructor(id) {
    this.id = id;
  }
  equals(other) {
    return other instanceof Colliding && other.id === this.id;
  }
  hashCode() {
    return this.id >> 3;
  }
}

const KEY_STYLES = [
  (id) => id,
  (id) => `${id}`,
  (id) => id + 0.5,
  (id) => [id, 'x'],
  (id) => ({ id }),
  (id) => List.of(id),
  (id) => new Colliding(id),
];

function idOf(key) {
  return Math.floor(typeof key === 'object' ? (key.id ?? [...key][0]) : key);
}

export function toolsFor(random, size) {
  const styles = random.chance(0.4) ? KEY_STYLES : [random.pick(KEY_STYLES)];
  const id = () => random.below(size * 1.5 + 8);
  const keyOf = (number) => styles[number % styles.length](number);
  return { random, id, ids: () => random.some(70, id), keyOf, idOf };
}

export const upTo = (size) => Array.from({ length: size }, (_, index) => index);

/** One operation mostly leads a burst, so that sizes drift across the thresholds. */
function burst(random, kind, start, model, length) {
  const operations = Object.values(kind.single);
  const leader = random.pick(operations);
  const probeRate = random.pick([0.02, 1]);
  let collection = start;
  for (let step = 0; step < length; step++) {
    collection = (random.chance(0.6) ? leader : random.pick(operations))(collection, model);
    // A read ends a draft's batch and fills caches, so some bursts go nearly without.
    if (random.chance(probeRate)) kind.probe(collection, model);
  }
  return collection;
}

export function fuzzCollections(random, note, caseNumber) {
  const makeKind = [mapModel, setModel, listModel][caseNumber % 3];
  const size = random.pick(caseNumber % 100 < 3 ? LARGE_SIZES : SIZES);
  const kind = makeKind(toolsFor(random, size));
  note(`${makeKind.name} of ${size}`);
  const versions = [kind.create(upTo(size))];
  let operations = 0;
  for (let round = 0; round < ROUNDS; round++) {
    const [source, sourceModel] = random.pick(versions);
    const model = kind.copy(sourceModel);
    const length = 1 + random.below(random.pick([4, 100, 100 + Math.min(size * 2, 4000)]));
    const edit = (start) => burst(random, kind, start, model, length);
    let next = random.chance(0.3) ? source.withMutations(edit) : edit(source);
    operations += length;
    for (const name of random.some(2, () => random.pick(Object.keys(kind.bulk)))) {
      note(`round ${round}: ${name}`);
      next = kind.bulk[name](next, model, random.pick(versions));
      kind.probe(next, model);
      operations++;
    }
    kind.verify(next, model);
    versions[versions.length < LIVE_VERSIONS ? versions.length : random.below(LIVE_VERSIONS)] = [
      next,
      model,
    ];
  }
  for (const [version, model] of versions) kind.verify(version, model);
  const [version] = random.pick(versions);
  const rebuilt = kind.factory([...version]);
  assert(equals(version, rebuilt) && hash(version) === hash(rebuilt), 'History changed equality');
  return operations;
}
