/** The words for a choice of literals, which `t.oneOf` and a union's tag share. */
import { type INVALID, kindOf, type Run } from '../rules/run.js';

export function spelledLiterals(literals: readonly unknown[]): string {
  return literals
    .map((literal) => (typeof literal === 'string' ? JSON.stringify(literal) : String(literal)))
    .join(' or ');
}

/** It never quotes the value, which may be secret. Nor is the list cut short: it is the app's own. */
export function failOneOf(
  literals: readonly unknown[],
  value: unknown,
  run: Run,
  depth: number,
): typeof INVALID {
  const isAlike =
    value !== null &&
    literals.some((literal) => literal !== null && typeof literal === typeof value);
  const got = isAlike ? `another ${typeof value}` : kindOf(value);
  return run.report(depth, `expected ${spelledLiterals(literals)}, got ${got}`);
}
