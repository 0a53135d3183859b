/**
 * Words a form's faults for the person who filled it in. These messages mention no option or type,
 * and never quote the input.
 */
import { isPropertyKey } from '#core';
import type { Rule } from '#struct';
import { type Cell, isBlank, Refusal } from '../cells/cell.js';
import { pathOf } from '../cells/field-tree.js';
import type { Fault } from '../cells/row-faults.js';
import type { FormIssue } from '../format-error.js';

/** The same limit as in a `ValidationError`. */
const MAX_ISSUES = 100;

const REQUIRED = 'This field is required';
const INVALID = 'This value is not valid';
const BY_KIND: { readonly [Kind in Rule['kind']]?: string } = {
  number: 'Enter a number',
  integer: 'Enter a whole number',
  bigint: 'Enter a whole number',
  date: 'Enter a date, such as 2025-04-13',
  boolean: 'Choose yes or no',
  oneOf: 'Choose one of the options',
};

/**
 * Matches the struct layer's own messages, which are for programmers and so are replaced. Any other
 * message comes from the app or its schema, and is kept.
 */
const BUILT_IN =
  /^(?:expected .+, got |failed its (?:check|validation)|could not be converted: |refused by its schema|bad (?:default|key): )/;

function wordsFor({ node, below, cause, isMissing }: Fault, cells: readonly Cell[]): string {
  const isEmpty = isMissing || (!!node.own && !node.children && isBlank(cells[node.own.column]));
  const [first, ...others] = node.target.options.map(({ kind }) => BY_KIND[kind]);
  const byKind = below.length === 0 && others.every((other) => other === first) ? first : undefined;
  if (cause instanceof Refusal) return isEmpty ? REQUIRED : (cause.advice ?? byKind ?? INVALID);
  const { message } = cause;
  if (message === 'unknown field') return 'This field is not expected';
  // A schema's complaint about an absent value names its type, as in "received undefined".
  if (isEmpty && (BUILT_IN.test(message) || /\bundefined\b/.test(message))) return REQUIRED;
  return BUILT_IN.test(message) ? INVALID : message;
}

/**
 * Returns the issues in the order of the form, with missing fields last. Paths use the list indexes
 * that the form sent.
 */
export function formIssues(faults: readonly Fault[], cells: readonly Cell[]): FormIssue[] {
  const position = ({ node, isMissing }: Fault): number =>
    isMissing ? cells.length : (node.firstColumn ?? cells.length);
  return faults
    .slice(0, MAX_ISSUES)
    .sort((a, b) => position(a) - position(b))
    .map((fault) => {
      const path: PropertyKey[] = pathOf(fault.node);
      for (const key of fault.below) {
        if (!isPropertyKey(key)) break;
        path.push(key);
      }
      return { path, message: wordsFor(fault, cells) };
    });
}
