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
import { type Model, type Scope, type State, stateOf } from '../state.js';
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
  detaches: boolean;
  depth: number;
  sealed: number;
  dependsOn(part: object): void;
  noteUnsettled(): void;
  made<T extends object>(copy: T): T;
  placed(state: State, model: Model | undefined, isMoved: boolean): unknown;
  settled(container: Container, value: object, isShared: boolean): object;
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
  finish(value: unknown, isShared = false, model?: Model): unknown {
    if (!isObject(value)) return value;
    const host = this.#host;
    const own = stateOf(value);
    if (own) return host.placed(own, model, true);
    const container = draftableContainerOf(value);
    if (!container) return finishForeign(value, (child) => this.finish(child), !!host.ended);
    if (container.family.persistent) {
      const relative = ownContainer(model?.relative) && (model?.relative as object);
      return this.#once(container, value, false, undefined, relative);
    }

    const shared = isShared ? host.scope?.sharedStateOf(value) : undefined;
    if (shared?.scope.standsForBase(shared)) return host.placed(shared, model, false);
    host.dependsOn(value);
    const sharesParts = isShared && !shared && !host.scope?.isHandedOut(value);
    const sample = model?.sample(container.kind);
    if (!sample) return this.#once(container, value, sharesParts, model);
    host.noteUnsettled();
    host.sealed++;
    const finished = this.#once(container, value, sharesParts, model);
    host.sealed--;
    return inKindOf(sample, finished);
  }

  /** A native table finds its keys by identity, so they must not be copied without need. */
  #withoutCopies<T>(work: () => T): T {
    const { detaches } = this.#host;
    this.#host.detaches = false;
    const result = work();
    this.#host.detaches = detaches;
    return result;
  }

  /** Works on a part once, however often it is met, and so also gets through a cycle. */
  #once(
    container: Container,
    node: object,
    isShared: boolean,
    model?: Model,
    relative?: object,
  ): object {
    const known = this.#results[+isShared]?.get(node);
    if (known) {
      this.#host.noteUnsettled();
      if (isObject(known)) return known;
      this.#remember(node, isShared, REENTERED);
      return node;
    }
    const remembers = ++this.#opened >= FEW;
    if (remembers) this.#remember(node, isShared, UNDER_WAY);
    const rebuilt = this.#rebuilt(container, node, isShared, model, relative);
    const result = this.#host.settled(container, rebuilt, isShared);
    if (result !== node) {
      // A copy of a cycle would still lead back to the drafts.
      if (this.#results[+isShared]?.get(node) === REENTERED) throw tooDeep();
      if (!container.family.persistent) this.#host.noteUnsettled();
      this.#host.made(result);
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
    model?: Model,
    relative?: object,
  ): object {
    const host = this.#host;
    if (++host.depth > MAX_DEPTH) throw tooDeep();
    const { kind, family } = container;
    const entries = entriesOf(container, node, relative);
    const keys = entries[0];
    const values = entries[1];
    const children = values.slice();
    const { detaches } = host;
    host.sealed += +family.persistent;
    // A Set's members are its keys.
    if (kind === 'set') host.detaches = false;
    for (let at = 0; at < values.length; at++) {
      const value = values[at];
      if (!isObject(value)) continue;
      // An item that is a draft keeps its own kinds, and needs no model.
      const state = kind === 'object' ? undefined : stateOf(value);
      children[at] = state
        ? host.placed(state, undefined, true)
        : this.finish(value, isShared, model?.child(kind, keys[at]));
    }
    host.detaches = detaches;
    const newKeys =
      kind === 'map'
        ? this.#withoutCopies(() => keys.map((key) => this.finish(key, isShared)))
        : keys;
    host.sealed -= +family.persistent;
    host.depth--;
    const hasSameKeys = sameItems(keys, newKeys);
    const isBorrowed = host.sealed > 0 && isImmerDraft(node);
    if (hasSameKeys && !isBorrowed && sameItems(values, children)) return node;
    if (hasSameKeys && kind !== 'set') return container.setAll(node, keys, children);
    if (keys.length < container.size(node)) return this.#rebuilt(container, node, isShared, model);
    return refilled(container, node, newKeys, children);
  }
}
