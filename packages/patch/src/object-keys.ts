/** Indexes the object keys of a native Map or Set by value, which is how a patch refers to them. */
import { type Container, entriesOf, hashOrOutline, isObject, ValueIndex } from '#core';

export function objectKeysOf(container: Container, node: object): ValueIndex {
  const index = new ValueIndex(hashOrOutline);
  container.walk(node, (_, key) => void (isObject(key) && index.add(key)));
  return index;
}

/** Whether two of the keys are equal, so that no path could say which one it means. */
export function hasEqualKeys(container: Container, node: object): boolean {
  const count = entriesOf(container, node)[0].filter(isObject).length;
  return count > 1 && objectKeysOf(container, node).members.length < count;
}
