/** The drafts of Maps and Sets: native ones to look at, with every method led to a `TableState`. */
import { CONTAINER, type Container, DRAFT } from '#core';
import { draftContainer } from '../draft-container.js';
import { answered } from './class-code.js';
import type { TableState } from './table-state.js';

type Visit = (value: unknown, key: unknown, table: unknown) => void;

/** They read a Set's insides, and so must be given a real one. */
const ALGEBRA =
  'union intersection difference symmetricDifference isSubsetOf isSupersetOf isDisjointFrom';

function draftClass(Native: new () => object) {
  return class TableDraft extends Native {
    readonly #state: TableState;

    constructor(state: TableState) {
      super();
      this.#state = state;
    }

    get [DRAFT](): TableState {
      return this.#state;
    }

    get [CONTAINER](): Container | undefined {
      return draftContainer(this.#state);
    }

    /** A native table has none. */
    get toJSON(): (() => unknown) | undefined {
      const { toJSON } = this.#state.sample as { toJSON?(): unknown };
      return toJSON && (() => toJSON.call(this.#state.current()));
    }

    get size(): number {
      return this.#state.size;
    }

    has(key: unknown): boolean {
      return this.#state.has(key);
    }

    delete(key: unknown): boolean {
      return answered(this.#state, this.#state.delete(key));
    }

    clear(): void {
      answered(this.#state, this.#state.clear());
    }

    *entries(): Generator<[unknown, unknown]> {
      const state = this.#state;
      for (const key of state.keys()) {
        const value = state.valueAt(key);
        yield [Native === Set ? value : state.shownKey(key), value];
      }
    }

    *values(): Generator<unknown> {
      for (const key of this.#state.keys()) yield this.#state.valueAt(key);
    }

    forEach(visit: Visit, context?: unknown): void {
      for (const [key, value] of this.entries()) visit.call(context, value, key, this);
    }

    [Symbol.for('nodejs.util.inspect.custom')](): unknown {
      return this.#state.shown();
    }
  };
}

function draftClasses(): { [kind: string]: new (state: TableState) => object } {
  class MapDraft extends draftClass(Map) {
    get(key: unknown): unknown {
      return this[DRAFT].childAt(key, undefined);
    }

    set(key: unknown, value: unknown): this {
      this[DRAFT].set(key, value);
      return this;
    }

    getOrInsert(key: unknown, value: unknown): unknown {
      return this.getOrInsertComputed(key, () => value);
    }

    getOrInsertComputed(key: unknown, make: (key: unknown) => unknown): unknown {
      return (this.has(key) ? this : this.set(key, make(key))).get(key);
    }

    *keys(): Generator<unknown> {
      for (const key of this[DRAFT].keys()) yield this[DRAFT].shownKey(key);
    }

    [Symbol.iterator](): Generator<unknown> {
      return this.entries();
    }
  }

  class SetDraft extends draftClass(Set) {
    add(member: unknown): this {
      this[DRAFT].set(member);
      return this;
    }

    keys(): Generator<unknown> {
      return this.values();
    }

    [Symbol.iterator](): Generator<unknown> {
      return this.values();
    }
  }

  for (const name of ALGEBRA.split(' ').filter((name) => name in Set.prototype)) {
    Object.defineProperty(SetDraft.prototype, name, {
      value(this: SetDraft, other: unknown): unknown {
        return Reflect.get(Set.prototype, name).call(new Set(this), other);
      },
    });
  }
  return { map: MapDraft, set: SetDraft };
}

const CLASSES = /* @__PURE__ */ draftClasses();

export function tableDraft(state: TableState): object {
  return new (CLASSES[state.container.kind] as (typeof CLASSES)[string])(state);
}
