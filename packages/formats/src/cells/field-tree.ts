/**
 * The tree of the struct fields that a table's columns fill. Its size is linear in the header's.
 */
import { LimitError, wrongType } from '#core';
import { type Definition, definitionOf, type Rule, ruleOf } from '#struct';
import type { Cell } from './cell.js';
import type { Key } from './field-paths.js';
import { FREE_DEPTH, matcherFor } from './name-matching.js';
import type { Notation } from './notation.js';
import { cellReader } from './read-cell.js';
import type { Table } from './table.js';
import { type Target, targetOf, tupleItems } from './target.js';

/** One field or item, with the column that fills it or the nodes of its parts. */
export interface FieldNode {
  readonly key: Key;
  readonly parent: FieldNode | undefined;
  readonly target: Target;
  /** The first column that fills it or one of its parts. */
  readonly firstColumn: number | undefined;
  children: Map<unknown, FieldNode> | undefined;
  own: { readonly column: number; readonly read: (cell: Cell) => unknown } | undefined;
  /** The cached result of `itemsOf`. */
  items: readonly (FieldNode | undefined)[] | undefined;
  /** The cells of the last row that had a value for one of its parts. */
  filledIn: readonly Cell[] | undefined;
}

export interface FieldTree {
  readonly root: FieldNode;
  /** The nodes below the top level that have a column of their own. */
  readonly nested: readonly FieldNode[];
}

/**
 * Limits the nested values in all rows together. Every row repeats the header's nesting, so the
 * cost is the depth of the names times the number of rows.
 */
const MAX_EXTRA_STEPS = 1_000_000;

export function definitionFor(type: unknown): Definition {
  const definition = typeof type === 'function' && definitionOf(type);
  if (!definition) throw wrongType('a struct type as the option struct', type);
  return definition;
}

function newNode(
  key: Key,
  parent: FieldNode | undefined,
  target: Target,
  firstColumn?: number,
): FieldNode {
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

/**
 * Builds the tree. `notate` receives what each column can hold, and returns each one's notation.
 */
export function fieldTreeFor(
  type: unknown,
  { names, rows, overrides }: Table,
  notate: (targets: readonly (Target | undefined)[]) => readonly Notation[],
): FieldTree {
  const match = matcherFor(definitionFor(type), names);
  const matches = names.map((name) => match(name));
  const notations = notate(matches.map((found) => found?.target));
  const root = newNode('', undefined, targetOf([ruleOf(type)]));
  const nested: FieldNode[] = [];
  let stepsLeft = FREE_DEPTH * names.length + MAX_EXTRA_STEPS / Math.max(rows.length, 1);
  matches.forEach((found, column) => {
    if (!found) return;
    const { path } = found;
    let node = root;
    for (const { key, target } of path) {
      let child = node.children?.get(key);
      if (!child) {
        if (--stepsLeft < 0) throw tooManySteps();
        child = newNode(key, node, target, column);
        node.children ??= new Map();
        node.children.set(key, child);
      }
      node = child;
    }
    const override = overrides?.get(column);
    const read = override ? () => override : cellReader(node.target, notations[column] as Notation);
    node.own = { column, read };
    if (path.length > 1) nested.push(node);
  });
  return { root, nested };
}

function tooManySteps(): LimitError {
  return new LimitError(
    `Expected a header that nests less: at most ${FREE_DEPTH} nested values for each cell, and ${MAX_EXTRA_STEPS} more in all rows`,
  );
}

export function pathOf(node: FieldNode): Key[] {
  const keys: Key[] = [];
  for (let step = node; step.parent; step = step.parent) keys.push(step.key);
  return keys.reverse();
}

/**
 * The nodes of a list's items in index order, or `undefined` if the node is not a list. Gaps
 * between indexes are closed in a list, but kept in a tuple, where each position has a meaning.
 */
export function itemsOf(node: FieldNode): readonly (FieldNode | undefined)[] | undefined {
  const { children, target } = node;
  if (node.items || !children) return node.items;
  for (const key of children.keys()) if (typeof key !== 'number') return undefined;
  const parts = [...children.values()].sort((a, b) => (a.key as number) - (b.key as number));
  const positions = tupleItems(target) && { length: (parts.at(-1)?.key as number) + 1 };
  node.items = positions ? Array.from(positions, (_, index) => children.get(index)) : parts;
  return node.items;
}

/** The struct that a node holds, or `undefined` if it can hold anything else. */
export function structOf({ target: { options } }: FieldNode): Definition | undefined {
  const only = options.length === 1 ? options[0] : undefined;
  return only?.kind === 'struct' ? definitionOf(only.type) : undefined;
}

/** The field at `key`, where the node can hold just one kind of struct or tuple. */
export function fieldAt(node: FieldNode, key: unknown): Rule | undefined {
  const definition = structOf(node);
  if (definition) return definition.rules[definition.keys.indexOf(key as string)];
  const { options } = node.target;
  return options.length === 1 ? options[0]?.items?.[key as number] : undefined;
}
