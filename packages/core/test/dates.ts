/** Dates, and what passes for one. Only the first kind may take a fast path. */
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';

export class SubDate extends Date {}

const ForeignDate = runInNewContext('Date');
const withOwn = (propertiesFor) => (time) =>
  Object.defineProperties(new Date(time), Object.getOwnPropertyDescriptors(propertiesFor(time)));

/** Each makes one from a time. */
export const DATE_KINDS = {
  ordinary: (time) => new Date(time),
  'of a subclass': (time) => new SubDate(time),
  'of another realm': (time) => new ForeignDate(time),
  'with its own getTime': withOwn(() => ({ getTime: () => 1 })),
  'with its own valueOf': withOwn((time) => ({ valueOf: () => -time })),
  'with its own toPrimitive': withOwn((time) => ({ [Symbol.toPrimitive]: () => -time })),
  'with a tag': withOwn(() => ({ [Symbol.toStringTag]: 'Day' })),
  'with compareTo': withOwn(() => ({ compareTo: () => 0 })),
  'with equals and hashCode': withOwn(() => ({ equals: () => true, hashCode: () => 0 })),
  'behind a proxy': (time) => new Proxy(new Date(time), {}),
  'that only inherits': () => Object.create(Date.prototype),
};

export const anyTime = fc.constantFrom(-1, 0, 1, 2, 8.64e15, -8.64e15, Number.NaN);

/** Of any kind but that with `compareTo`, which no column of numbers can stand for. */
export const anyDate = fc
  .tuple(
    fc.constantFrom(...Object.keys(DATE_KINDS).filter((kind) => kind !== 'with compareTo')),
    anyTime,
  )
  .map(([kind, time]) => DATE_KINDS[kind](time));
