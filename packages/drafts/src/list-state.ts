import { type Container, checkLength, formatStep, indexesUpTo, inRange } from '#core';
import { ARRAY_METHODS } from './array-methods.js';
import { blankTarget, ProxyState } from './proxy-state.js';
import { type Scope, slotFor } from './state.js';

const TARGET = /* @__PURE__ */ blankTarget([]);

/** The index that a property names, or -1. */
function indexOf(key: PropertyKey): number {
  if (typeof key === 'symbol') return -1;
  const index = +key;
  return index >>> 0 === index && `${index}` === key ? index : -1;
}

/** Makes a draft behave as an array, whatever keeps its items. */
export abstract class ListState extends ProxyState {
  constructor(scope: Scope, base: object, container: Container, isAssigned: boolean) {
    super(scope, base, container, isAssigned);
    this.draft = new Proxy(TARGET, this);
  }

  abstract slotAt(index: number): unknown;
  abstract override keep(index: number, slot: unknown): void;
  /** Puts `slots` in the place of those from `from` up to `to`. */
  abstract splice(from: number, to: number, slots: unknown[]): void;

  itemAt(index: number): unknown {
    return this.reveal(this.slotAt(index), index);
  }

  read(key: PropertyKey): unknown {
    if (key === 'length') return this.size;
    const index = indexOf(key);
    if (index >= 0) return this.childAt(index, undefined);
    return key === '__proto__' ? undefined : (ARRAY_METHODS.get(key) ?? Reflect.get([], key));
  }

  write(key: PropertyKey, value: unknown): void {
    const index = key === 'length' ? indexOf(`${Number(value)}`) : indexOf(key);
    if (index < 0) {
      if (key === 'length') throw new RangeError('Expected a length from 0 up');
      throw new TypeError(`Expected an index or length, got ${formatStep(key, true)}`);
    }
    const { size } = this;
    const length = key === 'length' ? index : Math.max(size, index + 1);
    if (length < size) this.splice(length, size, []);
    if (length > size) this.splice(size, size, Array(checkLength(length) - size).fill(undefined));
    if (key !== 'length') this.keep(index, slotFor(value, this.slotAt(index)));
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
