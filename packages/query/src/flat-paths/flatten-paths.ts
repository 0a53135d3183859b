import {
  at,
  checkNodes,
  containerOf,
  entriesOf,
  formatStep,
  MAX_NODES,
  type NodeLimit,
  nodeLimit,
  PathError,
  putProperty,
  tooMany,
  toProperties,
} from '#core';

/** Each path repeats its parents' keys, so a few long keys can stand for gigabytes of text. */
const TEXT_PER_NODE = 50;

/**
 * An object from the text path of each leaf to that leaf: `{ 'a.b[0]': 1 }`. Empty containers and
 * Sets are leaves. For JSON data, `unflattenPaths` undoes it. Linear in the size of the result.
 */
export function flattenPaths(root: unknown, options?: NodeLimit): { [path: string]: unknown } {
  const maxText = Math.max(nodeLimit(options), MAX_NODES) * TEXT_PER_NODE;
  if (checkNodes(root, options).pathText > maxText) throw tooMany(maxText, 'characters of paths');
  const leaves: [string, unknown][] = [];
  const path: unknown[] = [];
  let textLength = 0;

  function visit(node: unknown, text: string): void {
    const container = containerOf(node);
    const kind = container?.kind;
    const [keys, values] =
      container && kind !== 'set' ? entriesOf(container, node as object) : [[], []];
    // An empty keyed root needs no entry, since `unflattenPaths({})` gives `{}` anyway.
    const isKeyedRoot = !text && kind !== undefined && kind !== 'list' && kind !== 'set';
    if (!keys.length && !isKeyedRoot) {
      textLength += text.length;
      if (textLength > maxText) throw tooMany(maxText, 'characters of paths', path);
      leaves.push([text, node]);
    }
    // Called for its check: it refuses keys that have no text, or the same text.
    if (kind === 'map') toProperties(keys, values, () => path);
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index];
      path.push(key);
      if (typeof key === 'symbol') throw new PathError(`Expected a text key ${at(path)}`, path);
      visit(values[index], text + formatStep(kind === 'list' ? key : `${key}`, !text));
      path.pop();
    }
  }

  visit(root, '');
  const flat = {};
  for (const [text, leaf] of leaves) putProperty(flat, text, leaf);
  return flat;
}
