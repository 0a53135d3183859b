/** One step of a JSON Pointer. */
export function pointerStep(key: unknown): string {
  return `/${`${key}`.replaceAll('~', '~0').replaceAll('/', '~1')}`;
}
