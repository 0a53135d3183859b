/**
 * Rule 3: no write is lost. The draft of an assigned value reads through to that value, so it sees
 * what the recipe writes through its own variable. This catches the writes that the draft would hide.
 */
import { sameItems } from '#core';

export class WriteGuard<State> {
  readonly #pinned: (() => boolean)[] = [];
  readonly #moved: State[] = [];

  /** From now on the draft hides what `read` gives, so that must not change. */
  pin(read: () => unknown[]): void {
    const before = read();
    this.#pinned.push(() => sameItems(before, read()));
  }

  /** The variable has moved or replaced a child that had this draft. */
  noteMoved(state: State): void {
    this.#moved.push(state);
  }

  check(losesWrites: (moved: State) => boolean): void {
    if (this.#pinned.every((holds) => holds()) && !this.#moved.some(losesWrites)) return;
    throw new TypeError(
      'Expected an assigned value to change through its draft or through its own variable, not both',
    );
  }
}
