import {
  containerOf,
  isObject,
  isSorted,
  LimitError,
  leafContents,
  ownContainer,
  shownEntries,
  valueTypeOf,
  Walk,
} from '#core';

/** Options for Redux Toolkit's serializability middleware. */
export interface SerializableCheck {
  readonly isSerializable: (value: unknown) => boolean;
  readonly getEntries: (value: unknown) => [string, unknown][];
}

/** Caches, for each varve value checked so far, whether everything in it can be stored. */
const verdicts = /* @__PURE__ */ new WeakMap<object, boolean>();

/** Any operation on a revoked proxy throws. `Array.isArray` is one that has no side effects. */
function isRevoked(value: object): boolean {
  try {
    Array.isArray(value);
    return false;
  } catch {
    return true;
  }
}

/** Whether `serialize` can store this kind of value. Its children are not checked. */
function hasStoredForm(value: unknown): boolean {
  if (!isObject(value)) return typeof value !== 'function' && typeof value !== 'symbol';
  if (isRevoked(value)) return false;
  const type = valueTypeOf(value);
  if (type) return type.name !== undefined;
  const container = containerOf(value);
  if (!container) return leafContents(value) !== undefined;
  if (isSorted(container) && container.hasComparator(value)) return false;
  return !container.family.persistent || container === ownContainer(value);
}

/** The children under the names that `ignoredPaths` matches. A Map's keys are children too. */
function namedChildren(value: unknown): [string, unknown][] {
  const container = containerOf(value);
  if (!container) return [];
  if (container.kind === 'object') return Object.entries(value as object);
  const [keys, values] = shownEntries(container, value as object);
  const children: [string, unknown][] = [];
  keys.forEach((key, index) => {
    const isName = container.kind !== 'set' && Object(key) !== key && typeof key !== 'symbol';
    if (!isName && container.kind === 'map') children.push([`<key ${index}>`, key]);
    children.push([String(isName ? key : index), values[index]]);
  });
  return children;
}

function isStorable(value: unknown, walk = new Walk<boolean>(), depth = 0): boolean {
  if (!hasStoredForm(value)) return false;
  if (!isObject(value) || !containerOf(value)) return true;
  const known = verdicts.get(value) ?? walk.recall(value);
  if (known !== undefined) return known;
  const children = namedChildren(value);
  const start = walk.enter(depth, children.length);
  let storable = true;
  for (let index = 0; storable && index < children.length; index++) {
    storable = isStorable(children[index]?.[1], walk, depth + 1);
  }
  if (ownContainer(value)) verdicts.set(value, storable);
  return walk.leave(start, storable, value);
}

function isSerializable(value: unknown): boolean {
  if (!hasStoredForm(value)) return false;
  try {
    // This only fills the cache. The middleware finds a bad child itself, and can name its path.
    if (ownContainer(value)) isStorable(value);
    return true;
  } catch (error) {
    if (error instanceof LimitError) return false;
    throw error;
  }
}

/**
 * The `serializableCheck` option for Redux Toolkit. It accepts what `serialize` can store, and
 * reports anything else with its path, including a revoked Immer draft. Each varve value is checked
 * only once, so a dispatch costs the size of the collections that it changed.
 */
export const serializableCheck: SerializableCheck = {
  isSerializable,
  getEntries: (value) => (verdicts.get(value as object) ? [] : namedChildren(value)),
};
