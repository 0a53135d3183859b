/** A class in each form that `valueType` takes, and other libraries' values that need none. */
import { createContext, createElement } from 'react';
import { Temporal } from 'temporal-polyfill';
import { valueType } from '../src/index.js';

export class Entity {
  constructor(fields) {
    Object.defineProperties(this, Object.getOwnPropertyDescriptors({ ...fields }));
  }
  get label() {
    return `#${this.id}`;
  }
}
valueType(Entity, { name: 'Entity' });

export class SubEntity extends Entity {}

export class Box {
  #data;
  constructor(data) {
    this.#data = data;
  }
  open() {
    return this.#data;
  }
}
valueType(Box, { name: 'Box', toData: (box) => box.open(), fromData: (data) => new Box(data) });

const CONTEXTS = [createContext(0), createContext(0)];

/** Each makes a leaf from 0 or 1. */
export const FOREIGN_LEAVES = [
  (n) => new Temporal.PlainDate(2020, 1, n + 1),
  (n) => new Temporal.PlainMonthDay(1, n + 1),
  (n) => Temporal.Duration.from({ months: n, days: 31 - n * 31 }),
  (n) => Temporal.Instant.fromEpochMilliseconds(n),
  (n) => CONTEXTS[n],
];

export const element = (data) => createElement('i', { data });
