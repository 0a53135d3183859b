import { wrongType } from '../base/describe.js';

/** As the array methods read a number, but no object is converted: that can throw or hang. */
export function toNumber(value: unknown): number {
  if (typeof value === 'number') return value;
  if (Object(value) === value || typeof value === 'symbol') throw wrongType('a number', value);
  return Number(value);
}

/** A place between items, read as `Array.prototype.slice` reads its arguments. */
export function boundary(size: number, index: number | undefined, fallback: number): number {
  const place = index === undefined ? fallback : Math.trunc(toNumber(index)) || 0;
  return place < 0 ? Math.max(size + place, 0) : Math.min(place, size);
}
