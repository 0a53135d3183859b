/** Turning drafts, and the assigned values that may hold some, into ordinary values. */
import {
  builtInContainerOf,
  type Container,
  entriesOf,
  immutableBrandOf,
  isObject,
  MAX_DEPTH,
  type Properties,
  relocated,
  sameItems,
  tooDeep,
} from '#core';
import { draftableContainerOf } from './draftable.js';
import { Child, type Finish, type Scope, type State, stateOf } from './state.js';

/** Redux Toolkit revokes Immer's drafts, and cannot see those inside a persistent value. */
const IMMER_STATE = /* @__PURE__ */ Symbol.for('immer-state');

/** Until a search has opened this many containers, it does not pay to remember them. */
const FEW = 64;

/** Objects within objects, as far as spreads are ever written out. */
const MAX_ADAPTED_DEPTH = 6;

const UNDER_WAY = Symbol('under way');
const REENTERED = Symbol('met again');

/** As much of a collection of Immutable.js as it takes to finish the drafts in one. */
interface ImmutableJs {
  toSeq(): { reduce<T>(step: (sum: T, value: unknown, key: unknown) => T, initial: T): T };
  set(key: unknown, value: unknown): ImmutableJs;
  add(member: unknown): ImmutableJs;
  delete(member: unknown): ImmutableJs;
}

/** One run over the drafts. With a `scope`, that recipe has ended, and an outer one's drafts stay. */
export class Finisher {
  readonly #scope: Scope | undefined;
  #depth = 0;
  #opened = 0;
  #seen: Map<object, unknown> | undefined;
  /** How many persistent containers lie above. */
  #sealed = 0;

  constructor(scope?: Scope) {
    this.#scope = scope;
  }

  readonly #finish: Finish = (slot, holder, key) => {
    if (!(slot instanceof Child)) return slot;
    const seals = +holder.container.family.persistent;
    this.#sealed += seals;
    try {
      return this.child(slot, holder.scope);
    } catch (error) {
      throw relocated(error, [key]);
    } finally {
      this.#sealed -= seals;
    }
  };

  child({ value, state, model }: Child, scope: Scope): unknown {
    state ??= scope.assigned?.get(value);
    const result = state ? this.state(state) : this.search(value, model);
    return this.#adapted(result, model, 0);
  }

  /**
   * An array, native Map or native Set takes the kind of the persistent one that it replaces. So does
   * one in a new object, as in `{ ...draft, todos: draft.todos.filter(test) }`.
   */
  #adapted(value: unknown, model: unknown, depth: number): unknown {
    const from = isObject(model) && value !== model && builtInContainerOf(value);
    const into = from && draftableContainerOf(model as object);
    if (!from || !into) return value;
    if (from.kind === 'object' && depth < MAX_ADAPTED_DEPTH && into.kind !== 'map') {
      const [keys, values] = entriesOf(from, value as object);
      const children = values.map((child, at) =>
        this.#adapted(child, into.get(model as object, keys[at], 0), depth + 1),
      );
      return sameItems(values, children) ? value : from.setAll(value as object, keys, children);
    }
    if (from.kind !== into.kind || !into.family.persistent) return value;
    this.#sealed++;
    const [keys, values] = entriesOf(from, this.search(value) as object);
    this.#sealed--;
    const [oldKeys, oldValues] =
      keys.length === into.size(model as object) ? entriesOf(into, model as object) : [];
    const isSame = oldKeys && sameItems(keys, oldKeys) && sameItems(values, oldValues as unknown[]);
    return isSame ? model : refilled(into, model as object, keys, values);
  }

  state(state: State): unknown {
    if (this.#scope && state.scope !== this.#scope) return state.draft;
    if (state.run !== this) {
      if (++this.#depth > MAX_DEPTH) throw tooDeep();
      const result = state.assemble(this.#finish);
      this.#depth--;
      state.result = state.isAssigned ? this.search(result) : result;
      state.run = this;
    }
    return this.#sealed && (state.base as Properties)[IMMER_STATE]
      ? this.search(state.result)
      : state.result;
  }

  /** `value`, or a copy of it with the drafts inside finished. What `relative` shares holds none. */
  search(value: unknown, relative?: unknown): unknown {
    if (!isObject(value)) return value;
    const state = stateOf(value);
    if (state) return this.state(state);
    const container = draftableContainerOf(value);
    if (!container) return this.#searchInstance(value as Properties);
    if (++this.#opened < FEW) return this.#searchIn(container, value, relative);

    this.#seen ??= new Map();
    const known = this.#seen.get(value);
    if (isObject(known)) return known;
    this.#seen.set(value, known ? REENTERED : UNDER_WAY);
    if (known) return value;
    const result = this.#searchIn(container, value, relative);
    // A copy of a cycle would still lead back to the drafts.
    if (result !== value && this.#seen.get(value) === REENTERED) throw tooDeep();
    this.#seen.set(value, result);
    return result;
  }

  #searchIn(container: Container, node: object, relative: unknown): unknown {
    if (++this.#depth > MAX_DEPTH) throw tooDeep();
    const { kind, family } = container;
    this.#sealed += +family.persistent;
    const [keys, values] = entriesOf(container, node, relative);
    const children = values.map((value) => this.search(value));
    const newKeys = kind === 'map' ? keys.map((key) => this.search(key)) : keys;
    this.#sealed -= +family.persistent;
    this.#depth--;
    const isBorrowed = this.#sealed > 0 && (node as Properties)[IMMER_STATE];
    if (!isBorrowed && sameItems(values, children) && sameItems(keys, newKeys)) return node;
    if (kind !== 'set' && sameItems(keys, newKeys)) return container.setAll(node, keys, children);
    if (keys.length < container.size(node)) return this.#searchIn(container, node, undefined);
    return refilled(container, node, newKeys, children);
  }

  /** An instance cannot be copied, so a draft in one of its own fields is replaced in place. */
  #searchInstance(instance: Properties): unknown {
    const brand = Object.getPrototypeOf(instance) && immutableBrandOf(instance);
    if (brand) {
      return (instance as unknown as ImmutableJs).toSeq().reduce(
        (all, old, key) => {
          const child = this.search(old);
          if (child === old) return all;
          return brand === 'SET' ? all.delete(old).add(child) : all.set(key, child);
        },
        instance as unknown as ImmutableJs,
      );
    }
    for (const key of this.#scope && !ArrayBuffer.isView(instance) ? Object.keys(instance) : []) {
      const state = stateOf(Object.getOwnPropertyDescriptor(instance, key)?.value);
      if (state) instance[key] = this.state(state);
    }
    return instance;
  }
}

/** A container of the type of `model`, with these entries. Equal keys become one. */
export function refilled(
  container: Container,
  model: object,
  keys: unknown[],
  values: unknown[],
): object {
  if (container.kind === 'list') return container.build(model, keys, values);
  const empty = container.build(model, [], []);
  return container.setAll(empty, container.kind === 'set' ? values : keys, values);
}

/** `value` as it is so far, with no draft in it. */
export function snapshot<T>(value: T): T {
  return isObject(value) ? (new Finisher().search(value) as T) : value;
}
