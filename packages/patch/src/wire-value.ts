import {
  type Container,
  containerOf,
  convert,
  equals,
  isKeyed,
  PathError,
  toProperties,
} from '#core';

function withoutTransients(value: object): Container | undefined {
  const container = containerOf(value);
  if (!container?.isTransient) return container;
  return {
    ...container,
    walk: (node, visit) =>
      container.walk(node, (child, key) => container.isTransient?.(key) || visit(child, key)),
  };
}

/** Unlike `toJS`, this opens native Maps and Sets too, which JSON would show as `{}`. */
export function wireValue(value: unknown): unknown {
  return convert(value, withoutTransients, (container, _, keys, values, __, where) =>
    isKeyed(container) ? toProperties(keys, values, where) : values,
  );
}

/** Whether the two would be sent as the same value. One that cannot be sent matches nothing. */
export function equalOnTheWire(a: unknown, b: unknown): boolean {
  try {
    return equals(wireValue(a), wireValue(b));
  } catch (error) {
    if (error instanceof PathError) return false;
    throw error;
  }
}
