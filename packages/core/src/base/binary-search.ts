/**
 * The first index below `length` for which `isBefore` is false, or `length` if there is none.
 * `isBefore` must be true up to some index, and false from there on. O(log n).
 */
export function lowerBound(length: number, isBefore: (index: number) => boolean): number {
  let low = 0;
  let high = length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (isBefore(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}
