import { entriesOf, isObject, ownContainer } from '#core';
import { type Child, type State, stateOf } from '../state.js';
import { type Table, TableState } from './table-state.js';

/** For a native Map or Set. Its table is a copy from the first change on, and finds keys by identity. */
export class NativeTableState extends TableState {
  declare readonly base: Table;
  /** The drafts among the keys of an assigned table, by the values that they were made from. */
  #drafts: { readonly size: number; readonly byBase: Map<unknown, unknown> } | undefined;
  /** The members that are an outer recipe's drafts, by the states that stand for them here. */
  #outerDrafts: Map<State | undefined, unknown> | undefined;

  /** A draft and the value that it was made from are one key. */
  protected keyFor(given: unknown): unknown {
    if (!isObject(given) || this.table.has(given)) return given;
    const state = stateOf(given);
    const value = this.#outerDrafts?.get(state) ?? state?.base ?? given;
    const slot = this.keySlots?.get(value);
    const draft = this.origin === 'base' ? undefined : this.#draftsByBase().get(value);
    const isDraftKey = draft !== undefined && this.table.has(draft);
    // Two drafts of one persistent value, such as the empty List, are two things.
    const isTaken = isDraftKey || (slot && !slot.isRead && slot.state !== state);
    if (state && isTaken && ownContainer(value)) return given;
    return isDraftKey ? draft : value;
  }

  protected override keepKey(key: unknown, slot: Child): void {
    super.keepKey(key, slot);
    if (slot.isRead && this.origin === 'base' && stateOf(key)) {
      this.#outerDrafts = (this.#outerDrafts ?? new Map()).set(slot.state, key);
    }
  }

  #draftsByBase(): Map<unknown, unknown> {
    const { size } = this.base;
    if (this.#drafts?.size !== size) {
      const byBase = new Map([...this.base.keys()].map((key) => [stateOf(key)?.base, key]));
      this.#drafts = { size, byBase };
    }
    return this.#drafts.byBase;
  }

  #own(): Table {
    if (this.table === this.base) this.table = this.container.setAll(this.base, [], []) as Table;
    return this.table;
  }

  protected override willChange(): void {
    if (!this.guard || this.table !== this.base) return;
    this.refresh();
    this.guard.pin(() => entriesOf(this.container, this.base).flat());
    this.#own();
  }

  protected insert(key: unknown, value: unknown): unknown {
    if (this.container.kind === 'set') this.#own().add(key);
    else this.#own().set(key, value);
    return key;
  }

  protected remove(key: unknown): void {
    this.#own().delete(key);
  }

  protected removeAll(): void {
    this.#own().clear();
  }

  /** The copy's own iterator follows the changes. */
  override *keys(): Generator<unknown> {
    this.checkOpen();
    yield* this.table === this.base ? super.keys() : this.table.keys();
  }
}
