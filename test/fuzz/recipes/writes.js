/** Steps that change a draft, or an assigned value through its variable. */
import { checkShallow } from './check.js';
import { run } from './code.js';
import { KINDS, PLACES, placeIn } from './kinds.js';
import {
  entriesOf,
  familyOf,
  finalKindOf,
  fits,
  isDraft,
  isNode,
  isValid,
  lockMember,
  looksSame,
  mapSlots,
  memberKeyOf,
  need,
  nodeOf,
  open,
  reach,
  sizeOf,
  slotAt,
  slotOf,
  someSlot,
} from './model.js';
import { holds } from './reads.js';

const SET = 'target.set(key, value)';
const DELETE = 'target.delete(key)';
const CLEAR = 'target.clear()';
const same = (code) => [code, code];

/** Pairs of the recipe's code and the code that does the same to the model's slots. */
const STORES = {
  object: [['target[key] = value', SET]],
  Box: [
    ['target[key] = value', SET],
    ['target.put(key, value)', SET],
  ],
  list: [
    ...['target.push(value)', 'target.push(value)', 'target.unshift(value)'],
    ...['target[key] = value', 'target.splice(key, 0, value)', 'target.splice(key, 1, value)'],
  ].map(same),
  map: [same(SET)],
  set: [['target.add(value)', SET]],
  index: [['target.set(value, true)', SET]],
};
const REMOVALS = {
  object: [['delete target[key]', DELETE]],
  list: ['target.pop()', 'target.shift()', 'target.splice(key, 1)', 'target.reverse()'].map(same),
  map: [same(DELETE), same(DELETE), same(CLEAR)],
  set: [['target.delete(value)', DELETE], ['target.delete(value)', DELETE], same(CLEAR)],
};

const MAX_STORED_NODES = 40;

function pickCodes(table, target, variant) {
  const choices = table[target.kind] ?? table[familyOf(target)];
  return choices[variant % choices.length];
}

function writeDraft(draft, change, key, value) {
  run(change, draft.slots, key, slotOf(value));
  draft.writtenKeys ??= new Set();
  draft.writtenKeys.add(key);
}

/** Rule 3: the value's drafts follow the write. Where they cannot, a `TypeError` will do. */
function writeVariable(scene, node, change, key, value) {
  need(node.owner === scene.recipe && !node.isLocked);
  const after = (holder) => {
    const slots = holder.slots instanceof Map ? new Map(holder.slots) : [...holder.slots];
    need(slots instanceof Map || key <= slots.length);
    run(change, slots, key, slotOf(value, holder.isSealed));
    return { kind: holder.kind, slots };
  };
  const changed = after(node);
  const outcomes = node.drafts.map((draft) => {
    const next = after(draft);
    const clashes = familyOf(node) === 'object' ? draft.writtenKeys?.has(key) : draft.writtenKeys;
    // No draft can notice a write that leaves an identical value behind.
    need(!clashes || !looksSame(changed, node));
    const displaced = [];
    for (const [at, slot] of draft.slots.entries()) {
      if (!slot.draft?.isSealed || slotAt(next, at) === slot) continue;
      need(!looksSame(slotAt(next, at)?.value, slot.value));
      const movedTo = Array.isArray(next.slots) ? next.slots.indexOf(slot) : -1;
      if (movedTo >= 0) next.slots[movedTo] = slotOf(slot.value, slot.isSealed);
      displaced.push({ child: slot.draft, movedIn: movedTo >= 0 ? draft : undefined });
    }
    return { draft, next, clashes, displaced };
  });
  node.slots = changed.slots;
  node.hasLateChild ||= isNode(value);
  for (const { draft, next, clashes, displaced } of outcomes) {
    draft.slots = next.slots;
    scene.hasClash ||= !!clashes;
    scene.displaced.push(...displaced);
    node.isLocked ||= displaced.length > 0;
  }
}

function write(scene, target, change, key, value) {
  need(!target.lendsKinds);
  if (isDraft(target)) writeDraft(target, change, key, value);
  else writeVariable(scene, target, change, key, value);
}

function needNoCycle(target, value) {
  let count = 0;
  reach(value, (node) => {
    need(node !== target && ++count < MAX_STORED_NODES);
    need(!target.source?.owner || node !== target.source);
  });
}

/** The key of a Set's member. Look-alikes are kept apart, since they might merge at the end. */
function memberKeyIn(target, value) {
  const key = memberKeyOf(value);
  for (const holder of [target, ...target.drafts]) {
    const slot = slotAt(holder, key);
    need(!slot || holds(holder, slot, value));
  }
  return key;
}

function store(scene, target, step) {
  need(isDraft(target) || target.owner);
  const [code, change] = pickCodes(STORES, target, step.variant);
  const family = familyOf(target);
  const kind = finalKindOf(target);
  const value = scene.build(step.value);
  const key = family === 'set' ? memberKeyIn(target, value) : step.key;
  if (family === 'list') need(key <= sizeOf(target));
  else if (family === 'object') need(KINDS[kind].keys.includes(key));
  else if (family === 'map') need(typeof key === 'string');
  need(fits(value, placeIn(kind, target.place, key)) && (kind !== 'index' || isDraft(value)));
  // An inner recipe's drafts end with it, so it stores only numbers in the drafts around it.
  need(!isNode(value) || !isDraft(target) || target.recipe === scene.recipe);
  needNoCycle(target, value);
  if (family !== 'set' || kind === 'index' || !slotAt(target, key))
    write(scene, target, change, key, value);
  if (kind === 'Set') lockMember(value);
  scene.runWrite(code, target, key, value);
  return value;
}

