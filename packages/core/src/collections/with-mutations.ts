/**
 * `withMutations`. A draft is a collection whose data is replaced in place. It puts off its
 * commonest write until something reads it, and then applies the whole batch at once.
 */
import { CONTAINER, type Container } from '../containers/protocol.js';
import { type AnyCollection, bound } from './collection.js';

interface Batching<Data> {
  /** The method that is put off. */
  readonly method: 'set' | 'add' | 'push';
  apply(data: Data, first: unknown[], second: unknown[]): Data;
}

/** Only what a draft overrides, and without the fields that it turns into accessors. */
interface Overridable {
  with(data: object): unknown;
  get [CONTAINER](): Container;
}

type MutationRunner = (source: AnyCollection, edit: (draft: never) => unknown) => AnyCollection;

export function mutationRunner<Data extends object>(
  Persistent: new (data: Data) => Overridable,
  { method, apply }: Batching<Data>,
): MutationRunner {
  class Mutable extends Persistent {
    #data: Data | undefined;
    #first: unknown[] = [];
    #second: unknown[] = [];

    static run: MutationRunner = (source, edit) => {
      const draft = new Mutable(source.data as Data);
      draft.#data = source.data as Data;
      try {
        bound(edit)(draft as never);
        return source.commit(source.with(draft.data));
      } finally {
        draft.#data = undefined;
      }
    };

    get data(): Data {
      const data = this.#open();
      if (this.#first.length === 0) return data;
      // A batch that throws stays pending, so that catching the error cannot lose its other writes.
      this.#data = apply(data, this.#first, this.#second);
      this.#first = [];
      this.#second = [];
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
      if (method === 'push') for (const item of args) this.#first.push(item);
      else this.#first.push(args[0]);
      if (method === 'set') this.#second.push(args[1]);
      return this;
    }

    override with(data: Data): unknown {
      return new Persistent(data);
    }

    commit(result: unknown): this {
      this.#open();
      if (!(result instanceof Persistent)) throw new TypeError('Expected a draft to keep its kind');
      this.#data = (result as Mutable).data;
      return this;
    }

    #open(): Data {
      if (this.#data) return this.#data;
      throw new TypeError('Expected an open draft, but its withMutations callback has ended');
    }
  }
  return Mutable.run;
}
