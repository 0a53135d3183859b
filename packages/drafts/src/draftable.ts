import {
  builtInContainerOf,
  type Container,
  instanceContainer,
  ownContainer,
  registeredTypeOf,
} from '#core';

/** `containerOf`, for the values that can have a draft. Immutable.js's keep to their own methods. */
export function draftableContainerOf(value: object): Container | undefined {
  const container = ownContainer(value) ?? builtInContainerOf(value);
  if (container) return container;
  const type = registeredTypeOf(value);
  return type && !type.toData ? instanceContainer : undefined;
}
