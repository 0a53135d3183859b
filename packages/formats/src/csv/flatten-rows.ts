/** Flattens nested rows into columns that are named by their paths, such as `address.city`. */
import {
  at,
  type Container,
  containerOf,
  describe,
  equals,
  formatPath,
  isKeyed,
  leafContents,
  leafData,
  PathError,
  parsePath,
  shownEntries,
  sourceContainerOf,
  tagOf,
  wrongType,
} from '#core';
import { definitionOf, safeParseRule } from '#struct';
import { targetOf } from '../cells/target.js';
import { FormatError } from '../format-error.js';

/**
 * `undefined` is written as a blank. `''` is written as `""`, where a blank would read back
 * differently.
 */
export type CellValue = string | number | bigint | boolean | undefined;

export interface Column {
  readonly name: string;
  /** Indexed by row. The array is sparse. */
  readonly values: readonly CellValue[];
}

/**
 * One path in the tree of columns. The tree keeps a field's columns together, even when different
 * rows add them.
 */
interface ColumnNode {
  readonly children: Map<unknown, ColumnNode>;
  readonly values: CellValue[];
  /** Root only: which fields to write. By default, all. */
  readonly wants?: (key: unknown) => boolean;
}

function leafValue(value: unknown, path: readonly unknown[]): CellValue {
  if (value === null || value === undefined) return undefined;
  if (!['object', 'function', 'symbol'].includes(typeof value)) return value as CellValue;
  const contents = typeof value === 'object' ? leafContents(value) : undefined;
  if (typeof contents === 'string') return contents;
  if (tagOf(value) === 'Date' && !Number.isNaN(contents)) return (value as Date).toISOString();
  const got =
    contents === undefined || tagOf(value) !== 'Date' ? describe(value) : 'an invalid Date';
  throw new FormatError(`Expected a value that a cell can hold, got ${got} ${at(path)}`, {
    path: [...path],
  });
}

/**
 * Whether a blank cell in this top-level field would be read back as this empty string or
 * container.
 */
function isImplied(value: unknown, parent: object, key: unknown): boolean {
  const definition = definitionOf(parent);
  const rule = definition?.rules[definition.layout.slotOf(key) ?? -1];
  if (!rule) return true;
  const { options, isOptional, isNullable } = targetOf([rule]);
  if (options.length > 1 || options[0]?.kind === 'schema') return false;
  if (!isOptional) return !isNullable;
  return value !== '' && equals(safeParseRule(rule, undefined).data, value);
}

/**
 * Adds the children of `node` to the columns, and returns whether it had any. `path` starts with
 * the row's index.
 */
function spread(node: object, container: Container, branch: ColumnNode, path: unknown[]): boolean {
  const [keys, values] = shownEntries(container, node);
  const row = path[0] as number;
  const isInRow = path.length === 1;
  for (let index = 0; index < values.length; index++) {
    const key = container.kind === 'set' ? index : leafData(keys[index]);
    if (branch.wants?.(key) === false) continue;
    if (typeof key !== 'string' && typeof key !== 'number') {
      const problem = `Expected a string or number to name a column, got ${describe(key)} ${at(path)}`;
      throw new FormatError(problem, { path: [...path] });
    }
    const child: ColumnNode = branch.children.get(key) ?? { children: new Map(), values: [] };
    branch.children.set(key, child);
    const value = leafData(values[index]);
    const inner = containerOf(value);
    path.push(key);
    if (inner ? !spread(value as object, inner, child, path) : value === '') {
      const empty = !inner ? '' : isKeyed(inner) ? '{}' : '[]';
      if (!isInRow || !isImplied(value, node, key)) child.values[row] = empty;
    } else if (!inner) {
      const leaf = leafValue(value, path);
      if (leaf !== undefined) child.values[row] = leaf;
    }
    path.pop();
  }
  return values.length > 0;
}

function collect(
  { children }: ColumnNode,
  path: unknown[],
  found: [unknown[], CellValue[]][],
): void {
  for (const [key, child] of children) {
    const below = [...path, key];
    if (child.values.length || child.children.size === 0) found.push([below, child.values]);
    collect(child, below, found);
  }
}

/** Readers trim headers, so a last key that ends in a space goes in brackets. */
function pathName(path: readonly unknown[]): string {
  const name = formatPath(path);
  if (name === name.trimEnd()) return name;
  return `${formatPath(path.slice(0, -1))}[${JSON.stringify(path.at(-1))}]`;
}

/**
 * Returns a row as a keyed container. A class instance gives its own fields, and a registered leaf
 * gives its data.
 */
export function fieldsOfRow(row: unknown, index: number): object {
  const data = leafData(row);
  const container = sourceContainerOf(data);
  if (!isKeyed(container)) throw wrongType(`an object, Map, Record or struct as row ${index}`, row);
  return containerOf(data) ? (data as object) : { ...(data as object) };
}

/**
 * Returns the columns in `names`, or else all columns in first-seen order. The rows must have
 * passed `checkWritable`.
 */
export function flattenRows(rows: readonly object[], names?: readonly string[]): Column[] {
  if (!names) return allColumns(rows, { children: new Map(), values: [] });
  const fields = new Set(names.flatMap((name) => [name, firstStepOf(name)]));
  const wants = (key: unknown): boolean => Object(key) !== key && fields.has(String(key));
  const columns = allColumns(rows, { children: new Map(), values: [], wants });
  const byName = new Map(columns.map((column) => [column.name, column]));
  return names.flatMap((name) => {
    const isPart = (column: Column): boolean =>
      column.name.startsWith(name) && /^[.[]/.test(column.name.slice(name.length));
    const own = byName.get(name);
    const found = [
      ...(own ? [own] : []),
      ...columns.filter((column) => isPart(column) && !names.includes(column.name)),
    ];
    return found.length ? found : [{ name, values: [] }];
  });
}

function firstStepOf(name: string): string {
  try {
    return `${parsePath(name)[0]}`;
  } catch (error) {
    if (error instanceof PathError) return name;
    throw error;
  }
}

function allColumns(rows: readonly object[], root: ColumnNode): Column[] {
  rows.forEach((row, index) => {
    spread(row, containerOf(row) as Container, root, [index]);
  });
  const found: [unknown[], CellValue[]][] = [];
  collect(root, [], found);
  const paths = new Set(found.map(([path]) => pathName(path)));
  return found.map(([path, values]) => {
    // A top-level key such as `No.` is written as it is, unless that clashes with another column.
    const [key] = path;
    const isBare = path.length === 1 && typeof key === 'string' && key !== '' && !paths.has(key);
    return { name: isBare ? key : pathName(path), values };
  });
}
