/** Set operations. Each looks only at slots that differ, and keeps the order of its first set. */
import { addKeys, findSlot, indexOfDistinct, type KeyIndex } from './key-index.js';
import { removeMember } from './members.js';
import { liveValues, walkUnshared } from './slot-walk.js';
import { readSlot } from './slots.js';

function onlyIn(a: KeyIndex, b: KeyIndex): unknown[] {
  const members: unknown[] = [];
  walkUnshared(a, a, b, b, (member) => findSlot(b, member) >= 0 || members.push(member));
  return members;
}

/** Below this fraction of a set, deleting members one by one is quicker than rebuilding it. */
const FEW = 1 / 8;

export function unite(a: KeyIndex, b: KeyIndex): KeyIndex {
  if (a.size === 0) return b.size ? b : a;
  const members: unknown[] = [];
  walkUnshared(b, b, a, a, (member) => members.push(member));
  return addKeys(a, members);
}

export function intersect(a: KeyIndex, b: KeyIndex): KeyIndex {
  if (b.size > a.size * (1 - FEW)) {
    const surplus = onlyIn(a, b);
    if (surplus.length <= a.size * FEW) return surplus.reduce(removeMember, a);
    return indexOfDistinct(liveValues(a).filter((member) => findSlot(b, member) >= 0));
  }
  const slots = liveValues(b).map((member) => findSlot(a, member));
  const kept = slots.filter((slot) => slot >= 0).sort((x, y) => x - y);
  return kept.length === a.size ? a : indexOfDistinct(kept.map((slot) => readSlot(a, slot)));
}

export function subtract(a: KeyIndex, b: KeyIndex): KeyIndex {
  if (b.size <= a.size * FEW) return liveValues(b).reduce(removeMember, a);
  const kept = onlyIn(a, b);
  return kept.length === a.size ? a : indexOfDistinct(kept);
}

export function isSubset(a: KeyIndex, b: KeyIndex): boolean {
  return a.size <= b.size && walkUnshared(a, a, b, b, (member) => findSlot(b, member) >= 0);
}
