import { hasOwn, type Properties } from '../base/classify.js';
import { generate, quote, Warmup } from '../base/code-generation.js';
import { CONTAINER } from '../containers/protocol.js';

type Constructor = new (values: readonly unknown[]) => Properties;

/** V8 stores wider objects as hash tables, and generated code gains nothing on those. */
export const MAX_COMPILED_FIELDS = 128;

/** If a subclass had an accessor with a field's name, assigning the field would lose its value. */
function refuseAccessors(prototype: object, fields: Map<unknown, number>): void {
  // Only subclasses need checking, so stop at the record type's own prototype.
  for (let level = prototype; !hasOwn(level, CONTAINER); level = Object.getPrototypeOf(level)) {
    for (const name of Object.getOwnPropertyNames(level)) {
      if (fields.has(name) && !Object.getOwnPropertyDescriptor(level, name)?.writable) {
        throw new TypeError(`Expected no getter or setter with the name of the field "${name}"`);
      }
    }
  }
}

/**
 * The fields of one record type, and the fastest way to create its instances and read their values.
 * A field's slot is its index in `names`.
 */
export class Layout {
  readonly names: readonly string[];
  readonly #slots: Map<unknown, number>;
  /** By prototype. Each subclass needs its own, since a constructor sets its instances' prototype. */
  readonly #constructors = new WeakMap<object, Warmup<Constructor>>();
  /** The class that `make` saw last, which saves a lookup on most calls. */
  #lastPrototype: object | undefined;
  #lastConstructor: Constructor | undefined;
  #reader: ((record: Properties) => unknown[]) | undefined;

  constructor(names: readonly string[]) {
    this.names = names;
    this.#slots = new Map(names.map((name, slot) => [name, slot]));
  }

  slotOf(key: unknown): number | undefined {
    return this.#slots.get(key);
  }

  /** An instance with `values` as its own properties. The caller freezes it. */
  make(prototype: object, values: readonly unknown[]): Properties {
    if (prototype !== this.#lastPrototype || !this.#lastConstructor) {
      this.#lastConstructor = this.#warmupFor(prototype).use();
      this.#lastPrototype = prototype;
    }
    if (this.#lastConstructor) return new this.#lastConstructor(values);
    const record = Object.create(prototype);
    for (let slot = 0; slot < values.length; slot++)
      record[this.names[slot] as string] = values[slot];
    return record;
  }

  /** The generated constructor behind `make`, for other generated code to call directly. */
  constructorFor(prototype: object): Constructor | undefined {
    return this.#warmupFor(prototype).skip();
  }

  /** A new array of a record's values, by slot. */
  read(record: Properties): unknown[] {
    return this.#reader ? this.#reader(record) : this.names.map((name) => record[name]);
  }

  #warmupFor(prototype: object): Warmup<Constructor> {
    let warmup = this.#constructors.get(prototype);
    if (!warmup) {
      refuseAccessors(prototype, this.#slots);
      warmup = new Warmup(() => this.#compile(prototype));
      this.#constructors.set(prototype, warmup);
    }
    return warmup;
  }

  /** Generates the constructor for one class, and with the first one the reader that all share. */
  #compile(prototype: object): Constructor | undefined {
    if (this.names.length > MAX_COMPILED_FIELDS) return undefined;
    const fields = this.names.map((name) => `[${quote(name)}]`);
    const stores = fields.map((field, slot) => `this${field}=values[${slot}];`).join('');
    const Generated = generate<Constructor>({}, `return function(values){${stores}}`);
    if (!Generated) return undefined;
    Generated.prototype = prototype;
    this.#reader ??= generate({}, `return r=>[${fields.map((field) => `r${field}`)}]`);
    return Generated;
  }
}
