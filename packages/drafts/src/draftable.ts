import {
  builtInContainerOf,
  type Container,
  instanceContainer,
  ownContainer,
  type Properties,
  registeredTypeOf,
} from '#core';

/** Immer's `immerable`, which a class or its instances may have. */
const IMMERABLE = /* @__PURE__ */ Symbol.for('immer-draftable');

/** `containerOf`, for the values that can have a draft. Immutable.js's keep to their own methods. */
export function draftableContainerOf(value: object): Container | undefined {
  const container = ownContainer(value) ?? builtInContainerOf(value);
  if (container) return container;
  const type = registeredTypeOf(value);
  const isMarked = (holder: unknown): unknown => (holder as Properties | undefined)?.[IMMERABLE];
  const hasFields = type ? !type.toData : isMarked(value) || isMarked(value.constructor);
  return hasFields ? instanceContainer : undefined;
}

/** A container of the type of `sample`, with these entries. Equal keys become one. */
export function refilled(
  container: Container,
  sample: object,
  keys: unknown[],
  values: unknown[],
): object {
  if (container.kind === 'list') return container.build(sample, keys, values);
  const empty = container.build(sample, [], []);
  return container.setAll(empty, container.kind === 'set' ? values : keys, values);
}
