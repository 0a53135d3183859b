/**
 * The code that checks one field of a struct, or one item of a list. It only skips checks that are
 * sure to pass, and calls the rule's own check for everything else. So it has no messages of its
 * own, and calls a user's function exactly as often as the ordinary code does.
 */
import type { Check, Rule } from '../rules/rule.js';
import type { Scope } from './scope.js';

/** Deeper values use the ordinary code, whose stack frames are smaller. */
export const MAX_COMPILED_DEPTH = 100;

/** The check to call on raw input from generated code. */
export function fastestCheckOf(rule: Rule): Check {
  return rule.compile?.() ?? rule.check;
}

/**
 * Statements that replace the raw input in `variable` with the value to store. `key` is the code for
 * its key in the parent. They belong in a `Check` whose parameters are named `run` and `depth`.
 */
export function fieldCode(rule: Rule, variable: string, key: string, scope: Scope): string {
  const callCheck = (): string => `{
    run.step(depth, ${key});
    ${variable} = ${scope.add(fastestCheckOf(rule))}(${variable}, run, depth + 1);
    if (run.isFull) return INVALID;
  }`;
  if (rule.accepts) return `if (!${scope.add(rule.accepts)}(${variable})) ${callCheck()}`;

  const inner = (): string => fieldCode(rule.inner as Rule, variable, key, scope);
  switch (rule.kind) {
    case 'optional':
      return `if (${variable} === undefined) ${callCheck()} else { ${inner()} }`;
    case 'nullable':
      return `if (${variable} !== null) { ${inner()} }`;
    case 'from':
    case 'transient':
      return inner();
    default:
      return callCheck();
  }
}
