/** Looking through the values that a recipe assigned, for the drafts and the changed values inside them. */
import {
  type Container,
  entriesOf,
  isObject,
  MAX_DEPTH,
  ownContainer,
  sameItems,
  tooDeep,
} from '#core';
import { draftableContainerOf, refilled } from '../draftable.js';
import { inKindOf } from '../rules/kinds.js';
import { type Replaced, type Scope, type State, stateOf } from '../state.js';
import { finishForeign, isImmerDraft } from './foreign.js';

/** In place of a result, while that is being worked out, and once a cycle has led back to it. */
export const UNDER_WAY: unique symbol = Symbol('under way');
export const REENTERED: unique symbol = Symbol('met again');

/** Until a search has opened this many containers, it does not pay to remember those that stay as they are. */
const FEW = 64;

/** The run that a search is part of. `Finisher` describes these. */
export interface SearchHost {
  readonly ended: Scope | undefined;
  readonly scope: Scope | undefined;
  copiesAssigned: boolean;
  depth: number;
  persistentDepth: number;
  dependsOn(part: object): void;
  noteUncacheable(): void;
  noteCopy<T extends object>(copy: T): T;
  finishInPlace(state: State, replaced: Replaced | undefined, isMoved: boolean): unknown;
  finishAssigned(container: Container, value: object, isShared: boolean): object;
}

export class Search {
  readonly #host: SearchHost;
  #opened = 0;
  /** The results by value: one table for the places that share plain values, and one for the others. */
  readonly #results: (Map<object, unknown> | undefined)[] = [];

  constructor(host: SearchHost) {
    this.#host = host;
  }

  /** `value`, or a copy with the drafts inside it finished. With `isShared`, rule 1 holds in its place. */
  finish(value: unknown, isShared = false, replaced?: Replaced): unknown {
    if (!isObject(value)) return value;
    const host = this.#host;
    const own = stateOf(value);
    if (own) return host.finishInPlace(own, replaced, true);
    const container = draftableContainerOf(value);
    if (!container) return finishForeign(value, (child) => this.finish(child), !!host.ended);
    if (container.family.persistent) {
      const relative = ownContainer(replaced?.relative) && (replaced?.relative as object);
      return this.#once(container, value, false, undefined, relative);
    }

    const shared = isShared ? host.scope?.sharedStateOf(value) : undefined;
    if (shared?.scope.standsForBase(shared)) return host.finishInPlace(shared, replaced, false);
    host.dependsOn(value);
    const sharesParts = isShared && !shared && !host.scope?.isHandedOut(value);
    const sample = replaced?.sample(container.kind);
    if (!sample) return this.#once(container, value, sharesParts, replaced);
    host.noteUncacheable();
    host.persistentDepth++;
    const finished = this.#once(container, value, sharesParts, replaced);
    host.persistentDepth--;
    return inKindOf(sample, finished);
  }

  /** A native table finds its keys by identity, so they must not be copied without need. */
  #withoutCopies<T>(work: () => T): T {
    const { copiesAssigned } = this.#host;
    this.#host.copiesAssigned = false;
    const result = work();
    this.#host.copiesAssigned = copiesAssigned;
    return result;
  }

  /** Works on a part once, however often it is met, and so also gets through a cycle. */
  #once(
    container: Container,
    node: object,
    isShared: boolean,
    replaced?: Replaced,
    relative?: object,
  ): object {
    const known = this.#results[+isShared]?.get(node);
    if (known) {
      this.#host.noteUncacheable();
      if (isObject(known)) return known;
      this.#remember(node, isShared, REENTERED);
      return node;
    }
    const remembers = ++this.#opened >= FEW;
    if (remembers) this.#remember(node, isShared, UNDER_WAY);
    const rebuilt = this.#rebuilt(container, node, isShared, replaced, relative);
    const result = this.#host.finishAssigned(container, rebuilt, isShared);
    if (result !== node) {
      // A copy of a cycle would still lead back to the drafts.
      if (this.#results[+isShared]?.get(node) === REENTERED) throw tooDeep();
      if (!container.family.persistent) this.#host.noteUncacheable();
      this.#host.noteCopy(result);
    }
    if (remembers || result !== node) this.#remember(node, isShared, result);
    return result;
  }

  #remember(node: object, isShared: boolean, result: unknown): void {
    this.#results[+isShared] = (this.#results[+isShared] ?? new Map()).set(node, result);
  }

  #rebuilt(
    container: Container,
    node: object,
    isShared: boolean,
    replaced?: Replaced,
    relative?: object,
  ): object {
    const host = this.#host;
    if (++host.depth > MAX_DEPTH) throw tooDeep();
    const { kind, family } = container;
    const entries = entriesOf(container, node, relative);
    const keys = entries[0];
    const values = entries[1];
    const children = values.slice();
    const { copiesAssigned } = host;
    host.persistentDepth += +family.persistent;
    // A Set's members are its keys.
    if (kind === 'set') host.copiesAssigned = false;
    for (let at = 0; at < values.length; at++) {
      const value = values[at];
      if (!isObject(value)) continue;
      // An item that is a draft keeps its own kinds.
      const state = kind === 'object' ? undefined : stateOf(value);
      children[at] = state
        ? host.finishInPlace(state, undefined, true)
        : this.finish(value, isShared, replaced?.child(kind, keys[at]));
    }
    host.copiesAssigned = copiesAssigned;
    const newKeys =
      kind === 'map'
        ? this.#withoutCopies(() => keys.map((key) => this.finish(key, isShared)))
        : keys;
    host.persistentDepth -= +family.persistent;
    host.depth--;
    const hasSameKeys = sameItems(keys, newKeys);
    const isRevokedLater = host.persistentDepth > 0 && isImmerDraft(node);
    if (hasSameKeys && !isRevokedLater && sameItems(values, children)) return node;
    if (hasSameKeys && kind !== 'set') return container.setAll(node, keys, children);
    if (keys.length < container.size(node))
      return this.#rebuilt(container, node, isShared, replaced);
    return refilled(container, node, newKeys, children);
  }
}
