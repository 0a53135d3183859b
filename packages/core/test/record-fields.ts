import { expect } from 'vitest';
import { equals, getIn, hash, Record, setIn, toJS } from '../src/index.js';

export const ODD_FIELDS = [
  ...['__proto__', 'constructor', 'toString', 'valueOf', 'hasOwnProperty', 'prototype'],
  ...['size', 'length', 'get', 'set', 'merge', 'equals', 'hashCode', 'toJS', 'toJSON', 'values'],
  ...['', '0', '-1', 'a b', 'a.b', '"]=1;throw 1;//', "'", '\\', '`', '\n\u2028', '\ud800'],
  '@@__IMMUTABLE_RECORD__@@',
];

/** Makes enough records with these fields for code generation to start, and checks them all. */
export function checkFields(names) {
  const fields = (value) => Object.fromEntries(names.map((name) => [name, value]));
  const Base = Record(fields(0));
  class Derived extends Base {}
  const first = new Derived(fields(1));
  for (let round = 0; round < 8; round++) {
    for (const Type of [Base, Derived]) {
      const record = new Type(fields(1));
      const changed = setIn(record, [names[0]], 2);
      expect(Object.entries(record)).toEqual(Object.entries(fields(1)));
      expect(Object.entries(toJS(changed))).toEqual(Object.entries({ ...record, [names[0]]: 2 }));
      expect([
        getIn(changed, [names[0]]),
        Object.getPrototypeOf(changed) === Type.prototype,
        Object.isFrozen(changed),
        equals(record, first),
        equals(changed, first),
        hash(record) === hash(new Type(fields(1))),
      ]).toEqual([2, true, true, Type === Derived, false, true]);
    }
  }
}
