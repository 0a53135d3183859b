/** Checks the invariants that are stated at the top of each file in `src/nodes`. */
import { ok } from 'node:assert';
import { hash } from '../src/equality/hash.js';
import { isDirect, tokenOf } from '../src/nodes/hints.js';
import { SCAN_LIMIT } from '../src/nodes/key-index.js';
import { slotsWithHash } from '../src/nodes/overflow.js';
import { PAD_AFTER, TOMBSTONE } from '../src/nodes/slots.js';

const deadNodes = new Map();

/** Checks a slot trie, and gives all its slots, tombstones included. */
function slotsOf({ root, shift, count, tail }) {
  const slots = [];
  /** Tells whether the node is full of tombstones. */
  function visit(node, level, atEdge) {
    ok(node.length === 32 || (atEdge && level > 0 && node.length < 32), 'a node is full');
    let dead = node.length === 32;
    node.forEach((child, index) => {
      if (level === 0) slots.push(child);
      const last = atEdge && index === node.length - 1;
      dead = (level ? visit(child, level - 5, last) : child === TOMBSTONE) && dead;
    });
    if (dead) {
      if (!deadNodes.has(level)) deadNodes.set(level, node);
      ok(deadNodes.get(level) === node, 'a level has one dead node');
    }
    return dead;
  }
  visit(root, shift, true);
  ok(shift === 5 || root.length > 1, 'the trie is no higher than it must be');
  ok(tail.length <= 32 && (tail.length > 0 || count === 0), 'the tail has 1 to 32 slots');
  const used = count - slots.length;
  ok(used > 0 || count === 0, 'the tail holds the last slot');
  ok(used <= 32 && tail.length === (count > PAD_AFTER ? 32 : used), 'count is the number of slots');
  ok(
    tail.slice(used).every((blank) => blank === undefined),
    'the padding holds nothing',
  );
  slots.push(...tail.slice(0, used));
  return slots;
}

function checkKeys(index) {
  const keys = slotsOf(index);
  const { hints, overflow, size, count } = index;
  ok(keys.filter((key) => key !== TOMBSTONE).length === size, 'size is the number of live slots');
  if (!hints) {
    ok(size === count && size <= SCAN_LIMIT && keys.every(isDirect), 'a scanned index is simple');
    return keys;
  }
  ok(size > 0, 'an empty index owns no hints');
  keys.forEach((key, slot) => {
    if (key === TOMBSTONE || [hints.get(tokenOf(key)), hints.second(tokenOf(key))].includes(slot))
      return;
    ok(slotsWithHash(overflow, hash(key)).includes(slot), 'a key is hinted or in the overflow');
  });
  return keys;
}

export function checkSet(set) {
  checkKeys(set.data);
}

export function checkMap(map) {
  const keys = checkKeys(map.data.keys);
  const values = slotsOf(map.data);
  ok(keys.length === values.length, 'each key has a value');
  ok(
    keys.every((key, slot) => (key === TOMBSTONE) === (values[slot] === TOMBSTONE)),
    'keys and values are deleted together',
  );
}

/** Gives the number of items beneath `node`. */
function checkBranch(node, shift, atEdge) {
  const width = (shift ? node.children : node).length;
  ok(width <= 32 && width >= (atEdge ? 1 : 16), 'only the right edge is thin');
  ok(Array.isArray(node) === (shift === 0), 'all leaves lie at one depth');
  if (shift === 0) return width;
  let size = 0;
  let dense = true;
  node.children.forEach((child, index) => {
    dense &&= size === index * 2 ** shift;
    size += checkBranch(child, shift - 5, atEdge && index === width - 1);
    ok(!node.ends || node.ends[index] === size, 'ends holds the running totals');
  });
  ok(dense === !node.ends, 'ends is absent just where the node is dense');
  ok(node.size === size, 'size is the number of items');
  return size;
}

export function checkList(list) {
  const { head, root, shift, tail } = list.data;
  ok(head.length <= 32 && (tail.length > 0 || head.length === 0), 'the head has 0 to 32 items');
  ok(tail.length <= 32 && (tail.length > 0 || root.size === 0), 'the tail has 1 to 32 items');
  ok(shift === 5 || root.children.length > 1, 'the tree is no higher than it must be');
  if (root.size || root.children.length) checkBranch(root, shift, true);
}
