import { type Container, containerAt, isKeyed, wrongType } from '#core';

/** The container of a plain object, a Map or a Record. Anything else is a `TypeError`. */
export function keyedContainerOf(value: unknown): Container {
  const container = containerAt(value);
  if (!isKeyed(container)) throw wrongType('a plain object, a Map or a Record', value);
  return container;
}
