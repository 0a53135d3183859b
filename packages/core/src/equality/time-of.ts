import type { Properties } from '../base/classify.js';
import { registered } from '../base/registry.js';

/**
 * The time of an ordinary Date, which is all that `equals`, `hash` and `compare` ask of it. It is
 * `undefined` for any other value, and for a Date that may have rules of its own: one of a subclass,
 * of another realm, of a registered class, or with extra methods. Those take the general path.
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
