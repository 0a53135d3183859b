import type { Properties } from '../base/classify.js';
import { registered } from '../base/registry.js';

/**
 * The time of an ordinary Date, for the fast paths of `equals`, `hash` and `compare`.
 *
 * It is `undefined` for any other value, and for a Date that may have its own rules: one of a
 * subclass, another realm or a registered class, or one with extra methods.
 */
export function timeOf(value: unknown): number | undefined {
  if (!(value instanceof Date)) return undefined;
  const { prototype } = Date;
  const date = value as Date & Properties;
  const isOrdinary =
    date.getTime === prototype.getTime &&
    date.valueOf === prototype.valueOf &&
    date[Symbol.toPrimitive] === prototype[Symbol.toPrimitive] &&
    (date.compareTo ?? date.hashCode ?? date.$$typeof ?? date[Symbol.toStringTag]) === undefined &&
    Object.getPrototypeOf(date) === prototype &&
    !registered.has(prototype);
  try {
    return isOrdinary ? date.getTime() : undefined;
  } catch {
    // A proxy, or another object that only inherits from Date.
    return undefined;
  }
}
