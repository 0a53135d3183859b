import fc from 'fast-check';
import { expect, test } from 'vitest';
import { produce } from '../../../drafts/src/index.js';
import { anyValue } from '../../test/arbitraries.js';
import { checkNodes, containerOf, entriesOf, isObject, leafData } from '../index.js';

const lengthOf = (value) => (typeof value === 'string' ? value.length : 0);

/** Counts one node at a time. `pathText` is that of the way to `value`. */
function count(value, total = { nodes: 0, leaves: 0, text: 0, pathText: 0 }, pathText = 0) {
  const data = leafData(value);
  const container = containerOf(data);
  const [keys, children] = container ? entriesOf(container, data) : [[], []];
  total.nodes++;
  total.text += lengthOf(data);
  if (children.length === 0) {
    total.leaves++;
    total.pathText += pathText;
  }
  children.forEach((child, index) => {
    const key = container.kind === 'set' ? index : keys[index];
    const inKey = isObject(key) ? count(key) : { nodes: 0, text: lengthOf(key) };
    total.nodes += inKey.nodes;
    total.text += inKey.text;
    count(child, total, pathText + lengthOf(key));
  });
  return total;
}

test('the extent of any value, and of its draft, is what a count of each node gives', () => {
  fc.assert(
    fc.property(anyValue, (value) => {
      const root = { one: value, again: [value] };
      expect(checkNodes(root, undefined)).toEqual(count(root));
      produce(root, (draft) => void expect(checkNodes(draft, undefined)).toEqual(count(root)));
    }),
    { numRuns: 300 },
  );
});
