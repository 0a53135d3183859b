/**
 * What stands behind a draft: a base, and slots laid over it for the keys that were written or read.
 * No state ever changes its base (rule 4), so the value so far can be put together at any time.
 *
 * To finish a state is to turn it into an ordinary value. A place is a key in a container. The rules
 * are numbered as in docs/drafts.md.
 */
import {
  type Container,
  currentOf,
  DRAFT,
  type DraftHandle,
  type Entries,
  entriesOf,
  isObject,
  type Kind,
  ownContainer,
  type Properties,
} from '#core';
import type { Memos } from './finish/memos.js';
import { WriteGuard } from './rules/write-guard.js';

/**
 * Where a state's base came from.
 * - `base`: the recipe's base. It holds no draft of this recipe, and nobody changes it.
 * - `shared`: the recipe assigned it, and all places that hold it share this state (rule 1).
 * - `separate`: the recipe assigned it, but it has a state for each place (rule 2).
 */
export type Origin = 'base' | 'shared' | 'separate';

/** What stood in a place before an assignment. The new value takes the kinds of its collections. */
export interface Replaced {
  readonly values: readonly object[];
  /** What the base had in this place. It holds no draft, nor do the parts that a new value shares with it. */
  readonly relative: unknown;
  /** It is for an item of a new list or map, where we can only guess which old item it replaced. */
  readonly isGuess: boolean;
  /** The persistent collection whose kind a native one of `kind` takes here, if any. */
  sample(kind: Kind): object | undefined;
  /** What the child at `key` replaces, in a new container of `kind`. */
  child(kind: Kind, key: unknown): Replaced | undefined;
}

/** One call of `produce`, as its states see it. */
export interface Scope {
  isOpen: boolean;
  /** A getter is running, and expects real Lists and Maps. */
  showsValues: boolean;
  /** How many methods of registered classes are running. */
  methodCalls: number;
  /** What such a method last got back from changing a persistent collection's draft. */
  lastAnswer: readonly [State, unknown] | undefined;
  /** The state for a child of `holder`, or with no holder for an assigned value. A leaf has none. */
  openChild(value: object, holder: State | undefined, replaced?: Replaced): State | undefined;
  /** The state that all places share for an assigned value, if one of them was read. */
  sharedStateOf(value: unknown): State | undefined;
  /** Whether `value` came from `current` or `original`. */
  isHandedOut(value: object): boolean;
  /** What a value replaces when it is assigned over the slot `old`. */
  replacedAt(holder: State, key: unknown, old: unknown): Replaced | undefined;
  /** Whether every place that holds the base of `state` may use that state. */
  standsForBase(state: State): boolean;
  /** The value so far, even if a struct is invalid for the moment. */
  preview(state: State): object;
  /** `value` with the drafts in it as they are so far, in a form that keeps its hash. */
  asKey(value: unknown): unknown;
  /** The cache of previews. There is none until the first one. */
  memos: Memos | undefined;
}

/** A slot that holds an object which needs finishing. */
export class Child {
  declare readonly value: object;
  /** An assigned value gets one when it is first read. */
  declare state: State | undefined;
  declare readonly replaced: Replaced | undefined;
  /** It was only read, so the container under the slots still has `value` at this key. */
  declare readonly isRead: boolean;

  constructor(value: object, state: State | undefined, replaced?: Replaced, isRead = false) {
    this.value = value;
    this.state = state;
    this.replaced = replaced;
    this.isRead = isRead;
  }
}

export function stateOf(value: unknown): State | undefined {
  return isObject(value) ? ((value as Properties)[DRAFT] as State | undefined) : undefined;
}

/** The slot for a value that the recipe stores. */
export function slotFor(value: unknown, replaced?: Replaced): unknown {
  if (!isObject(value)) return value;
  const state = stateOf(value);
  state?.checkOpen();
  return new Child(value, state, replaced);
}

export function areOnlyRead(slots: Map<unknown, unknown> | undefined): boolean {
  return [...(slots?.values() ?? [])].every(
    // A draft that the recipe put inside an assigned value has its writes elsewhere too.
    (slot) =>
      slot instanceof Child && slot.isRead && (stateOf(slot.value) || slot.state?.isOnlyRead),
  );
}

/** The draft of a persistent value gives its current value. Anything else stays as it is. */
export function asValue(value: unknown): unknown {
  return ownContainer(stateOf(value)?.sample) ? currentOf(value) : value;
}

/** The finished values of a Set's members or a Map's keys, for those that differ. */
export type RenamedKeys = Map<unknown, unknown> | undefined;

export interface KeySlot {
  readonly key: unknown;
  readonly slot: unknown;
}

