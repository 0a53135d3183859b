/**
 * The last preview of each persistent draft, and which of its keys have changed since. Without it,
 * a loop that writes to a list and reads a getter would put the whole list together on each turn.
 */
export interface Memo {
  readonly value: object;
  readonly staleKeys: Set<unknown>;
}

export class Memos extends Map<object, Memo> {
  /** By state or assigned value: what to call when it next changes. */
  readonly #watchers = new Map<object, (() => void)[]>();

  watch(part: object, watcher: () => void): void {
    if (!this.#watchers.get(part)?.push(watcher)) this.#watchers.set(part, [watcher]);
  }

  /** With no key, the change may be anywhere in `part`. */
  noteChange(part: object, key?: unknown): void {
    if (key === undefined) this.delete(part);
    else this.get(part)?.staleKeys.add(key);
    const watchers = this.#watchers.get(part);
    this.#watchers.delete(part);
    for (const watcher of watchers ?? []) watcher();
  }
}
