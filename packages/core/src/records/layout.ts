import { hasOwn, type Properties } from '../base/classify.js';
import { COMPILE_AFTER, generate, quote } from '../base/code-generation.js';
import { CONTAINER } from '../containers/protocol.js';

type Maker = new (values: readonly unknown[]) => Properties;

/** Compiling pays off only for a type of a size that V8 keeps fast. */
export const MAX_COMPILED_FIELDS = 128;

/** A subclass's accessor with a field's name would swallow that field's value. */
function refuseAccessors(prototype: object, fields: Map<unknown, number>): void {
  // The type's own prototype, and all above it, have none.
  for (let own = prototype; !hasOwn(own, CONTAINER); own = Object.getPrototypeOf(own)) {
    for (const name of Object.getOwnPropertyNames(own)) {
      if (fields.has(name) && !Object.getOwnPropertyDescriptor(own, name)?.writable) {
        throw new TypeError(`Expected no getter or setter with the name of the field "${name}"`);
      }
    }
  }
}

/** The fields of one record type, and the fastest way to put values in them and take them out. */
export class Layout {
  readonly names: readonly string[];
  readonly #slots: Map<unknown, number>;
  /** One for each subclass, since a constructor fixes its instances' prototype. */
  readonly #makers = new WeakMap<object, Maker | undefined>();
  #lastPrototype: object | undefined;
  #lastMaker: Maker | undefined;
  #reader: ((record: Properties) => unknown[]) | undefined;
  #uses = 0;

  constructor(names: readonly string[]) {
    this.names = names;
    this.#slots = new Map(names.map((name, slot) => [name, slot]));
  }

  slotOf(key: unknown): number | undefined {
    return this.#slots.get(key);
  }

  /** An instance with `values` as its own properties. The caller freezes it. */
  make(prototype: object, values: readonly unknown[]): Properties {
    const Maker = prototype === this.#lastPrototype ? this.#lastMaker : this.#makerFor(prototype);
    if (Maker) return new Maker(values);
    const record = Object.create(prototype);
    for (let slot = 0; slot < values.length; slot++)
      record[this.names[slot] as string] = values[slot];
    return record;
  }

  /** The generated constructor behind `make`, once there is one. */
  makerOf(prototype: object): Maker | undefined {
    return this.#makers.get(prototype);
  }

  /** A fresh array of a record's values. */
  read(record: Properties): unknown[] {
    return this.#reader ? this.#reader(record) : this.names.map((name) => record[name]);
  }

  #makerFor(prototype: object): Maker | undefined {
    if (!this.#makers.has(prototype)) {
      refuseAccessors(prototype, this.#slots);
      this.#makers.set(prototype, undefined);
    }
    if (this.#uses++ < COMPILE_AFTER || this.names.length > MAX_COMPILED_FIELDS) return undefined;
    this.#lastMaker = this.#makers.get(prototype) ?? this.#compile(prototype);
    this.#lastPrototype = prototype;
    return this.#lastMaker;
  }

  #compile(prototype: object): Maker | undefined {
    const fields = this.names.map((name) => `[${quote(name)}]`);
    const stores = fields.map((field, slot) => `this${field}=values[${slot}];`).join('');
    const Maker = generate<Maker>({}, `return function(values){${stores}}`);
    if (!Maker) return undefined;
    Maker.prototype = prototype;
    this.#makers.set(prototype, Maker);
    this.#reader ??= generate({}, `return r=>[${fields.map((field) => `r${field}`)}]`);
    return Maker;
  }
}
