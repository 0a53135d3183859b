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
 * Converts varve collections to plain data for converters and third-party schemas, since a format,
 * a merge or a patch may have applied `fromJS`. Unlike `toJS`, it leaves records as they are, and
 * turns a Set into a native Set.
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
    // The Map has keys that a plain object cannot hold, so pass it on unchanged.
    if (error instanceof PathError) return value;
    throw error;
  }
}
