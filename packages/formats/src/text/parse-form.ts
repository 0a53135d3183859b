import { describe, isObject, toProperties, wrongType } from '#core';
import { type AnyStructType, type Definition, definitionOf, type Rule } from '#struct';
import type { Cell } from '../cells/cell.js';
import { definitionFor } from '../cells/field-tree.js';
import { checkNotation, type NotationOptions } from '../cells/notation.js';
import { readStructs } from '../cells/read-structs.js';
import type { Table } from '../cells/table.js';
import { isOnly, targetOf } from '../cells/target.js';
import { checkOptions } from '../check-options.js';
import type { EncodingOption, Input } from '../decode.js';
import { type FormEntries, type FormFields, type FormParts, formEntries } from './form-entries.js';
import { formIssues } from './form-issues.js';
import { oneEntryPerField, Repeated } from './form-names.js';

/** The options of `parseForm`. */
export interface ParseFormOptions<Struct = object> extends NotationOptions, EncodingOption {
  /** The type of the result. */
  readonly struct: AnyStructType<Struct>;
  /**
   * By default, a missing boolean field is `false`, like an unticked checkbox. Set this to `false`
   * to treat it like any other missing field, as a query string needs.
   */
  readonly checkboxes?: boolean | undefined;
}

/**
 * The value for a field that was not sent. Browsers omit unticked checkboxes and empty selections.
 */
function absent(field: Rule, checkboxes: boolean, outer: readonly Definition[] = []): unknown {
  const target = targetOf([field]);
  if (checkboxes && isOnly(target, 'boolean')) return false;
  if (target.isOptional) return undefined;
  if (target.isNullable) return null;
  if (isOnly(target, 'list', 'set')) return [];
  const definition = target.options.length === 1 && definitionOf(target.options[0]?.type);
  if (!definition || outer.includes(definition)) return undefined;
  return toProperties(
    definition.keys,
    definition.rules.map((rule) => absent(rule, checkboxes, [...outer, definition])),
  );
}

/**
 * Reads a `URLSearchParams`, a `FormData`, a query string or a plain object such as `req.query`
 * into a struct. Names and values are read like the headers and cells of `parseCSV`. One value for
 * a list field gives a list of one, and a missing checkbox is `false`. Invalid input throws a
 * `FormatError`, whose `issues` lists every bad field. O(n).
 */
export function parseForm<Struct extends object>(
  input: Input | FormEntries | FormFields | FormParts,
  options: ParseFormOptions<Struct>,
): Struct {
  checkOptions(options, ['struct', 'checkboxes', 'encoding', 'decimal', 'dateOrder']);
  checkNotation(options);
  const { struct, checkboxes = true } = options;
  if (typeof checkboxes !== 'boolean') throw wrongType('a boolean as checkboxes', checkboxes);
  const entries = oneEntryPerField(definitionFor(struct), formEntries(input, options.encoding));
  const overrides = new Map<number, object>();
  const cells = entries.map(([, value], column): Cell => {
    if (!isObject(value)) return String(value ?? '') || undefined;
    overrides.set(column, value);
    return value instanceof Repeated ? value.text : describe(value);
  });
  const table: Table = {
    names: entries.map(([name]) => name),
    rows: [cells],
    assumesDecimalPoint: true,
    locate: () => ({}),
    overrides,
    absent: (field) => absent(field, checkboxes),
  };
  return readStructs(struct, table, options, (faults) => formIssues(faults, cells))[0] as Struct;
}
