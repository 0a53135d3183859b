/**
 * The rules of a recipe as a mutable model, which shares nothing with the real drafts.
 *
 * A node stands for a container. Its `slots` are an array for a list, else a Map; a Set's members
 * are keyed by their `id`. A slot holds a number or a node, and the draft of that place.
 * A draft is a node with a `source`, whose slots it has copied and now changes in place.
 */
import { KINDS, PLACES } from './kinds.js';

/** Thrown before a step changes anything, if the rules do not say what it should give. */
export const SKIP = Symbol('skip');

export function need(condition) {
  if (!condition) throw SKIP;
}

export const isNode = (value) => typeof value === 'object';
export const isDraft = (value) => isNode(value) && value.source !== undefined;
export const familyOf = (node) => KINDS[node.kind].family;
export const finalKindOf = (node) => node.becomes ?? node.kind;
export const slotAt = ({ slots }, key) => (Array.isArray(slots) ? slots[key] : slots.get(key));
export const slotOf = (value, isSealed = false) => ({ value, isSealed, draft: undefined });

export function mapSlots({ slots }, change) {
  if (Array.isArray(slots)) return slots.map(change);
  const changed = new Map();
  for (const [key, slot] of slots) changed.set(key, change(slot, key));
  return changed;
}

export function someSlot({ slots }, test) {
  for (const slot of slots.values()) if (test(slot)) return true;
  return false;
}

/** `owner` is the recipe that made it. What comes from the base or from `current` has none. */
export function nodeOf(kind, place, slots, owner) {
  return {
    kind,
    place,
    slots,
    owner: KINDS[kind].isValue ? undefined : owner,
    /** The real value or draft, once it has been seen. */
    real: undefined,
    /** The kind that it takes from what it replaced. */
    becomes: undefined,
    /** It may not be stored in another place. */
    isPinned: false,
    /** It may not be changed through its variable. */
    isLocked: false,
    /** Its replacement takes kinds from its children, so it must keep them. */
    lendsKinds: false,
    /** A container was put in it through its variable. */
    hasLateChild: false,
    drafts: [],
    source: undefined,
    recipe: undefined,
    /** Rule 1 does not reach inside it. */
    isSealed: false,
    isInBase: false,
    writtenKeys: undefined,
  };
}

export function draftOf(source, recipe, isSealed) {
  const slots = mapSlots(source, ({ value }) => slotOf(value, isSealed));
  const draft = nodeOf(source.kind, source.place, slots);
  draft.source = source;
  draft.recipe = recipe;
  draft.isSealed = isSealed;
  draft.becomes = source.becomes;
  draft.isPinned = source.isPinned;
  if (source.owner) source.drafts.push(draft);
  return draft;
}

/** What reading a slot gives. Rules 1 and 2 are here. */
export function open(holder, slot) {
  const { value } = slot;
  const { recipe } = holder;
  if (!recipe || !isNode(value) || isDraft(value)) return value;
  if (slot.draft) return slot.draft;
  const isSealed = slot.isSealed || !value.owner;
  const isShared = (draft) => !draft.isSealed && draft.recipe === recipe;
  slot.draft = (!isSealed && value.drafts.find(isShared)) || draftOf(value, recipe, isSealed);
  slot.draft.isInBase = holder.isInBase && slot.isSealed;
  return slot.draft;
}

/** Whether the real values might be identical. */
export function looksSame(a, b) {
  if (!isNode(a) || !isNode(b)) return a === b;
  if (a.kind !== b.kind || sizeOf(a) !== sizeOf(b)) return false;
  for (const [key, { value }] of a.slots.entries()) {
    const other = slotAt(b, key);
    if (!other || !looksSame(sourceOf(value), sourceOf(other.value))) return false;
  }
  return true;
}

export const sourceOf = (value) => (isDraft(value) ? value.source : value);
export const sizeOf = ({ slots }) => slots.length ?? slots.size;

export function isChanged(draft) {
  if (!isDraft(draft)) return false;
  return !!draft.writtenKeys || someSlot(draft, (slot) => isChanged(open(draft, slot)));
}

/** Whether a draft surely differs from its source, apart from the drafts that the source holds. */
export function hasOwnChanges(draft) {
  if (!looksSame(draft, draft.source)) return true;
  return someSlot(draft, (slot) => slot.draft?.isSealed && hasOwnChanges(slot.draft));
}

/** Calls `visit` with all that `value` leads to, through variables or through drafts. */
export function reach(value, visit, seen = new Set()) {
  if (!isNode(value) || seen.has(value)) return;
  seen.add(value);
  visit(value);
  for (const slot of value.slots.values()) reach(slot.draft ?? slot.value, visit, seen);
  for (const draft of value.drafts) reach(draft, visit, seen);
  if (value.source?.owner) reach(value.source, visit, seen);
}

/** A persistent Set has hashed its members, so a recipe must not change them in place. */
export function lockMember(member) {
  reach(member, (node) => {
    node.isLocked = true;
  });
}

export function memberKeyOf(value) {
  const key = isNode(value) ? value.kind === 'object' && slotAt(value, 'id')?.value : value;
  need(typeof key === 'number');
  return key;
}

export function fits(value, place) {
  const { kinds, isChecked } = PLACES[place];
  if (!isNode(value)) return !isChecked;
  if (value.isPinned || !kinds.includes(value.kind)) return false;
  if (place === 'member') return value.slots.has('id');
  return familyOf(value) === 'object' || value.place === place;
}

/** Whether every struct in `node` passes its checks. */
export function isValid(node) {
  if (!isNode(node)) return true;
  const field = (holder, key) => open(holder, slotAt(holder, key));
  const kind = finalKindOf(node);
  if (kind === 'Range') {
    const from = field(node, 'from');
    if (from < 0 || from > field(node, 'to')) return false;
    if (someSlot(field(node, 'tags'), ({ value }) => value < 0)) return false;
  } else if (kind === 'Trip') {
    const n = field(node, 'n');
    if (n < 0 || n > field(field(node, 'range'), 'to')) return false;
  }
  return !someSlot(node, (slot) => !isValid(open(node, slot)));
}

/** Whether `node` or anything in it passes `test`. */
export function contains(node, test) {
  if (!isNode(node)) return false;
  return test(node) || someSlot(node, (slot) => contains(open(node, slot), test));
}

/** A Map's keys have no drafts, so the model cannot go on with an `index` that is finished. */
export const isIndex = (node) => node.kind === 'index';

export function entriesOf(node) {
  const entries = [...node.slots.entries()];
  const { order } = KINDS[finalKindOf(node)];
  return order ? entries.sort(([a], [b]) => (a < b ? -order : order)) : entries;
}
