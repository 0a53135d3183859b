import {
  type Container,
  currentOf,
  type Entries,
  entriesOf,
  isMissing,
  isObject,
  isSorted,
  MISSING,
} from '#core';
import { Child, type Origin, type Replaced, type Scope, stateOf } from '../state.js';
import { type Table, TableState } from './table-state.js';

/** For a Map, Set, SortedMap or SortedSet. Its table is a version of it, and finds keys by value. */
export class VarveTableState extends TableState {
  /** By draft or added object: the key that it is listed under, its value when it was added or read. */
  #listed: Map<unknown, unknown> | undefined;
  /** For a Map whose keys can be spelled in several ways: the one spelling that the slots use. */
  #spellings: object | undefined;

  constructor(
    scope: Scope,
    base: object,
    container: Container,
    origin: Origin,
    replaced?: Replaced,
  ) {
    super(scope, base, container, origin, replaced);
    const [keys, values] = origin === 'base' ? [[], []] : entriesOf(container, base);
    if (keys.every((key) => Object.is(scope.asKey(key), key))) return;
    // Lists the keys that hold drafts anew, under their values so far.
    this.removeAll();
    keys.forEach((given, at) => {
      const key = this.insert(given, values[at], given);
      if (isObject(given) && key !== given) {
        this.keepKey(key, new Child(given, scope.openChild(given, this), undefined, true));
      }
    });
    this.firstTable = this.table;
  }

  protected keyFor(given: unknown): unknown {
    const { container } = this;
    if (!isObject(given) && !isSorted(container)) return given;
    const listed = this.#listedKey(given, given) ?? this.#listedKey(given, stateOf(given)?.base);
    if (listed) return listed;
    const key = currentOf(given);
    if (container.kind === 'set') return this.#memberFor(key);
    if (isMissing(this.storedAt(key))) return key;
    this.#spellings ??= container.build(this.base, [], []);
    const spelling = container.get(this.#spellings, key, MISSING);
    if (!isMissing(spelling)) return spelling;
    this.#spellings = container.set(this.#spellings, key, key);
    return key;
  }

  /** The key that `added` is listed under, if `given` is that same thing. */
  #listedKey(given: unknown, added: unknown): unknown {
    const key = this.#listed?.get(added);
    const slot = this.keySlots?.get(key);
    if (!slot) return undefined;
    if (this.container.kind === 'set' && added !== given) this.valueAt(key);
    const { state, value } = slot;
    if (state?.draft === given) return key;
    return value === given && (!state || this.scope.standsForBase(state)) ? key : undefined;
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
    this.#listed = (this.#listed ?? new Map())
      .set(slot.value, key)
      .set(slot.state?.draft ?? slot.value, key);
  }

  protected insert(_: unknown, value: unknown, given: unknown): unknown {
    // A draft changes, so a key that holds one could not be found again by its hash.
    const key = this.scope.asKey(given);
    this.table = this.container.set(this.table, key, value) as Table;
    // Makes this key the spelling.
    if (this.container.kind !== 'set') this.keyFor(key);
    return key;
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
