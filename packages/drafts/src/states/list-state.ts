import {
  type Container,
  checkLength,
  type Entries,
  entriesOf,
  formatStep,
  indexesUpTo,
  inRange,
  ownContainer,
} from '#core';
import { Child, type Origin, type Replaced, type Scope } from '../state.js';
import { ARRAY_METHODS } from './array-methods.js';
import { blankTarget, ProxyState } from './proxy-state.js';

const TARGET = /* @__PURE__ */ blankTarget([]);

/** The index that a property names, or -1. */
function indexOf(key: PropertyKey): number {
  if (typeof key === 'symbol') return -1;
  const index = +key;
  return index >>> 0 === index && `${index}` === key ? index : -1;
}

/** Makes a draft behave as an array, whatever keeps its items. */
export abstract class ListState extends ProxyState {
  declare slots: Map<number, unknown> | undefined;
  /** What lies under the slots: the base, with the inserts and deletes so far. */
  declare items: object;
  /** How many slots have been renumbered. Past a point they move into `items`, and shift for free. */
  #renumbered = 0;
  #hasSlotsInItems = false;

  constructor(
    scope: Scope,
    base: object,
    container: Container,
    origin: Origin,
    replaced?: Replaced,
  ) {
    super(scope, base, container, origin, replaced);
    this.items = base;
    this.draft = new Proxy(TARGET, this);
  }

  /** Puts `values` in the place of the items from `from` up to `to`. */
  protected abstract spliceItems(from: number, to: number, values: unknown[]): void;

  /** Called before each change through the draft. */
  protected willChange(): void {}

  override get isOnlyRead(): boolean {
    return this.items === this.base && super.isOnlyRead;
  }

  itemAt(index: number): unknown {
    return this.reveal(this.slotAt(index), index);
  }

  /** Puts `slots` in the place of those from `from` up to `to`. */
  splice(from: number, to: number, slots: unknown[]): void {
    this.willChange();
    const growth = slots.length - (to - from);
    if (growth === 0) {
      slots.forEach((slot, at) => {
        this.keep(
          from + at,
          slot instanceof Child ? new Child(slot.value, slot.state, slot.replaced) : slot,
        );
      });
      return;
    }
    const { size } = this;
    if (this.slots) for (let index = from; index < to; index++) this.slots.delete(index);
    if (to < size) this.#renumber(to, growth);
    if (from < size) this.noteChange();
    this.spliceItems(from, to, slots.map(valueIn));
    slots.forEach((slot, at) => {
      if (slot instanceof Child) this.keep(from + at, slot);
      else this.noteChange(from + at);
    });
  }

  #renumber(from: number, growth: number): void {
    const { slots } = this;
    if (!slots) return;
    this.slots = undefined;
    this.#renumbered += slots.size;
    if (this.#renumbered <= this.size * 2) {
      this.slots = new Map();
      for (const [index, slot] of slots)
        this.slots.set(index < from ? index : index + growth, slot);
      return;
    }
    this.#hasSlotsInItems = true;
    for (const [index, slot] of slots) this.spliceItems(index, index + 1, [slot]);
  }

  override storedEntries(): Entries {
    return entriesOf(this.container, this.items);
  }

  override slotsToFinish(): Map<unknown, unknown> | undefined {
    if (this.#hasSlotsInItems) {
      this.#hasSlotsInItems = false;
      this.storedEntries()[1].forEach((item, index) => {
        if (!(item instanceof Child)) return;
        this.slots ??= new Map();
        if (!this.slots.has(index)) this.slots.set(index, item);
        this.spliceItems(index, index + 1, [item.value]);
      });
    }
    return super.slotsToFinish();
  }

  read(key: PropertyKey): unknown {
    if (key === 'length') return this.size;
    const index = indexOf(key);
    if (index >= 0) return index < this.size ? this.itemAt(index) : undefined;
    // For a class's methods, which were written for a List.
    if (key === 'size' && ownContainer(this.sample)) return this.size;
    return key === '__proto__' ? undefined : (ARRAY_METHODS.get(key) ?? Reflect.get([], key));
  }

  write(key: PropertyKey, value: unknown): void {
    const index = key === 'length' ? indexOf(`${Number(value)}`) : indexOf(key);
    if (index < 0) {
      if (key === 'length') throw new RangeError('Expected a length from 0 up');
      throw new TypeError(`Expected an index or length, got ${formatStep(key, true)}`);
    }
    this.willChange();
    const { size } = this;
    const length = key === 'length' ? index : Math.max(size, index + 1);
    if (length < size) this.splice(length, size, []);
    if (length > size) this.splice(size, size, Array(checkLength(length) - size).fill(undefined));
    if (key !== 'length') this.assign(index, value, this.slotAt(index));
  }

  /** It leaves `undefined`, not a hole. */
  deleteProperty(_: object, key: PropertyKey): boolean {
    if (key !== 'length' && this.hasOwn(key)) this.set(_, key, undefined);
    return key !== 'length';
  }

  hasOwn(key: PropertyKey): boolean {
    const index = indexOf(key);
    return index < 0 ? key === 'length' : index < this.size;
  }

  isEnumerable(): boolean {
    return true;
  }

  override getOwnPropertyDescriptor(_: object, key: PropertyKey): PropertyDescriptor | undefined {
    if (key === 'length') return { value: this.size, writable: true };
    return super.getOwnPropertyDescriptor(_, key);
  }

  ownKeys(): string[] {
    this.checkOpen();
    return [...this.keys().map(String), 'length'];
  }

  getPrototypeOf(): object {
    this.checkOpen();
    return Array.prototype;
  }

  keys(): number[] {
    return indexesUpTo(this.size);
  }

  childAt(index: unknown, notSet: unknown): unknown {
    return inRange(index, this.size) ? this.itemAt(index) : notSet;
  }
}

function valueIn(slot: unknown): unknown {
  return slot instanceof Child ? slot.value : slot;
}
