/** Values as a patch sends them. */
import {
  containerOf,
  equals,
  isKeyed,
  isObject,
  leafData,
  MISSING,
  PathError,
  shownEntries,
  toProperties,
  Walk,
} from '#core';

/** `leafForm` may give `MISSING`. Such an entry is left out, and such an item is `null`. */
function plainForm(root: unknown, leafForm: (leaf: unknown) => unknown): unknown {
  const walk = new Walk<unknown>();

  function visit(node: unknown, depth: number): unknown {
    const data = containerOf(node) ? node : leafData(node);
    const container = containerOf(data);
    if (!container) return leafForm(data);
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
  return plainForm(value, (leaf) => leaf);
}

/** Whether JSON leaves out an entry with this value. */
export function isOmitted(value: unknown): boolean {
  return value === undefined || typeof value === 'function' || typeof value === 'symbol';
}

/** What arrives once `wireValue` has been through JSON text. `MISSING` if nothing does. */
export function jsonValue(value: unknown): unknown {
  return plainForm(value, (leaf) => {
    if (typeof leaf === 'number') return Number.isFinite(leaf) ? leaf + 0 : null;
    if (!isObject(leaf)) return isOmitted(leaf) ? MISSING : leaf;
    const text = JSON.stringify(leaf);
    return text === undefined ? MISSING : JSON.parse(text);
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
