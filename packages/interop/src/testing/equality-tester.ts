import { equals, ownContainer } from '#core';

/**
 * Pass this to `expect.addEqualityTesters` in Vitest or Jest. If either side is a varve collection
 * or Record, `equals` decides. Everything else is left to the matcher, so asymmetric matchers still
 * work outside varve values.
 */
export function equalityTester(a: unknown, b: unknown): boolean | undefined {
  return ownContainer(a) || ownContainer(b) ? equals(a, b) : undefined;
}
