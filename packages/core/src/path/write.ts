/** The one algorithm behind every path write: copy along the path, and share all the rest. */
import { isObject, isPropertyKey } from '../base/classify.js';
import { relocated } from '../base/validation-error.js';
import { containerAt } from '../containers/container-of.js';
import { entriesOf } from '../containers/entries.js';
import { type Container, isMissing, MISSING } from '../containers/protocol.js';
import { indexIn, twinOf } from './child.js';
import { each } from './each.js';
import { isFromText, keysOf } from './keys.js';
import { checkFanOut } from './select-in.js';
import { notAContainer, stepError } from './step-error.js';

/**
 * Computes the new value at the end of a path. `MISSING` means no value, both as `current` and as
 * the result. `parent` is the nearest container above, and `keys` is the path with its wildcards
 * filled in. The array is reused, so copy it to keep it.
 */
export type Change = (
  current: unknown,
  parent: object | undefined,
  keys: readonly unknown[],
) => unknown;

interface Write {
  readonly path: unknown;
  readonly keys: readonly unknown[];
  readonly change: Change;
  readonly prune: boolean;
  checked: boolean;
}

export function write(root: unknown, path: unknown, change: Change, prune = false): unknown {
  return writeAt({ path, keys: keysOf(path), change, prune, checked: false }, root, 0, undefined);
}

/** An empty container of `parent`'s family. */
export function emptyUnder(parent: object | undefined, list: boolean): object {
  return containerAt(parent)?.family.empty(parent as object, list) ?? (list ? [] : {});
}

/** Whether a write should create a container in place of `node`. */
export function isVacant(node: unknown): boolean {
  return node == null || isMissing(node);
}

function writeAt(job: Write, node: unknown, depth: number, parent: object | undefined): unknown {
  const { keys } = job;
  if (depth === keys.length) return job.change(node, parent, keys);
  const key = keys[depth];
  const target = isVacant(node)
    ? emptyUnder(parent, typeof key === 'number' && isFromText(job.path))
    : (node as object);
  const container = containerAt(target);
  if (!container) {
    const problem = isObject(node)
      ? 'a class instance cannot be copied, unless valueType has registered its fields'
      : notAContainer(node);
    throw stepError(keys, depth, problem);
  }
  const result =
    typeof key === 'symbol' && key === each
      ? writeEach(job, container, target, depth)
      : writeChild(job, container, target, depth);
  if (result === target) return node;
  const emptied = job.prune && depth > 0 && containerAt(result)?.size(result) === 0;
  // A record cannot lose a field, and its default could bring back what was just deleted.
  return emptied && containerAt(parent)?.kind !== 'record' ? MISSING : result;
}

function writeChild(job: Write, container: Container, node: object, depth: number): object {
  const { kind } = container;
  let key = job.keys[depth];
  if (kind === 'list') key = indexIn(container.size(node), key);
  let child = container.get(node, key, MISSING);
  if (isMissing(child) && kind !== 'list' && kind !== 'object') {
    const twin = twinOf(key);
    if (twin !== MISSING) child = container.get(node, twin, MISSING);
    if (!isMissing(child)) key = twin;
  }

  const next = writeAt(job, child, depth + 1, node);
  if (Object.is(next, child)) return node;
  if (!isMissing(next) && (isMissing(child) || kind === 'set')) {
    const problem = obstacle(container, node, key);
    if (problem) throw stepError(job.keys, depth, problem);
  }
  try {
    return isMissing(next) ? container.remove(node, key) : container.set(node, key, next);
  } catch (error) {
    throw relocated(error, job.keys.slice(0, depth));
  }
}

/** The reason that `key` cannot be added to `node`, or `false` if it can. */
function obstacle(container: Container, node: object, key: unknown): string | false {
  if (container.kind === 'set') return 'a Set has members, not places to write to';
  if (container.kind !== 'list') {
    return container.kind === 'object' && !isPropertyKey(key) && 'expected a property name';
  }
  const size = container.size(node);
  return key !== size && `expected an index from ${-size} to ${size}`;
}

function writeEach(job: Write, container: Container, node: object, depth: number): object {
  if (!job.checked) checkFanOut(node, job.keys.slice(depth));
  job.checked = true;
  // Below here, errors name the child at fault rather than the wildcard.
  const route = [...job.keys];
  const branch: Write = { ...job, keys: route };
  const [keys, values] = entriesOf(container, node);
  const results: unknown[] = [];
  for (let index = 0; index < keys.length; index++) {
    route[depth] = keys[index];
    results.push(writeAt(branch, values[index], depth + 1, node));
  }
  const changed = (_: unknown, index: number) => !Object.is(results[index], values[index]);
  const kept = (_: unknown, index: number) => results[index] !== MISSING;
  if (!results.some(changed)) return node;
  try {
    return container.kind !== 'set' && results.every(kept)
      ? container.setAll(node, keys.filter(changed), results.filter(changed))
      : container.build(node, keys.filter(kept), results.filter(kept));
  } catch (error) {
    throw relocated(error, job.keys.slice(0, depth));
  }
}
