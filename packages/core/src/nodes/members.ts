/** A Set's writes: a key index with no values beside it. */
import {
  addKeys,
  appendKey,
  claimCompaction,
  findSlot,
  indexIfDistinct,
  indexOfDistinct,
  type KeyIndex,
  NO_KEYS,
  removeKeyAt,
} from './key-index.js';
import { liveValues } from './slot-walk.js';

export function indexOfMembers(members: readonly unknown[]): KeyIndex {
  if (members.length === 0) return NO_KEYS;
  return indexIfDistinct(members) ?? addKeys(NO_KEYS, members);
}

export function addMember(index: KeyIndex, member: unknown): KeyIndex {
  const slot = findSlot(index, member);
  return slot < 0 ? appendKey(index, member, slot) : index;
}

export function removeMember(index: KeyIndex, member: unknown): KeyIndex {
  const slot = findSlot(index, member);
  if (slot < 0) return index;
  const next = removeKeyAt(index, slot);
  return claimCompaction(next) ? indexOfDistinct(liveValues(next)) : next;
}
