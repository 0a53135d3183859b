/** Compiling pays off only for what is used often. */
export const COMPILE_AFTER = 16;

let allowed = true;

/**
 * Stops varve from ever calling `new Function`. It does so only to make records and getters faster, and falls
 * back where that is forbidden; call this at start-up to spare a page with a strict
 * Content-Security-Policy the one violation report.
 */
export function disableCodeGeneration(): void {
  allowed = false;
}

/** Runs `body` with `scope` as its variables. `undefined` where code cannot be generated. */
export function generate<Result>(
  scope: { [name: string]: unknown },
  body: string,
): Result | undefined {
  if (!allowed) return undefined;
  try {
    return new Function(...Object.keys(scope), `'use strict';${body}`)(...Object.values(scope));
  } catch {
    allowed = false;
    return undefined;
  }
}

/** A field name as code. Names come from untrusted headers, so they are only ever quoted. */
export function quote(name: string): string {
  return JSON.stringify(name);
}
