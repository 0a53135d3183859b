import * as varve from 'varve';
import { struct, t } from 'varve/struct';
import { issueSchema, methodList, methodMap, methodStore } from './shared.js';

const { diff, fromJS, List, Map, Record, Set } = varve;

export const map = methodMap(Map, (x, y) => [x, y]);
export const list = methodList(List);
export const versions = { Map, Set, List, diff };
export const store = methodStore(fromJS);
export const growth = { ...varve, parseCSV: (await import('varve/csv')).parseCSV };

const { event, flat } = issueSchema({ ...t, object: (shape) => struct('Part', shape) });

export const records = {
  Record: (defaults) => Record(defaults),
  Struct: () => flat,
  parseEvent: (input) => event.parse(input),
  parseFlat: (input) => flat.parse(input),
};