function remove(scene, target, step) {
  need(isDraft(target) || target.owner);
  const [code, change] = pickCodes(REMOVALS, target, step.variant);
  const kind = finalKindOf(target);
  let { key } = step;
  let member;
  if (familyOf(target) === 'set') {
    member = step.other && kind !== 'SortedSet' ? scene.variable(step.other) : step.variant % 3;
    key = memberKeyIn(target, member);
  }
  if (familyOf(target) === 'list') need(key <= sizeOf(target));
  if (familyOf(target) === 'object') need(KINDS[kind].keys.includes(key) && !target.becomes);
  const hasDefault = familyOf(target) === 'object' && KINDS[kind].isValue;
  // A Record's field goes back to its default, which is 0 wherever there is one.
  need(!hasDefault || !PLACES[placeIn(kind, target.place, key)].isChecked);
  write(scene, target, hasDefault ? SET : change, key, 0);
  scene.runWrite(code, target, key, member);
  if (!hasDefault || kind === 'Note') return;
  // A struct shows a default only while it is valid, so the recipe reads it now or never.
  if (isValid(target) && step.variant % 4) {
    checkShallow(scene.run('target[key]', target, key), 0, ['the default']);
  } else scene.mustEnd = true;
}

/** A method that takes its List for a real one, though it runs on the draft. */
function append(scene, target) {
  need(isDraft(target) && target.kind === 'Box' && slotAt(target, 'p'));
  const list = open(target, slotAt(target, 'p'));
  need(list.kind === 'List' && !list.lendsKinds);
  writeDraft(list, 'target.push(value)', 0, 1);
  scene.allowInThisStep('TypeError');
  scene.runWrite('target.append(value)', target, 0, 1);
}

const NATIVE_KINDS = { object: 'object', list: 'array', map: 'map', set: 'set' };

/** The kinds in a value, `depth` levels down, provided that all items of a collection agree. */
function shapeOf(node, depth) {
  if (!isNode(node) || depth === 0) return '';
  need(!node.becomes && !node.writtenKeys);
  const shapes = mapSlots(node, (slot) => shapeOf(open(node, slot), depth - 1));
  if (familyOf(node) === 'object') return `${node.kind}(${[...shapes]})`;
  const distinct = new Set(shapes.values());
  need(distinct.size <= 1);
  return `${node.kind}(${[...distinct]})`;
}

/** The model of `respread` in code.js. */
function respreadNode(scene, draft, depth, isRange) {
  if (!isNode(draft)) return draft;
  const family = familyOf(draft);
  if (depth === 0 || (family === 'object' && draft.kind !== 'object' && !isRange)) {
    need(!draft.isPinned);
    return draft;
  }
  need(draft.kind !== 'index' && !(draft.becomes && KINDS[draft.becomes].order));
  if (depth > 1) draft.lendsKinds = draft.source.isLocked = true;
  const entries = entriesOf(draft);
  if (entries.length && (family === 'list' || family === 'map')) entries.push(['z', entries[0][1]]);
  const copies = entries.map(([key, slot]) => {
    const below = family === 'set' ? 0 : depth - 1;
    return [key, slotOf(respreadNode(scene, open(draft, slot), below, key === 'range'))];
  });
  const slots = family === 'list' ? copies.map(([, slot]) => slot) : new Map(copies);
  const node = nodeOf(NATIVE_KINDS[family], draft.place, slots, scene.recipe);
  if (finalKindOf(draft) !== node.kind) node.becomes = finalKindOf(draft);
  node.isPinned = !!node.becomes || someSlot(node, ({ value }) => value.isPinned);
  return node;
}

/** Replaces a child by native copies, which must get the old kinds back. */
function replace(scene, target, { key, variant }) {
  const family = familyOf(target);
  need(
    target.recipe === scene.recipe &&
      (family === 'object' || family === 'map') &&
      slotAt(target, key),
  );
  const old = open(target, slotAt(target, key));
  need(isNode(old) && !target.lendsKinds);
  const depth = 1 + (variant % 3);
  if (depth > 1) {
    // What the place held earlier could lend its kinds too.
    need(!target.writtenKeys?.has(key));
    shapeOf(old, depth);
  }
  const node = respreadNode(scene, old, depth, key === 'range');
  need(node !== old);
  const place = family === 'map' ? 'target.get(key)' : 'target[key]';
  const real = scene.run(`respread(${place}, ${depth}, ${key === 'range'})`, target, key);
  checkShallow(real, node, ['the copy']);
  writeDraft(target, SET, key, node);
  scene.runWrite(STORES[family][0][0], target, key, node);
  return node;
}

export const WRITES = { store, remove, append, replace };
