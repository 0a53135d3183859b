import {
  type Container,
  containerAt,
  containerOf,
  describe,
  type Extent,
  entriesFrom,
  equals,
  isObject,
  isPlain,
  isPropertyKey,
  MAX_NODES,
  MISSING,
  measure,
  tooMany,
  twinOf,
  Walk,
} from '#core';
import { Edit, type OnClose } from './edit.js';
import { operationError, type ParsedOperation, type ParsedPath } from './operations.js';
import { equalOnTheWire } from './wire-value.js';

/** A child of an open container, which may not exist yet. `key` has the type that `parent` uses. */
export type ChildRef = [parent: Edit, key: unknown];

/** Observes a patch as it is applied. An `old` value may be `MISSING`, or an open `Edit`. */
export interface Watcher {
  read(child: ChildRef): void;
  tested(child: ChildRef, value: unknown): void;
  removed(child: ChildRef, old: unknown): void;
  put(child: ChildRef, old: unknown, value: unknown): void;
  readonly closed: OnClose;
}

const ROOT = 'root';

/** Applies one patch. The document is wrapped in a holder, so that the root has a parent too. */
export class Patcher {
  readonly #root: unknown;
  readonly #holder: Edit;
  readonly #limit: number;
  readonly #watcher: Watcher | undefined;
  readonly #counts = new Walk<Extent>();
  #addedNodes = 0;
  #copiedEntries = 0;
  /** The position of the running operation, for errors. */
  #index = 0;

  constructor(root: unknown, limit: number, watcher?: Watcher) {
    const holder = { [ROOT]: root };
    this.#root = root;
    this.#holder = new Edit(containerOf(holder) as Container, holder);
    this.#watcher = watcher;
    this.#limit = limit;
  }

  finish(): unknown {
    return this.#holder.get(ROOT);
  }

  apply({ op, path, from, value }: ParsedOperation, index: number): void {
    this.#index = index;
    if (op === 'remove') this.#remove(path);
    else if (op === 'test') this.#test(path, value);
    else if (!from) this.#put(op, path, value);
    else if (op === 'copy') this.#put(op, path, this.#read(from));
    else this.#move(from, path);
  }

  #move(from: ParsedPath, to: ParsedPath): void {
    const value = this.#read(from);
    if (!equals(from.keys, to.keys.slice(0, from.keys.length))) {
      this.#remove(from);
      this.#put('move', to, value);
    } else if (to.keys.length > from.keys.length) {
      throw operationError(this.#index, to.keys, 'a value cannot move into itself');
    }
  }

  #test(path: ParsedPath, expected: unknown): void {
    const child = this.#locate(path, true);
    const actual = child[0].get(child[1]);
    const holds = equals(actual, expected) || (path.isPointer && equalOnTheWire(actual, expected));
    if (!holds) throw operationError(this.#index, path.keys, 'the value is not the one tested for');
    this.#watcher?.tested(child, actual);
  }

  #read(path: ParsedPath): unknown {
    const [parent, key] = this.#locate(path, true);
    const value = parent.get(key);
    this.#watcher?.read([parent, key]);
    return value;
  }

  #remove(path: ParsedPath): void {
    if (path.keys.length === 0) throw operationError(this.#index, [], 'the root cannot be removed');
    const [parent, key] = this.#locate(path, true);
    const old = parent.peek(key);
    parent.remove(key);
    this.#watcher?.removed([parent, key], old);
  }

  #put(op: ParsedOperation['op'], path: ParsedPath, value: unknown): void {
    const [parent, key] = this.#locate(path, op === 'replace');
    const { kind } = parent.container;
    if (op !== 'move') this.#addedNodes += measure(value, this.#counts, path.keys.length).nodes;
    if (this.#addedNodes > this.#limit)
      throw tooMany(this.#limit, 'added nodes (maxNodes)', path.keys);
    if (path.isPointer && (op === 'add' || op === 'replace')) value = this.#adopted(parent, value);
    if (kind === 'set' && !equals(key, value)) {
      throw operationError(this.#index, path.keys, "expected a Set's member as both key and value");
    }
    const inserts = kind === 'list' && op !== 'replace';
    const old = inserts ? MISSING : parent.get(key);
    if (inserts) parent.insert(key as number, value);
    else if (!equals(old, value)) parent.set(key, value);
    this.#watcher?.put([parent, key], old, parent.peek(key));
  }

  /**
   * Converts a plain value from a JSON Patch to match its new parent: to Maps and Lists inside a
   * varve collection, for example.
   */
  #adopted(parent: Edit, value: unknown): unknown {
    const atRoot = parent === this.#holder;
    const model = (atRoot ? this.#root : parent.source) as object;
    const container = containerOf(model);
    if (!container) return value;
    const adopted = container.family.adopt(model, value);
    // A root record stays a record, so that replacing the root cannot bypass a struct's validation.
    const staysRecord = atRoot && container.kind === 'record' && isObject(value) && isPlain(value);
    return staysRecord ? container.build(model, ...entriesFrom(adopted)) : adopted;
  }

  /** Opens each container along the path. The last key may be new, unless `mustExist` is set. */
  #locate({ keys, isPointer }: ParsedPath, mustExist: boolean): ChildRef {
    let parent = this.#holder;
    let key: unknown = ROOT;
    for (let depth = 0; depth < keys.length; depth++) {
      parent = this.#open(parent, key, keys, depth);
      key = exactKey(parent, keys[depth], isPointer);
      const isList = parent.container.kind === 'list';
      const mayBeNew = !mustExist && depth === keys.length - 1;
      if (!mayBeNew) key = parent.keyLike(key);
      const canAdd = mayBeNew && (isList ? key === parent.size : key !== MISSING);
      if (!canAdd && parent.peek(key) === MISSING) {
        const problem = isList ? `no such index in a list of ${parent.size}` : 'no such key';
        throw operationError(this.#index, keys, `${problem}, at step ${depth + 1}`);
      }
    }
    return [parent, key];
  }

  #open(parent: Edit, key: unknown, keys: readonly unknown[], depth: number): Edit {
    const child = parent.peek(key);
    if (child instanceof Edit) return child;
    const container = parent.container.kind === 'set' ? undefined : containerAt(child);
    if (!container) {
      const got = parent.container.kind === 'set' ? "a Set's member" : describe(child);
      throw operationError(
        this.#index,
        keys,
        `expected a container, got ${got}, at step ${depth + 1}`,
      );
    }
    const edit = new Edit(container, child as object, parent, key, this.#watcher?.closed);
    // A patch can force one large plain container to be copied over and over.
    const budget = Math.max(this.#limit, MAX_NODES);
    this.#copiedEntries += edit.cost;
    if (this.#copiedEntries > budget) throw tooMany(budget, 'copied entries (maxNodes)', keys);
    parent.attach(key, edit);
    return edit;
  }
}

/** Converts a key to the type that `parent` uses. Returns `MISSING` if `parent` cannot have it. */
function exactKey(parent: Edit, key: unknown, isPointer: boolean): unknown {
  const { kind } = parent.container;
  if (kind === 'list' && key === '-') return parent.size;
  if (kind === 'object' || kind === 'record') {
    return typeof key === 'number' ? `${key}` : isPropertyKey(key) ? key : MISSING;
  }
  if (!isPointer || parent.peek(key) !== MISSING) return key;
  // A pointer spells a number as text.
  const twin = twinOf(key);
  return (kind === 'list' && typeof key === 'string') || parent.peek(twin) !== MISSING ? twin : key;
}
