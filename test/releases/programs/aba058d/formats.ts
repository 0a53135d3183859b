import type { List, NodeLimit } from 'varve';
import { type CSVRow, type ParseCSVOptions, parseCSV, type ToCSVOptions, toCSV } from 'varve/csv';
import {
  type DeserializeOptions,
  deserialize,
  FormatError,
  type Migrate,
  parseJSON,
  type StoredType,
  serialize,
} from 'varve/json';
import { struct, t } from 'varve/struct';
import { type ParsePairsOptions, parsePairs, pretty } from 'varve/text';
import { toXML, type XMLOptions } from 'varve/xml';
import { parseYAML, toYAML } from 'varve/yaml';

class Row extends struct('Row', { id: t.integer }) {}

export function tables(text: string, reading: ParseCSVOptions = {}, writing: ToCSVOptions = {}) {
  const loose: List<CSVRow> = parseCSV(text, { delimiter: ';' });
  const typed: List<Row> = parseCSV(text, { ...reading, struct: Row });
  return toCSV(loose, writing) + toCSV(typed);
}

export function pairs(text: string, options: ParsePairsOptions = {}): Row {
  return parsePairs(text, { ...options, struct: Row });
}

export function convert(
  texts: string[],
  read = parseJSON,
  write = serialize,
  limit: NodeLimit = {},
) {
  read = parseYAML;
  read = (input) => JSON.parse(String(input));
  for (write of [toYAML, pretty, toXML]) write(texts.map(parseJSON), limit);
  return toXML(texts.map(read), { root: 'all' } satisfies XMLOptions);
}

export function load(text: string, migrate: Migrate = (_name, fields) => fields) {
  const options: DeserializeOptions = { types: [Row], migrate };
  const types: StoredType[] = [...(options.types ?? [])];
  return deserialize(text, { ...options, types });
}

export const lineOf = (error: unknown) => (error instanceof FormatError ? error.line : undefined);
