import { checkLength, MISSING, sameItems } from '#core';
import { ListState } from './list-state.js';

/** The most arguments that every engine takes in one call. */
const MAX_SPREAD = 10_000;

/** For an array. Its items are a copy from the first insert or delete on. */
export class ArrayState extends ListState {
  declare readonly base: unknown[];
  declare items: unknown[];

  get size(): number {
    return this.items.length;
  }

  storedAt(index: number): unknown {
    return index < this.items.length ? this.items[index] : MISSING;
  }

  #own(): unknown[] {
    if (this.items === this.base) this.items = this.base.slice(0, checkLength(this.base.length));
    return this.items;
  }

  protected override willChange(): void {
    if (!this.guard || this.items !== this.base) return;
    this.refresh();
    this.guard.pin(() => this.base.slice());
    this.#own();
  }

  protected spliceItems(from: number, to: number, values: unknown[]): void {
    const items = this.#own();
    if (from === items.length) for (const value of values) items.push(value);
    else if (values.length < MAX_SPREAD) items.splice(from, to - from, ...values);
    else this.items = items.slice(0, from).concat(values, items.slice(to));
  }

  assemble(keys: unknown[], values: unknown[]): object {
    if (keys.length === 0 && this.items === this.base) return this.base;
    const items = this.container.setAll(this.items, keys, values) as unknown[];
    return sameItems(items, this.base) ? this.base : items;
  }
}
