/** Normalizes a key, so that `created_at`, `Created At` and `createdAt` become the same text. */
export function looseKey(key: string): string {
  return key
    .normalize()
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}]/gu, '');
}

/**
 * Returns a function that finds the index of the name that a key matches loosely. Names that
 * normalize to the same text only match exactly.
 */
export function looseMatcher(names: readonly string[]): (key: string) => number | undefined {
  const exact = new Map(names.map((name, slot) => [name, slot]));
  const loose = new Map<string, number | undefined>([['', undefined]]);
  names.forEach((name, slot) => {
    const key = looseKey(name);
    loose.set(key, loose.has(key) ? undefined : slot);
  });
  return (key) => exact.get(key) ?? loose.get(looseKey(key));
}
