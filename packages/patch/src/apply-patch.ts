import {
  containerOf,
  countNodes,
  describe,
  entriesOf,
  equals,
  isObject,
  isPlain,
  isPropertyKey,
  itemsFrom,
  MAX_NODES,
  MISSING,
  type NodeLimit,
  nodeLimit,
  toJS,
  tooMany,
  twinOf,
  Walk,
  wrongType,
} from '#core';
import { Edit } from './edit.js';
import { failure, type Operation, type Place, readStep, type Step } from './operations.js';

/** A place that may or may not hold a value: `key` is exact. */
type Spot = [parent: Edit, key: unknown];

const ROOT = 'root';

/** One run of a patch. The document lies in a holder, so that the root is a place like any other. */
class Patcher {
  readonly #root: unknown;
  readonly #holder: Edit;
  readonly #limit: number;
  readonly #counts = new Walk<number>();
  #added = 0;
  #copied = 0;
  #index = 0;

  constructor(root: unknown, limit: number) {
    const holder = { [ROOT]: root };
    this.#root = root;
    this.#holder = new Edit(containerOf(holder) as never, holder, []);
    this.#limit = limit;
  }

  finish(): unknown {
    return this.#holder.get(ROOT);
  }

  apply({ op, path, from, value }: Step, index: number): void {
    this.#index = index;
    if (from) {
      value = this.#read(from);
      if (op === 'move') {
        const within = from.keys.every(
          (key, depth) => depth < path.keys.length && equals(key, path.keys[depth]),
        );
        if (within && from.keys.length === path.keys.length) return;
        if (within) throw failure(index, path.keys, 'a value cannot move into itself');
        this.#remove(from);
      }
    }
    if (op === 'remove') this.#remove(path);
    else if (op === 'test') this.#test(path, value);
    else this.#put(op, path, value);
  }

  #test(path: Place, expected: unknown): void {
    const actual = this.#read(path);
    if (equals(actual, expected) || (path.isPointer && equals(toJS(actual), toJS(expected))))
      return;
    throw failure(this.#index, path.keys, 'the value is not the one tested for');
  }

  #read(place: Place): unknown {
    const [parent, key] = this.#locate(place, true);
    return parent.get(key);
  }

  #remove(place: Place): void {
    if (place.keys.length === 0) throw failure(this.#index, [], 'the root cannot be removed');
    const [parent, key] = this.#locate(place, true);
    parent.remove(key);
  }

  #put(op: Step['op'], place: Place, value: unknown): void {
    const [parent, key] = this.#locate(place, op === 'replace');
    const { kind } = parent.container;
    if (op !== 'move') this.#added += countNodes(value, this.#counts, place.keys.length);
    if (this.#added > this.#limit) throw tooMany(this.#limit, 'added nodes (maxNodes)', place.keys);
    if (place.isPointer && (op === 'add' || op === 'replace')) value = this.#adopted(parent, value);
    if (kind === 'set' && !equals(key, value)) {
      throw failure(this.#index, place.keys, "expected a Set's member as both key and value");
    }
    if (kind === 'list' && op !== 'replace') parent.insert(key as number, value);
    else if (!equals(parent.get(key), value)) parent.set(key, value);
  }

  #adopted(parent: Edit, value: unknown): unknown {
    const atRoot = parent === this.#holder;
    const model = atRoot ? this.#root : parent.source;
    const container = containerOf(model);
    const adopted = container ? container.family.adopt(model as object, value) : value;
    // A record stays one, so that replacing the root is no way round a struct's checks.
    return atRoot && container?.kind === 'record' && isObject(value) && isPlain(value)
      ? container.build(
          model as object,
          ...entriesOf(containerOf(adopted) as never, adopted as object),
        )
      : adopted;
  }

  /** Opens each container on the way. The place itself must exist only if `present`. */
  #locate({ keys, isPointer }: Place, present: boolean): Spot {
    let parent = this.#holder;
    let key: unknown = ROOT;
    for (let depth = 0; depth < keys.length; depth++) {
      parent = this.#open(parent, key, keys, depth);
      key = exactKey(parent, keys[depth], isPointer);
      const isList = parent.container.kind === 'list';
      const mayBeNew = !present && depth === keys.length - 1;
      const fits = mayBeNew && (isList ? key === parent.size : key !== MISSING);
      if (!fits && parent.peek(key) === MISSING) {
        const problem = isList ? `no such index in a list of ${parent.size}` : 'no such key';
        throw failure(this.#index, keys, `${problem}, at step ${depth + 1}`);
      }
    }
    return [parent, key];
  }

  #open(parent: Edit, key: unknown, keys: readonly unknown[], depth: number): Edit {
    const child = parent.peek(key);
    if (child instanceof Edit) return child;
    const container = parent.container.kind === 'set' ? undefined : containerOf(child);
    if (!container) {
      const got = parent.container.kind === 'set' ? "a Set's member" : describe(child);
      throw failure(this.#index, keys, `expected a container, got ${got}, at step ${depth + 1}`);
    }
    const edit = new Edit(container, child as object, depth ? [...parent.path, key] : []);
    // A patch can force one large plain container to be copied over and over.
    const budget = Math.max(this.#limit, MAX_NODES);
    this.#copied += edit.cost;
    if (this.#copied > budget) throw tooMany(budget, 'copied entries (maxNodes)', keys);
    parent.attach(key, edit);
    return edit;
  }
}

/** The key as `parent` spells it, or `MISSING` if `parent` can have no such key. */
function exactKey(parent: Edit, key: unknown, isPointer: boolean): unknown {
  const { kind } = parent.container;
  if (kind === 'list' && key === '-') return parent.size;
  if (kind === 'object' || kind === 'record') {
    return typeof key === 'number' ? `${key}` : isPropertyKey(key) ? key : MISSING;
  }
  if (!isPointer || parent.peek(key) !== MISSING) return key;
  const twin = twinOf(key);
  return (kind === 'list' && typeof key === 'string') || parent.peek(twin) !== MISSING ? twin : key;
}

/**
 * Applies the operations of RFC 6902 in order: all of them, or none. A bad one is a `PatchError`.
 * `maxNodes` limits what they may add in all, since each `copy` can double a document.
 * O(size of the patch), plus one copy of each plain container on its paths.
 */
export function applyPatch<T>(root: T, operations: Iterable<Operation>, options?: NodeLimit): T {
  if (!isObject(operations)) throw wrongType('a list of operations', operations);
  const patcher = new Patcher(root, nodeLimit(options));
  itemsFrom(operations).forEach((operation, index) => {
    patcher.apply(readStep(operation, index), index);
  });
  return patcher.finish() as T;
}
