import { toProperties } from '#core';
import { type AnyStructType, type OpenStruct, openStruct } from '#struct';
import { excerpt } from '../cells/cell.js';
import { definitionFor } from '../cells/field-tree.js';
import { matcherFor } from '../cells/name-matching.js';
import { checkNotation, type NotationOptions } from '../cells/notation.js';
import { readStructs } from '../cells/read-structs.js';
import type { Table } from '../cells/table.js';
import { checkOptions } from '../check-options.js';
import { decode, type EncodingOption, type Input } from '../decode.js';
import { positionIn } from '../faults.js';
import { errorAt, type Pair, splitPairs } from './split-pairs.js';

/** The options of `parsePairs`. */
export interface ParsePairsOptions extends NotationOptions, EncodingOption {
  /** The type of the result. Without it, the result is an open struct and values stay text. */
  readonly struct?: AnyStructType | undefined;
}

function refuseRepeats(
  text: string,
  pairs: readonly Pair[],
  identify: (name: string) => string,
): void {
  const seen = new Map<string, string>();
  for (const { name, nameAt } of pairs) {
    const identity = identify(name);
    const earlier = seen.get(identity);
    if (earlier !== undefined) {
      throw errorAt(text, nameAt, `the name ${excerpt(name)} repeats ${excerpt(earlier)}`);
    }
    seen.set(identity, name);
  }
}

/**
 * Reads `name: a, created at: b` into a struct. Pairs are separated by commas or line ends. Names
 * are matched loosely to the fields, and values are converted to the fields' types. Invalid input
 * throws a `FormatError`. O(n).
 */
export function parsePairs<Struct extends object>(
  input: Input,
  options: ParsePairsOptions & { readonly struct: AnyStructType<Struct> },
): Struct;
/**
 * Reads `name: a, created at: b` into an open struct, with names as written and text values. O(n).
 */
export function parsePairs(
  input: Input,
  options?: ParsePairsOptions & { readonly struct?: undefined },
): OpenStruct<{ [name: string]: string }>;
/** Reads pairs into a struct. This overload is for options whose `struct` is optional. O(n). */
export function parsePairs(input: Input, options?: ParsePairsOptions): object;
export function parsePairs(input: Input, options: ParsePairsOptions = {}): unknown {
  checkOptions(options, ['struct', 'encoding', 'decimal', 'dateOrder']);
  checkNotation(options);
  const definition = options.struct === undefined ? undefined : definitionFor(options.struct);
  const text = decode(input, options.encoding).replace(/\r\n?/g, '\n');
  const pairs = splitPairs(text);
  const names = pairs.map(({ name }) => name);
  const match = definition && matcherFor(definition, names);
  refuseRepeats(text, pairs, (name) => match?.(name)?.identity ?? name);
  if (!definition)
    return openStruct(
      toProperties(
        names,
        pairs.map(({ value }) => value ?? ''),
      ),
    );
  const table: Table = {
    names,
    rows: [pairs.map(({ value }) => value)],
    assumesDecimalPoint: true,
    locate: (_, column) => positionIn(text, pairs[column ?? -1]?.valueAt ?? 0),
  };
  return readStructs(options.struct, table, options)[0];
}
