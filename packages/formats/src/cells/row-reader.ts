/** Turns the cells of one row into a struct, or into a list of faults. */
import { type Issue, putProperty } from '#core';
import type { Rule, SafeParseResult } from '#struct';
import { type Cell, isBlank, Refusal } from './cell.js';
import { type FieldNode, type FieldTree, fieldAt, itemsOf, structOf } from './field-tree.js';
import type { Fault } from './row-faults.js';
import type { Table } from './table.js';
import { isOpaque, type Target, tupleItems } from './target.js';

/**
 * A placeholder for a cell that could not be converted. Every typed field rejects it, so the
 * struct's cross-field rules never run on an incomplete row.
 */
const UNREADABLE: unique symbol = /* @__PURE__ */ Symbol('unreadable');

export class RowReader {
  readonly #type: { safeParse(input: unknown): SafeParseResult<unknown> };
  readonly #table: Table;
  readonly #tree: FieldTree;
  #cells: readonly Cell[] = [];
  #refused: Fault[] | undefined;

  constructor(type: unknown, table: Table, tree: FieldTree) {
    this.#type = type as { safeParse(input: unknown): SafeParseResult<unknown> };
    this.#table = table;
    this.#tree = tree;
  }

  /** Converts a row's cells into the raw input for the struct. */
  read(row: number): object {
    const cells = this.#table.rows[row] as Cell[];
    this.#cells = cells;
    this.#refused = undefined;
    for (const { own, parent } of this.#tree.nested) {
      if (cells[own?.column as number] === undefined) continue;
      for (let node = parent; node && node.filledIn !== cells; node = node.parent)
        node.filledIn = cells;
    }
    return this.#keyed(this.#tree.root);
  }

  /**
   * Validates the result of the last `read`. Returns the struct, or an array of faults in which the
   * unconvertible cells come first.
   */
  parse(raw: object): object | Fault[] {
    const { data, error } = this.#type.safeParse(raw);
    if (!error && !this.#refused) return data as object;
    const invalid = error?.issues.map((issue) => this.#locate(issue)) ?? [];
    return this.#refused
      ? [...this.#refused, ...withoutDuplicateFaults(invalid, this.#refused)]
      : invalid;
  }

  /** The raw input for a struct or map. A map has no entry for a blank. */
  #keyed(node: FieldNode): object {
    const { children } = node;
    const { options } = node.target;
    const isStruct = options.length === 1 && options[0]?.kind === 'struct';
    const fields = {};
    const { absent } = this.#table;
    const definition = absent && structOf(node);
    definition?.keys.forEach((key, index) => {
      if (!children?.has(key)) putProperty(fields, key, absent?.(definition.rules[index] as Rule));
    });
    for (const child of children?.values() ?? []) {
      if (isStruct || this.#isFilled(child))
        putProperty(fields, `${child.key}`, this.#value(child));
    }
    return fields;
  }

  #isFilled({ own, filledIn }: FieldNode): boolean {
    return filledIn === this.#cells || (!!own && this.#cells[own.column] !== undefined);
  }

  #hasParts({ children }: FieldNode): boolean {
    for (const child of children?.values() ?? []) {
      if (!isBlank(child.own && this.#cells[child.own.column]) || this.#hasParts(child))
        return true;
    }
    return false;
  }

  #value(node: FieldNode): unknown {
    const { own, children, target } = node;
    const cell = own && this.#cells[own.column];
    if (!children || !isBlank(cell)) {
      if (children && this.#hasParts(node)) {
        const reason = 'is given along with its parts: expected one or the other';
        return this.#refuse(node, new Refusal(reason, false, 'Give only one value'));
      }
      const { read } = own as NonNullable<FieldNode['own']>;
      const value = cell === undefined ? (emptyCollection(target) ?? read(cell)) : read(cell);
      return value instanceof Refusal ? this.#refuse(node, value) : value;
    }
    if (!this.#isFilled(node)) {
      if (target.isOptional || target.options[0]?.kind === 'unknown') return undefined;
      if (target.isNullable) return null;
    }
    const items = itemsOf(node);
    return items ? this.#list(node, items) : this.#keyed(node);
  }

  /** A list ends with the last item that is filled. A tuple has all its positions. */
  #list(node: FieldNode, items: readonly (FieldNode | undefined)[]): unknown[] {
    const filled = items.findLastIndex((item) => item && this.#isFilled(item)) + 1;
    const length = node.target.options.length === 1 && tupleItems(node.target)?.length;
    const values: unknown[] = [];
    for (let index = 0; index < (length || filled); index++) {
      const item = items[index];
      // An untyped field would read a blank as `''`. At the end of a tuple, it is `undefined`.
      if (item)
        values.push(index >= filled && isOpaque(item.target) ? undefined : this.#value(item));
      else values.push(this.#absentAt(node, index));
    }
    return values;
  }

  #absentAt(node: FieldNode, index: number): unknown {
    const field = fieldAt(node, index);
    return field && this.#table.absent?.(field);
  }

  #refuse(node: FieldNode, refusal: Refusal): typeof UNREADABLE {
    this.#refused ??= [];
    this.#refused.push({ node, below: [], cause: refusal, isMissing: false });
    return UNREADABLE;
  }

  /** Follows a validation issue's path as far as the field tree goes. */
  #locate(issue: Issue): Fault {
    let node = this.#tree.root;
    for (const [depth, key] of issue.path.entries()) {
      const child = itemsOf(node)?.[key as number] ?? node.children?.get(key);
      if (!child) {
        const isMissing = !node.own || this.#cells[node.own.column] === undefined;
        return { node, below: issue.path.slice(depth), cause: issue, isMissing };
      }
      node = child;
    }
    return { node, below: [], cause: issue, isMissing: false };
  }
}

/**
 * Drops the validation issues that only repeat a refused cell. The struct reports `UNREADABLE` at
 * that cell's field, or at a field that contains it.
 */
function withoutDuplicateFaults(invalid: readonly Fault[], refused: readonly Fault[]): Fault[] {
  const own = new Set(refused.map(({ node }) => node));
  const holders = new Set<FieldNode>();
  for (const { parent } of own) {
    for (let node = parent; node && !holders.has(node); node = node.parent) holders.add(node);
  }
  return invalid.filter(
    ({ node, below }) => !own.has(node) && (below.length || !holders.has(node)),
  );
}

/** The empty value that a blank cell gives a required collection or struct. */
function emptyCollection({ options, isOptional, isNullable }: Target): object | undefined {
  if (isOptional || isNullable) return undefined;
  const kind = options[0]?.kind;
  if (kind === 'list' || kind === 'set' || kind === 'tuple') return [];
  return kind === 'map' || kind === 'struct' ? {} : undefined;
}
