import {
  type Container,
  type Entries,
  entriesOf,
  isMissing,
  isObject,
  MISSING,
  sameItems,
} from '#core';
import { refilled } from '../draftable.js';
import {
  areOnlyRead,
  type Child,
  type KeySlot,
  type Origin,
  type RenamedKeys,
  type Replaced,
  type Scope,
  State,
  slotFor,
} from '../state.js';
import { tableDraft } from './table-drafts.js';

export type Table = Map<unknown, unknown> & Set<unknown>;

/** What the drafts of all Maps and Sets have in common. A Set's members are its keys, and it has no other slots. */
export abstract class TableState extends State {
  /** What lies under the slots: the base, with the keys that were added and deleted so far. */
  declare table: Table;
  /** `table` before any write. */
  declare firstTable: Table;
  /** The slot of each key that is an object and needs finishing. */
  declare keySlots: Map<unknown, Child> | undefined;
  /** The keys that were added, for the iterators that are under way. */
  readonly #added: unknown[] = [];
  /** The latest place in `#added` of each key, once one has been deleted. */
  #addedAgain: Map<unknown, number> | undefined;

  constructor(
    scope: Scope,
    base: object,
    container: Container,
    origin: Origin,
    replaced?: Replaced,
  ) {
    super(scope, base, container, origin, replaced);
    this.table = this.firstTable = base as Table;
    this.keySlots = undefined;
    this.draft = tableDraft(this);
  }

  /** The key under which the table and the slots have `given`, or would have it. */
  protected abstract keyFor(given: unknown): unknown;
  /** `key` is the one for `given`. Gives the key that the table now has. */
  protected abstract insert(key: unknown, value: unknown, given: unknown): unknown;
  protected abstract remove(key: unknown): void;
  protected abstract removeAll(): void;

  /** Called before each change through the draft. */
  protected willChange(): void {}

  get #isSet(): boolean {
    return this.container.kind === 'set';
  }

  get size(): number {
    this.checkOpen();
    return this.table.size;
  }

  override get isOnlyRead(): boolean {
    return this.table === this.firstTable && super.isOnlyRead && areOnlyRead(this.keySlots);
  }

  storedAt(key: unknown): unknown {
    return this.container.get(this.table, key, MISSING);
  }

  override storedEntries(): Entries {
    return this.#isSet ? [[], []] : entriesOf(this.container, this.table);
  }

  override keep(key: unknown, slot: unknown): void {
    if (this.#isSet) this.keepKey(key, slot as Child);
    else super.keep(key, slot);
  }

  protected keepKey(key: unknown, slot: Child): void {
    this.keySlots = (this.keySlots ?? new Map()).set(key, slot);
    this.noteChange();
  }

  has(given: unknown): boolean {
    this.checkOpen();
    return this.table.has(this.keyFor(given));
  }

  childAt(given: unknown, notSet: unknown): unknown {
    this.checkOpen();
    const key = this.keyFor(given);
    return this.table.has(key) ? this.valueAt(key) : notSet;
  }

  /** The child at a key that the table has, or a Set's member. */
  valueAt(key: unknown): unknown {
    return this.reveal(this.#isSet ? (this.keySlots?.get(key) ?? key) : this.slotAt(key), key);
  }

  /** A Map's key as the recipe gave it. */
  shownKey(key: unknown): unknown {
    return this.keySlots?.get(key)?.value ?? key;
  }

  set(given: unknown, value?: unknown): void {
    this.checkOpen();
    let key = this.keyFor(given);
    const isNew = !this.table.has(key);
    if (this.#isSet && !isNew) return;
    this.willChange();
    const old = isNew ? MISSING : this.slotAt(key);
    if (isNew) {
      key = this.insert(key, value, given);
      const place = this.#added.push(key) - 1;
      this.#addedAgain?.set(key, place);
      if (isObject(key)) this.keepKey(key, slotFor(given) as Child);
    }
    if (this.#isSet) this.noteChange();
    else this.assign(key, value, isMissing(old) ? undefined : old);
  }

  delete(given: unknown): boolean {
    this.checkOpen();
    const key = this.keyFor(given);
    if (!this.table.has(key)) return false;
    this.#willLoseKeys();
    this.slots?.delete(key);
    this.keySlots?.delete(key);
    this.remove(key);
    return true;
  }

  clear(): void {
    if (this.size === 0) return;
    this.#willLoseKeys();
    this.slots = this.keySlots = undefined;
    this.removeAll();
  }

  #willLoseKeys(): void {
    this.willChange();
    this.#addedAgain ??= new Map();
    this.noteChange();
  }

  /** As a native table goes: it skips what is deleted meanwhile, and reaches what is added. */
  *keys(): Generator<unknown> {
    this.checkOpen();
    const start = this.#added.length;
    for (const key of this.table.keys()) {
      const isBack = (this.#addedAgain?.get(key) ?? -1) >= start;
      if (!this.#addedAgain || (!isBack && this.table.has(key))) yield key;
    }
    for (let place = start; place < this.#added.length; place++) {
      const key = this.#added[place];
      if ((this.#addedAgain?.get(key) ?? place) === place && this.table.has(key)) yield key;
    }
  }

  override keysToFinish(): KeySlot[] | undefined {
    const keys = (this.origin === 'base' ? this.keySlots : this.table)?.keys();
    return (
      keys &&
      [...keys].filter(isObject).map((key) => ({ key, slot: this.keySlots?.get(key) ?? key }))
    );
  }

  assemble(keys: unknown[], values: unknown[], renamed: RenamedKeys): object {
    const { base, container } = this;
    const isSame =
      this.table === base &&
      sameItems(
        values,
        keys.map((key) => this.storedAt(key)),
      );
    const table = isSame ? base : container.setAll(this.table, keys, values);
    if (!renamed?.size) return table;
    const [oldKeys, children] = entriesOf(container, table);
    const newKeys = oldKeys.map((key) => renamed.get(key) ?? key);
    return refilled(container, table, newKeys, this.#isSet ? newKeys : children);
  }
}
