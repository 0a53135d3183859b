/** A place between items, read as `Array.prototype.slice` reads its arguments. */
export function boundary(size: number, index: number | undefined, fallback: number): number {
  const place = index === undefined ? fallback : Math.trunc(index) || 0;
  return place < 0 ? Math.max(size + place, 0) : Math.min(place, size);
}
