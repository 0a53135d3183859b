/** The model's values so far: what a getter sees, what `current` gives, and what `produce` returns. */
import { KINDS } from './kinds.js';
import {
  contains,
  familyOf,
  finalKindOf,
  isDraft,
  isNode,
  lockMember,
  looksSame,
  mapSlots,
  nodeOf,
  open,
  slotOf,
} from './model.js';

/**
 * A draft's value so far, which shares all that is unchanged. If `ended` is a recipe, the drafts
 * of those around it stay drafts. With `done`, one draft gives one value in all its places.
 */
export function snapshot(draft, ended, done) {
  if (!isDraft(draft) || (ended && draft.recipe !== ended)) return draft;
  // A struct that is made from an object keeps the old fields that are equal.
  if (draft.becomes === 'Range') return contentsOf(draft);
  if (done?.has(draft)) return done.get(draft);
  const { source } = draft;
  let isSame = !draft.writtenKeys && !draft.becomes;
  const slots = mapSlots(draft, (slot) => {
    const child = snapshot(open(draft, slot), ended, done);
    isSame &&= child === slot.value;
    return slotOf(child);
  });
  // A Set that holds an outer recipe's drafts may be hashed anew.
  if (ended && draft.kind === 'Set' && contains(source, isDraft)) isSame = false;
  const value = isSame ? source : nodeOf(finalKindOf(draft), draft.place, slots, ended);
  // Writes that come to nothing may give the value itself, or a copy.
  if (!isSame && (ended || source.owner || source.isPinned) && looksSame(value, source)) {
    source.isLocked = value.isPinned = true;
  }
  if (value.kind === 'Set') lockMember(value);
  done?.set(draft, value);
  return value;
}

/**
 * What `current` gives: as `snapshot`, but with copies of the plain values that were assigned.
 * Those that are sealed, or in a Set, may be copies or not.
 */
export function detached(draft, isInSet = false) {
  if (!isDraft(draft)) return draft;
  if (draft.becomes === 'Range') return contentsOf(draft);
  const { source } = draft;
  const holdsMembers = isInSet || familyOf(draft) === 'set';
  let isSame = !draft.writtenKeys && (draft.isInBase || KINDS[draft.kind].isValue);
  const slots = mapSlots(draft, (slot) => {
    const child = detached(open(draft, slot), holdsMembers);
    isSame &&= child === slot.value;
    return slotOf(child);
  });
  if (isSame) return source;
  const value = nodeOf(finalKindOf(draft), draft.place, slots);
  if ((source.owner || source.isPinned) && (isInSet || draft.isSealed)) {
    source.isLocked = value.isPinned = true;
  }
  return value;
}

/** The contents of a value or draft, in nodes that any real objects may match. */
export function contentsOf(node) {
  if (!isNode(node)) return node;
  const slots = mapSlots(node, (slot) => slotOf(contentsOf(open(node, slot))));
  return nodeOf(finalKindOf(node), node.place, slots);
}
