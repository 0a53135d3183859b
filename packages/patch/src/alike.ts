import { type Container, keyOrderOf } from '#core';

/** Whether two containers are of one type and, if they are sorted, in one order. */
export function areAlike(from: Container, a: object, to: Container, b: object): boolean {
  return from.typeOf(a) === to.typeOf(b) && keyOrderOf(from, a) === keyOrderOf(to, b);
}
