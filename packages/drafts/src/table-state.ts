import { entriesOf, isMissing, isObject, MISSING, sameItems } from '#core';
import { refilled, snapshot } from './finish.js';
import { type Child, type Finish, State, slotFor, stateOf } from './state.js';

type Table = Map<unknown, unknown> & Set<unknown>;

/** For a Map or Set: a copy of a native one, or a version of a persistent one. */
export class TableState extends State {
  #table = this.base as Table;
  /** For each key or member that is an object and needs finishing. */
  #keyChildren: Map<unknown, Child> | undefined;
  /** The key that each of those is listed under, by its state. */
  #listed: Map<State | undefined, unknown> | undefined;
  /** The keys of a Map whose values were written, or read as drafts. */
  readonly #touched = new Set<unknown>();
  /** The keys that a persistent table gained, for the iterators that are under way. */
  readonly #added: unknown[] = [];
  /** The latest place in `#added` of each key, once one has been removed. */
  #returns: Map<unknown, number> | undefined;

  get size(): number {
    this.checkOpen();
    return this.#table.size;
  }

  get #isPersistent(): boolean {
    return this.container.family.persistent;
  }

  /** A native table that may be changed. */
  #own(): Table {
    if (this.#table === this.base) this.#table = this.container.setAll(this.base, [], []) as Table;
    return this.#table;
  }

  /** What the table holds in the place of a draft. */
  #keyFor(given: unknown, relists = true): unknown {
    this.checkOpen();
    const state = stateOf(given);
    const listed = state && this.#listed?.get(state);
    if (listed && this.#keyChildren?.get(listed)?.state === state) return listed;
    if (!this.#isPersistent) return state ? state.base : given;
    const key = state ? snapshot(given) : given;
    if (relists && isObject(key) && this.container.kind === 'set') this.#relist(key);
    return key;
  }

  /** A member that was changed is still listed under its old value, until that value is asked for. */
  #relist(member: object): void {
    const stored = this.container.get(this.#table, member, MISSING);
    const state = this.#keyChildren?.get(stored)?.state;
    const changed = state && snapshot(state.draft);
    if (!changed || this.container.get(this.#table, changed, MISSING) === stored) return;
    this.delete(state.draft);
    this.set(state.draft);
  }

  #list(key: unknown, child: Child): void {
    this.#keyChildren = (this.#keyChildren ?? new Map()).set(key, child);
    this.#listed = (this.#listed ?? new Map()).set(child.state, key);
  }

  #put(key: unknown, slot: unknown): void {
    if (this.#isPersistent) this.#table = this.container.set(this.#table, key, slot) as Table;
    else if (this.container.kind === 'set') this.#own().add(key);
    else this.#own().set(key, slot);
  }

  keep(key: unknown, slot: unknown): void {
    if (this.container.kind === 'set') {
      this.#list(key, slot as Child);
    } else {
      this.#touched.add(key);
      this.#put(key, slot);
    }
  }

  has(given: unknown): boolean {
    return this.#table.has(this.#keyFor(given));
  }

  childAt(given: unknown, notSet: unknown): unknown {
    const key = this.#keyFor(given, false);
    const slot = this.container.get(this.#table, key, MISSING);
    if (isMissing(slot)) return notSet;
    if (this.container.kind !== 'set') return this.reveal(slot, key);
    return this.reveal(this.#keyChildren?.get(slot) ?? slot, slot);
  }

  /** A Map's key as the recipe gave it. */
  shownKey(key: unknown): unknown {
    return this.#keyChildren?.get(key)?.state?.draft ?? key;
  }

  set(given: unknown, value?: unknown): void {
    const key = this.#keyFor(given);
    const old = this.container.get(this.#table, key, MISSING);
    if (this.container.kind !== 'set') this.keep(key, slotFor(value, old));
    else if (isMissing(old)) this.#put(key, key);
    if (!isMissing(old)) return;
    const place = this.#added.push(key) - 1;
    this.#returns?.set(key, place);
    if (isObject(key)) this.#list(key, slotFor(given) as Child);
  }

  delete(given: unknown): boolean {
    const key = this.#keyFor(given);
    if (!this.#table.has(key)) return false;
    this.#returns ??= new Map();
    this.#keyChildren?.delete(key);
    if (this.#isPersistent) this.#table = this.container.remove(this.#table, key) as Table;
    else this.#own().delete(key);
    return true;
  }

  clear(): void {
    if (this.size === 0) return;
    this.#returns ??= new Map();
    this.#keyChildren = undefined;
    if (this.#isPersistent) this.#table = this.container.build(this.base, [], []) as Table;
    else this.#own().clear();
  }

  /** As a native table goes: it skips what is deleted meanwhile, and reaches what is added. */
  *keys(): Generator<unknown> {
    this.checkOpen();
    if (!this.#isPersistent) return yield* this.#own().keys();
    const start = this.#added.length;
    for (const key of this.#table.keys()) {
      const isBack = (this.#returns?.get(key) ?? -1) >= start;
      if (!this.#returns || (!isBack && this.#table.has(key))) yield key;
    }
    for (let place = start; place < this.#added.length; place++) {
      const key = this.#added[place];
      if ((this.#returns?.get(key) ?? place) === place && this.#table.has(key)) yield key;
    }
  }

  assemble(finish: Finish): object {
    const table = this.#withValues(finish);
    const renamed = new Map<unknown, unknown>();
    this.#keyChildren?.forEach((child, key) => {
      const finished = finish(child, this, key);
      if (finished !== key) renamed.set(key, finished);
    });
    if (renamed.size === 0) return table;
    const [keys, values] = entriesOf(this.container, table);
    const newKeys = keys.map((key) => renamed.get(key) ?? key);
    return refilled(
      this.container,
      table,
      newKeys,
      this.container.kind === 'set' ? newKeys : values,
    );
  }

  #withValues(finish: Finish): object {
    const { base, container } = this;
    if (this.#table === base) return base;
    const keys = [...this.#touched].filter((key) => this.#table.has(key));
    const values = keys.map((key) => finish(this.#table.get(key), this, key));
    const isReshaped = this.#returns || this.#added.length;
    if (isReshaped) return container.setAll(this.#table, keys, values);
    const isSame = sameItems(
      values,
      keys.map((key) => (base as Table).get(key)),
    );
    return isSame ? base : container.setAll(base, keys, values);
  }
}
