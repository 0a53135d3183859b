import { describe, isObject, toProperties } from '#core';
import { type AnyStructType, type Definition, definitionOf, type Rule } from '#struct';
import { type Cell, excerpt } from '../cells/cell.js';
import { matcherFor } from '../cells/name-matching.js';
import { checkNotation, type NotationOptions } from '../cells/notation.js';
import { checkOptions } from '../cells/options.js';
import { definitionFor, readStructs, type Table } from '../cells/read-structs.js';
import { type Target, targetOf } from '../cells/target.js';
import type { EncodingOption, Input } from '../decode.js';
import { FormatError } from '../format-error.js';
import { type FormEntries, formEntries } from './form-entries.js';

/** The options of `parseForm`. */
export interface ParseFormOptions<Struct = object> extends NotationOptions, EncodingOption {
  /** The type of the result. */
  readonly struct: AnyStructType<Struct>;
}

function isOnly({ options }: Target, ...kinds: string[]): boolean {
  return options.every(({ kind }) => kinds.includes(kind));
}

/** A browser sends nothing for an unticked checkbox, or for a selection of none. */
function absent(field: Rule, outer: readonly Definition[] = []): unknown {
  const target = targetOf([field]);
  if (isOnly(target, 'boolean')) return false;
  if (target.isOptional) return undefined;
  if (target.isNullable) return null;
  if (isOnly(target, 'list', 'set')) return [];
  const definition = target.options.length === 1 && definitionOf(target.options[0]?.type);
  if (!definition || outer.includes(definition)) return undefined;
  return toProperties(
    definition.keys,
    definition.rules.map((rule) => absent(rule, [...outer, definition])),
  );
}

/** What a file input sends when nothing was chosen. */
function isNoFile(value: unknown): boolean {
  const { name, size } = Object(value) as { name?: unknown; size?: unknown };
  return value == null || (size === 0 && !name);
}

/** One name for each place. The values of a list get the names `tags[0]`, `tags[1]` and so on. */
function byPlace(definition: Definition, entries: [string, unknown][]): [string, unknown][] {
  const stemOf = (name: string): string => (name.endsWith('[]') ? name.slice(0, -2) : name);
  const stems = entries.map(([name]) => stemOf(name));
  const match = matcherFor(definition, stems);
  const identify = (name: string): string | undefined => match(name)?.identity;
  const counts = new Map<string | undefined, number>();
  const placed = new Map<string | undefined, [string, unknown]>();
  for (const [given, value] of entries) {
    let name = stemOf(given);
    const target = match(name)?.place.at(-1)?.target;
    if (!target) continue;
    if (
      isOnly(target, 'list', 'set', 'tuple') ||
      (name !== given && isOnly(target, 'unknown', 'schema'))
    ) {
      // A hidden blank is how a form says that the list is there, but empty.
      if (value === '' || isNoFile(value)) continue;
      const index = counts.get(identify(name)) ?? 0;
      counts.set(identify(name), index + 1);
      name = `${name}[${index}]`;
    }
    // A hidden `false` before a checkbox is the usual way to send both states.
    if (placed.has(identify(name)) && !isOnly(target, 'boolean')) {
      throw new FormatError(`Form field ${excerpt(given)}: expected one value, got several`);
    }
    placed.set(identify(name), [name, value]);
  }
  return [...placed.values()];
}

/**
 * Reads a `URLSearchParams`, a `FormData` or a query string into a struct. Names and values are read
 * as CSV's headers and cells are. One value fills a list, and an absent checkbox is `false`. What
 * does not fit is a `FormatError` with its path. O(n).
 */
export function parseForm<Struct extends object>(
  input: Input | FormEntries,
  options: ParseFormOptions<Struct>,
): Struct {
  checkOptions(options, ['struct', 'encoding', 'decimal', 'dateOrder']);
  checkNotation(options);
  const entries = byPlace(definitionFor(options.struct), formEntries(input, options.encoding));
  const uploads = new Map<number, unknown>();
  const cells = entries.map(([, value], column): Cell => {
    if (isNoFile(value)) return undefined;
    if (!isObject(value)) return String(value) || undefined;
    uploads.set(column, value);
    return describe(value);
  });
  const table: Table = {
    names: entries.map(([name]) => name),
    rows: [cells],
    pointIsUsual: true,
    locate: () => ({}),
    uploads,
    absent,
  };
  return readStructs(options.struct, table, options)[0] as Struct;
}
