/** From the cells of one row to a struct, or to all that is wrong with them. */
import { type Issue, putProperty } from '#core';
import type { Rule, SafeParseResult } from '#struct';
import { type Cell, isBlank, Refusal } from './cell.js';
import { fieldAt, itemsOf, type Slot, type Slots, structOf } from './field-tree.js';
import type { Fault } from './row-faults.js';
import type { Table } from './table.js';
import { isOpaque, type Target, tupleItems } from './target.js';

/** Stands in for a refused cell. No typed field accepts it, so no rule across fields runs without that cell. */
const UNREADABLE: unique symbol = /* @__PURE__ */ Symbol('unreadable');

export class RowReader {
  readonly #type: { safeParse(input: unknown): SafeParseResult<unknown> };
  readonly #table: Table;
  readonly #slots: Slots;
  #cells: readonly Cell[] = [];
  #refused: Fault[] | undefined;

  constructor(type: unknown, table: Table, slots: Slots) {
    this.#type = type as { safeParse(input: unknown): SafeParseResult<unknown> };
    this.#table = table;
    this.#slots = slots;
  }

  /** The raw input that a row stands for. */
  read(row: number): object {
    const cells = this.#table.rows[row] as Cell[];
    this.#cells = cells;
    this.#refused = undefined;
    for (const { own, parent } of this.#slots.nested) {
      if (cells[own?.column as number] === undefined) continue;
      for (let slot = parent; slot && slot.filledIn !== cells; slot = slot.parent)
        slot.filledIn = cells;
    }
    return this.#keyed(this.#slots.root);
  }

  /** The struct for what `read` has just given, or an array of its faults, with the refused cells first. */
  parse(raw: object): object | Fault[] {
    const { data, error } = this.#type.safeParse(raw);
    if (!error && !this.#refused) return data as object;
    const invalid = error?.issues.map((issue) => this.#locate(issue)) ?? [];
    return this.#refused ? [...this.#refused, ...unrelated(invalid, this.#refused)] : invalid;
  }

  /** The raw input for a struct or map. A map has no entry for a blank. */
  #keyed(slot: Slot): object {
    const { children } = slot;
    const { options } = slot.target;
    const isStruct = options.length === 1 && options[0]?.kind === 'struct';
    const fields = {};
    const { absent } = this.#table;
    const definition = absent && structOf(slot);
    definition?.keys.forEach((key, index) => {
      if (!children?.has(key)) putProperty(fields, key, absent?.(definition.rules[index] as Rule));
    });
    for (const child of children?.values() ?? []) {
      if (isStruct || this.#isFilled(child))
        putProperty(fields, `${child.key}`, this.#value(child));
    }
    return fields;
  }

  #isFilled({ own, filledIn }: Slot): boolean {
    return filledIn === this.#cells || (!!own && this.#cells[own.column] !== undefined);
  }

  #hasParts({ children }: Slot): boolean {
    for (const child of children?.values() ?? []) {
      if (!isBlank(child.own && this.#cells[child.own.column]) || this.#hasParts(child))
        return true;
    }
    return false;
  }

  #value(slot: Slot): unknown {
    const { own, children, target } = slot;
    const cell = own && this.#cells[own.column];
    if (!children || !isBlank(cell)) {
      if (children && this.#hasParts(slot)) {
        const reason = 'is given along with its parts: expected one or the other';
        return this.#refuse(slot, new Refusal(reason, false, 'Give only one value'));
      }
      const { read } = own as NonNullable<Slot['own']>;
      const value = cell === undefined ? (emptyCollection(target) ?? read(cell)) : read(cell);
      return value instanceof Refusal ? this.#refuse(slot, value) : value;
    }
    if (!this.#isFilled(slot)) {
      if (target.isOptional || target.options[0]?.kind === 'unknown') return undefined;
      if (target.isNullable) return null;
    }
    const items = itemsOf(slot);
    return items ? this.#list(slot, items) : this.#keyed(slot);
  }

  /** A list ends with the last item that is filled. A tuple has all its positions. */
  #list(slot: Slot, items: readonly (Slot | undefined)[]): unknown[] {
    const filled = items.findLastIndex((item) => item && this.#isFilled(item)) + 1;
    const length = slot.target.options.length === 1 && tupleItems(slot.target)?.length;
    const values: unknown[] = [];
    for (let index = 0; index < (length || filled); index++) {
      const item = items[index];
      // A field that could take blank text gets none at the end of a tuple.
      if (item)
        values.push(index >= filled && isOpaque(item.target) ? undefined : this.#value(item));
      else values.push(this.#absentAt(slot, index));
    }
    return values;
  }

  #absentAt(slot: Slot, index: number): unknown {
    const field = fieldAt(slot, index);
    return field && this.#table.absent?.(field);
  }

  #refuse(slot: Slot, refusal: Refusal): typeof UNREADABLE {
    this.#refused ??= [];
    this.#refused.push({ slot, below: [], cause: refusal, isMissing: false });
    return UNREADABLE;
  }

  /** Follows the path of the struct's complaint as far as the table has slots for it. */
  #locate(issue: Issue): Fault {
    let slot = this.#slots.root;
    for (const [depth, key] of issue.path.entries()) {
      const child = itemsOf(slot)?.[key as number] ?? slot.children?.get(key);
      if (!child) {
        const isMissing = !slot.own || this.#cells[slot.own.column] === undefined;
        return { slot, below: issue.path.slice(depth), cause: issue, isMissing };
      }
      slot = child;
    }
    return { slot, below: [], cause: issue, isMissing: false };
  }
}

/** The struct complains about each refused cell again, at its own place or at one that holds it. */
function unrelated(invalid: readonly Fault[], refused: readonly Fault[]): Fault[] {
  const own = new Set(refused.map(({ slot }) => slot));
  const holders = new Set<Slot>();
  for (const { parent } of own) {
    for (let slot = parent; slot && !holders.has(slot); slot = slot.parent) holders.add(slot);
  }
  return invalid.filter(
    ({ slot, below }) => !own.has(slot) && (below.length || !holders.has(slot)),
  );
}

/** What a blank means in a field that must hold a container. */
function emptyCollection({ options, isOptional, isNullable }: Target): object | undefined {
  if (isOptional || isNullable) return undefined;
  const kind = options[0]?.kind;
  if (kind === 'list' || kind === 'set' || kind === 'tuple') return [];
  return kind === 'map' || kind === 'struct' ? {} : undefined;
}
