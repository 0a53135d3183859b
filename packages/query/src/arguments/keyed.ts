import { type Container, containerAt, isKeyed, wrongType } from '#core';

export function keyedContainerOf(value: unknown): Container {
  const container = containerAt(value);
  if (!isKeyed(container)) throw wrongType('a plain object, a Map or a Record', value);
  return container;
}
