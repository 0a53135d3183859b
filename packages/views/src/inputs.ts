/** The inputs of one call of a view with `using`, as its callbacks see them. Each read is noted. */
import {
  type Container,
  entriesOf,
  isDraft,
  ownContainer,
  sourceContainerOf,
  wrongType,
} from '#core';

/** One read of an input, linked to the earlier ones for the same entry. */
export interface Read {
  readonly name: unknown;
  /** What was looked up, or `WHOLE`. */
  readonly key: unknown;
  /** For a lookup: the key of the entry that made it. */
  readonly entry: unknown;
  readonly earlier: Read | undefined;
}

/** In place of a key, for an input that is read as one value. */
export const WHOLE: unique symbol = Symbol('whole');

/** The table of an input that is read by key: one of varve's maps or sets. */
export function lookupContainerOf(input: unknown): Container | undefined {
  const container = ownContainer(input);
  return container?.kind === 'map' || container?.kind === 'set' ? container : undefined;
}

function valuesOf(given: unknown): Map<unknown, unknown> {
  const container = sourceContainerOf(given);
  if (container?.kind !== 'object' && container?.kind !== 'record') {
    throw wrongType('an object of inputs as the second argument', given);
  }
  const [names, values] = entriesOf(container, given as object);
  values.forEach((value, at) => {
    if (!isDraft(value) && ownContainer(value)?.family.persistent !== false) return;
    throw new TypeError(`Expected no draft as the input ${String(names[at])}: pass current(draft)`);
  });
  return new Map(names.map((name, at) => [name, values[at]]));
}

interface Collection {
  has(key: unknown): boolean;
  get(key: unknown, notSet: unknown): unknown;
}

const getters: (() => unknown)[] = [];

/** The callbacks' third argument. It has a getter for each input. */
class Shown {
  readonly #read: (() => unknown)[];

  constructor(names: unknown[], read: (() => unknown)[]) {
    this.#read = read;
    names.forEach((name, at) => {
      // With the same getters, the engine gives the objects of all calls one shape.
      getters[at] ??= function (this: Shown) {
        return this.#read[at]?.();
      };
      Object.defineProperty(this, name as string, { get: getters[at], enumerable: true });
    });
  }
}

export class Inputs {
  readonly shown: object;
  /** The last read for the entry whose callbacks are running. */
  reads: Read | undefined;
  /** The names of the inputs that have been read as a whole. */
  readonly readWhole: Set<unknown> = new Set();
  #entry: unknown;
  #values: Map<unknown, unknown> | undefined;

  constructor(given: unknown) {
    this.#values = valuesOf(given);
    const read = [...this.#values].map(([name, value]) => {
      const container = lookupContainerOf(value);
      return container ? this.#lookupGetter(name, container) : this.#wholeGetter(name);
    });
    this.shown = new Shown([...this.#values.keys()], read);
  }

  /** By name. */
  get values(): Map<unknown, unknown> {
    if (this.#values) return this.#values;
    throw new TypeError("Expected a view's inputs to be read only while its callbacks run");
  }

  startEntry(key: unknown): void {
    this.#entry = key;
    this.reads = undefined;
  }

  /** A lookup that a callback has kept must not give stale answers, nor keep old inputs alive. */
  close(): void {
    this.#values = this.#entry = this.reads = undefined;
  }

  #wholeGetter(name: unknown): () => unknown {
    // All entries that start with this read share it.
    const first: Read = { name, key: WHOLE, entry: undefined, earlier: undefined };
    let isNoted = false;
    return () => {
      const value = this.values.get(name);
      if (!isNoted) this.readWhole.add(name);
      isNoted = true;
      const earlier = this.reads;
      if (earlier?.name !== name) this.reads = earlier ? { ...first, earlier } : first;
      return value;
    };
  }

  #lookupGetter(name: unknown, { kind }: Container): () => unknown {
    const noted = (key: unknown): Collection => {
      const collection = this.values.get(name) as Collection;
      this.reads = { name, key, entry: this.#entry, earlier: this.reads };
      return collection;
    };
    const has = (key: unknown): boolean => noted(key).has(key);
    const get = (key: unknown, notSet?: unknown): unknown => noted(key).get(key, notSet);
    const lookup = kind === 'map' ? { has, get } : { has };
    return () => lookup;
  }
}
