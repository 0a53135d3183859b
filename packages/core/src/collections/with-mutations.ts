/**
 * `withMutations`. Its mutable copy is a collection whose data is replaced in place. The copy queues
 * its most common write until something reads it, and then applies the whole queue at once.
 */
import { wrongType } from '../base/describe.js';
import { CONTAINER, type Container } from '../containers/protocol.js';
import { bound } from './collection.js';

/** What the mutable class overrides. It omits `data`, so that an accessor can replace that field. */
interface Overridable {
  with(data: object): unknown;
  get [CONTAINER](): Container;
}

interface Editable {
  readonly data: object;
  with(data: object): unknown;
  commit(result: unknown): this;
}

type MutationRunner = <C extends Editable>(source: C, edit: (mutable: C) => unknown) => C;

/**
 * Makes `withMutations` for one class. Calls of `method` are queued, and `apply` carries them out.
 * It gets the keys, members or items that they were given, and for `set` also the values.
 */
export function mutationRunner<Data extends object>(
  Persistent: new (data: Data) => Overridable,
  method: 'set' | 'add' | 'push',
  apply: (data: Data, items: unknown[], values: unknown[]) => Data,
): MutationRunner {
  class Mutable extends Persistent {
    #data: Data | undefined;
    #queuedItems: unknown[] = [];
    #queuedValues: unknown[] = [];

    static run: MutationRunner = (source, edit) => {
      const mutable = new Mutable(source.data as Data);
      mutable.#data = source.data as Data;
      try {
        bound(edit)(mutable as never);
        return source.commit(source.with(mutable.data));
      } finally {
        mutable.#data = undefined;
      }
    };

    get data(): Data {
      const data = this.#open();
      if (this.#queuedItems.length === 0) return data;
      // A batch that throws stays queued, so that catching the error cannot lose its other writes.
      this.#data = apply(data, this.#queuedItems, this.#queuedValues);
      this.#queuedItems = [];
      this.#queuedValues = [];
      return this.#data;
    }

    // The base constructor assigns it before this class's own fields exist.
    set data(_: Data) {}

    override get [CONTAINER](): Container {
      const container = super[CONTAINER];
      return { ...container, family: { ...container.family, persistent: false } };
    }

    [method](...args: unknown[]): this {
      this.#open();
      if (method === 'push') for (const item of args) this.#queuedItems.push(item);
      else this.#queuedItems.push(args[0]);
      if (method === 'set') this.#queuedValues.push(args[1]);
      return this;
    }

    override with(data: Data): unknown {
      return new Persistent(data);
    }

    commit(result: unknown): this {
      this.#open();
      if (!(result instanceof Persistent)) throw wrongType('a collection of the same kind', result);
      this.#data = (result as Mutable).data;
      return this;
    }

    #open(): Data {
      if (this.#data) return this.#data;
      throw new TypeError('The withMutations callback has ended');
    }
  }
  return Mutable.run;
}
