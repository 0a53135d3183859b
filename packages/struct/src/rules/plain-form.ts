import {
  type Container,
  containerOf,
  convert,
  isObject,
  ownContainer,
  PathError,
  toProperties,
} from '#core';

function unlessRecord(value: object): Container | undefined {
  const container = containerOf(value);
  return container?.kind === 'record' ? undefined : container;
}

/**
 * Undoes the `fromJS` of a reader, a merge or a patch, since other people's code expects plain data.
 * Unlike `toJS`, it leaves a record whole, and a set a set.
 */
export function plainForm(value: unknown): unknown {
  if (!isObject(value) || !ownContainer(value)) return value;
  try {
    return convert(value, unlessRecord, (container, source, keys, values, changed, where) => {
      if (!ownContainer(source)) return changed ? container.build(source, keys, values) : source;
      if (container.kind === 'map') return toProperties(keys, values, where);
      return container.kind === 'set' ? new Set(values) : values;
    });
  } catch (error) {
    // No plain object can have this Map's keys.
    if (error instanceof PathError) return value;
    throw error;
  }
}
