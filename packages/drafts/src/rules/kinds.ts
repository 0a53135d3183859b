/**
 * A List's draft is an array, so `draft.tags.filter(test)` gives an array too. To keep the types of
 * the state true, an array, native Map or native Set takes the kind of the persistent one that it replaces.
 */
import {
  builtInContainerOf,
  type Container,
  entriesOf,
  isObject,
  type Kind,
  ownContainer,
  sameItems,
} from '#core';
import { draftableContainerOf, refilled } from '../draftable.js';
import { Child, type Replaced, type State, stateOf } from '../state.js';

/** How deep to look inside a draft that has moved, for arrays that replace Lists. */
const MAX_DEPTH = 6;

const EVERY_KEY = Symbol('every key');

function sampleOf(value: object): object {
  return stateOf(value)?.sample ?? value;
}

function isOfKind(value: object, kind: Kind): boolean {
  const found = draftableContainerOf(sampleOf(value))?.kind;
  return found === kind || (found === 'record' && kind === 'object');
}

/** What a slot holds, and one thing that it held before. No more is kept, however often it is assigned. */
function valuesIn(slot: unknown): object[] {
  if (!(slot instanceof Child)) return isObject(slot) ? [slot] : [];
  const earlier = slot.replaced?.values ?? [];
  const kept = earlier.find((value) => ownContainer(sampleOf(value))) ?? earlier.at(-1);
  const value = slot.state?.draft ?? slot.value;
  return kept ? [value, kept] : [value];
}

function childrenOf(node: object, key: unknown): object[] {
  const state = stateOf(node);
  const container = state?.container ?? (draftableContainerOf(node) as Container);
  if (key !== EVERY_KEY) return valuesIn(state ? state.slotAt(key) : container.get(node, key, 0));
  if (!state) return entriesOf(container, node)[1].filter(isObject);
  return [...state.keys()].flatMap((one) => valuesIn(state.slotAt(one)));
}

export class ReplacedValues implements Replaced {
  readonly values: readonly object[];
  readonly relative: unknown;
  /** Within an item: what all the old items have in this place. It decides where `values` cannot. */
  readonly #siblings: (() => ReplacedValues) | undefined;
  #pools: Map<unknown, ReplacedValues> | undefined;
  #samples: { [kind in Kind]?: object[] } | undefined;

  constructor(values: readonly object[], relative?: unknown, siblings?: () => ReplacedValues) {
    this.values = values;
    this.relative = relative ?? values.map(stateOf).find((state) => state?.origin === 'base')?.base;
    this.#siblings = siblings;
  }

  get isGuess(): boolean {
    return !!this.#siblings;
  }

  sample(kind: Kind): object | undefined {
    if (kind === 'object') return undefined;
    this.#samples ??= {};
    if (!this.#samples[kind]) {
      const alike = this.values.filter((value) => isOfKind(value, kind)).map(sampleOf);
      const persistent = alike.find((value) => ownContainer(value));
      this.#samples[kind] = persistent ? [persistent] : alike.slice(0, 1);
    }
    const [found] = this.#samples[kind];
    if (!found) return this.#siblings?.().sample(kind);
    return ownContainer(found) && found;
  }

  child(kind: Kind, key: unknown): ReplacedValues | undefined {
    const values = kind === 'set' ? [] : this.#childrenAt(kind, key);
    const siblings = this.#siblings;
    const parent = this.relative;
    const relative =
      isObject(parent) && isOfKind(parent, kind) && kind !== 'set'
        ? childrenOf(parent, key)[0]
        : undefined;
    if (kind !== 'object') {
      return new ReplacedValues(values, relative, () =>
        (siblings?.() ?? this).#pool(kind, EVERY_KEY),
      );
    }
    if (siblings) return new ReplacedValues(values, relative, () => siblings().#pool(kind, key));
    return values.length > 0 ? new ReplacedValues(values, relative) : undefined;
  }

  #childrenAt(kind: Kind, key: unknown): object[] {
    let children: object[] = [];
    for (const value of this.values) {
      if (!isOfKind(value, kind)) continue;
      const more = childrenOf(value, key);
      if (children.length === 0) children = more;
      else for (const child of more) children.push(child);
    }
    return children;
  }

  #pool(kind: Kind, key: unknown): ReplacedValues {
    this.#pools ??= new Map();
    const pool = this.#pools.get(key) ?? new ReplacedValues(this.#childrenAt(kind, key));
    this.#pools.set(key, pool);
    return pool;
  }
}

/** What a value replaces when it is assigned over the slot `old`. */
export function replacedAt(holder: State, key: unknown, old: unknown): Replaced | undefined {
  const values = valuesIn(old);
  // An object that was itself assigned still has the kinds of the one that it replaced.
  const outer =
    holder.container.kind === 'object' ? holder.replaced?.child('object', key) : undefined;
  if (outer) values.push(...outer.values);
  if (values.length === 0) return undefined;
  const unread = holder.origin === 'base' ? old : undefined;
  const relative = old instanceof Child ? old.replaced?.relative : unread;
  return new ReplacedValues(values, relative ?? outer?.relative);
}

/** The entries of a native collection, in the kind of `sample`: that itself, if it has just those. */
export function inKindOf(sample: object, value: object): object {
  const into = ownContainer(sample) as Container;
  const [keys, values] = entriesOf(draftableContainerOf(value) as Container, value);
  if (keys.length === into.size(sample)) {
    const [oldKeys, oldValues] = entriesOf(into, sample);
    if (sameItems(keys, oldKeys) && sameItems(values, oldValues)) return sample;
  }
  return refilled(into, sample, keys, values);
}

/** The finished value of a draft that has moved, with the kinds of its new place in its fields. */
export function withKindsOf(replaced: Replaced | undefined, value: unknown, depth = 0): unknown {
  const container = replaced && !ownContainer(value) && builtInContainerOf(value);
  if (!container || replaced.values.some((old) => sampleOf(old) === value)) return value;
  const sample = replaced.sample(container.kind);
  if (sample) return inKindOf(sample, value as object);
  if (container.kind !== 'object' || depth === MAX_DEPTH) return value;
  const [keys, values] = entriesOf(container, value as object);
  const children = values.map((child, at) =>
    isObject(child) ? withKindsOf(replaced.child('object', keys[at]), child, depth + 1) : child,
  );
  return sameItems(values, children) ? value : container.setAll(value as object, keys, children);
}
