import { checkLength, sameItems } from '#core';
import { ListState } from './list-state.js';
import { Child, type Finish } from './state.js';

/** The most arguments that every engine takes in one call. */
const MAX_SPREAD = 10_000;

/** For an array: a copy, made at the first change or the first draft of an item. */
export class ArrayState extends ListState {
  declare readonly base: unknown[];
  #copy: unknown[] | undefined;

  get size(): number {
    return (this.#copy ?? this.base).length;
  }

  slotAt(index: number): unknown {
    return (this.#copy ?? this.base)[index];
  }

  #own(): unknown[] {
    this.#copy ??= this.base.slice(0, checkLength(this.base.length));
    return this.#copy;
  }

  keep(index: number, slot: unknown): void {
    this.#own()[index] = slot;
  }

  splice(from: number, to: number, slots: unknown[]): void {
    const copy = this.#own();
    if (slots.length < MAX_SPREAD) copy.splice(from, to - from, ...slots);
    else this.#copy = copy.slice(0, from).concat(slots, copy.slice(to));
  }

  assemble(finish: Finish): object {
    if (!this.#copy) return this.base;
    const items = this.#copy.slice();
    for (let index = 0; index < items.length; index++) {
      if (items[index] instanceof Child) items[index] = finish(items[index], this, index);
    }
    return sameItems(items, this.base) ? this.base : items;
  }
}
