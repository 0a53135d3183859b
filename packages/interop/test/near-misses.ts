import { fromJS, List, Map, Record, Set } from '#core';
import { openStruct, struct, t } from '#struct';
import { Point } from './models.js';

const Loose = struct('Loose', { a: t.number }, { unknownKeys: 'keep' });
const numbers = Array.from({ length: 200 }, (_, n) => n);
const large = Map(numbers.map((n) => [`key ${n}`, n]));
const [first, second] = fromJS([{ a: 1 }, { a: 2 }]);

/** Pairs of different values that a careless comparison takes for equal. */
export const nearMisses = {
  'the same values under other keys': [Map({ a: 1, b: 2 }), Map({ a: 1, c: 2 })],
  'swapped keys': [Map({ a: 1, b: 2 }), Map({ b: 1, a: 2 })],
  'keys of other types': [Map([[7, 1]]), Map([['7', 1]])],
  'other object keys': [Map([[[1], 1]]), Map([[[2], 1]])],
  'an undefined value and none': [Map({ a: undefined }), Map()],
  'Maps of one shape': [first, second],
  'two versions of a large Map': [large, large.set('key 90', 0)],
  'two branches of a large Map': [large.set('a', 1), large.set('b', 1)],
  'other deleted keys': [large.delete('key 1'), large.delete('key 2')],
  'two versions of a large List': [List(numbers), List(numbers).set(90, 0)],
  'other orders': [List([1, 2]), List([2, 1])],
  'other members': [Set(numbers).delete(1), Set(numbers).delete(2)],
  'a List and a Set': [List([1]), Set([1])],
  'empty collections': [Map(), Set()],
  'a List and an array': [List([1]), [1]],
  'a Map and an object': [Map({ a: 1 }), { a: 1 }],
  'ours and a native Map': [Map({ a: 1 }), new globalThis.Map([['a', 1]])],
  'other fields': [Point({ x: 1 }), Point({ y: 1 })],
  'other open structs': [openStruct({ a: 1 }), openStruct({ b: 1 })],
  'other Record types': [Point(), Record({ x: 0, y: 0 }, 'Size')()],
  'other extras': [Loose.parse({ a: 1, b: 1 }), Loose.parse({ a: 1, b: 2 })],
};
