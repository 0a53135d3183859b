import { ListState } from './list-state.js';
import { Child, type Finish } from './state.js';

/** For a List: a version of it, with the places that need finishing. Each step is O(log n). */
export class SequenceState extends ListState {
  #list = this.base;
  /** `undefined` once keeping these up with the splices has cost more than a look at every item. */
  #touched: number[] | undefined = [];
  #upkeep = 0;
  #hasMoved = false;

  get size(): number {
    return this.container.size(this.#list);
  }

  slotAt(index: number): unknown {
    return this.container.get(this.#list, index, undefined);
  }

  keep(index: number, slot: unknown): void {
    this.#touched?.push(index);
    this.#list = this.container.set(this.#list, index, slot);
  }

  splice(from: number, to: number, slots: unknown[]): void {
    const growth = slots.length - (to - from);
    if (this.#touched && from < this.size) {
      this.#upkeep += this.#touched.length;
      this.#touched =
        this.#upkeep > this.size
          ? undefined
          : this.#touched
              .filter((index) => index < from || index >= to)
              .map((index) => (index < from ? index : index + growth));
    }
    for (let at = 0; at < slots.length; at++) this.#touched?.push(from + at);
    this.#hasMoved ||= growth !== 0;
    this.#list = this.container.splice?.(this.#list, from, to, slots) as object;
  }

  assemble(finish: Finish): object {
    const { container } = this;
    // Over the base, writes that come to nothing give the base back.
    let list = this.#hasMoved ? this.#list : this.base;
    for (const index of this.#touched ?? this.keys()) {
      const slot = this.slotAt(index);
      if (this.#hasMoved && !(slot instanceof Child)) continue;
      list = container.set(list, index, finish(slot, this, index));
    }
    return list;
  }
}
