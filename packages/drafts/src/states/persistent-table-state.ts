import {
  type Container,
  currentOf,
  type Entries,
  entriesOf,
  isDraft,
  isMissing,
  isObject,
  MISSING,
} from '#core';
import { type Child, type Model, type Origin, type Scope, type State, stateOf } from '../state.js';
import { type Table, TableState } from './table-state.js';

/** For a Map, Set, SortedMap or SortedSet. Its table is a version of it, and finds keys by value. */
export class PersistentTableState extends TableState {
  /** The key that each draft among the keys is listed under: its value when it was added or read. */
  #listed: Map<State | undefined, unknown> | undefined;
  /** For a Map whose keys can be spelled in several ways: the one spelling that the slots use. */
  #spellings: object | undefined;

  constructor(scope: Scope, base: object, container: Container, origin: Origin, model?: Model) {
    super(scope, base, container, origin, model);
    const [keys, values] = origin === 'base' ? [[], []] : entriesOf(container, base);
    if (!keys.some(isDraft)) return;
    // A draft changes, and so could not be found again by its hash.
    this.clear();
    for (let at = 0; at < keys.length; at++) this.set(keys[at], values[at]);
  }

  protected keyFor(given: unknown): unknown {
    const { container } = this;
    if (!isObject(given) && !container.comparatorOf) return given;
    const state = stateOf(given);
    const listed = state && this.#listed?.get(state);
    if (listed && this.keySlots?.get(listed)?.state === state) return listed;
    const key = currentOf(given);
    if (container.kind === 'set') return this.#memberFor(key);
    if (isMissing(this.storedAt(key))) return key;
    this.#spellings ??= container.build(this.base, [], []);
    const spelling = container.get(this.#spellings, key, MISSING);
    if (!isMissing(spelling)) return spelling;
    this.#spellings = container.set(this.#spellings, key, key);
    return key;
  }

  /** A member that was changed is still listed under its old value, until that value is asked for. */
  #memberFor(value: unknown): unknown {
    const stored = this.storedAt(value);
    if (isMissing(stored)) return value;
    const state = this.keySlots?.get(stored)?.state;
    if (!state || this.storedAt(state.current()) === stored) return stored;
    this.delete(state.draft);
    this.set(state.draft);
    return value;
  }

  /** An iterator has the stored key, which may not be the spelling that the slots use. */
  override valueAt(key: unknown): unknown {
    return super.valueAt(this.container.kind === 'set' ? key : this.keyFor(key));
  }

  override storedEntries(): Entries {
    const [keys, values] = super.storedEntries();
    const spellings = this.#spellings;
    return [spellings ? keys.map((key) => this.container.get(spellings, key, key)) : keys, values];
  }

  protected override keepKey(key: unknown, slot: Child): void {
    super.keepKey(key, slot);
    this.#listed = (this.#listed ?? new Map()).set(slot.state, key);
  }

  protected insert(key: unknown, value: unknown): void {
    this.table = this.container.set(this.table, key, value) as Table;
    // Makes this key the spelling.
    if (this.container.kind !== 'set') this.keyFor(key);
  }

  protected remove(key: unknown): void {
    this.table = this.container.remove(this.table, key) as Table;
    this.#spellings &&= this.container.remove(this.#spellings, key);
  }

  protected removeAll(): void {
    this.table = this.container.build(this.base, [], []) as Table;
    this.#spellings = undefined;
  }
}
