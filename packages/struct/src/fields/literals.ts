/** The messages about a choice of literals, for `t.oneOf` and for the tag of a union. */
import { describeType, type INVALID, type Run } from '../rules/run.js';

export function spelledLiterals(literals: readonly unknown[]): string {
  return literals
    .map((literal) => (typeof literal === 'string' ? JSON.stringify(literal) : String(literal)))
    .join(' or ');
}

/**
 * Reports that `value` is none of `literals`. The message leaves out the value, which may be
 * secret, and lists every literal however many there are.
 */
export function failOneOf(
  literals: readonly unknown[],
  value: unknown,
  run: Run,
  depth: number,
): typeof INVALID {
  const isAlike =
    value !== null &&
    literals.some((literal) => literal !== null && typeof literal === typeof value);
  const got = isAlike ? `another ${typeof value}` : describeType(value);
  return run.report(depth, `expected ${spelledLiterals(literals)}, got ${got}`);
}
