import type { Container } from '#core';

/** Whether two containers are of one type and, if they are sorted, in one order. */
export function areAlike(from: Container, a: object, to: Container, b: object): boolean {
  return from.typeOf(a) === to.typeOf(b) && from.comparatorOf?.(a) === to.comparatorOf?.(b);
}
