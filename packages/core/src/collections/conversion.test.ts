import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { deepFreeze, span, thrownBy } from '../../test/collections.js';
import { checkMap } from '../../test/invariants.js';
import { equals, fromJS, List, Map, PathError, Record, Set, toJS } from '../index.js';

test('any JSON survives fromJS and toJS, in order', () => {
  const property = fc.property(fc.jsonValue({ maxDepth: 4 }), (data) => {
    const converted = fromJS(deepFreeze(data));
    expect(JSON.stringify(toJS(converted))).toBe(JSON.stringify(data));
    expect(JSON.stringify(converted)).toBe(JSON.stringify(data));
  });
  fc.assert(property);
});

test.each([
  ...['__proto__', 'constructor', 'toString', 'toJSON', 'length', 'size', 'equals', 'data'],
  '@@__IMMUTABLE_RECORD__@@',
])('the key %s is data', (key) => {
  const text = `{"box":{"${key}":{"n":0}},"flat":{"${key}":0}}`;
  const map = fromJS(JSON.parse(text));
  expect(map.get('box').get(key).get('n')).toBe(0);
  expect(JSON.stringify(map)).toBe(text);
  expect(JSON.stringify(map.toJS())).toBe(text);
  expect(JSON.stringify(Map(JSON.parse(text)).toJS())).toBe(text);
  expect(Object.getPrototypeOf(map.toJS().box)).toBe(Object.prototype);
});

test('fromJS converts native Maps and Sets, and data of other realms', () => {
  const data = runInNewContext('({ m: new Map([[[1], [2]]]), s: new Set([{ a: 1 }, { a: 1 }]) })');
  const expected = Map({ m: Map([[[1], List([2])]]), s: Set([Map({ a: 1 })]) });
  expect(equals(fromJS(data), expected)).toBe(true);
  expect(Map.isMap(fromJS(Object.create(null)))).toBe(true);
});

test('fromJS leaves everything else as it is', () => {
  class Box {
    items = [];
  }
  const leaves = [new Date(), new Box(), new Uint8Array(1), [].values(), List([[]]), () => {}];
  for (const leaf of leaves) expect(fromJS([leaf]).first()).toBe(leaf);
});

test('fromJS refuses a reviver, and a native Map whose keys are equal by value', () => {
  expect(() => fromJS({}, () => {})).toThrow(TypeError);
  const error = thrownBy(() => fromJS({ m: new globalThis.Map().set([1], 1).set([1], 2) }));
  expect(error).toBeInstanceOf(PathError);
  expect(error.path).toEqual(['m', [1]]);
});

test.each([3, 20, 40])('rows of %i keys share their keys, yet change apart', (size) => {
  const row = (value) => Object.fromEntries(span(0, size).map((id) => [`k${id}`, value]));
  const [first, second] = fromJS([row(1), row(2)]);
  expect(first.data.keys).toBe(second.data.keys);
  const left = first.set('x', 1).set('y', 2).delete('k0');
  const right = second.set('y', 3).set('x', 4);
  [first, second, left, right].forEach(checkMap);
  expect([left.get('x'), left.get('y'), right.get('x'), right.get('y')]).toEqual([1, 2, 4, 3]);
  expect([first.toJS(), second.toJS()]).toEqual([row(1), row(2)]);
  expect(first.equals(second)).toBe(false);
});

test('toJS reaches through plain data, and shares the parts with nothing to convert', () => {
  const plain = { a: [1] };
  const native = new globalThis.Map([['k', Set([Record({ n: 1 })()])]]);
  const result = toJS({ plain, inner: [List([1])], native });
  expect(result).toEqual({ plain, inner: [[1]], native: new globalThis.Map([['k', [{ n: 1 }]]]) });
  expect(result.plain).toBe(plain);
});

test.each(['toJS', 'toJSON', 'toObject'])('%s refuses to lose an entry', (method) => {
  for (const keys of [[7, '7'], ['7', 7], [null, 'null'], [[1]], [() => {}]]) {
    expect(() => Map(keys.map((key) => [key, 0]))[method]()).toThrow(PathError);
  }
  expect(Map().set(7, 1).set('8', 2)[method]()).toEqual({ 7: 1, 8: 2 });
});

test('toJS says where keys collide', () => {
  const value = Map({ rows: List([0, Map().set(7, 1).set('7', 2)]) });
  expect(thrownBy(() => value.toJS()).path).toEqual(['rows', 1, '7']);
});

test('a path write finds a numeric key that fromJS made text, and makes no holes', () => {
  const map = fromJS({ 7: { a: 1 } });
  expect(map.setIn([7, 'b'], 2).toJS()).toEqual({ 7: { a: 1, b: 2 } });
  expect(() => List().setIn(['5000000'], 1)).toThrow(PathError);
});
