/** Extracts a form's names and values from each kind of input that `parseForm` accepts. */
import {
  currentOf,
  entriesFrom,
  formatStep,
  isIterable,
  isObject,
  isPlain,
  LimitError,
  MAX_DEPTH,
  type Properties,
  tagOf,
  tooDeep,
  wrongType,
} from '#core';
import { decode, type Input } from '../decode.js';
import { FormatError } from '../format-error.js';
import { queryEntries } from './query-string.js';

/** `URLSearchParams`, `FormData`, or any other list of names and values. */
export type FormEntries = Iterable<readonly [name: string, value: unknown]>;

/** A query or a body that a server has parsed already, as `req.query` is. */
export type FormFields = { readonly [name: string]: unknown };

/** React Native's `FormData`, which has no iterator. */
export interface FormParts {
  getParts(): readonly object[];
}

export type Entry = [name: string, value: unknown];

/**
 * Limits the total length of flattened names. A nested object's key is repeated for every value
 * under it, so the cost is the key's length times the number of values.
 */
const MAX_NAME_CHARACTERS = 1_000_000;

function textEntries(input: Input, encoding: string | undefined): Entry[] {
  try {
    return queryEntries(decode(input, encoding), encoding);
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    const issues = [{ path: [], message: 'The form has characters that could not be read' }];
    throw new FormatError(error.message, error, issues);
  }
}

function isFields(value: unknown): value is FormFields {
  return isObject(value) && isPlain(value);
}

/**
 * Flattens a parsed body into entries. A client can make a parser such as qs nest any value, so
 * nesting must not cause a `TypeError`.
 */
function fieldEntries(fields: FormFields): Entry[] {
  const entries: Entry[] = [];
  let characters = 0;
  function add(name: string, given: unknown, depth: number): void {
    const value = currentOf(given);
    if (depth > MAX_DEPTH) throw tooDeep();
    characters += name.length;
    if (characters > MAX_NAME_CHARACTERS)
      throw new LimitError(`Expected at most ${MAX_NAME_CHARACTERS} characters in a form's names`);
    if (Array.isArray(value)) {
      const isNested = value.some((item) => Array.isArray(item) || isFields(item));
      value.forEach((item, index) => {
        add(isNested ? `${name}[${index}]` : name, item, depth + 1);
      });
    } else if (isFields(value)) {
      for (const key of Object.keys(value))
        add(name + formatStep(key, false), value[key], depth + 1);
    } else if (value !== undefined) entries.push([name, value]);
  }
  for (const name of Object.keys(fields)) add(name, fields[name], 1);
  return entries;
}

/** In React Native, a part has its text in `string`, or else has the fields of an appended file. */
function partEntry(part: object): Entry {
  const { fieldName, headers: _, ...file } = part as Properties;
  return [String(fieldName), typeof file.string === 'string' ? file.string : file];
}

export function formEntries(input: unknown, encoding: string | undefined): Entry[] {
  if (typeof input === 'string' || ArrayBuffer.isView(input) || tagOf(input) === 'ArrayBuffer')
    return textEntries(input as Input, encoding);
  if (isObject(input) && isIterable(input)) {
    const [names, values] = entriesFrom(input);
    return names.map((name, at) => {
      if (typeof name !== 'string') throw wrongType('text as the name of a field', name);
      return [name, values[at]];
    });
  }
  if (typeof (input as FormParts | undefined)?.getParts === 'function')
    return (input as FormParts).getParts().map(partEntry);
  if (isFields(input)) return fieldEntries(input);
  throw wrongType('a query string, a plain object, or entries as a FormData has them', input);
}
