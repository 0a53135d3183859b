import {
  type BaseContainer,
  bareList,
  type Container,
  type Entries,
  entriesOf,
  isObject,
  type ListContainer,
  MISSING,
  nativeMapContainer,
  ownContainer,
  relocated,
  type ValueIndex,
} from '#core';
import { objectKeysOf } from './object-keys.js';

/** The part of the protocol that an edit works with. */
type Store = Pick<BaseContainer, 'get' | 'set' | 'remove' | 'size'>;
type ListStore = Store & Pick<ListContainer, 'insert'>;

/**
 * Called with a changed container's result. If it was copied, `written` has the entries that it was
 * built from.
 */
export type OnClose = (edit: Edit, result: object, written: Entries | undefined) => void;

/** A native Map that one edit owns, and so may change in place. */
const scratch: typeof nativeMapContainer = {
  ...nativeMapContainer,
  set: (map, key, value) => map.set(key, value),
  remove(map, key) {
    map.delete(key);
    return map;
  },
};

/**
 * A container that a patch is changing. Its open children are edits too, and all are closed at the
 * end. So a plain container is copied once, however many operations touch it, and a struct is
 * validated only in its final state.
 */
export class Edit {
  readonly container: Container;
  readonly source: object;
  /**
   * The edit that holds this one, and under which key. A list closes its children before they move.
   */
  readonly parent: Edit | undefined;
  readonly key: unknown;
  readonly #onClose: OnClose | undefined;
  readonly #isCopy: boolean;
  readonly #store: Store;
  #working: object;
  #opened: unknown[] = [];
  #changed = false;
  #objectKeys: ValueIndex | undefined;
  /** How many entries had to be copied to open it. */
  readonly cost: number = 0;

  constructor(
    container: Container,
    source: object,
    parent?: Edit,
    key?: unknown,
    onClose?: OnClose,
  ) {
    this.container = container;
    this.source = source;
    this.parent = parent;
    this.key = key;
    this.#onClose = onClose;
    this.#isCopy = container.kind === 'record' || !container.family.persistent;
    this.#working = source;
    this.#store = container;
    if (!this.#isCopy) return;
    const [keys, values] = entriesOf(container, source);
    this.cost = keys.length;
    if (container.kind !== 'record' && ownContainer(source)) {
      // A collection's draft finds its keys as the collection does, which a native Map would not.
      this.#isCopy = false;
      this.#working = container.build(source, keys, values);
      this.#store = ownContainer(this.#working) as Container;
      return;
    }
    const isList = container.kind === 'list';
    this.#working = isList
      ? bareList.of(values)
      : new Map(keys.map((key, at) => [key, values[at]]));
    this.#store = isList ? bareList : scratch;
  }

  /** The path from the document's root. It omits the holder that `Patcher` wraps the root in. */
  get path(): unknown[] {
    const keys: unknown[] = [];
    for (let edit: Edit = this; edit.parent?.parent; edit = edit.parent) keys.push(edit.key);
    return keys.reverse();
  }

  /**
   * Returns the stored key that equals `key`. A native Map or Set finds keys by identity, but a
   * patch made from a copy of the document has keys that are only equal.
   */
  keyLike(key: unknown): unknown {
    if (!this.#isCopy || !isObject(key) || this.peek(key) !== MISSING) return key;
    this.#objectKeys ??= objectKeysOf(this.container, this.source);
    return this.#objectKeys.members[this.#objectKeys.indexOf(key)] ?? key;
  }

  get size(): number {
    return this.#store.size(this.#working);
  }

  /** The child at `key` as it is now: a value, an `Edit`, or `MISSING`. */
  peek(key: unknown): unknown {
    return this.#store.get(this.#working, key, MISSING);
  }

  /** The value at `key`, or `MISSING`. It closes the child if that is open. */
  get(key: unknown): unknown {
    const child = this.peek(key);
    if (!(child instanceof Edit)) return child;
    const value = child.close();
    this.#changed ||= value !== child.source;
    this.#working = this.#store.set(this.#working, key, value);
    return value;
  }

  /** Puts `child` in the place of the container that it edits. */
  attach(key: unknown, child: Edit): void {
    this.#opened.push(key);
    this.#working = this.#store.set(this.#working, key, child);
  }

  set(key: unknown, value: unknown): void {
    this.#changed = true;
    this.#working = this.#store.set(this.#working, key, value);
  }

  /** Lists only. */
  insert(index: number, value: unknown): void {
    if (index < this.size) this.#closeChildren();
    this.#changed = true;
    this.#working = (this.#store as ListStore).insert(this.#working, index, [value]);
  }

  remove(key: unknown): void {
    if (this.container.kind === 'list') this.#closeChildren();
    this.#changed = true;
    this.#working = this.#store.remove(this.#working, key);
  }

  close(): object {
    this.#closeChildren();
    if (!this.#changed) return this.source;
    const written = this.#isCopy ? this.#entries() : undefined;
    const result = written ? this.#built(written) : this.#working;
    this.#onClose?.(this, result, written);
    return result;
  }

  #entries(): Entries {
    const copy = this.#working;
    return copy instanceof Map
      ? [[...copy.keys()], [...copy.values()]]
      : [[], bareList.items(copy)];
  }

  #built(entries: Entries): object {
    try {
      return this.container.build(this.source, ...entries);
    } catch (error) {
      throw relocated(error, this.path);
    }
  }

  /** In a list, this must come before items move: the children are known by their indexes. */
  #closeChildren(): void {
    for (let index = 0; index < this.#opened.length; index++) this.get(this.#opened[index]);
    this.#opened = [];
  }
}
