import { equals, ownContainer, ValueIndex } from '#core';
import { SortedMap } from '#sorted';
import type { Row } from './plan.js';
import type { Tally, TallyOf } from './tallies.js';

type Results = SortedMap<unknown, unknown>;

/** The result of `groupBy`: a tally for each group that has rows. */
class Grouped implements Tally {
  readonly #groups: SortedMap<unknown, Tally>;
  readonly #empty: Tally;
  readonly result: Results;

  constructor(groups: SortedMap<unknown, Tally>, result: Results, empty: Tally) {
    this.#groups = groups;
    this.#empty = empty;
    this.result = result;
  }

  get size(): number {
    return this.#groups.size;
  }

  changed(old: Row | undefined, row: Row | undefined): Tally {
    if (old && row && !equals(old.group, row.group))
      return this.changed(old, undefined).changed(undefined, row);
    const { group } = (old ?? row) as Row;
    const tally = this.#groups.get(group, this.#empty).changed(old, row);
    return tally.size
      ? new Grouped(
          this.#groups.set(group, tally),
          this.result.set(group, tally.result),
          this.#empty,
        )
      : new Grouped(this.#groups.delete(group), this.result.delete(group), this.#empty);
  }

  reusing(previous: Results): Tally {
    let [groups, result] = [this.#groups, this.result];
    let isUnchanged = result.size === previous.size;
    const reuse = (_: unknown, group: unknown): void => {
      const [changed, old] = [groups.get(group) as Tally, previous.get(group)];
      const tally = changed.reusing?.(old) ?? changed;
      if (tally !== changed) [groups, result] = [groups.set(group, tally), result.set(group, old)];
      isUnchanged &&= Object.is(tally.result, old);
    };
    ownContainer(result)?.walk(result, reuse, previous);
    return new Grouped(groups, isUnchanged ? previous : result, this.#empty);
  }
}

export function groupsOf(tallyOf: TallyOf): TallyOf {
  return (rows, byPlace, previous) => {
    const keys = new ValueIndex();
    const members: Row[][] = [];
    for (const row of rows) {
      const number = keys.intern(row.group);
      if (number < members.length) members[number]?.push(row);
      else members.push([row]);
    }
    const old = previous as Results | undefined;
    const groups = SortedMap(
      keys.members.map((key, at) => [key, tallyOf(members[at] as Row[], byPlace, old?.get(key))]),
    );
    const result = groups.map((tally) => tally.result);
    const isSame =
      old?.size === result.size && result.every((value, key) => Object.is(value, old.get(key)));
    return new Grouped(groups, isSame ? old : result, tallyOf([], byPlace, undefined));
  };
}
