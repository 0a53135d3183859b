/** Turning named cells into structs: what the CSV and the pair reader share. */
import { formatPath, type Issue, putProperty, wrongType } from '#core';
import { type Definition, definitionOf, type Rule, ruleOf, type SafeParseResult } from '#struct';
import { FormatError, type Where } from '../format-error.js';
import { type Cell, excerpt, isBlank, Refusal, saysMissing } from './cell.js';
import { matcherFor } from './name-matching.js';
import { type Notation, type NotationOptions, notationsOf } from './notation.js';
import type { Key } from './places.js';
import { cellReader } from './read-cell.js';
import { type Target, targetOf } from './target.js';

export interface Table {
  /** No two may stand for one place. */
  readonly names: readonly string[];
  readonly rows: readonly (readonly Cell[])[];
  /** Whether `1.234` is a fraction, unless other cells say otherwise. */
  readonly pointIsUsual: boolean;
  /** Where a cell lies in the input. Without a column, where the row's names do. */
  locate(row: number, column?: number): Where;
  /** Forms only: a value that is no text, such as a file, by its column. */
  readonly uploads?: ReadonlyMap<number, unknown>;
  /** Forms only: the raw value for a field that no name fills. */
  absent?(field: Rule): unknown;
}

/** One place in the struct, with the column that fills it or those that fill its parts. */
interface Slot {
  readonly target: Target;
  readonly path: readonly Key[];
  readonly children: Map<unknown, Slot>;
  /** Its own and its descendants'. */
  readonly columns: number[];
  own?: { readonly column: number; readonly read: (cell: Cell) => unknown };
}

export function definitionFor(type: unknown): Definition {
  const definition = typeof type === 'function' && definitionOf(type);
  if (!definition) throw wrongType('a struct type as the option struct', type);
  return definition;
}

function slotsFor(type: unknown, table: Table, options: NotationOptions): Slot {
  const match = matcherFor(definitionFor(type), table.names);
  const places = table.names.map((name) => match(name)?.place);
  const targets = places.map((place) => place?.at(-1)?.target);
  const notations = notationsOf(table.rows, targets, options, table.pointIsUsual);
  const root: Slot = {
    target: targetOf([ruleOf(type)]),
    path: [],
    children: new Map(),
    columns: [],
  };
  places.forEach((place, column) => {
    if (!place) return;
    let slot = root;
    for (const { key, target } of place) {
      const child = slot.children.get(key) ?? {
        target,
        path: [...slot.path, key],
        children: new Map(),
        columns: [],
      };
      slot.children.set(key, child);
      slot = child;
      slot.columns.push(column);
    }
    const upload = table.uploads?.get(column);
    slot.own = {
      column,
      read: upload ? () => upload : cellReader(slot.target, notations[column] as Notation),
    };
  });
  return root;
}

/** Reads one row of a table. */
class RowReader {
  readonly #table: Table;
  readonly #row: number;
  readonly #cells: readonly Cell[];

  constructor(table: Table, row: number) {
    this.#table = table;
    this.#row = row;
    this.#cells = table.rows[row] as Cell[];
  }

