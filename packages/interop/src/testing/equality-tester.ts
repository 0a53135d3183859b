import { equals, ownContainer } from '#core';

/**
 * For `expect.addEqualityTesters` in Vitest and Jest: where either side is one of our values,
 * `equals` decides. All else is left to the matcher, so asymmetric matchers work around our values.
 */
export function equalityTester(a: unknown, b: unknown): boolean | undefined {
  return ownContainer(a) || ownContainer(b) ? equals(a, b) : undefined;
}
