/** Converts values to the plain data that a JSON Patch carries. */
import {
  CONTAINER,
  containerOf,
  currentOf,
  equals,
  hasOwn,
  isKeyed,
  isObject,
  leafData,
  MISSING,
  ownContainer,
  PathError,
  type Properties,
  shownEntries,
  toProperties,
  Walk,
} from '#core';

/**
 * Copies a value as plain objects and arrays, calling `formOf` on each node. Where that returns
 * `MISSING`, an entry is left out and a list item becomes `null`.
 */
function plainForm(root: unknown, formOf: (node: unknown) => unknown): unknown {
  const walk = new Walk<unknown>();

  function visit(node: unknown, depth: number): unknown {
    const data = formOf(node);
    const container = containerOf(data);
    if (!container) return data;
    const known = walk.recall(node);
    if (known) return known;
    const [keys, values] = shownEntries(container, data as object);
    const start = walk.enter(depth, values.length);
    for (let index = 0; index < values.length; index++) {
      walk.step(depth, keys[index]);
      values[index] = visit(values[index], depth + 1);
    }
    const result = isKeyed(container)
      ? objectOf(keys, values, () => walk.pathTo(depth))
      : values.map((item) => (item === MISSING ? null : item));
    return walk.leave(start, result, node);
  }

  return visit(root, 0);
}

function objectOf(keys: unknown[], values: unknown[], where: () => unknown[]): object {
  const isKept = (_: unknown, index: number): boolean => values[index] !== MISSING;
  return toProperties(keys.filter(isKept).map(leafData), values.filter(isKept), where);
}

/** Unlike `toJS`, this opens native Maps and Sets too, which JSON would show as `{}`. */
export function wireValue(value: unknown): unknown {
  return plainForm(value, leafData);
}

/** Whether JSON leaves out an entry with this value. */
export function isOmitted(value: unknown): boolean {
  return value === undefined || typeof value === 'function' || typeof value === 'symbol';
}

/**
 * Whether the value has a custom `toJSON`. The built-in one of a collection or Record does not
 * count.
 */
export function hasOwnJSON(given: object): boolean {
  const node = currentOf(given);
  if (typeof (node as Properties).toJSON !== 'function') return false;
  const kind = containerOf(node)?.kind;
  if (kind !== 'record' || !ownContainer(node)) return kind === undefined || kind === 'object';
  for (let own = node; !hasOwn(own, CONTAINER); own = Object.getPrototypeOf(own)) {
    if (hasOwn(own, 'toJSON')) return true;
  }
  return false;
}

/** The value after a round trip through JSON text, or `MISSING` if JSON would omit it. */
export function jsonValue(value: unknown): unknown {
  return plainForm(value, (node) => {
    const shown =
      isObject(node) && hasOwnJSON(node) ? (node as { toJSON(): unknown }).toJSON() : node;
    const data = leafData(shown);
    if (typeof data === 'number') return Number.isFinite(data) ? data + 0 : null;
    if (!isObject(data)) return isOmitted(data) ? MISSING : data;
    if (containerOf(data)) return data;
    return hasOwnJSON(data)
      ? JSON.parse(JSON.stringify(data))
      : Object.fromEntries(Object.entries(data));
  });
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