export abstract class State implements DraftHandle {
  declare readonly scope: Scope;
  declare readonly base: object;
  declare readonly container: Container;
  declare readonly origin: Origin;
  declare readonly replaced: Replaced | undefined;
  /** A value of the kind that the draft stands for: the base, or the collection that it replaced. */
  declare readonly sample: object;
  /** For an assigned value that the recipe can also change through a variable. */
  declare readonly guard: WriteGuard<State> | undefined;
  declare slots: Map<unknown, unknown> | undefined;
  /** Whether the value so far may differ from the base. */
  declare isTouched: boolean;
  declare draft: object;
  /** The last run that finished this state, and what it gave. */
  declare run: object | undefined;
  declare result: unknown;

  constructor(
    scope: Scope,
    base: object,
    container: Container,
    origin: Origin,
    replaced?: Replaced,
  ) {
    const isMutable = origin !== 'base' && !container.family.persistent;
    this.scope = scope;
    this.base = base;
    this.container = container;
    this.origin = origin;
    this.replaced = replaced;
    this.sample = (isMutable && replaced?.sample(container.kind)) || base;
    this.guard = isMutable ? new WriteGuard() : undefined;
    this.isTouched = origin !== 'base';
    this.slots = this.run = this.result = undefined;
  }

  /** What lies under the slots at `key`, or `MISSING`. */
  abstract storedAt(key: unknown): unknown;

  /** The value so far, given the finished values of the slots: the base itself, if nothing differs. */
  abstract assemble(keys: unknown[], values: unknown[], renamed: RenamedKeys): object;

  /** For varve's own reads: the keys, and the child at one as the draft would give it. */
  abstract keys(): Iterable<unknown>;
  abstract childAt(key: unknown, notSet: unknown): unknown;
  abstract get size(): number;

  get hasEnded(): boolean {
    return !this.scope.isOpen;
  }

  /** Whether nothing was written through this draft, or through those that it has given. */
  get isOnlyRead(): boolean {
    return areOnlyRead(this.slots);
  }

  checkOpen(): void {
    if (!this.scope.isOpen) throw new TypeError('Expected an open draft, but its recipe has ended');
  }

  current(): object {
    return this.scope.preview(this);
  }

  /** What Node's console shows. */
  shown(): object | string {
    return this.hasEnded ? '[A draft whose recipe has ended]' : this.current();
  }

  /** All that lies under the slots. */
  storedEntries(): Entries {
    return entriesOf(this.container, this.base);
  }

  slotAt(key: unknown): unknown {
    const { slots } = this;
    const slot = slots?.get(key);
    if (slot === undefined) return slots?.has(key) ? slot : this.storedAt(key);
    if (!this.guard || !(slot instanceof Child && slot.isRead)) return slot;
    // The recipe may have put something else here through its variable.
    const stored = this.storedAt(key);
    if (stored === slot.value) return slot;
    slots?.delete(key);
    if (slot.state?.draft !== slot.value) this.guard.noteMoved(slot.state as State);
    return stored;
  }

  /** With no key, the change may be anywhere. */
  noteChange(key?: unknown): void {
    this.isTouched = true;
    this.scope.memos?.noteChange(this, key);
  }

  keep(key: unknown, slot: unknown): void {
    this.slots ??= new Map();
    this.slots.set(key, slot);
    this.noteChange(key);
  }

  /** Stores `value` in the place of `old`, the slot at `key`. */
  assign(key: unknown, value: unknown, old: unknown): void {
    // Rule 1 holds for what is stored here, even if the same object was here before.
    const isNew = isObject(value) && (value !== old || this.origin === 'separate');
    this.keep(key, isNew ? slotFor(value, this.scope.replacedAt(this, key, old)) : value);
  }

  /** What a reader gets for `slot`. A container gets its draft on the first read. */
  reveal(slot: unknown, key: unknown): unknown {
    if (!isObject(slot)) return slot;
    const { scope } = this;
    let state: State | undefined;
    if (slot instanceof Child) {
      if (!slot.state) {
        slot.state = scope.openChild(slot.value, undefined, slot.replaced);
        this.noteChange(key);
      }
      state = slot.state;
      if (!state) return slot.value;
    } else {
      const replaced = this.replaced?.child(this.container.kind, key);
      state = scope.openChild(slot, this, replaced);
      if (!state) return slot;
      this.keep(key, new Child(slot, state, replaced, !this.slots?.has(key)));
    }
    return scope.showsValues ? asValue(state.draft) : state.draft;
  }

  /** Drops the slots of the children that the recipe has since moved through its variable. */
  refresh(): void {
    for (const key of this.slots?.keys() ?? []) this.slotAt(key);
  }

  /** A Set's members or a Map's keys that may hold drafts. */
  keysToFinish(): KeySlot[] | undefined {
    return undefined;
  }

  /** The slots to finish. Any object in an assigned value may hold drafts, so it counts as one. */
  slotsToFinish(): Map<unknown, unknown> | undefined {
    if (this.origin === 'base') return this.slots;
    this.refresh();
    const slots = new Map(this.slots);
    const [keys, values] = this.storedEntries();
    keys.forEach((key, at) => {
      if (isObject(values[at]) && !slots.has(key)) slots.set(key, values[at]);
    });
    return slots;
  }
}
