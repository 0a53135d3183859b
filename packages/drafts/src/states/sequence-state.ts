import { MISSING, type OwnListContainer } from '#core';
import { ListState } from './list-state.js';

/** For a List. Its items are a version of it, so each step is O(log n). */
export class SequenceState extends ListState {
  declare readonly container: OwnListContainer;

  get size(): number {
    return this.container.size(this.items);
  }

  storedAt(index: number): unknown {
    return this.container.get(this.items, index, MISSING);
  }

  protected spliceItems(from: number, to: number, values: unknown[]): void {
    const { container, items } = this;
    this.items =
      to - from === 1 && values.length === 1
        ? container.set(items, from, values[0])
        : container.splice(items, from, to, values);
  }

  assemble(keys: unknown[], values: unknown[]): object {
    return this.container.setAll(this.items, keys, values);
  }
}
