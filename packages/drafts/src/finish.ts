/** Turning drafts, and the assigned values that may hold some, into ordinary values. */
import {
  builtInContainerOf,
  type Container,
  containerOf,
  entriesOf,
  isObject,
  MAX_DEPTH,
  ownContainer,
  type Properties,
  relocated,
  sameItems,
  tagOf,
  tooDeep,
} from '#core';
import { Child, type Finish, type Scope, type State, stateOf } from './state.js';

/** Redux Toolkit revokes Immer's drafts, and cannot see those inside a persistent value. */
const IMMER_STATE = /* @__PURE__ */ Symbol.for('immer-state');

/** Until a search has opened this many containers, it does not pay to remember them. */
const FEW = 64;

const UNDER_WAY = Symbol('under way');
const REENTERED = Symbol('met again');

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
      return this.child(slot);
    } catch (error) {
      throw relocated(error, [key]);
    } finally {
      this.#sealed -= seals;
    }
  };

  child({ value, state, model }: Child): unknown {
    const result = state ? this.state(state) : this.search(value, model);
    return model ? adapted(result, model) : result;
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
    const container = containerOf(value);
    if (!container) return this.#mendInstance(value as Properties);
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

  /** An instance cannot be copied, so a draft that it was given is replaced in place. */
  #mendInstance(instance: Properties): object {
    if (this.#scope && tagOf(instance) === 'Object') {
      for (const key of Object.keys(instance)) {
        const state = stateOf(Object.getOwnPropertyDescriptor(instance, key)?.value);
        if (state) instance[key] = this.state(state);
      }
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

/** An array, native Map or native Set takes the kind of the persistent one that it replaces. */
function adapted(value: unknown, model: object): unknown {
  const from = builtInContainerOf(value);
  const into = ownContainer(model) as Container;
  if (from?.kind !== into.kind) return value;
  const [keys, values] = entriesOf(from, value as object);
  if (keys.length === into.size(model)) {
    const [oldKeys, oldValues] = entriesOf(into, model);
    if (sameItems(keys, oldKeys) && sameItems(values, oldValues)) return model;
  }
  return refilled(into, model, keys, values);
}

/** `value` as it is so far, with no draft in it. */
export function snapshot<T>(value: T): T {
  return isObject(value) ? (new Finisher().search(value) as T) : value;
}
