/** Every tree here branches 32 ways, and so uses up 5 bits of an index at each level. */
export const BITS = 5;
export const WIDTH = 32;
export const MASK = 31;

export const NO_ITEMS: never[] = [];

/** A copy with one more item, and no spare capacity. */
export function appended<T>(items: readonly T[], item: T): T[] {
  const length = items.length;
  const copy = new Array<T>(length + 1);
  for (let index = 0; index < length; index++) copy[index] = items[index] as T;
  copy[length] = item;
  return copy;
}

export function replaced<T>(items: readonly T[], index: number, item: T): T[] {
  const copy = items.slice();
  copy[index] = item;
  return copy;
}

export function removed<T>(items: readonly T[], index: number): T[] {
  const copy = new Array<T>(items.length - 1);
  for (let to = 0; to < copy.length; to++) copy[to] = items[to < index ? to : to + 1] as T;
  return copy;
}
