import * as varve from 'varve';
import { parse, parsePatch, struct, t, toRaw } from 'varve/struct';
import { parsers } from './schemas.js';
import { issueSchema, methodList, methodMap, methodStore } from './shared.js';

const { diff, fromJS, List, Map, Record, Set } = varve;

export const map = methodMap(Map, (x, y) => [x, y]);
export const list = methodList(List);
export const versions = { Map, Set, List, diff };
export const store = methodStore(fromJS);
export const growth = { ...varve, parseCSV: (await import('varve/csv')).parseCSV };

const words = {
  ...t,
  object: (shape) => struct('Part', shape),
  tagged: (options) => t.union(...options),
};

export const records = {
  Record: (defaults) => Record(defaults),
  Struct: () => issueSchema(words).flat,
  parse: parsers(
    words,
    (field) => (input) => (field.parse ? field.parse(input) : parse(field, input)),
  ),
  safeParse: parsers(words, (field) => (input) => field.safeParse(input)),
  parsePatch,
  toRaw,
};
