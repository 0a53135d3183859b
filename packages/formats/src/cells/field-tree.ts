/** The tree of the places in a struct that a table's names fill. Its size is linear in theirs. */
import { LimitError, wrongType } from '#core';
import { type Definition, definitionOf, type Rule, ruleOf } from '#struct';
import type { Cell } from './cell.js';
import type { Key } from './field-paths.js';
import { FREE_STEPS, matcherFor } from './name-matching.js';
import type { Notation } from './notation.js';
import { cellReader } from './read-cell.js';
import type { Table } from './table.js';
import { type Target, targetOf, tupleItems } from './target.js';

/** One place in the struct, with the column that fills it or the slots of its parts. */
export interface Slot {
  readonly key: Key;
  readonly parent: Slot | undefined;
  readonly target: Target;
  /** The first column that fills it or one of its parts. */
  readonly firstColumn: number | undefined;
  children: Map<unknown, Slot> | undefined;
  own: { readonly column: number; readonly read: (cell: Cell) => unknown } | undefined;
  /** What `itemsOf` gave. */
  items: readonly (Slot | undefined)[] | undefined;
  /** The cells of the last row that had a value for one of its parts. */
  filledIn: readonly Cell[] | undefined;
}

export interface Slots {
  readonly root: Slot;
  /** Those that have a column of their own, and are part of a field. */
  readonly nested: readonly Slot[];
}

/** Each row repeats the nesting of the header, so deep names over many rows would cost their product. */
const MAX_FURTHER_STEPS = 1_000_000;

export function definitionFor(type: unknown): Definition {
  const definition = typeof type === 'function' && definitionOf(type);
  if (!definition) throw wrongType('a struct type as the option struct', type);
  return definition;
}

function newSlot(key: Key, parent: Slot | undefined, target: Target, firstColumn?: number): Slot {
  return {
    key,
    parent,
    target,
    firstColumn,
    children: undefined,
    own: undefined,
    items: undefined,
    filledIn: undefined,
  };
}

/** `notate` gives the notation of each column, from what the columns can hold. */
export function slotsFor(
  type: unknown,
  { names, rows, overrides }: Table,
  notate: (targets: readonly (Target | undefined)[]) => readonly Notation[],
): Slots {
  const match = matcherFor(definitionFor(type), names);
  const matches = names.map((name) => match(name));
  const notations = notate(matches.map((found) => found?.target));
  const root = newSlot('', undefined, targetOf([ruleOf(type)]));
  const nested: Slot[] = [];
  let stepsLeft = FREE_STEPS * names.length + MAX_FURTHER_STEPS / Math.max(rows.length, 1);
  matches.forEach((found, column) => {
    if (!found) return;
    const { place } = found;
    let slot = root;
    for (const { key, target } of place) {
      let child = slot.children?.get(key);
      if (!child) {
        if (--stepsLeft < 0) throw tooManySteps();
        child = newSlot(key, slot, target, column);
        slot.children ??= new Map();
        slot.children.set(key, child);
      }
      slot = child;
    }
    const override = overrides?.get(column);
    const read = override ? () => override : cellReader(slot.target, notations[column] as Notation);
    slot.own = { column, read };
    if (place.length > 1) nested.push(slot);
  });
  return { root, nested };
}

function tooManySteps(): LimitError {
  return new LimitError(
    `Expected a header that nests less: at most ${FREE_STEPS} nested values for each cell, and ${MAX_FURTHER_STEPS} more in all rows`,
  );
}

export function pathOf(slot: Slot): Key[] {
  const keys: Key[] = [];
  for (let step = slot; step.parent; step = step.parent) keys.push(step.key);
  return keys.reverse();
}

/**
 * The slots of a list's items, or `undefined` for what is no list. A list closes the gaps between
 * its indexes. In a tuple each position has a meaning, so its gaps stay.
 */
export function itemsOf(slot: Slot): readonly (Slot | undefined)[] | undefined {
  const { children, target } = slot;
  if (slot.items || !children) return slot.items;
  for (const key of children.keys()) if (typeof key !== 'number') return undefined;
  const parts = [...children.values()].sort((a, b) => (a.key as number) - (b.key as number));
  const positions = tupleItems(target) && { length: (parts.at(-1)?.key as number) + 1 };
  slot.items = positions ? Array.from(positions, (_, index) => children.get(index)) : parts;
  return slot.items;
}

/** The struct that a slot holds, unless it may hold other things too. */
export function structOf({ target: { options } }: Slot): Definition | undefined {
  const only = options.length === 1 ? options[0] : undefined;
  return only?.kind === 'struct' ? definitionOf(only.type) : undefined;
}

/** The field at `key`, where the slot can hold just one kind of struct or tuple. */
export function fieldAt(slot: Slot, key: unknown): Rule | undefined {
  const definition = structOf(slot);
  if (definition) return definition.rules[definition.keys.indexOf(key as string)];
  const { options } = slot.target;
  return options.length === 1 ? options[0]?.items?.[key as number] : undefined;
}
