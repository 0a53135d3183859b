import {
  at,
  type Container,
  containerOf,
  type Entries,
  entriesOf,
  isObject,
  keyClash,
  PathError,
  relocated,
  sameItems,
  Walk,
} from '#core';

/** One direction of the conversion. */
export interface Direction {
  /** The children of a value that is to be converted, or `undefined` for any other. */
  open(node: object): { kind: Container['kind']; entries: Entries } | undefined;
  /** An empty collection of the other library. */
  empty(kind: Container['kind']): object;
  /** The other library's record for `source`, with these fields. */
  record(source: object, keys: string[], values: unknown[]): object;
}

/**
 * Converts keys as well as values, which core's `convert` does not. Other containers keep their
 * kind.
 */
export function translate(root: unknown, direction: Direction): unknown {
  const walk = new Walk<unknown>();

  function visit(node: unknown, depth: number): unknown {
    if (!isObject(node)) return node;
    const known = walk.recall(node);
    if (known !== undefined) return known;
    const source = direction.open(node);
    const container = containerOf(node);
    const kind = source?.kind ?? container?.kind;
    if (!kind) return node;

    const [keys, values] = source?.entries ?? entriesOf(container as Container, node);
    const start = walk.enter(depth, values.length);
    const newKeys = keys.slice();
    const newValues = values.slice();
    for (let index = 0; index < keys.length; index++) {
      walk.step(depth, keys[index]);
      newValues[index] = visit(values[index], depth + 1);
      if (kind === 'set') newKeys[index] = newValues[index];
      else if (kind === 'map') newKeys[index] = visit(keys[index], depth + 1);
    }
    const stays = !source && sameItems(keys, newKeys) && sameItems(values, newValues);
    const result = stays ? node : rebuild(node, source?.kind, [newKeys, newValues], depth);
    return walk.leave(start, result, node);
  }

  function rebuild(
    node: object,
    convertedKind: Container['kind'] | undefined,
    [keys, values]: Entries,
    depth: number,
  ): object {
    try {
      if (convertedKind === 'record') return direction.record(node, keys as string[], values);
      const model = convertedKind ? direction.empty(convertedKind) : node;
      const container = containerOf(model) as Container;
      const result =
        convertedKind && convertedKind !== 'list'
          ? container.setAll(model, keys, values)
          : container.build(model, keys, values);
      // The two libraries disagree on which keys are equal.
      if ((containerOf(result) as Container).size(result) < keys.length)
        throw keyClash(walk.pathTo(depth));
      return result;
    } catch (error) {
      const path = walk.pathTo(depth);
      // Immutable.js calls `valueOf` on keys, and Temporal's values refuse that.
      if (error instanceof TypeError && convertedKind !== 'record') {
        throw new PathError(
          `Expected keys that can be compared ${at(path)}: ${error.message}`,
          path,
        );
      }
      throw relocated(error, path);
    }
  }

  return visit(root, 0);
}
