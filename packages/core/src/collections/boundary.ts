import { wrongType } from '../base/describe.js';

/**
 * Converts an argument as array methods do, but refuses objects, whose conversion can throw or
 * hang.
 */
export function toNumber(value: unknown): number {
  if (typeof value === 'number') return value;
  if (Object(value) === value || typeof value === 'symbol') throw wrongType('a number', value);
  return Number(value);
}

/** Reads a start or end index as `Array.prototype.slice` does. */
export function boundary(size: number, index: number | undefined, fallback: number): number {
  const place = index === undefined ? fallback : Math.trunc(toNumber(index)) || 0;
  return place < 0 ? Math.max(size + place, 0) : Math.min(place, size);
}

/** Reads a count. A negative number or `NaN` counts as 0. */
export function amount(count: unknown): number {
  return Math.max(Math.trunc(toNumber(count)) || 0, 0);
}

/** The items that `splice(...args)` replaces in a list of `size`. */
export function spliceRange(size: number, args: readonly unknown[]): [from: number, to: number] {
  const from = boundary(size, args[0] as number, args.length ? 0 : size);
  return [from, args.length > 1 ? Math.min(from + amount(args[1]), size) : size];
}
