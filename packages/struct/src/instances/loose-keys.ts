/** What `created_at`, `Created At` and `createdAt` have in common. */
export function looseKey(key: string): string {
  return key
    .normalize()
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}]/gu, '');
}

/** Finds the position of the name that a key stands for. Names that look alike match only exactly. */
export function looseMatcher(names: readonly string[]): (key: string) => number | undefined {
  const exact = new Map(names.map((name, slot) => [name, slot]));
  const loose = new Map<string, number | undefined>([['', undefined]]);
  names.forEach((name, slot) => {
    const key = looseKey(name);
    loose.set(key, loose.has(key) ? undefined : slot);
  });
  return (key) => exact.get(key) ?? loose.get(looseKey(key));
}