  /** The raw input for a struct or map. A map has no entry for a blank. */
  keyed({ children, target }: Slot): object {
    const isStruct = target.options.length === 1 && target.options[0]?.kind === 'struct';
    const fields = {};
    const definition = this.#table.absent && isStruct && definitionOf(target.options[0]?.type);
    for (const [slot, key] of definition ? definition.keys.entries() : []) {
      if (!children.has(key))
        putProperty(
          fields,
          key,
          this.#table.absent?.((definition as Definition).rules[slot] as Rule),
        );
    }
    for (const [key, child] of children) {
      if (isStruct || this.#isFilled(child)) putProperty(fields, `${key}`, this.#value(child));
    }
    return fields;
  }

  /** The error for the struct's complaint, at the cell that caused it. */
  rejection(root: Slot, { path, message }: Issue): FormatError {
    let slot = root;
    for (const key of path) {
      const child = this.#itemsOf(slot)?.[key as number] ?? slot.children.get(key);
      if (child) slot = child;
      else if (slot.own && this.#cells[slot.own.column] !== undefined) break;
      else {
        const { line } = this.#table.locate(this.#row, slot.columns[0]);
        const names = this.#table.names.slice(0, 20).map(excerpt).join(', ');
        const problem = `found no value for ${formatPath(path)} among ${names || 'no names'}`;
        return new FormatError(`${line ? `Line ${line}:` : 'Form:'} ${problem}`, { line, path });
      }
    }
    return this.#error(slot.own?.column ?? slot.columns[0] ?? 0, path, `is not valid: ${message}`);
  }

  #isFilled({ columns }: Slot): boolean {
    return columns.some((column) => this.#cells[column] !== undefined);
  }

  /** A list's items end with the last one that is filled. `undefined` for what is no list. */
  #itemsOf({ children }: Slot): Slot[] | undefined {
    const keys = [...children.keys()];
    if (keys.length === 0 || keys.some((key) => typeof key !== 'number')) return undefined;
    const items = (keys as number[]).sort((a, b) => a - b).map((key) => children.get(key) as Slot);
    return items.slice(0, items.findLastIndex((item) => this.#isFilled(item)) + 1);
  }

  #value(slot: Slot): unknown {
    const { own, children, target, columns } = slot;
    const cell = own && this.#cells[own.column];
    if (children.size === 0 || !isBlank(cell)) {
      const { column, read } = own as NonNullable<Slot['own']>;
      if (
        children.size &&
        columns.some((other) => other !== column && !isBlank(this.#cells[other]))
      ) {
        throw this.#error(
          column,
          slot.path,
          'is given along with its parts: expected one or the other',
        );
      }
      const value = cell === undefined ? (emptyCollection(target) ?? read(cell)) : read(cell);
      if (!(value instanceof Refusal)) return value;
      const isMissing = saysMissing(cell?.trim() ?? '');
      const reason = isMissing ? 'is no value, and the field is not optional' : value.reason;
      throw this.#error(column, slot.path, reason);
    }
    if (!this.#isFilled(slot)) {
      if (target.isOptional || target.options[0]?.kind === 'unknown') return undefined;
      if (target.isNullable) return null;
    }
    return this.#itemsOf(slot)?.map((item) => this.#value(item)) ?? this.keyed(slot);
  }

  #error(column: number, path: readonly unknown[], reason: string): FormatError {
    const where = this.#table.locate(this.#row, column);
    const name = excerpt(this.#table.names[column] ?? '');
    const cell = excerpt(this.#cells[column] ?? '');
    const place = where.line
      ? `Line ${where.line}, column ${where.column} (${name})`
      : `Form field ${name}`;
    const message = `${place}: ${cell} ${reason}`;
    return new FormatError(message, { ...where, path });
  }
}

/** What a blank means in a field that must hold a container. */
function emptyCollection({ options, isOptional, isNullable }: Target): object | undefined {
  if (isOptional || isNullable) return undefined;
  const kind = options[0]?.kind;
  if (kind === 'list' || kind === 'set' || kind === 'tuple') return [];
  return kind === 'map' || kind === 'struct' ? {} : undefined;
}

/** One struct for each row. The first cell that does not fit is a `FormatError`. */
export function readStructs(type: unknown, table: Table, options: NotationOptions): unknown[] {
  const root = slotsFor(type, table, options);
  return table.rows.map((_, row) => {
    const reader = new RowReader(table, row);
    const parser = type as { safeParse(input: unknown): SafeParseResult<unknown> };
    const { data, error } = parser.safeParse(reader.keyed(root));
    if (error) throw reader.rejection(root, error.issues[0] as Issue);
    return data;
  });
}
