import { fromJS, List, Map, OrderedMap, Record, Set } from 'immutable';
import { methodList, methodMap, methodStore } from './shared.js';

// It compares arrays by identity, so a tuple has to be a List.
const tuple = (x, y) => List([x, y]);

export const map = methodMap(Map, tuple);
export const orderedMap = methodMap(OrderedMap, tuple);
export const list = methodList(List);
export const versions = { Map, Set, List };
export const store = methodStore(fromJS);
export const records = {
  Record: (defaults) => Record(defaults),
  Struct: (defaults) => Record(defaults),
};
