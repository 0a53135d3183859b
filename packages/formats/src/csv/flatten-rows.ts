/** Spreading nested rows over columns that are named by their paths. */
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

/** `undefined` is a blank. `''` is empty text that a blank would not bring back. */
export type CellValue = string | number | bigint | boolean | undefined;

export interface Column {
  readonly name: string;
  /** By row. It has gaps. */
  readonly values: readonly CellValue[];
}

/** One path. As a tree, paths keep the columns of one field together, whichever row adds them. */
interface ColumnNode {
  readonly children: Map<unknown, ColumnNode>;
  readonly values: CellValue[];
  /** At the root: which fields to spread, if not all. */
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

/** Whether a blank would be read back as this empty text or container in a row's own field. */
function isImplied(value: unknown, parent: object, key: unknown): boolean {
  const definition = definitionOf(parent);
  const rule = definition?.rules[definition.layout.slotOf(key) ?? -1];
  if (!rule) return true;
  const { options, isOptional, isNullable } = targetOf([rule]);
  if (options.length > 1 || options[0]?.kind === 'schema') return false;
  if (!isOptional) return !isNullable;
  return value !== '' && equals(safeParseRule(rule, undefined).data, value);
}

/** Tells whether there was anything to spread. `path` starts with the row's index. */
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

/** A row as a keyed container: an instance gives its own fields, and a leaf its data. */
export function fieldsOfRow(row: unknown, index: number): object {
  const data = leafData(row);
  const container = sourceContainerOf(data);
  if (!isKeyed(container)) throw wrongType(`an object, Map, Record or struct as row ${index}`, row);
  return containerOf(data) ? (data as object) : { ...(data as object) };
}

/** The columns that are named, or else all, in first-seen order. The rows must have passed `checkWritable`. */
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
    // A row's own key, such as `No.`, needs no path syntax unless it would pass for another column.
    const [key] = path;
    const isBare = path.length === 1 && typeof key === 'string' && key !== '' && !paths.has(key);
    return { name: isBare ? key : pathName(path), values };
  });
}
