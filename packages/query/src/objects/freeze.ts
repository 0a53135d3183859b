import {
  type Container,
  containerOf,
  type Entries,
  entriesOf,
  isDraft,
  isObject,
  isOwnList,
  isPlain,
  keyOrderOf,
  type Properties,
  tooMany,
} from '#core';

/** Marks an Immer draft, such as the state in a Redux Toolkit reducer. */
const IMMER_STATE = /* @__PURE__ */ Symbol.for('immer-state');

/** The walk is not recursive. This limit only stops getters that keep making new objects. */
const MAX_LEVELS = 1_000_000;

/** An object to visit, and what the previous value had in its place. */
type Step = [node: object, old: unknown, depth: number];

/**
 * Freezes the plain objects and arrays in `value`, at any depth and inside any container, and
 * returns `value`. Other objects, such as a Date or a native Map, stay unfrozen, and a draft is left
 * alone. It accepts cycles. O(n).
 *
 * It skips what `value` shares with `previous`, which should be frozen already. Then it costs only
 * what changed, so a store can call it after each action.
 */
export function freeze<T>(value: T, previous?: unknown): T {
  const steps: Step[] = isObject(value) && value !== previous ? [[value, previous, 0]] : [];
  const visited = new Set<object>();
  let childDepth = 0;
  const add = (child: unknown, old?: unknown): void => {
    if (isObject(child)) steps.push([child, old, childDepth]);
  };
  const addEntry = (child: unknown, key: unknown): void => {
    add(child);
    if (key !== child) add(key);
  };

  for (let step = steps.pop(); step; step = steps.pop()) {
    const [node, old, depth] = step;
    const container = containerUnlessDraft(node);
    if (!container) continue;
    // An object that is not frozen yet cannot have been visited, so it need not go in `visited`. If
    // it is reached again, it is frozen by then and gets recorded.
    if (isFreezable(container, node) && !Object.isFrozen(node)) Object.freeze(node);
    else if (visited.has(node)) continue;
    else visited.add(node);

    if (depth === MAX_LEVELS) throw tooMany(MAX_LEVELS, 'levels of nesting');
    childDepth = depth + 1;
    if (isRelative(container, node, old)) visitChanges(container, node, old, add);
    else container.walk(node, addEntry);
  }
  return value;
}

/** Drafts are skipped, since their recipe may still change anything in them. */
function containerUnlessDraft(value: object): Container | undefined {
  return isDraft(value) || (value as Properties)[IMMER_STATE] ? undefined : containerOf(value);
}

function isFreezable({ kind }: Container, node: object): boolean {
  return kind === 'object' ? isPlain(node) : Array.isArray(node);
}

/** Whether `old` is the same kind of container as `node`, with its keys in the same order. */
function isRelative(container: Container, node: object, old: unknown): old is object {
  return (
    isObject(old) &&
    containerUnlessDraft(old) === container &&
    keyOrderOf(container, node) === keyOrderOf(container, old)
  );
}

/**
 * Visits the keys and children that are new in `node`. Each child comes with the one that it
 * replaced. A child that only moved is skipped, since it is frozen already.
 */
function visitChanges(
  container: Container,
  node: object,
  old: object,
  visit: (child: unknown, replaced?: unknown) => void,
): void {
  const [keys, children] = unsharedEntries(container, node, old);
  let moved: Set<unknown> | undefined;
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index];
    const child = children[index];
    if (!isObject(child) && !isObject(key)) continue;
    const replaced = isObject(key) ? undefined : container.get(old, key, undefined);
    if (child === replaced && !isObject(key)) continue;
    moved ??= new Set(unsharedEntries(container, old, node).flat());
    if (!moved.has(child)) visit(child, replaced);
    if (key !== child && !moved.has(key)) visit(key);
  }
}

/**
 * The entries of `node` that `relative` lacks, and perhaps some more. An insert or a delete shifts
 * a List's later items, so they are also looked for at the shifted index.
 */
function unsharedEntries(container: Container, node: object, relative: object): Entries {
  if (!isOwnList(container)) return entriesOf(container, node, relative);
  const shift = container.size(relative) - container.size(node);
  if (!shift) return entriesOf(container, node, relative);
  const sharedRun = (from: number, to: number): number =>
    to >= 0 && to < container.size(relative) ? container.identicalRun(node, from, relative, to) : 0;
  const indexes: number[] = [];
  for (let index = 0; index < container.size(node); ) {
    const run = sharedRun(index, index) || sharedRun(index, index + shift);
    if (!run) indexes.push(index);
    index += run || 1;
  }
  return [indexes, indexes.map((index) => container.get(node, index, undefined))];
}
